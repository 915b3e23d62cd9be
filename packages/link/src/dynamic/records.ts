// The `toString`, `hashCode` and `equals` of a record, written out over its components.

import type { Operation, Value } from "@grail/ljvm/syntax";
import { type ClassName, intConstant, isPrimitive, type MemberRef } from "@grail/model";
import { type Code, call } from "../code.ts";
import { apparentNaming, simpleNameOf } from "../naming.ts";
import { BOXES } from "./adapt.ts";
import { concatenate, literalPiece } from "./concat.ts";
import { helper, type Site } from "./site.ts";

const OBJECTS = "java/util/Objects";

type Writer = (code: Code, record: ClassName, components: readonly MemberRef[], site: Site) => void;

const WRITERS = new Map<string, Writer>([
  ["toString", writeToString],
  ["hashCode", writeHashCode],
  ["equals", writeEquals],
]);

export function expandRecordMethod(site: Site): Operation | undefined {
  const [record, , ...getters] = site.arguments;
  const components = getters.flatMap((each) =>
    each.kind === "methodHandle" && each.behaviour === "getfield" ? [each.member] : [],
  );
  const write = WRITERS.get(site.name);
  if (!write || record?.kind !== "class" || components.length !== getters.length) return undefined;
  return helper(site, site.name, site.descriptor, (code) => write(code, record.name, components, site))(site.args);
}

function read(code: Code, record: Value, field: MemberRef): Value {
  return code.bind("component", { kind: "getfield", field, args: [record] });
}

function writeToString(code: Code, record: ClassName, components: readonly MemberRef[], { home }: Site): void {
  const name = record === home.class.name ? simpleNameOf(home.class) : apparentNaming(record).simple;
  const shown = components.flatMap((field, index) => [
    literalPiece(`${index === 0 ? "" : ", "}${field.name}=`),
    { value: read(code, code.parameter(0), field), type: field.descriptor },
  ]);
  code.return(concatenate(code, [literalPiece(`${name}[`), ...shown, literalPiece("]")]));
}

function writeHashCode(code: Code, _record: ClassName, components: readonly MemberRef[]): void {
  let hash: Value = intConstant(0);
  for (const field of components) {
    const type = field.descriptor;
    const method = isPrimitive(type)
      ? { owner: BOXES[type].class, name: "hashCode", descriptor: `(${type})I` }
      : { owner: OBJECTS, name: "hashCode", descriptor: "(Ljava/lang/Object;)I" };
    const part = code.bind("part", call("static", method, read(code, code.parameter(0), field)));
    const scaled = code.bind("scaled", { kind: "binary", operator: "mul", type: "I", args: [hash, intConstant(31)] });
    hash = code.bind("hash", { kind: "binary", operator: "add", type: "I", args: [scaled, part] });
  }
  code.return(hash);
}

function writeEquals(code: Code, record: ClassName, components: readonly MemberRef[]): void {
  const zero = intConstant(0);
  const differ = (): void => code.return(zero);
  const alike = code.bind("alike", { kind: "instanceof", class: record, args: [code.parameter(1)] });
  code.when("eq", "I", [alike, zero], differ);
  const other = code.bind("other", { kind: "checkcast", class: record, args: [code.parameter(1)] });
  // The JVM compares the last component first, which a component's own `equals` can observe.
  for (const field of components.toReversed()) {
    const type = field.descriptor;
    const pair = [read(code, code.parameter(0), field), read(code, other, field)] as const;
    if (type === "F" || type === "D") {
      const compare = { owner: BOXES[type].class, name: "compare", descriptor: `(${type}${type})I` };
      code.when("ne", "I", [code.bind("order", call("static", compare, ...pair)), zero], differ);
    } else if (isPrimitive(type)) {
      code.when("ne", type === "J" ? "J" : "I", pair, differ);
    } else {
      const equals = { owner: OBJECTS, name: "equals", descriptor: "(Ljava/lang/Object;Ljava/lang/Object;)Z" };
      code.when("eq", "I", [code.bind("same", call("static", equals, ...pair)), zero], differ);
    }
  }
  code.return(intConstant(1));
}
