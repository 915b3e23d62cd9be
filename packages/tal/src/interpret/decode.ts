// Turns each instruction and tail into a closure that checks its operands and does its work.

import { at } from "@grail/core";
import { type Argument, Stuck, stuck } from "@grail/machine";
import {
  binaryFunction,
  binarySignature,
  canConvert,
  convert,
  holds,
  isNumeric,
  isNumericConstant,
  type MachineTest,
  type NumericType,
  needsDivisor,
  negate,
  numericTypeOf,
  numericValue,
  PRIMITIVES,
  showClass,
  signatureOf,
  THROWABLE,
} from "@grail/model";
import { argumentLocations, fileFor, fileOf, X86_64 } from "../machine/target.ts";
import type { Address, Block, Constant, Func, Instruction, Location, Operand, Operation, Tail } from "../syntax.ts";
import { type Machine, resultRegister } from "./machine.ts";
import { type Action, type Activation, Routine, type Step } from "./routine.ts";
import { cellOf } from "./shapes.ts";
import { asInt, asPointer, Code, HeapObject, mismatch, Real, tagged, UNTAG, type Word } from "./words.ts";

type Of<Kind> = Operation & { readonly kind: Kind };

export function decode(machine: Machine, func: Func): Routine {
  return new Decoder(machine, func).decode();
}

class Decoder {
  private readonly machine: Machine;
  private readonly routine: Routine;
  private readonly starts = new Map<string, number>();
  /** After allocation nothing is moved for a call, so each value must be where the convention wants it already. */
  private readonly isAllocated: boolean;

  constructor(machine: Machine, func: Func) {
    this.machine = machine;
    this.routine = new Routine(func);
    this.isAllocated = machine.program.registers !== "virtual";
    let count = 0;
    for (const { name, body } of func.blocks) {
      this.starts.set(name, count);
      count += body.length + 1;
    }
  }

  decode(): Routine {
    const { func, steps } = this.routine;
    for (const block of func.blocks) {
      for (const instruction of block.body)
        steps.push(this.step(block, instruction, () => this.instruction(instruction)));
      steps.push(this.step(block, block.tail, () => this.tail(block.tail)));
    }
    return this.routine;
  }

  /** An instruction that makes no sense gets the machine stuck only if it is reached. */
  private step(block: Block, node: Instruction | Tail, make: () => Partial<Step> & { run: Action }): Step {
    const following = this.routine.steps.length + 1;
    try {
      const { run, next = following, result, handler } = make();
      return { node, block, run, next, result, handler };
    } catch (thrown) {
      if (!(thrown instanceof Stuck)) throw thrown;
      const run = (): never => stuck(thrown.diagnostic.message, thrown.diagnostic);
      return { node, block, run, next: following, result: undefined, handler: undefined };
    }
  }

  private instruction(operation: Operation): Pick<Step, "run" | "result"> {
    const to = operation.kind === "call" ? operation.to : undefined;
    return { run: this.operation(operation), result: to === undefined ? undefined : this.routine.word(to) };
  }

  private operand(operand: Operand): number {
    return typeof operand === "string" ? this.routine.word(operand) : this.routine.constant(this.constant(operand));
  }

  private constant(constant: Constant): Word {
    const { shapes, memory } = this.machine;
    if (isNumericConstant(constant)) return tagged(numericTypeOf(constant), numericValue(constant));
    switch (constant.kind) {
      case "null":
        return null;
      case "string":
        return memory.string(constant.value);
      case "tag":
        return shapes.tag(constant.class);
      case "vtable":
        return shapes.shape(constant.class).vtable;
      case "function":
        return shapes.code(constant.name);
    }
  }

  /** A register of the file that holds this type. */
  private register(location: Location, type: string): number {
    if (fileOf(location) !== fileFor(type)) stuck(`${location} is not a ${fileFor(type)} register`);
    return this.routine.word(location);
  }

  private conventional(found: Operand | undefined, expected: Location | undefined): void {
    if (this.isAllocated && found !== expected) stuck(`the calling convention wants this value in ${expected}`);
  }

  private start(label: string): number {
    return this.starts.get(label) ?? stuck(`there is no block ${label}`);
  }

