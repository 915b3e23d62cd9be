// Copies a method's body to the place of a call.

import { at, entry, type Origin, required } from "@grail/core";
import {
  boundBy,
  isVariable,
  mapJumps,
  mapValues,
  type Tail,
  type Value,
  valueTypes,
  variableTypes,
} from "@grail/ljvm";
import { type Descriptor, isNumeric, isPrimitive, signatureOf, tracedName } from "@grail/model";
import type { Body, Invoke } from "../analysis/world.ts";
import type { Splice } from "./expand.ts";
import { isNarrow } from "./narrowing.ts";

export function copyBody(site: Splice, call: Invoke, callee: Body): void {
  const { code } = site;
  const { blocks } = callee;
  const variables = new Map(blocks.flatMap(boundBy).map((name) => [name, code.variable(name)]));
  const labels = new Map(blocks.map(({ name }) => [name, code.label(name)]));
  const variable = (name: string): string => required(variables.get(name), name);
  const label = (name: string): string => required(labels.get(name), name);
  const use = (value: Value): Value => (isVariable(value) ? variable(value) : value);
  const originOf = inlinedOrigins(callee, site.origin);
  const typeOf = site.handler && valueTypes(variableTypes(blocks));
  const { result } = signatureOf(call.method.descriptor);

  function end(tail: Tail): void {
    if (tail.kind === "return")
      site.finish(tail.args.map((value) => narrowed(site, use(value), isNarrow(value, result, blocks) ? "I" : result)));
    else if (tail.kind === "throw" && site.handler) {
      site.add({ kind: "nullcheck", args: [use(tail.args[0])] });
      code.jump(site.handler.target, [use(tail.args[0]), ...site.handler.args]);
    } else
      code.end({
        ...mapJumps(mapValues(tail, use), ({ target, args }) => ({ target: label(target), args })),
        origin: code.origin,
      });
  }

  // What the call would have done before its first instruction.
  site.add(
    call.dispatch === "static"
      ? { kind: "initialise", class: callee.owner.name, args: [] }
      : { kind: "nullcheck", args: [at(call.args, 0)] },
  );
  code.jump(label(at(blocks, 0).name), call.args);
  for (const { name, parameters, body, tail } of blocks) {
    code.begin(
      label(name),
      parameters.map((each) => ({ name: variable(each.name), type: each.type })),
    );
    for (const { name: bound, origin, ...operation } of body) {
      code.origin = originOf(origin);
      // A result's type can depend only on the first operand, which is asked about under its old name.
      site.add(
        mapValues(operation, use),
        bound === undefined ? undefined : variable(bound),
        typeOf && (() => typeOf(at(operation.args, 0))),
      );
    }
    code.origin = originOf(tail.origin);
    end(tail);
  }
}

/** The JVM narrows what a method returns to its declared type. */
function narrowed(site: Splice, value: Value, to: Descriptor): Value {
  return isPrimitive(to) && !isNumeric(to)
    ? site.bind("narrowed", { kind: "convert", from: "I", to, args: [value] })
    : value;
}

/** A stack trace through the copy shows the callee's frame and then the caller's, as it would have. */
function inlinedOrigins(
  { owner, method }: Body,
  call: Origin | undefined,
): (origin: Origin | undefined) => Origin | undefined {
  if (!call) return () => undefined;
  const inlined = { method: tracedName({ owner: owner.name, name: method.name }), file: owner.source ?? "", call };
  const made = new Map<Origin, Origin>();
  const extend = (origin: Origin): Origin =>
    entry(made, origin, () => ({
      ...origin,
      inlined: origin.inlined ? { ...origin.inlined, call: extend(origin.inlined.call) } : inlined,
    }));
  return (origin) => (origin ? extend(origin) : call);
}
