// What a pass needs and gives, and so what a program is like at each point of a pipeline.

import { UsageError } from "./failures.ts";
import { type AnyPass, isTranslation, type Properties } from "./pass.ts";
import type { Registry } from "./registry.ts";

/** All that the planner knows of a program. A property that is not listed is one that it lacks. */
export interface State {
  readonly language: string;
  readonly properties: Properties;
}

/** A pass in a built-in pass's place has that one's needs, and must give what it gives. */
export function contractOf(registry: Registry, pass: AnyPass): { needs: Properties; gives: Properties } {
  const original = registry.passes.find(
    ({ name, from, to }) => name === pass.name && from === pass.from && to === pass.to,
  );
  return { needs: { ...original?.needs, ...pass.needs }, gives: { ...original?.gives, ...pass.gives } };
}

export function stateAfter(registry: Registry, pass: AnyPass, { properties }: State): State {
  const kept = isTranslation(pass) ? {} : properties;
  return { language: pass.to, properties: { ...kept, ...contractOf(registry, pass).gives } };
}

/** Before each pass, and after the last. */
export function statesAlong(registry: Registry, start: State, passes: readonly AnyPass[]): State[] {
  let state = start;
  const later = passes.map((pass) => {
    state = stateAfter(registry, pass, state);
    return state;
  });
  return [start, ...later];
}

/** The first property that is not as it is needed. */
export function unmet(needs: Properties, properties: Properties): string | undefined {
  return Object.keys(needs).find((name) => needs[name] !== (properties[name] === true));
}

export function giverOf(passes: readonly AnyPass[], language: string, property: string): AnyPass | undefined {
  return passes.find(({ to, gives }) => to === language && gives?.[property]);
}

/** Says which of the `passes` would have met the need of the `subject`, or has spoilt it. */
export function checkNeeds(subject: string, needs: Properties, state: State, passes: readonly AnyPass[]): void {
  const property = unmet(needs, state.properties);
  if (property === undefined) return;
  const giver = giverOf(passes, state.language, property)?.name;
  if (!needs[property]) {
    const message = `${subject} takes ${state.language} that is not ${property}, and this is`;
    throw new UsageError(message, giver && `it must come before '${giver}'`);
  }
  const reason = `it takes ${state.language} that is ${property}`;
  if (giver === undefined) throw new UsageError(`${subject} needs what no pass gives`, reason);
  throw new UsageError(`${subject} needs '${giver}' before it`, reason);
}
