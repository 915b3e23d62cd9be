// The object machine under the Grail and λJVM interpreters: the call stack, faults, and class initialisation.

import { entry, type Frame, framesOf } from "@grail/core";
import {
  binaryName,
  type ClassName,
  type Declared,
  elementOf,
  FAULTS,
  type Fault,
  HOST,
  hasInitialiser,
  initialisedBefore,
  is,
  isPrimitiveName,
  type Literal,
  type MemberRef,
  memberAmong,
  memberKey,
  numericValue,
  PRIMITIVES,
  START,
  STRING,
  STRING_VALUE,
} from "@grail/model";
import { Census } from "./census.ts";
import { type Cell, Classes } from "./classes.ts";
import { Exit, endingOf, OutOfFuel, stuck } from "./ending.ts";
import type { Ending, Host, RunOptions } from "./host.ts";
import {
  ArrayObject,
  arraySize,
  asReference,
  type ClassDeclaration,
  Instance,
  instanceSize,
  narrowing,
  type Reference,
  type RuntimeClass,
  type Word,
  zeroWord,
} from "./objects.ts";
import { type Primitives, primitives } from "./primitives.ts";
import { type Action, type Activation, type Body, type Result, type RuntimeMethod, Task, Thrown } from "./tasks.ts";

const DEPTH_LIMIT = 20_000;
/** How much deeper the code that makes a fault's exception may go. */
const FAULT_DEPTH = 1_000;

/** Gives the body of a method that has one. */
type Prepare = (machine: Machine, method: MemberRef) => Body | undefined;

export class Machine {
  readonly classes: Classes;
  readonly onBlock: RunOptions["onBlock"];
  private readonly prepare: Prepare;
  private readonly host: Host;
  private readonly primitives: Primitives<Reference>;
  private readonly census: Census<Reference>;
  private readonly strings = new Map<string, Instance>();
  private readonly stack: Task[] = [];
  private readonly fuel: number;
  private steps = 0;
  /** How many faults are being made. The limits on the stack and the heap do not stop that work. */
  private faulting = 0;

  constructor(
    declarations: ReadonlyMap<ClassName, ClassDeclaration>,
    prepare: Prepare,
    host: Host,
    { fuel = Number.POSITIVE_INFINITY, heapLimit, onBlock }: RunOptions,
  ) {
    this.onBlock = onBlock;
    this.classes = new Classes(declarations);
    this.prepare = prepare;
    this.host = host;
    this.fuel = fuel;
    this.census = new Census<Reference>(
      {
        roots: () => this.roots(),
        isObject: (word) => word instanceof Instance || word instanceof ArrayObject,
        sizeOf: (object) =>
          object instanceof Instance
            ? instanceSize(object.fields.length)
            : arraySize(elementOf(object.class.name), object.elements.length),
        contentsOf: (object) => (object instanceof Instance ? object.fields : object.elements),
      },
      heapLimit,
    );
    this.primitives = primitives<Reference>(host, {
      elements: (reference) => (reference instanceof ArrayObject ? reference.elements : undefined),
      copiesUnchecked: (from, to) =>
        from.class === to.class ||
        (to.class.name === "[Ljava/lang/Object;" && this.classes.isSubtype(from.class, to.class)),
      frames: () => this.frames(),
    });
  }

  run(): Ending {
    try {
      this.drive(this.callStatic(START, []));
      return endingOf(new Exit(0), this.steps);
    } catch (thrown) {
      if (thrown instanceof Thrown) return endingOf(new Exit(1), this.steps);
      const top = this.stack.findLast(({ method }) => method);
      return endingOf(thrown, this.steps, { node: top?.instruction, within: top?.method?.name });
    } finally {
      this.primitives.flush();
    }
  }

  /** The one loop that runs every task, so that Java's recursion costs none of JavaScript's. */
  private drive(first: Task): void {
    const activations = [this.push(first)];
    let input: Result | Thrown;
    for (let top = activations[0]; top; top = activations[activations.length - 1]) {
      try {
        const step: IteratorResult<Task, Result> = input instanceof Thrown ? top.throw(input) : top.next(input);
        input = step.done ? step.value : undefined;
        if (!step.done) {
          activations.push(this.push(step.value));
          continue;
        }
      } catch (thrown) {
        if (!(thrown instanceof Thrown)) throw thrown;
        input = thrown;
      }
      activations.pop();
      this.stack.pop();
    }
    if (input instanceof Thrown) throw input;
  }

  private push(wanted: Task): Activation {
    if (this.stack.length > DEPTH_LIMIT + FAULT_DEPTH) this.abort("the stack overflowed while a fault was being made");
    const overflows = this.stack.length >= DEPTH_LIMIT && this.faulting === 0;
    const task = overflows ? this.fault("stackOverflow") : wanted;
    this.stack.push(task);
    return task.body(task.args, task);
  }

