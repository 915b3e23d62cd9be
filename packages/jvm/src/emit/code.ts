// Writes a planned method's regions in order: their statements, their tails, and the moves that jumps make.

import { type Assembler, Label, type Straight } from "@grail/classfile/write/index";
import { at, entry, type Origin, required } from "@grail/core";
import {
  isUninitialised,
  isVariable,
  type Jump,
  jumpsOf,
  kindOf,
  NULL_TYPE,
  operandTypes,
  resultType,
  type Tail,
  type Type,
  type Value,
  type Variable,
  valueTypes,
} from "@grail/ljvm";
import {
  classOf,
  type Descriptor,
  descriptorOf,
  isReference,
  NEGATED,
  OBJECT,
  signatureOf,
  slotsOf,
  THROWABLE,
  widened,
} from "@grail/model";
import { Annotations } from "./annotations.ts";
import { wantedBy } from "./demands.ts";
import { Frames, type Locals } from "./frames.ts";
import { type Catch, jumpKey, mayThrow, mayTrap, seemsToThrow } from "./handlers.ts";
import { comparesWithZero, conditionFor, instructionsFor } from "./instructions.ts";
import { type Plan, planMethod, type Subject } from "./plan.ts";
import { type Landing, Ranges } from "./ranges.ts";
import { CAUGHT, guardsOf, type Region, type Step, targetOf } from "./regions.ts";
import { type Item, incrementOf, type Statement } from "./statements.ts";
import { VariableTable } from "./variables.ts";

export function writeCode(assembler: Assembler, subject: Subject): void {
  new CodeWriter(assembler, subject, planMethod(subject)).write();
}

/** The code at a target of the exception table. It takes the exception off the stack and goes to a region. */
interface Stub {
  readonly label: Label;
  readonly locals: Locals;
  readonly guard: Jump;
  readonly entry: Catch;
}

type Move = readonly [from: Value, to: Variable];

class CodeWriter {
  private readonly assembler: Assembler;
  private readonly subject: Subject;
  private readonly plan: Plan;
  private readonly frames: Frames;
  private readonly ranges: Ranges;
  private readonly variables: VariableTable | undefined;
  private readonly annotations: Annotations | undefined;
  private readonly result: Descriptor;
  private readonly typeOf: (value: Value) => Type;
  private readonly labels = new Map<Region, Label>();
  private readonly landings = new Map<Jump, Landing>();
  /** Each stub stands just before the region that it goes to. */
  private readonly stubs = new Map<Region, Stub[]>();
  /** The region being written, and the one that control would fall into from its end. */
  private region: Region;
  private following: Region | undefined;

  constructor(assembler: Assembler, subject: Subject, plan: Plan) {
    const { method, blocks, hierarchy, keepsNames, notes } = subject;
    this.assembler = assembler;
    this.subject = subject;
    this.plan = plan;
    this.result = widened(signatureOf(method.descriptor).result);
    this.frames = new Frames(plan, this.result, hierarchy);
    this.ranges = new Ranges(assembler);
    this.annotations = notes.annotations.length > 0 ? new Annotations(assembler, notes.annotations, blocks) : undefined;
    this.variables =
      keepsNames || this.annotations ? new VariableTable(assembler, subject, plan, this.frames) : undefined;
    this.typeOf = valueTypes(plan.body.types);
    this.region = at(plan.layout, 0);
  }

  write(): void {
    const { layout } = this.plan;
    this.planLandings();
    for (const [index, region] of layout.entries()) {
      const next = layout[index + 1];
      this.region = region;
      this.writeStubs(region);
      this.following = next && !this.stubs.has(next) ? next : undefined;
      if (index > 0) this.place(this.labelOf(region), this.frames.at(region));
      this.variables?.enter(region);
      if (index === 0) this.setConstants();
      const { statements, operands } = this.plan.statements(region);
      for (const statement of statements) this.statement(statement);
      this.items(region.tail.kind === "if" && comparesWithZero(region.tail) ? operands.slice(0, -1) : operands);
      this.line(region.tail.origin);
      this.tail(region.tail);
    }
    this.ranges.close();
    this.variables?.finish();
    if (this.variables) this.annotations?.finish(this.variables);
  }

  private setConstants(): void {
    for (const [name, constant] of this.plan.noted.constants) {
      this.line((this.region.steps[0] ?? this.region.tail).origin);
      this.push(constant, undefined);
      this.store(name);
      this.variables?.keep(name);
    }
  }

