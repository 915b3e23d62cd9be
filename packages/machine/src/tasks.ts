// The machine's calls: a method's body is a generator, and each call that it makes is a task.

import type { Origin } from "@grail/core";
import type { Declared } from "@grail/model";
import type { Reference, Word } from "./objects.ts";

export interface RuntimeMethod {
  readonly declared: Declared;
  /** As a stack trace has them. */
  readonly name: string;
  readonly file: string;
  body: Body | undefined;
}

/** `args` starts with `this`, and is the body's to keep. */
export type Body = (args: Word[], task: Task) => Activation;

/**
 * A body never calls another. It yields a task, which the machine runs on its own stack, and is resumed with the
 * task's result, or with a `Thrown` thrown at the `yield`. It returns its own result, or throws a `Thrown` itself.
 */
export type Activation = Generator<Task, Result, Result>;

export type Result = Word | undefined;

/** An instruction with its names resolved. It gives its result at once, or a task to yield for it. */
export type Action = (args: Word[]) => Result | Task;

/** An entry of the call stack: a method's call, or the machine's own work, such as initialising a class. */
export class Task {
  readonly body: Body;
  readonly args: Word[];
  readonly method: RuntimeMethod | undefined;
  /** The body keeps this at its current instruction, for stack traces and for saying where it got stuck. */
  instruction: { readonly origin?: Origin } | undefined = undefined;
  /** The body sets this to give the values that it still needs, which count against the heap limit. */
  roots: (() => Iterable<unknown>) | undefined = undefined;

  constructor(body: Body, args: Word[] = [], method?: RuntimeMethod) {
    this.body = body;
    this.args = args;
    this.method = method;
  }
}

/** A Java exception on its way up the stack. */
export class Thrown {
  readonly exception: Reference;

  constructor(exception: Reference) {
    this.exception = exception;
  }
}