  /** Ends a run whose library cannot report what went wrong. */
  private abort(reason: string): never {
    this.primitives.flush();
    this.host.write("stderr", new TextEncoder().encode(`fatal error: ${reason}\n`));
    throw new Exit(1);
  }

  /** A body counts each instruction before it runs it. */
  tick(): void {
    if (this.steps >= this.fuel) throw new OutOfFuel();
    this.steps++;
  }

  /** Whether the heap has room for this many more bytes. */
  admits(bytes: number, packed?: number): boolean {
    return this.faulting > 0 || this.census.admits(bytes, packed);
  }

  call(method: RuntimeMethod, args: Word[]): Result | Task {
    method.body ??= this.prepare(this, method.declared);
    if (method.body) return new Task(method.body, args, method);
    const { owner, name, descriptor } = method.declared;
    if (!is("native", method.declared)) return this.fault("abstractMethod");
    const known = owner === HOST && isPrimitiveName(name) && PRIMITIVES[name] === descriptor;
    return known ? this.primitives.table[name](args) : stuck(`${method.name} is native, and no primitive`);
  }

  private callStatic(ref: MemberRef, args: Word[]): Task {
    const method = this.classes.method(this.classes.resolve("method", ref, true));
    const task = this.initialising(this.classes.named(method.declared.owner), () => this.call(method, args))([]);
    return task instanceof Task ? task : stuck(`${method.name} has no body`);
  }

  /** A task that throws one of the exceptions that the JVM raises by itself. */
  fault(fault: Fault, ...args: Word[]): Task {
    return new Task(() => this.raise(fault, args));
  }

  private *raise(fault: Fault, args: Word[]): Activation {
    this.faulting++;
    try {
      throw new Thrown(
        asReference(yield this.callStatic(FAULTS[fault], args)) ?? this.abort(`${fault} made no exception`),
      );
    } finally {
      this.faulting--;
    }
  }

  /** An action that first initialises a class, if nothing has yet. */
  initialising(type: RuntimeClass, action: Action): Action {
    return (args) => (type.state === "ready" ? action(args) : new Task(() => this.after(type, action, args), args));
  }

  private *after(type: RuntimeClass, action: Action, args: Word[]): Activation {
    yield* this.initialise(type);
    const result = action(args);
    return result instanceof Task ? yield result : result;
  }

  /** JVMS 5.5, for a single thread. */
  private *initialise(type: RuntimeClass): Activation {
    if (type.state === "failed") return yield this.fault("noClassDefinition", this.intern(binaryName(type.name)));
    if (type.state === "ready") return undefined;
    type.state = "ready";
    let ownCodeRuns = false;
    try {
      for (const name of initialisedBefore(this.classes.hierarchy, type.name)) {
        yield new Task(() => this.initialise(this.classes.named(name)));
      }
      ownCodeRuns = true;
      const initialiser = { owner: type.name, name: "<clinit>", descriptor: "()V" };
      return hasInitialiser(this.classes.hierarchy, type.name) ? yield this.callStatic(initialiser, []) : undefined;
    } catch (thrown) {
      type.state = "failed";
      if (!ownCodeRuns || !(thrown instanceof Thrown)) throw thrown;
      return yield* this.raise("initialiserFailed", [thrown.exception]);
    }
  }

  /** Where a static field is kept. */
  cell(field: Declared): Cell {
    return entry(this.classes.statics, memberKey(field), () => {
      const constant = memberAmong(this.classes.named(field.owner).declaration?.fields ?? [], field)?.constant;
      return { value: constant ? narrowing(field.descriptor)(this.literal(constant)) : zeroWord(field.descriptor) };
    });
  }

  literal(literal: Literal): Word {
    return literal.kind === "string" ? this.intern(literal.value) : numericValue(literal);
  }

  /** Equal string constants are one object. */
  intern(text: string): Instance {
    return entry(this.strings, text, () => {
      const string = new Instance(this.classes.named(STRING), true);
      const characters = Uint16Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
      string.fields[this.classes.position(STRING_VALUE)] = new ArrayObject(this.classes.named("[C"), characters);
      return string;
    });
  }

  private *frames(): Iterable<Frame> {
    for (let depth = this.stack.length - 1; depth >= 0; depth--) {
      const task = this.stack[depth];
      if (task?.method) yield* framesOf(task.method.name, task.method.file, task.instruction?.origin);
    }
  }

  private *roots(): Iterable<unknown> {
    for (const { value } of this.classes.statics.values()) yield value;
    for (const { roots, args } of this.stack) yield* roots?.() ?? args;
  }
}