  /** Guards whose arguments are already in their handler's slots share its stubs. */
  private planLandings(): void {
    const shared = new Map<string, Landing>();
    for (const guard of this.plan.layout.flatMap(guardsOf)) {
      const isInPlace = this.movesOf(guard).every(([from]) => from === CAUGHT);
      const landing = entry(shared, isInPlace ? JSON.stringify(guard.target) : jumpKey(guard), () => {
        const locals = isInPlace ? this.frames.at(targetOf(this.plan.body, guard), guard) : this.frames.before(guard);
        const entries = this.plan.catches(guard).map((each) => {
          const label = new Label();
          entry(this.stubs, each.region, () => []).push({ label, locals, guard, entry: each });
          return { class: each.class, label };
        });
        return { locals, entries };
      });
      this.landings.set(guard, landing);
    }
  }

  private writeStubs(region: Region): void {
    const stubs = this.stubs.get(region) ?? [];
    for (const stub of stubs) {
      this.ranges.close();
      this.assembler.place(stub.label, { locals: stub.locals, stack: [descriptorOf(stub.entry.class ?? THROWABLE)] });
      this.variables?.holding([]);
      this.annotations?.atHandler(stub.entry, stub.label);
      if (!stub.guard.args.includes(CAUGHT)) this.assembler.emit({ kind: "shuffle", shuffle: "pop" });
      for (const jump of [stub.guard, ...stub.entry.path]) this.move(jump, undefined);
      if (stub !== stubs.at(-1)) this.assembler.goto(this.labelOf(region));
    }
  }

  private labelOf(region: Region): Label {
    return entry(this.labels, region, () => new Label());
  }

  private place(label: Label, locals: Locals): void {
    this.ranges.framed(locals);
    this.assembler.place(label, { locals, stack: [] });
  }

  /** A class file has no way to tell of inlined code, so that counts as the line of its call. */
  private line(origin: Origin | undefined): void {
    let outermost = origin;
    while (outermost?.inlined) outermost = outermost.inlined.call;
    this.assembler.line(outermost?.line);
    this.annotations?.atLine(outermost?.line);
  }

  private slotOf(name: Variable): number {
    return required(this.plan.slots.get(name), "a stored variable's slot");
  }

  private guarded(guard: Jump | undefined, instructions: readonly Straight[]): void {
    this.ranges.guarded(guard && this.landings.get(guard), () => {
      for (const instruction of instructions) this.assembler.emit(instruction);
    });
  }

  private statement({ items, root }: Statement): void {
    const { name, operation } = root;
    const isStored = name !== undefined && this.plan.statements(this.region).isStored(name);
    const [source, by] = operation.kind === "copy" ? [operation.args[0], 0] : (incrementOf(root) ?? []);
    const readsSlot = source !== undefined && items[0]?.kind === "push" && items[0].user === root;
    if (readsSlot && !isStored) return;
    if (readsSlot && isStored && this.plan.slots.get(source) === this.slotOf(name)) {
      this.line(root.origin);
      if (by) this.assembler.emit({ kind: "iinc", slot: this.slotOf(name), by });
      this.variables?.stored(name);
      return;
    }
    this.items(items);
    const type = resultType(operation, this.typeOf);
    if (isStored) this.store(name);
    else if (type) this.assembler.emit({ kind: "shuffle", shuffle: slotsOf(kindOf(type)) === 2 ? "pop2" : "pop" });
  }

  private items(items: readonly Item[]): void {
    for (const item of items) {
      if (item.kind === "dup") this.assembler.emit({ kind: "shuffle", shuffle: "dup" });
      else if (item.kind === "run") this.run(item.step);
      else {
        const { value, user, index } = item;
        if (item.kind === "push") {
          this.line((user ?? this.region.tail).origin);
          this.push(value, (user ?? this.region).guard);
        }
        if (this.frames.isVague(value))
          this.cast(user ? operandTypes(user.operation)[index] : wantedBy(this.region.tail, this.result));
      }
    }
  }

  private cast(wanted: Descriptor | undefined): void {
    if (wanted === undefined || !isReference(wanted) || classOf(wanted) === OBJECT) return;
    this.assembler.emit({ kind: "checkcast", class: classOf(wanted) });
  }

  private run({ operation, name, origin, source, guard }: Step): void {
    this.line(origin);
    this.annotations?.atOperation(source);
    if (operation.kind === "new" && name !== undefined) this.assembler.place(this.frames.site(name));
    // HotSpot's interpreter fuses `iload` with a `caload` after it, and looks for the pair's handler at the `iload`.
    if (guard && operation.kind === "load" && operation.element === "C") this.assembler.emit({ kind: "nop" });
    const instructions = instructionsFor(operation, this.subject.owner.name, this.subject.hierarchy);
    if (mayThrow(operation) || (this.plan.hasLocks && seemsToThrow(operation))) this.guarded(guard, instructions);
    else for (const instruction of instructions) this.assembler.emit(instruction);
  }

