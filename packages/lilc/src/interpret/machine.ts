// The state of a running program, and the steps that change more than one frame: calls, returns, throws and allocation.

import { at, entry, framesOf, type Frame as TraceFrame } from "@grail/core";
import {
  type Census,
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
import { arrayOf, descriptorOf, isReference, OBJECT, THROWABLE } from "@grail/model";
import { MAX_ARRAY_LENGTH } from "@grail/tables/memory/layout";
import type { Entries } from "@grail/tables/syntax";
import { ownerOf } from "@grail/tables/text/print";
import type { Program } from "../syntax.ts";
import { Code, type Landing, type Step } from "./code.ts";
import { censusOf, hasRoom } from "./heap.ts";
import { Image } from "./image.ts";
import { asObject, HeapObject, Routine, type Shape, unexpected, type Word } from "./values.ts";

const MAX_DEPTH = 20_000;
/** The further frames that making a `StackOverflowError` may take. */
const RESERVE = 500;

export type Resume = (registers: Word[], result: Word) => Step;

/** How a frame goes on after an operation that may throw. */
export interface Continuation {
  readonly normal: Resume;
  readonly handler: Resume | undefined;
}

interface Frame {
  readonly code: Code;
  readonly registers: Word[];
  readonly caller: Frame | undefined;
  /** The step at which the caller waits, and how it goes on. */
  readonly site: Step | undefined;
  readonly continuation: Continuation;
  readonly depth: number;
  /** Whether the runtime called it, or one of its callers, for an exception. The limits are then eased. */
  readonly excused: boolean;
}

/** Makes the steps of a block, and gives the first. */
type Decoder = (machine: Machine, code: Code, landing: Landing) => Step;

export class Machine {
  readonly image: Image;
  readonly onBlock: RunOptions["onBlock"];
  readonly primitives: Primitives<HeapObject>;
  private readonly entries: Entries;
  private readonly census: Census<HeapObject>;
  private readonly fuel: number;
  private readonly decode: Decoder;
  private readonly codes = new Map<Routine, Code>();
  private frame: Frame | undefined;
  private registers: Word[] = [];
  private step: Step | undefined;

  constructor(program: Program, host: Host, { fuel = Infinity, heapLimit, onBlock }: RunOptions, decode: Decoder) {
    this.decode = decode;
    this.onBlock = onBlock;
    this.image = new Image(program);
    this.entries = program.entries;
    this.fuel = fuel;
    this.census = censusOf(() => this.roots(), heapLimit);
    this.primitives = primitives(host, {
      elements: (object) => object.elements,
      copiesUnchecked,
      frames: () => this.trace(),
    });
  }

  run(): Ending {
    let steps = 0;
    try {
      let step = this.enter(this.entry("start"), [], { normal: () => exit(0), handler: () => exit(1) }, false);
      for (const { fuel } = this; steps < fuel; steps++) {
        this.step = step;
        step = step.run(this.registers);
      }
      throw new OutOfFuel();
    } catch (thrown) {
      const executed = thrown instanceof Exit ? steps + 1 : steps;
      return endingOf(thrown, executed, { node: this.step?.node, within: this.frame?.code.func.name });
    } finally {
      this.primitives.flush();
    }
  }

  /** `args` are registers of the calling frame. */
  call(callee: Word, args: readonly number[], continuation: Continuation): Step {
    if (!(callee instanceof Routine)) return unexpected("a function", callee);
    const { depth = 0, excused = false } = this.frame ?? {};
    if (depth < MAX_DEPTH + (excused ? RESERVE : 0)) return this.enter(callee, args, continuation, excused);
    // The function that makes the exception has itself run out of stack, so there is nothing to throw.
    return excused ? exit(1) : this.raise("stackOverflow", continuation);
  }

  allocate(shape: Shape, length: number | undefined, continuation: Continuation): Step {
    if (length !== undefined && length < 0) stuck(`an array cannot have ${length} elements`);
    if (length === undefined && shape.element) stuck("an array needs a length");
    const isExcused = this.frame?.excused && (length ?? 0) <= RESERVE * RESERVE;
    const fits = (): boolean => (length ?? 0) <= MAX_ARRAY_LENGTH && hasRoom(this.census, shape, length ?? 0);
    if (!isExcused && !fits()) return this.raise("outOfMemory", continuation);
    return continuation.normal(
      this.registers,
      length === undefined ? new HeapObject(shape) : this.image.array(shape, length),
    );
  }

  return(result: Word): Step {
    return this.leave().normal(this.registers, result);
  }

  throw(exception: HeapObject): Step {
    if (!this.image.layout.hierarchy.isSubtype(exception.shape.name, THROWABLE)) unexpected("a Throwable", exception);
    for (;;) {
      const { handler } = this.leave();
      if (handler) return handler(this.registers, exception);
    }
  }

  /** Calls an entry in the place of an operation that cannot go on, and throws what it returns from there. */
  private raise(role: "stackOverflow" | "outOfMemory", { handler }: Continuation): Step {
    const normal: Resume = (registers, made) => handler?.(registers, asObject(made)) ?? this.throw(asObject(made));
    return this.enter(this.entry(role), [], { normal, handler }, true);
  }

  private entry(role: keyof Entries): Routine {
    return this.image.routine(this.entries[role]) ?? stuck(`there is no function ${this.entries[role]}`);
  }

  private enter(routine: Routine, args: readonly number[], continuation: Continuation, excused: boolean): Step {
    const code = entry(this.codes, routine, () => new Code(routine.func, this.image));
    const { start } = code;
    if (start?.parameters.length !== args.length)
      return stuck(`${code.func.name} does not take ${args.length} arguments`);
    const registers = code.blank.slice();
    for (let index = 0; index < args.length; index++)
      registers[at(start.parameters, index)] = this.registers[at(args, index)];
    const { frame: caller, step: site } = this;
    this.frame = { code, registers, caller, site, continuation, depth: (caller?.depth ?? 0) + 1, excused };
    this.registers = registers;
    return start.first ?? this.decode(this, code, start);
  }

  private leave(): Continuation {
    const { caller, continuation } = this.frame ?? stuck("there is no frame to leave");
    this.frame = caller;
    this.registers = caller?.registers ?? [];
    return continuation;
  }

  /** Innermost first, each with the step that it has reached. */
  private *frames(): Generator<readonly [Frame, Step]> {
    for (let { frame, step } = this; frame && step; step = frame.site, frame = frame.caller) yield [frame, step];
  }

  private *trace(): Generator<TraceFrame> {
    for (const [{ code }, { node }] of this.frames()) {
      const { method, file } = ownerOf(code.func);
      yield* framesOf(method, file, node.origin);
    }
  }

  private *roots(): Generator<Word> {
    for (const { word } of this.image.globals.values()) yield word;
    for (const [{ code, registers }, step] of this.frames())
      for (const live of code.liveAt(step)) yield registers[live];
  }
}

function exit(status: number): never {
  throw new Exit(status);
}

function copiesUnchecked({ shape: from }: HeapObject, { shape: to }: HeapObject): boolean {
  return from === to || (to.name === arrayOf(descriptorOf(OBJECT)) && isReference(from.element?.type ?? ""));
}
