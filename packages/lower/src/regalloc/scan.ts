// Hands out registers within one block: loads values when they are needed, and evicts the one that is needed last.

import { at, type Loop, type Origin, required } from "@grail/core";
import { move } from "@grail/tal/kit/moves";
import { fileOf } from "@grail/tal/machine/target";
import type { Address, Instruction, Location, Operand } from "@grail/tal/syntax";
import { type Context, isLeftOut, loopRunning } from "./context.ts";
import { FAR, NEVER, type Step, type Use } from "./next-use.ts";
import { fileOfVirtual, pickingOrder, type Registers } from "./registers.ts";

export class Scan {
  /** The code so far. */
  readonly body: Instruction[] = [];
  readonly registers: Registers;
  origin: Origin | undefined;
  private readonly context: Context;
  private readonly node: number;
  private readonly loop: Loop | undefined;
  /** What the loop's header expects of the back edge. */
  private readonly header: Registers | undefined;
  private readonly upcoming = new Map<Location, number>();
  private step: Step = { position: 0, reads: [], write: undefined };
  /** The operands that are yet to be read, which must keep their registers. */
  private reading: readonly Use[] = [];

  constructor(context: Context, node: number, onEntry: Registers) {
    this.context = context;
    this.node = node;
    this.registers = onEntry.keeping(() => true);
    this.loop = loopRunning(context, node);
    const around = context.loops.innermost[node];
    this.header = around && context.entries[around.header];
  }

  nextUseOf(virtual: Location): number {
    return this.upcoming.get(virtual) ?? at(this.context.uses, this.node).first.get(virtual) ?? NEVER;
  }

  begin(step: Step, origin: Origin | undefined): void {
    this.step = step;
    this.origin = origin;
    this.reading = step.reads;
    for (const { location, next } of step.reads) this.upcoming.set(location, next);
  }

  /** Frees the registers of the operands that were read for the last time. */
  finishReading(): void {
    for (const { location, next } of this.reading) if (next === NEVER) this.registers.release(location);
    this.reading = [];
    if (this.step.write) this.upcoming.set(this.step.write.location, this.step.write.next);
  }

  placeOf(operand: Operand): Operand {
    if (typeof operand !== "string") return operand;
    return this.registers.places.get(operand) ?? this.context.storage.homeOf(operand);
  }

  /** A value in a slot is used from there, unless it will soon be wanted again. */
  read(operand: Operand): Operand {
    const place = this.placeOf(operand);
    if (typeof operand !== "string" || typeof place !== "string" || this.registers.places.has(operand)) return place;
    if (this.distanceTo(operand) >= FAR || isLeftOut(this.context, this.loop, operand)) return place;
    return this.deservesRegister(operand) ? this.load(operand) : place;
  }

  loadAddress({ base, offset, index }: Address): Address {
    const address = { base: this.load(base), offset };
    return index ? { ...address, index: { location: this.load(index.location), scale: index.scale } } : address;
  }

  /** A register for a new value. */
  define(virtual: Location, hints: readonly Operand[]): Location {
    this.registers.release(virtual);
    const register = this.freeRegister(virtual, hints);
    this.bind(virtual, register);
    return register;
  }

  bind(virtual: Location, register: Location, isDirty = true): void {
    this.registers.bind(virtual, register, isDirty);
    this.context.latest.set(virtual, register);
  }

  /** A move from a real place. A constant that can be made again waits until it is needed. */
  copy(virtual: Location, source: Operand): void {
    const { storage } = this.context;
    this.registers.release(virtual);
    if (storage.constants.has(virtual)) return;
    const to = this.deservesRegister(virtual) ? this.define(virtual, [source]) : storage.slotOf(virtual);
    if (to !== source) this.body.push(move(to, source, this.origin));
  }

  /** Brings a value's slot up to date: here, or before the loop if the loop never changes it. */
  save(virtual: Location): void {
    const { storage, loops } = this.context;
    if (!this.registers.dirty.delete(virtual)) return;
    storage.storeBefore(this.loop, virtual);
    if (storage.isStoredBefore(loops.innermost[this.node], virtual)) return;
    this.body.push(move(storage.slotOf(virtual), this.placeOf(virtual), this.origin));
  }

  evict(virtual: Location): void {
    this.save(virtual);
    this.registers.release(virtual);
  }

  private load(virtual: Location): Location {
    const held = this.registers.places.get(virtual);
    if (held !== undefined) return held;
    const register = this.freeRegister(virtual);
    this.body.push(move(register, this.context.storage.homeOf(virtual), this.origin));
    this.bind(virtual, register, false);
    return register;
  }

  private distanceTo(virtual: Location): number {
    return this.nextUseOf(virtual) - this.step.position;
  }

  private deservesRegister(virtual: Location): boolean {
    if (this.candidatesFor(virtual).some((register) => this.registers.isFree(register))) return true;
    return this.idleness(this.victimFor(virtual)) > this.idleness(virtual);
  }

  private candidatesFor(virtual: Location): readonly Location[] {
    return pickingOrder(this.context.target, fileOfVirtual(virtual));
  }

  private freeRegister(virtual: Location, hints: readonly Operand[] = []): Location {
    const { registers, header, context } = this;
    const suits = (place: Operand | undefined): place is Location =>
      typeof place === "string" && fileOf(place) === fileOfVirtual(virtual) && registers.isFree(place);
    const candidates = this.candidatesFor(virtual);
    const found =
      [header?.places.get(virtual), context.latest.get(virtual), context.wishes.get(virtual), ...hints].find(suits) ??
      candidates.find((register) => registers.isFree(register) && header?.isFree(register)) ??
      candidates.find((register) => registers.isFree(register));
    if (found !== undefined) return found;
    const victim = this.victimFor(virtual);
    const register = required(registers.places.get(victim), "the victim's register");
    this.evict(victim);
    return register;
  }

  private victimFor(virtual: Location): Location {
    let victim: Location | undefined;
    for (const held of this.registers.places.keys()) {
      if (fileOf(held) !== fileOf(virtual) || this.reading.some(({ location }) => location === held)) continue;
      if (victim === undefined || this.idleness(held) > this.idleness(victim)) victim = held;
    }
    return required(victim, "a register to evict");
  }

  /** Belady's rule, leaning towards the values that need no store and no reload on the back edge. */
  private idleness(virtual: Location): number {
    const leftOut = isLeftOut(this.context, this.loop, virtual) ? 8 : 1;
    return this.distanceTo(virtual) * (this.registers.dirty.has(virtual) ? 1 : 2) * leftOut;
  }
}