  private operation(operation: Operation): Action {
    const { memory } = this.machine;
    switch (operation.kind) {
      case "move":
        return this.move(operation);
      case "binary":
        return this.binary(operation);
      case "negate": {
        const { type } = operation;
        return this.unary(operation, type, (word) => tagged(type, negate(type, UNTAG[type](word))));
      }
      case "convert": {
        const { from, type } = operation;
        if (!canConvert(from, type)) stuck("there is no such conversion");
        return this.unary(operation, type, (word) => tagged(type, convert(type, UNTAG[from](word))));
      }
      case "select":
        return this.select(operation);
      case "intrinsic":
      case "primitive":
        return this.primitive(operation);
      case "load": {
        const { width } = operation;
        const [to, base, offset] = [this.register(operation.to, width), ...this.address(operation.address)];
        return (frame) => {
          frame.words[to] = memory.load(frame.words[base], offset(frame), width);
        };
      }
      case "store":
      case "storeref": {
        const width = operation.kind === "store" ? operation.width : "L";
        const [value, base, offset] = [this.operand(operation.args[0]), ...this.address(operation.address)];
        return (frame) => memory.store(frame.words[base], offset(frame), width, frame.read(value));
      }
      case "getglobal": {
        const global = memory.global(operation.label);
        const to = this.register(operation.to, global.width);
        return (frame) => {
          frame.words[to] = global.value;
        };
      }
      case "setglobal": {
        const [global, value] = [memory.global(operation.label), this.operand(operation.args[0])];
        return (frame) => {
          global.value = memory.fitted(global, frame.read(value));
        };
      }
      case "call":
        return this.call(operation);
      case "alloc":
      case "allocarray":
        return this.allocation(operation);
    }
  }

  private move({ to, args: [source] }: Of<"move">): Action {
    const [target, from, file] = [this.routine.word(to), this.operand(source), fileOf(to)];
    return (frame) => {
      const word = frame.read(from);
      if (word === undefined || (file && word instanceof Real !== (file === "float")))
        mismatch(`a value for ${to}`, word);
      frame.words[target] = word;
    };
  }

  private unary({ to, args }: Of<"negate" | "convert">, type: string, compute: (word: Word) => Word): Action {
    const [target, value] = [this.register(to, type), this.operand(args[0])];
    return (frame) => {
      frame.words[target] = compute(frame.read(value));
    };
  }

  private binary({ to, args, operator, type }: Of<"binary">): Action {
    const { left, right, result } = binarySignature(operator, type) ?? stuck(`there is no ${operator} on this type`);
    const [target, first, second] = [this.register(to, result), this.operand(args[0]), this.operand(args[1])];
    const [compute, divides] = [binaryFunction(operator, type), needsDivisor(operator, type)];
    // Most instructions of most programs are these.
    if (type === "I" && !divides) {
      return (frame) => {
        frame.words[target] = compute(asInt(frame.read(first)), asInt(frame.read(second)));
      };
    }
    const [untagLeft, untagRight] = [UNTAG[left], UNTAG[right]];
    return (frame) => {
      const a = untagLeft(frame.read(first));
      const b = untagRight(frame.read(second));
      if (divides && !b) stuck("a number is divided by zero");
      frame.words[target] = tagged(result, compute(a, b));
    };
  }

  private test(
    test: MachineTest,
    type: NumericType | "L",
    left: Operand,
    right: Operand,
  ): (frame: Activation) => boolean {
    const [a, b] = [this.operand(left), this.operand(right)];
    if (type === "L" ? test !== "eq" && test !== "ne" : test === "below" && type !== "I") {
      stuck(`there is no test ${test} on this type`);
    }
    if (type === "L") return (frame) => (asPointer(frame.read(a)) === asPointer(frame.read(b))) === (test === "eq");
    if (type === "I") return (frame) => holds(test, asInt(frame.read(a)), asInt(frame.read(b)));
    const untag = UNTAG[type];
    return (frame) => holds(test, untag(frame.read(a)), untag(frame.read(b)));
  }

  private select({ to, args: [left, right, ifTrue, ifFalse], test, compared, type }: Of<"select">): Action {
    const passes = this.test(test, compared, left, right);
    const [target, yes, no, untag] = [
      this.register(to, type),
      this.operand(ifTrue),
      this.operand(ifFalse),
      UNTAG[type],
    ];
    return (frame) => {
      frame.words[target] = untag(frame.read(passes(frame) ? yes : no));
    };
  }

  /** The base, and a way to find the whole offset. The machine takes an index as unsigned. */
  private address({ base, offset, index }: Address): [number, (frame: Activation) => number] {
    const register = this.register(base, "L");
    if (!index) return [register, () => offset];
    const [position, scale] = [this.register(index.location, "I"), index.scale];
    return [register, (frame) => offset + (asInt(frame.words[position]) >>> 0) * scale];
  }

