// Opens each object once, loads what cannot change once, and drops the null tests and tag tests that types decide.
//
// These go together. Two casts of one object are two tests of unrelated class variables until the second `open` is
// replaced by the first, and a cast's result is only known to be its operand once its test for null is gone.

import { ScopedMap } from "@grail/core";
import {
  type Binding,
  type Block,
  type ClassTerm,
  type Context,
  type Func,
  instantiate,
  isNullable,
  type Jump,
  type Program,
  requiredVariables,
  type Scope,
  type Tail,
  type Value,
  type Variable,
} from "@grail/lilc";
import { assumeEdge, taggedClass } from "@grail/lilc/verify/control";
import { hasType, isNullConstant } from "@grail/lilc/verify/premises";
import { fieldOf, isRecord } from "@grail/lilc/verify/records";
import { isSameClass, meetsBounds } from "@grail/lilc/verify/subtyping";
import { mayUseClassProofs } from "./class-proofs.ts";
import { KnownTables } from "./known-tables.ts";
import { mapFunctions, Rewrite, type Rules } from "./rewrite.ts";

type Of<Kind> = Extract<Binding, { kind: Kind }>;

export function removeRedundancy(program: Program): Program {
  let tables: KnownTables | undefined;
  return mapFunctions(program, (func, context) => {
    tables ??= new KnownTables(program, context.layout);
    const sharing = new Sharing(context, func, tables);
    return sharing.rewrite.run(func, sharing);
  });
}

/** What lies inside an existential. */
interface Contents {
  readonly witness: ClassTerm;
  readonly value: Value;
}

class Sharing implements Rules {
  readonly rewrite: Rewrite;
  private readonly scope: Scope;
  private readonly tables: KnownTables;
  /** By the root of the existential. */
  private readonly contents = new ScopedMap<Variable, Contents>();
  /** By operation and operand. */
  private readonly computed = new ScopedMap<string, Variable>();
  /** The variables that some `requires` names, which therefore stay. */
  private readonly pinned: ReadonlySet<Variable>;
  private readonly keepsOpens: boolean;

  constructor(context: Context, func: Func, tables: KnownTables) {
    this.rewrite = new Rewrite(context);
    this.scope = this.rewrite.scope;
    this.tables = tables;
    this.pinned = new Set(func.blocks.flatMap(requiredVariables));
    this.keepsOpens = mayUseClassProofs(func, context);
  }

  enter(block: Block, arrivals: readonly Jump[] | undefined): void {
    this.contents.enter();
    this.computed.enter();
    if (arrivals && !block.classParameters) this.forwardParameters(block, arrivals);
  }

  leave(): void {
    this.contents.leave();
    this.computed.leave();
  }

  binding(binding: Binding): void {
    if (binding.name === undefined || this.pinned.has(binding.name)) this.rewrite.emit(binding);
    else if (binding.kind === "open") this.open(binding, binding.name);
    else if (binding.kind === "pack") this.pack(binding, binding.name);
    else if (binding.kind === "get") this.get(binding, binding.name);
    else if (binding.kind === "c2r") this.once(binding, binding.name, "", binding.args[0]);
    // The constant null has no bounds to open, so it keeps its typed copy.
    else if (binding.kind === "copy" && !isNullConstant(binding.args[0]))
      this.rewrite.replace(binding.name, binding.args[0]);
    else this.rewrite.emit(binding);
  }

  tail(tail: Tail): number | undefined {
    const { scope } = this;
    if (tail.kind === "ifNull") return isNullable(scope.typeOf(tail.args[0])) ? undefined : 1;
    if (tail.kind !== "ifEqTag") return undefined;
    if (isSameClass(scope, taggedClass(scope, tail.args[0]), taggedClass(scope, tail.args[1]))) return 0;
    return scope.nested(() => assumeEdge(scope, { tail, index: 0 })) ? undefined : 1;
  }

  /** A parameter that is given the same value on every way in is that value. */
  private forwardParameters({ parameters }: Block, arrivals: readonly Jump[]): void {
    for (const [index, { name, type }] of parameters.entries()) {
      const given = ({ args }: Jump): Value | undefined => args[index - parameters.length + args.length];
      const value = arrivals[0] && given(arrivals[0]);
      if (value === undefined || isNullConstant(value) || this.pinned.has(name)) continue;
      if (!arrivals.every((jump) => given(jump) === value || given(jump) === name)) continue;
      if (value === name || (typeof value === "string" && !this.scope.has(value))) continue;
      if (hasType(this.scope, value, type)) this.rewrite.replace(name, value);
    }
  }

  private open(binding: Of<"open">, name: Variable): void {
    const { scope, rewrite } = this;
    const [packed] = binding.args;
    const type = scope.typeOf(packed);
    const root = typeof packed === "string" ? scope.rootOf(packed) : name;
    const known = this.keepsOpens ? undefined : this.contents.get(root);
    const isExistential = typeof type !== "string" && type.kind === "exists";
    if (
      known &&
      isExistential &&
      meetsBounds(scope, known.witness, type.binder) &&
      hasType(scope, known.value, instantiate(type, known.witness))
    ) {
      rewrite.replaceClass(binding.variable, known.witness);
      rewrite.replace(name, known.value);
      return;
    }
    rewrite.emit(binding);
    this.contents.set(root, { witness: { kind: "variable", name: binding.variable }, value: name });
  }

  private pack(binding: Of<"pack">, name: Variable): void {
    this.rewrite.emit(binding);
    this.contents.set(this.scope.rootOf(name), { witness: binding.witness, value: binding.args[0] });
  }

  private get(binding: Of<"get">, name: Variable): void {
    const { scope, tables } = this;
    const { label, args, origin } = binding;
    const record = scope.typeOf(args[0]);
    const field = isRecord(record) ? fieldOf(scope, record, label) : undefined;
    if (!field || field.mutable) {
      this.rewrite.emit(binding);
      return;
    }
    const constant = tables.constant(scope, record, label);
    const above =
      typeof record !== "string" && record.kind === "vtable" ? tables.supertype(scope, record.of, label) : undefined;
    if (constant) this.rewrite.replace(name, constant);
    else if (above === undefined) this.once(binding, name, `.${label}`, args[0]);
    else {
      const tag = { kind: "tag", class: above } as const;
      this.pack({ kind: "pack", name, witness: above, type: field.type, args: [tag], ...(origin && { origin }) }, name);
    }
  }

  /** Emits an operation whose result never changes, unless one like it dominates. */
  private once(binding: Binding, name: Variable, operation: string, operand: Value): void {
    const key = JSON.stringify([operation, operand]);
    const earlier = this.computed.get(key);
    if (earlier !== undefined) this.rewrite.replace(name, earlier);
    else {
      this.rewrite.emit(binding);
      this.computed.set(key, name);
    }
  }
}
