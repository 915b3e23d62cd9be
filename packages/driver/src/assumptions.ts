// Keeps track of what optimisations have counted on, such as a closed world, in case a plugin's pass proves it wrong.

import { type Diagnostic, warning } from "@grail/core";
import type { Property } from "./define/language.ts";
import { PassFailure } from "./failures.ts";
import type { AnyProgram } from "./languages.ts";
import { type AnyPass, isTranslation } from "./pass.ts";
import { giverOf } from "./properties.ts";
import type { Registry } from "./registry.ts";
import type { Stage } from "./stage.ts";

/** A point of the pipeline, and the way on from it. */
interface Checkpoint {
  readonly program: AnyProgram;
  readonly passes: readonly AnyPass[];
}

export interface Retreat extends Checkpoint {
  readonly warning: Diagnostic;
}

export class Assumptions {
  private readonly registry: Registry;
  /** For each that has been counted on, the last point before that. There is none if the input came with it. */
  private readonly made = new Map<Property, Checkpoint | undefined>();

  constructor(registry: Registry, input: AnyProgram) {
    this.registry = registry;
    this.enter(input);
  }

  /** Says where to go back to, if the stage breaks an assumption. Otherwise notes those that it makes. */
  review(before: AnyProgram, { pass, program }: Stage<AnyProgram>, later: readonly AnyPass[]): Retreat | undefined {
    if (isTranslation(pass)) {
      this.enter(program);
      return undefined;
    }
    for (const [name, property] of this.possibleIn(before)) {
      const isSuspect = this.made.has(property) && program !== before && !this.registry.passes.includes(pass);
      const breach = isSuspect ? property.broken?.(before, program) : undefined;
      if (breach !== undefined) return this.retreat(pass, breach, name, property);
      if (pass.needs?.[name] && !this.made.has(property))
        this.made.set(property, { program: before, passes: [pass, ...later] });
    }
    return undefined;
  }

  /** A program that comes into its language with an assumption may have been optimised on it elsewhere. */
  private enter(program: AnyProgram): void {
    this.made.clear();
    for (const [, property] of this.possibleIn(program))
      if (property.holds(program)) this.made.set(property, undefined);
  }

  private retreat(culprit: AnyPass, breach: string, name: string, property: Property): Retreat {
    const giver = giverOf(this.registry.passes, culprit.from, name)?.name;
    const hint = giver && `give it before: "${giver}", so that optimisation sees the code that it adds`;
    const checkpoint = this.made.get(property);
    if (!checkpoint) {
      const notes = [`the input came ${name}, and may have been optimised on that assumption`];
      if (hint) notes.push(`start from a program that '${giver}' has not seen, and ${hint}`);
      throw new PassFailure(culprit.name, breach, { notes });
    }
    this.made.delete(property);
    const countsOnIt = (pass: AnyPass): boolean =>
      pass !== culprit && pass.from === culprit.from && !isTranslation(pass) && pass.needs?.[name] === true;
    const message = `the pass '${culprit.name}' ${breach}, so whole-program optimisation is left out`;
    return {
      program: checkpoint.program,
      passes: checkpoint.passes.filter((pass) => !countsOnIt(pass)),
      warning: warning("optimisation-undone", message, { hint }),
    };
  }

  private possibleIn(program: AnyProgram): [string, Property][] {
    return Object.entries(this.registry.languageOf(program).properties ?? {}).filter(([, { broken }]) => broken);
  }
}
