// One call of a method in progress: its locals, where it has got to, and what each tail does.

import { type Machine, type Result, stuck, Task, type Thrown, type Word } from "@grail/machine";
import { Closure, DISCARDED, type Edge, type Locals, type ReadyBlock, type Routine } from "./routine.ts";

export class Call {
  /** Set once `advance` has no more tasks to give. */
  result: Result = undefined;
  private readonly machine: Machine;
  private readonly routine: Routine;
  private readonly task: Task;
  private locals: Locals;
  private current = 0;
  private block: ReadyBlock;
  /** The step being run, or the number of steps when it is the tail. */
  private position = 0;

  constructor(machine: Machine, routine: Routine, args: readonly Word[], task: Task) {
    this.machine = machine;
    this.routine = routine;
    this.task = task;
    this.locals = routine.enter(args);
    this.block = routine.block(0);
    task.roots = () => routine.liveIn(this.current, this.locals);
  }

  /** Runs until an instruction needs a task done, or the method returns. */
  advance(): Task | undefined {
    for (;;) {
      const { steps, tail, node } = this.block;
      const step = this.position < steps.length ? steps[this.position] : undefined;
      this.task.instruction = step ? step.node : node;
      this.machine.tick();
      if (step) {
        const result = step.run(this.locals);
        if (result instanceof Task) return result;
        this.locals[step.result] = result;
        this.position++;
        continue;
      }
      switch (tail.kind) {
        case "branch":
          this.follow(tail.choose(this.locals));
          break;
        case "leave": {
          const result = tail.run(this.locals);
          if (result instanceof Task) return result;
          this.result = result;
          return undefined;
        }
        case "try": {
          const result = tail.run(this.locals);
          if (result instanceof Task) return result;
          this.receive(result);
          break;
        }
        case "jsr":
          this.follow(tail.subroutine, [new Closure(tail.next, this.locals.slice())]);
          break;
        case "resume":
          this.resume(tail.sources);
          break;
      }
    }
  }

  /** Finishes the current operation with its result. */
  receive(result: Result | Closure): void {
    const { steps, tail } = this.block;
    if (this.position < steps.length) this.locals[steps[this.position++]?.result ?? DISCARDED] = result;
    else if (tail.kind === "try") this.follow(tail.next, tail.hasResult ? [result] : []);
  }

  /** Goes to the current operation's handler, if it has one. */
  handle({ exception }: Thrown): boolean {
    const { steps, tail } = this.block;
    if (this.position < steps.length || tail.kind !== "try") return false;
    this.follow(tail.handler, [exception]);
    return true;
  }

  private resume(sources: readonly number[]): void {
    const [closure, ...results] = sources.map((source) => this.locals[source]);
    if (!(closure instanceof Closure)) stuck("only a continuation can be resumed");
    this.locals = closure.locals.slice();
    this.follow(closure.next, results);
  }

  /** Passes a jump's arguments, all at once, after the `values` that the tail itself supplies. */
  private follow({ target, sources, parameters, problem }: Edge, values: Locals = []): void {
    const { locals } = this;
    if (problem) stuck(problem);
    for (const source of sources) values.push(locals[source]);
    if (values.length !== parameters.length) stuck("a function is given the wrong number of values");
    for (let index = 0; index < values.length; index++) {
      if (values[index] === undefined) stuck("a function is given a variable that is not bound");
      locals[parameters[index] ?? DISCARDED] = values[index];
    }
    this.current = target;
    this.block = this.routine.block(target);
    this.position = 0;
  }
}
