// A switch on patterns, as Java 21 compiles it: the site gives the place of the first label that matches a value.

import type { Operation, Value } from "@grail/ljvm/syntax";
import {
  type BinaryOperator,
  type ClassName,
  type Descriptor,
  intConstant,
  isReference,
  type Loadable,
  type MemberRef,
  OBJECT,
  STRING,
  signatureOf,
} from "@grail/model";
import { type Code, call, NULL, text } from "../code.ts";
import { helper, type Site } from "./site.ts";

const ENUM = "java/lang/Enum";
const [NO, YES] = [intConstant(0), intConstant(1)];

/** Writes a label's test of a value that is not null, and gives 1 or 0. */
type Matcher = (code: Code, value: Value) => Value;

/** The site also takes the place from which to search, since the case at a label may have a guard that fails. */
export function expandPatternSwitch(site: Site): Operation | undefined {
  const type = /^\((.+)I\)I$/.exec(site.descriptor)?.[1];
  if (type === undefined || signatureOf(site.descriptor).parameters.length !== 2) return undefined;
  const matchers = site.arguments.flatMap(
    (label) => (isReference(type) ? matcherOf(site, label) : primitiveMatcherOf(type, label)) ?? [],
  );
  if (matchers.length !== site.arguments.length) return undefined;

  return helper(site, "switch", site.descriptor, (code) => {
    const [value, from] = [code.parameter(0), code.parameter(1)];
    const compute = (operator: BinaryOperator, ...args: [Value, Value]): Value =>
      code.bind(operator, { kind: "binary", operator, type: "I", args });
    if (isReference(type)) code.when("eq", "L", [value, NULL], () => code.return(intConstant(-1)));
    for (const [index, matches] of matchers.entries()) {
      // Zero until the search is due to start.
      const due = compute("shr", compute("sub", from, intConstant(index + 1)), intConstant(31));
      code.when("ne", "I", [compute("and", due, matches(code, value)), NO], () => code.return(intConstant(index)));
    }
    code.return(intConstant(matchers.length));
  })(site.args);
}

/** A record's component of a primitive type is matched against that very type. */
function primitiveMatcherOf(type: Descriptor, label: Loadable): Matcher | undefined {
  const isOwnType = label.kind === "dynamic" && label.bootstrap.member.name === "primitiveClass" && label.name === type;
  return isOwnType ? () => YES : undefined;
}

function matcherOf(site: Site, label: Loadable): Matcher | undefined {
  switch (label.kind) {
    case "class":
      return (code, value) => code.bind("fits", { kind: "instanceof", class: label.name, args: [value] });
    case "string":
      if (site.bootstrap.member.name === "enumSwitch") return enumConstant(site, ENUM, label.value);
      return (code, value) => code.bind("same", equalsText(label.value, value));
    case "int":
      return predicate(site, (code) => {
        whenBoxes(code, { owner: "java/lang/Number", name: "intValue", descriptor: "()I" }, label);
        whenBoxes(code, { owner: "java/lang/Character", name: "charValue", descriptor: "()C" }, label);
      });
    case "dynamic": {
      // A qualified enum constant is `EnumDesc.of(ClassDesc.of(owner), name)`.
      const [, described, name] = label.arguments;
      const owner = described?.kind === "dynamic" ? described.arguments[1] : undefined;
      if (label.descriptor !== `L${ENUM}$EnumDesc;` || owner?.kind !== "string" || name?.kind !== "string")
        return undefined;
      return enumConstant(site, owner.value.replaceAll(".", "/"), name.value);
    }
    default:
      return undefined;
  }
}

/** A test that is a method of its own, and gives 0 unless the code that is written for it returns. */
function predicate(site: Site, write: (code: Code) => void): Matcher {
  return (outer, value) => {
    const test = helper(site, "matches", `(L${OBJECT};)Z`, (code) => {
      write(code);
      code.return(NO);
    });
    return outer.bind("matches", test([value]));
  };
}

function enumConstant(site: Site, owner: ClassName, name: string): Matcher {
  return predicate(site, (code) =>
    code.whenInstance(code.parameter(0), owner, () => {
      const found = ask(code, { owner: ENUM, name: "name", descriptor: `()L${STRING};` });
      code.returnResult("Z", equalsText(name, found));
    }),
  );
}

function whenBoxes(code: Code, unbox: MemberRef, wanted: Value): void {
  code.whenInstance(code.parameter(0), unbox.owner, () => {
    code.when("eq", "I", [ask(code, unbox), wanted], () => code.return(YES));
    code.return(NO);
  });
}

/** Casts the predicate's argument to the method's class, and calls the method on it. */
function ask(code: Code, method: MemberRef): Value {
  const cast = code.bind("cast", { kind: "checkcast", class: method.owner, args: [code.parameter(0)] });
  return code.bind("answer", call("virtual", method, cast));
}

function equalsText(literal: string, value: Value): Operation {
  return call("virtual", { owner: STRING, name: "equals", descriptor: `(L${OBJECT};)Z` }, text(literal), value);
}