  private push(value: Value, guard: Jump | undefined): void {
    if (isVariable(value))
      this.assembler.emit({ kind: "load", type: kindOf(this.typeOf(value)), slot: this.slotOf(value) });
    else if (value.kind === "null") this.assembler.emit({ kind: "null" });
    else if (this.plan.hasLocks && mayTrap(value)) this.guarded(guard, [{ kind: "constant", constant: value }]);
    else this.assembler.emit({ kind: "constant", constant: value });
  }

  private store(name: Variable): void {
    const [slot, type] = [this.slotOf(name), this.plan.body.types.get(name) ?? NULL_TYPE];
    this.assembler.emit({ kind: "store", type: kindOf(type), slot });
    this.ranges.stored(slot, isUninitialised(type) ? undefined : this.frames.typeOf(name));
    this.variables?.stored(name);
  }

  private movesOf(jump: Jump): Move[] {
    const moves = targetOf(this.plan.body, jump).parameters.map((name, index): Move => [at(jump.args, index), name]);
    return moves.filter(([from, to]) => this.plan.slots.get(from) !== this.slotOf(to) || this.frames.isVague(from));
  }

  /** All the arguments go on the stack before any parameter is stored, so `f(b, a)` swaps them. */
  private move(jump: Jump, guard: Jump | undefined): void {
    const moves = this.movesOf(jump);
    for (const [from, to] of moves) {
      if (from !== CAUGHT) this.push(from, guard);
      const wanted = this.frames.isVague(from) && this.frames.typeOf(to);
      if (typeof wanted === "string") this.cast(wanted);
    }
    for (const [, to] of moves.reverse()) this.store(to);
  }

  private go(jump: Jump, mayFall: boolean): void {
    const target = targetOf(this.plan.body, jump);
    this.move(jump, this.region.guard);
    if (!mayFall || target !== this.following) this.assembler.goto(this.labelOf(target));
  }

  private tail(tail: Tail): void {
    if (tail.kind === "jump") this.go(tail.jump, true);
    else if (tail.kind === "if") this.branch(tail);
    else if (tail.kind === "switch") this.switch(tail);
    else if (tail.kind === "throw") this.guarded(this.region.guard, [{ kind: "athrow" }]);
    else this.assembler.emit({ kind: "return", type: this.result === "V" ? "V" : kindOf(this.result) });
  }

  /** The branch takes a jump that moves nothing, if there is one, and for choice the one that cannot fall through. */
  private branch(tail: Extract<Tail, { kind: "if" }>): void {
    const [comparison, condition] = conditionFor(tail);
    const cost = (jump: Jump): number =>
      (this.movesOf(jump).length > 0 ? 2 : 0) + Number(targetOf(this.plan.body, jump) === this.following);
    const negates = cost(tail.ifFalse) < cost(tail.ifTrue);
    const [taken, other] = negates ? [tail.ifFalse, tail.ifTrue] : [tail.ifTrue, tail.ifFalse];
    const detour = this.movesOf(taken).length > 0 ? new Label() : undefined;
    if (comparison) this.assembler.emit(comparison);
    this.assembler.branch(
      negates ? { ...condition, test: NEGATED[condition.test] } : condition,
      detour ?? this.labelOf(targetOf(this.plan.body, taken)),
      () => ({ locals: this.frames.before(other), stack: [] }),
    );
    // A far branch puts that frame here, where it may forget what an open range relies on.
    if (this.ranges.isOpen) this.ranges.framed(this.frames.before(other));
    this.go(other, !detour);
    if (!detour) return;
    this.place(detour, this.frames.before(taken));
    this.variables?.before(taken);
    this.go(taken, true);
  }

  private switch(tail: Extract<Tail, { kind: "switch" }>): void {
    const detours = new Map<string, readonly [Label, Jump]>();
    const labels = jumpsOf(tail).map((jump) => {
      if (this.movesOf(jump).length === 0) return this.labelOf(targetOf(this.plan.body, jump));
      return entry(detours, jumpKey(jump), () => [new Label(), jump] as const)[0];
    });
    this.assembler.switch(
      tail.cases.map(({ key }, index) => ({ key, target: at(labels, index) })),
      at(labels, tail.cases.length),
      this.subject.isFrugal,
    );
    for (const [index, [label, jump]] of [...detours.values()].entries()) {
      this.place(label, this.frames.before(jump));
      this.variables?.before(jump);
      this.go(jump, index === detours.size - 1);
    }
  }
}
