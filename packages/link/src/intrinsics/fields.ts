// Compare-and-exchange on a field chosen at run time, which the JDK's concurrent classes do through `Unsafe`.

import type { Value } from "@grail/ljvm/syntax";
import { classOf, FAULTS, is, isReference, type MemberRef } from "@grail/model";
import { type Code, call } from "../code.ts";
import { isPlatform } from "../world.ts";
import type { Findings } from "./findings.ts";

/** A field's number is its place in this list. */
export function volatileFields({ world, instantiated }: Findings): MemberRef[] {
  const classes = new Set([...instantiated].flatMap((name) => world.hierarchy.superclasses(name)));
  return [...classes]
    .filter(({ name }) => isPlatform(name))
    .flatMap(({ name: owner, fields }) =>
      fields
        .filter((field) => is("volatile", field) && !is("static", field))
        .map(({ name, descriptor }) => ({ owner, name, descriptor })),
    );
}

/** `type` is that of the expected and the next value: `J` serves for ints too. */
export function swapField(code: Code, findings: Findings, type: "J" | "L"): void {
  const rows = new Map<number, () => void>();
  for (const [id, field] of volatileFields(findings).entries()) {
    const fits = type === "L" ? isReference(field.descriptor) : field.descriptor === "I" || field.descriptor === "J";
    if (fits) rows.set(id, () => swap(code, field));
  }
  code.switch(code.parameter(0), rows);
  code.throw(call("static", FAULTS.nullPointer));
}

function swap(code: Code, field: MemberRef): void {
  const { descriptor } = field;
  const narrowed = (value: Value): Value => {
    if (descriptor === "I") return code.bind("narrow", { kind: "convert", from: "J", to: "I", args: [value] });
    return descriptor === "J"
      ? value
      : code.bind("cast", { kind: "checkcast", class: classOf(descriptor), args: [value] });
  };
  const owner = code.bind("owner", { kind: "checkcast", class: field.owner, args: [code.parameter(1)] });
  const held = code.bind("held", { kind: "getfield", field, args: [owner] });
  const type = descriptor === "I" || descriptor === "J" ? descriptor : "L";
  const witness = type === "I" ? code.bind("wide", { kind: "convert", from: "I", to: "J", args: [held] }) : held;
  code.when("ne", type === "L" ? "L" : "J", [witness, code.parameter(2)], () => code.return(witness));
  code.perform({ kind: "putfield", field, args: [owner, narrowed(code.parameter(3))] });
  code.return(witness);
}
