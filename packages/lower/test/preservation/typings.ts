// Writes random LILC functions that are all types and little code: they pack, join, widen, open, read and call.
// Not every one verifies. Those that do use corners of the type system that no translation from Java reaches.

import { showType } from "@grail/lilc/print-types";
import type { Type } from "@grail/lilc/syntax";
import { freeVariables, instantiate, nullable, subclassOf, substitute, tagAbove } from "@grail/lilc/types";
import { classVariable, elementClass } from "@grail/tables/facts/terms";
import { showBinders, showTerm } from "@grail/tables/text/print";

const CLASSES = ["java/lang/Object", "Shape", "Circle", "Square", "Solid", "[I", "[LShape;", "[LCircle;"];
const SHAPE = nullable(subclassOf("Shape"));

export function typingExercise(random: (below: number) => number): string {
  const pick = (items) => items[random(items.length)];
  const some = (most, make) => Array.from({ length: random(most + 1) }, make);
  const maybe = (items) => items.filter(() => random(2) === 0);
  let count = 0;
  const fresh = (prefix) => `${prefix}${count++}`;

  function term(variables) {
    if (variables.length === 0 || random(3) === 0) return pick(CLASSES);
    const variable = classVariable(pick([variables.at(-1), pick(variables)]));
    return random(8) === 0 ? elementClass(variable) : variable;
  }

  const binder = (variables, name = pick(["a", "b", "c"])) => ({
    name,
    upper: some(pick([1, 1, 2]), () => term(variables)),
    lower: some(pick([0, 0, 1]), () => term(variables)),
  });

  const record = (fields) => ({ kind: "record", exact: false, fields: maybe(fields) });
  const method = (of) => ({ kind: "function", parameters: [subclassOf(of)], result: "I" });
  const itable = (of) => record([{ label: "Solid.volume", type: method(of) }]);
  const vtable = (of) =>
    record([
      { label: "tag", type: { kind: "tag", of } },
      { label: "super1", type: tagAbove(of) },
      { label: "Shape.area", type: method(of) },
      { label: "Solid.itable", type: pick([itable(of), { kind: "itable", of, interface: "Solid" }]) },
    ]);
  const object = (of) =>
    record([
      { label: "vtable", type: pick([vtable(of), { kind: "vtable", of }]) },
      ...pick([
        [
          { label: "Shape.flags", type: "B", mutable: true },
          { label: "Shape.next", type: SHAPE, mutable: true },
          ...maybe([{ label: pick(["Circle.radius", "Square.side", "Throwable.code"]), type: "I", mutable: true }]),
        ],
        [
          { label: "length", type: "I" },
          { label: "elements", type: { kind: "array", element: pick(["I", nullable(subclassOf(elementClass(of)))]) } },
        ],
      ]),
    ]);

  function pointer(variables, depth) {
    const of = term(variables);
    const kind = pick(depth === 0 ? ["flat"] : ["flat", "record", "exists", "exists", "function"]);
    if (kind === "record") return pick([object, vtable, itable])(of);
    if (kind === "flat") return pick([subclassOf(of), { kind: pick(["object", "tag", "layout", "vtable"]), of }]);
    const forall = [];
    for (let left = kind === "exists" ? 1 : random(3); left > 0; left--)
      forall.push(binder([...variables, ...names(forall)]));
    const inner = [...variables, ...names(forall)];
    if (kind === "exists") return { kind, binder: forall[0], body: pointer(inner, depth - 1) };
    return {
      kind,
      forall,
      parameters: some(2, () => type(inner, depth - 1)),
      result: some(1, () => type(inner, depth - 1))[0],
    };
  }

  const names = (binders) => binders.map(({ name }) => name);
  const type = (variables, depth) =>
    pick([() => "I", nullable, (each) => each, (each) => each, (each) => each])(pointer(variables, depth));

  /** Often a subtype, if `down`, and otherwise often a supertype. */
  function near(given, down): Type {
    if (typeof given === "string" || random(4) === 0) return given;
    const bounded = ({ name, upper, lower }, tighter) => ({
      name,
      upper: tighter ? [...upper, ...maybe([pick(CLASSES)])] : maybe(upper),
      lower,
    });
    switch (given.kind) {
      case "nullable":
        return down && random(2) === 0 ? near(given.type, down) : nullable(near(given.type, down));
      case "exists":
        return { ...given, binder: bounded(given.binder, down), body: near(given.body, down) };
      case "function":
        return {
          ...given,
          forall: given.forall?.map((each) => bounded(each, !down)),
          parameters: given.parameters.map((each) => near(each, !down)),
          result: given.result && near(given.result, down),
        };
      case "record": {
        const fields = given.fields.map((field) =>
          field.mutable ? field : { ...field, type: near(field.type, down) },
        );
        if (!down) return { ...given, fields: maybe(fields) };
        const of = pick([...freeVariables(given).map(classVariable), pick(["Circle", "Square", "[I", "[LShape;"])]);
        return pick([
          { ...given, fields },
          { kind: pick(["layout", "vtable"]), of },
        ]);
      }
      default:
        return down
          ? given
          : given.kind === "layout"
            ? object(given.of)
            : given.kind === "vtable"
              ? vtable(given.of)
              : given;
    }
  }

  const makers: string[] = [];
  const lines: string[] = [];
  const bind = (operation) => {
    const name = fresh("x");
    lines.push(`let ${name} = ${operation}`);
    return name;
  };
  const classArgs = (terms) => (terms.length > 0 ? `[${terms.map(showTerm).join(", ")}]` : "");

  /** A value of any type at all, from a function that never returns. */
  function value(wanted) {
    if (wanted.kind === "nullable" && random(4) === 0) return "null";
    const [name, free] = [fresh("make"), freeVariables(wanted)];
    const binders = showBinders(free.map((each) => ({ name: each, upper: [] })));
    makers.push(`fun ${name}${binders}(): ${showType(wanted)} =\njump spin()\nblock spin() =\njump spin()`);
    return bind(`call &${name}${classArgs(free.map(classVariable))}()`);
  }

  const witness = ({ upper, lower = [] }, variables) => pick([...upper, ...lower, term(variables), "Circle"]);

  function introduce(wanted, variables) {
    const bare = wanted.kind === "nullable" ? wanted.type : wanted;
    if (bare.kind !== "exists" || random(3) === 0) return value(near(wanted, true));
    const hidden = witness(bare.binder, variables);
    const inner = introduce(instantiate(bare, hidden), variables);
    return bind(`pack ${showTerm(hidden)} as ${showType(wanted)} in ${inner}`);
  }

  function branch(test) {
    const next = fresh("b");
    lines.push(test(`${next}()`), `block ${next}() =`);
  }

  function eliminate(name, given, variables) {
    if (given === "I") return bind(`add int ${name}, 1`);
    switch (given.kind) {
      case "nullable":
        branch((next) => `ifnull ${name} then stop() else ${next}`);
        return eliminate(name, given.type, variables);
      case "exists": {
        const [opened, inner] = [fresh("o"), fresh("x")];
        lines.push(`open (${opened}, ${inner}) = ${name}`);
        return eliminate(inner, instantiate(given, classVariable(opened)), [...variables, opened]);
      }
      case "function": {
        const chosen = new Map();
        const terms = (given.forall ?? []).map((each) => {
          const term = witness({ upper: each.upper.filter((bound) => typeof bound === "string") }, variables);
          chosen.set(each.name, term);
          return term;
        });
        const args = given.parameters.map((each) => introduce(substitute(each, chosen), variables));
        const call = `call ${name}${classArgs(terms)}(${args.join(", ")})`;
        return given.result ? eliminate(bind(call), substitute(given.result, chosen), variables) : lines.push(call);
      }
      case "record":
        for (const field of given.fields) access(name, field, given, variables);
        return;
      default:
        // Whatever takes exactly this type.
        return lines.push(`call ${value({ kind: "function", parameters: [given] })}(${name})`);
    }
  }

  function access(name, { label, type, mutable }, { fields }, variables) {
    if (label !== "elements") {
      const read = bind(`${name}.${label}`);
      eliminate(read, typeof type === "string" ? "I" : type, variables);
      if (mutable) lines.push(`${name}.${label} := ${read}`);
    } else if (fields.some((each) => each.label === "length")) {
      const length = bind(`${name}.length`);
      branch((next) => `if below int 0, ${length} then ${next} else stop()`);
      lines.push(`${name}[0] := ${bind(`${name}[0]`)}`);
    }
  }

  const outer = [binder([], "p"), binder(["p"], "q")].slice(0, random(3));
  const local = some(1, () => binder(names(outer), "r"));
  const variables = [...names(outer), ...names(local)];
  const joined = some(1, () => type(variables, 2)).concat([type(variables, 3)]);
  const parameters = joined.map(() => fresh("x"));

  function jump() {
    const chosen = new Map(local.map((each) => [each.name, witness(each, names(outer))]));
    const args = joined.map((each) => introduce(substitute(each, chosen), names(outer)));
    lines.push(`jump join${classArgs([...chosen.values()])}(${args.join(", ")})`);
  }

  lines.push(`fun f${showBinders(outer)}(n: int): void =`, "if lt int n, 0 then left() else right()");
  for (const arm of ["left", "right"]) {
    lines.push(`block ${arm}() =`);
    jump();
  }
  lines.push(
    `block join${showBinders(local)}(${joined.map((each, index) => `${parameters[index]}: ${showType(each)}`).join(", ")}) =`,
  );
  joined.forEach((each, index) => {
    const wider = near(each, false);
    eliminate(bind(`${parameters[index]} as ${showType(wider)}`), wider, variables);
  });
  lines.push(
    `if lt int n, 1 then stop() else ${pick(["stop()", "left()", `join${classArgs(names(local).map(classVariable))}(${parameters.join(", ")})`])}`,
  );
  return [...lines, "block stop() =", "return", ...makers].join("\n");
}
