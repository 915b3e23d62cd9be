// Puts questions to a student's code in a child process, which is replaced whenever it dies or overruns.

import { type ChildProcess, fork } from "node:child_process";
import { Fault } from "./fault.ts";
import { OUT_OF_TIME, type Question, type Reply, type Request } from "./runner/protocol.ts";
import type { Submission } from "./submission.ts";

export interface Limits {
  /** Of processor time, for one call of the student's function. */
  readonly seconds: number;
  readonly megabytes: number;
}

export interface Setting extends Limits {
  /** The bundled runner/main.ts. */
  readonly runner: string;
  readonly withheld?: string;
}

export type Answer = { readonly kind: "returned"; readonly value: unknown } | Extract<Reply, { kind: "rejected" }>;

/** What Node and the toolkit's modules take before the student's code has done anything. */
const OVERHEAD_MEGABYTES = 128;
const SECONDS_TO_START = 120;

/** Code that only waits takes no processor time, so it is stopped by the clock, at this many times the limit. */
const PATIENCE = 20;

export class Student {
  private readonly submission: Submission;
  private readonly setting: Setting;
  private child: ChildProcess | undefined;
  private printed = "";

  constructor(submission: Submission, setting: Setting) {
    this.submission = submission;
    this.setting = setting;
  }

  /** `subject` names the method that the question is about. */
  async ask(subject: string, question: Question): Promise<Answer> {
    const { seconds, megabytes } = this.setting;
    const reply = await this.exchange(
      this.child ?? (await this.start()),
      { kind: "ask", question },
      seconds * PATIENCE,
    );
    if (reply === "late") throw new Fault(`on ${subject}, your code did not finish within ${seconds} s`);
    if (reply === "died") throw new Fault(`on ${subject}, your code died, most likely of needing over ${megabytes} MB`);
    if (reply.kind === "returned") return { kind: "returned", value: JSON.parse(reply.json) };
    if (reply.kind === "rejected") return reply;
    if (reply.kind !== "threw") throw new Fault(`on ${subject}, your code disturbed the process that runs it`);
    throw new Fault(`on ${subject}, your code threw: ${reply.message}`, ...this.submission.framesIn(reply.stack));
  }

  /** What the code has logged since this was last asked. */
  takePrinted(): string {
    const { printed } = this;
    this.printed = "";
    return printed;
  }

  stop(): void {
    this.child?.kill("SIGKILL");
    this.child = undefined;
  }

  private async start(): Promise<ChildProcess> {
    const { runner, seconds, megabytes, withheld } = this.setting;
    const child = fork(runner, [String(seconds), String((megabytes + OVERHEAD_MEGABYTES) * 2 ** 20)], {
      execArgv: [`--max-old-space-size=${Math.ceil(megabytes)}`],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    // A message that cannot be sent means that the child has gone, and `exchange` hears of that.
    child.on("error", () => undefined);
    this.child = child;
    const request = { kind: "load", script: this.submission.script, withheld } as const;
    const reply = await this.exchange(child, request, SECONDS_TO_START);
    if (typeof reply === "string") throw new Fault("the process that runs your code could not load it");
    return child;
  }

  private exchange(child: ChildProcess, request: Request, seconds: number): Promise<Reply | "late" | "died"> {
    return new Promise((resolve) => {
      const finish = (outcome: Reply | "late" | "died"): void => {
        clearTimeout(timer);
        child.off("message", hear).off("exit", mourn);
        if (typeof outcome === "string") this.stop();
        resolve(outcome);
      };
      const hear = (reply: Reply): void => {
        if (reply.kind === "printed") this.printed += reply.text;
        else finish(reply);
      };
      const mourn = (_?: unknown, signal?: string): void => finish(signal === OUT_OF_TIME ? "late" : "died");
      const timer = setTimeout(() => finish("late"), Math.min(seconds * 1000, 2 ** 31 - 1));
      child.on("message", hear).on("exit", mourn);
      child.send(request, (failure) => failure && mourn());
    });
  }
}
