// The TAL machine: a stack of activations, run a step at a time.

import { at, entry, type Frame, framesOf } from "@grail/core";
import {
  type Ending,
  Exit,
  endingOf,
  type Host,
  OutOfFuel,
  type Primitives,
  primitives,
  type RunOptions,
  stuck,
} from "@grail/machine";
import { arrayOf, type ClassName, descriptorOf, OBJECT, THROWABLE } from "@grail/model";
import { ownerOf } from "@grail/tables/text/print";
import { X86_64 } from "../machine/target.ts";
import type { Func, Location, Program } from "../syntax.ts";
import { Memory } from "./memory.ts";
import { Activation, type Routine } from "./routine.ts";
import { Shapes } from "./shapes.ts";
import { type Code, type HeapObject, mismatch, Real, type Shape, type Word } from "./words.ts";

const DEPTH_LIMIT = 20_000;
/** How much deeper each fault under way may go, to make its exception. */
const FAULT_DEPTH = 1_000;
/** With more faults than this inside one another the program is ended, as a native one is. */
const MOST_FAULTS = 3;

const OBJECT_ARRAY = arrayOf(descriptorOf(OBJECT));

/** What a request to load code has come to. If the program has grown, it gets an instance of the class `result`. */
export interface Load {
  readonly reply: string;
  readonly grown?: { readonly program: Program; readonly result: ClassName };
}

export interface MachineOptions extends RunOptions {
  readonly load?: (request: string) => Load;
}

/** Makes the steps of a function. */
type Decoder = (machine: Machine, func: Func) => Routine;

export class Machine {
  readonly program: Program;
  readonly shapes: Shapes;
  readonly memory: Memory;
  readonly onBlock: RunOptions["onBlock"];
  readonly primitives: Primitives<HeapObject>;
  readonly stack: Activation[] = [];
  steps = 0;
  /** Set once the run is over. */
  ending: Ending | undefined;
  private readonly routines = new Map<Code, Routine>();
  private readonly fuel: number;
  private readonly decode: Decoder;
  private faults = 0;

  constructor(
    program: Program,
    host: Host,
    { fuel = Number.POSITIVE_INFINITY, heapLimit, onBlock, load }: MachineOptions,
    decode: Decoder,
  ) {
    this.decode = decode;
    this.onBlock = onBlock;
    this.program = program;
    this.fuel = fuel;
    this.shapes = new Shapes(program);
    this.memory = new Memory(program, this.shapes, () => this.stack.flatMap(({ words }) => words), heapLimit);
    this.primitives = primitives<HeapObject>(host, {
      elements: ({ shape, contents }) => (shape.element ? contents : undefined),
      copiesUnchecked: ({ shape: from }, { shape: to }) =>
        from === to || (to.name === OBJECT_ARRAY && from.element?.width === "L"),
      frames: () => this.frames(),
      load: load && ((request) => this.grow(load(request))),
    });
    this.guarded(() => this.enter(program.entries.start, false));
  }

  /** Runs up to this many instructions. Gives the ending, if the run is over. */
  step(count = 1): Ending | undefined {
    const last = this.steps + count;
    return this.guarded(() => {
      for (const stop = Math.min(last, this.fuel); this.steps < stop; ) {
        const { top } = this;
        const step = top.routine.steps[top.next] ?? stuck("control runs off the end of a function");
        this.onBlock?.(step.block);
        top.current = step;
        top.next = step.next;
        this.steps++;
        step.run(top);
      }
      if (this.steps < last) throw new OutOfFuel();
    });
  }

  private grow({ reply, grown }: Load): { reply: string; result: HeapObject | null } {
    if (!grown) return { reply, result: null };
    this.shapes.extend(grown.program);
    this.memory.declare(grown.program);
    return { reply, result: this.memory.allocate(this.shapes.shape(grown.result), 0, true) ?? null };
  }

  private get top(): Activation {
    return this.stack[this.stack.length - 1] ?? stuck("no function is running");
  }

  private guarded(work: () => void): Ending | undefined {
    try {
      if (!this.ending) work();
    } catch (thrown) {
      const top = this.stack.at(-1);
      this.ending = endingOf(thrown, this.steps, { node: top?.current?.node, within: top?.routine.func.name });
    }
    this.primitives.flush();
    return this.ending;
  }

  routineOf(code: Code): Routine {
    if (code.func.blocks.length === 0) stuck(`${code.func.name} has no code`);
    return entry(this.routines, code, () => this.decode(this, code.func));
  }

  call(routine: Routine, operands: readonly number[]): void {
    const caller = this.top;
    const callee = new Activation(routine, false);
    // A routine numbers its parameters first.
    let parameter = 0;
    for (const operand of operands) {
      const word = caller.read(operand);
      callee.words[parameter++] = word === undefined ? mismatch("an argument", word) : word;
    }
    caller.clobber();
    if (this.stack.length < DEPTH_LIMIT + this.faults * FAULT_DEPTH) this.stack.push(callee);
    else this.fault(this.program.entries.stackOverflow);
  }

  /** Undefined if there is no room, in which case the exception is on its way. */
  allocate(shape: Shape, length: number): HeapObject | undefined {
    const object = this.memory.allocate(shape, length, this.faults > 0);
    if (!object) this.fault(this.program.entries.outOfMemory);
    return object;
  }

  return(word: Word): void {
    if (this.top.isFault) {
      this.throw(this.memory.instance(word, THROWABLE));
      return;
    }
    const caller = this.leave(0);
    const call = caller.current;
    if (call?.result === undefined) return;
    const isMisplaced =
      this.program.registers !== "virtual" && caller.routine.locations.get(resultRegister(word)) !== call.result;
    caller.words[call.result] = isMisplaced ? undefined : word;
  }

  /** Throws out of the function that is running. */
  throw(exception: HeapObject): void {
    for (;;) {
      const caller = this.leave(1);
      const handler = caller.current?.handler;
      if (!handler) continue;
      caller.words[handler.exception] = exception;
      caller.next = handler.step;
      return;
    }
  }

  /** Gives the caller. If there is none, the program ends with this status. */
  private leave(status: number): Activation {
    if (this.stack.pop()?.isFault) this.faults--;
    const caller = this.stack.at(-1);
    if (!caller) throw new Exit(status);
    return caller;
  }

  private fault(name: string): void {
    if (++this.faults > MOST_FAULTS) throw new Exit(1);
    this.stack.at(-1)?.clobber();
    this.enter(name, true);
  }

  private enter(name: string, isFault: boolean): void {
    this.stack.push(new Activation(this.routineOf(this.shapes.code(name)), isFault));
  }

  private *frames(): Generator<Frame> {
    for (let depth = this.stack.length - 1; depth >= 0; depth--) {
      const { routine, current } = at(this.stack, depth);
      const { method, file } = ownerOf(routine.func);
      yield* framesOf(method, file, current?.node.origin);
    }
  }
}

export function resultRegister(word: Word): Location {
  return X86_64.result[word instanceof Real ? "float" : "general"];
}