  private primitive({ kind, primitive, args, to }: Of<"intrinsic" | "primitive">): Action {
    const { memory, primitives } = this.machine;
    const { parameters, result } = signatureOf(PRIMITIVES[primitive]);
    if (args.length !== parameters.length) stuck(`${primitive} takes ${parameters.length} arguments`);
    if (kind === "primitive") {
      const places = argumentLocations(X86_64, parameters.map(fileFor));
      for (const [index, place] of places.entries()) this.conventional(args[index], place);
      if (to !== undefined) this.conventional(to, X86_64.result[fileFor(result)]);
    }
    const readers = parameters.map((type, index): ((frame: Activation) => Argument<HeapObject>) => {
      const [operand, { bound = type }] = [this.operand(at(args, index)), cellOf(type)];
      if (isNumeric(type)) return (frame) => UNTAG[type](frame.read(operand));
      return (frame) => (frame.read(operand) === null ? null : memory.instance(frame.read(operand), bound));
    });
    const [target, perform] = [to === undefined ? undefined : this.register(to, result), primitives.table[primitive]];
    return (frame) => {
      const value = perform(readers.map((read) => read(frame)));
      if (kind === "primitive") frame.clobber();
      if (target !== undefined)
        frame.words[target] = value === undefined || typeof value === "object" ? value : tagged(result, value);
    };
  }

  private call({ args: [target, ...args] }: Of<"call">): Action {
    const [callee, operands] = [this.operand(target), args.map((operand) => this.operand(operand))];
    let known: Routine | undefined;
    return (frame) => {
      const code = frame.read(callee);
      if (!(code instanceof Code)) return mismatch("a function", code);
      if (known?.func !== code.func) known = this.agreeing(code, args);
      this.machine.call(known, operands);
    };
  }

  private agreeing(code: Code, args: readonly Operand[]): Routine {
    const { name, parameters } = code.func;
    if (parameters.length !== args.length) stuck(`${name} takes ${parameters.length} arguments`);
    for (const [index, { location }] of parameters.entries()) this.conventional(args[index], location);
    return this.machine.routineOf(code);
  }

  private allocation({ kind, to, args: [size], class: name }: Of<"alloc" | "allocarray">): Action {
    const shape = this.machine.shapes.shape(name);
    if (!shape.element !== (kind === "alloc")) stuck(`${kind} cannot make an instance of ${showClass(name)}`);
    const [target, operand] = [this.register(to, "L"), this.operand(size ?? { kind: "int", value: 0 })];
    return (frame) => {
      const length = asInt(frame.read(operand));
      if (length < 0) stuck(`an array of length ${length} is allocated`);
      const object = this.machine.allocate(shape, length);
      if (object instanceof HeapObject) frame.words[target] = object;
    };
  }

  private tail(tail: Tail): Partial<Step> & { run: Action } {
    const { machine } = this;
    switch (tail.kind) {
      case "jump":
        return { run: () => undefined, next: this.start(tail.target) };
      case "branch": {
        const [passes, ifTrue] = [this.test(tail.test, tail.type, ...tail.args), this.start(tail.ifTrue)];
        const run: Action = (frame) => {
          if (passes(frame)) frame.next = ifTrue;
        };
        return { run, next: this.start(tail.ifFalse) };
      }
      case "table": {
        const [index, targets] = [this.operand(tail.args[0]), tail.targets.map((target) => this.start(target))];
        const run: Action = (frame) => {
          frame.next = targets[asInt(frame.read(index))] ?? stuck("the index lies outside the jump table");
        };
        return { run };
      }
      case "return":
        return { run: this.return(tail.args[0]) };
      case "throw": {
        const exception = this.operand(tail.args[0]);
        return { run: (frame) => machine.throw(machine.memory.instance(frame.read(exception), THROWABLE)) };
      }
      case "try": {
        this.conventional(tail.exception, X86_64.result.general);
        const handler = { step: this.start(tail.handler), exception: this.routine.word(tail.exception) };
        return { ...this.instruction(tail.operation), next: this.start(tail.next), handler };
      }
    }
  }

  private return(value: Operand | undefined): Action {
    if (value === undefined) return () => this.machine.return(undefined);
    const operand = this.operand(value);
    return (frame) => {
      const word = frame.read(operand);
      if (word === undefined) mismatch("a result", word);
      this.conventional(value, resultRegister(word));
      this.machine.return(word);
    };
  }
}
