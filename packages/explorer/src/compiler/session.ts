// The worker's side of the conversation. It pauses between passes and slices, so a newer request can end older work.

import { isIn, messageOf } from "@grail/driver";
import type { EncodedClass, Project } from "../project.ts";
import type { Launch, PluginScript, Question, Reply, Request } from "../protocol.ts";
import { Compilation, Compiler } from "./compilation.ts";
import { libraryOf } from "./library.ts";
import { answer } from "./questions.ts";
import { Run } from "./run.ts";
import { NO_PLUGINS } from "./setup.ts";

/** Milliseconds between reports of a running program. */
const REPORT_INTERVAL = 100;

export class Session {
  private readonly send: (reply: Reply) => void;
  private readonly pause: () => Promise<void>;
  private compiler = new Compiler(libraryOf([]));
  /** Settles once the compiler has its library and its plugins. */
  private prepared: Promise<void> | undefined;
  private compilation: Compilation | undefined;
  private compiled: Promise<void> = Promise.resolve();
  private run: Run | undefined;
  /** Counts the orders to the machine. Work goes on only while its order is the latest. */
  private orders = 0;

  /** `pause` must let waiting requests in. */
  constructor(send: (reply: Reply) => void, pause: () => Promise<void>) {
    this.send = send;
    this.pause = pause;
  }

  async receive(request: Request): Promise<void> {
    try {
      await this.obey(request);
    } catch (thrown) {
      this.send({ kind: "crash", message: messageOf(thrown) });
    }
  }

  private async obey(request: Request): Promise<void> {
    switch (request.kind) {
      case "library":
        this.prepared = this.prepare(request.classes, request.plugins);
        return this.prepared;
      case "compile": {
        this.reset();
        const work = this.compile(request.id, request.project);
        // A failure is reported once, here, and not again to all who wait.
        this.compiled = work.catch(() => undefined);
        return work;
      }
      case "ask":
        return this.ask(request.question);
      case "run":
      case "step":
        return this.drive(request.kind, request.launch);
      case "stop":
        this.orders++;
        return this.send({ kind: "machine", report: this.run?.report(false) });
      case "reset":
        return this.reset();
    }
  }

  private async prepare(classes: readonly EncodedClass[], plugins: PluginScript | undefined): Promise<void> {
    const setup = plugins ? await (await import("./plugins.ts")).setupFrom(plugins) : NO_PLUGINS;
    this.compiler = new Compiler(libraryOf(classes), setup);
  }

  private async compile(id: number, project: Project): Promise<void> {
    if (this.prepared) await this.prepared;
    const compilation = new Compilation(this.compiler, project);
    this.compilation = compilation;
    const panes = compilation.panes();
    for (await this.pause(); this.compilation === compilation; await this.pause()) {
      const { done, value: pane } = panes.next();
      if (done) return this.send({ kind: "done", id });
      if (pane) this.send({ kind: "pane", id, pane });
    }
  }

  /** The page asks again when a compilation is done, so a question about a stale one needs no answer. */
  private async ask(question: Question): Promise<void> {
    const { compilation } = this;
    await this.compiled;
    if (compilation && compilation === this.compilation)
      this.send({ kind: "answer", answers: answer(compilation, question) });
  }

  private reset(): void {
    this.orders++;
    this.run = undefined;
    this.send({ kind: "machine", report: undefined });
  }

  private async drive(how: "run" | "step", launch: Launch): Promise<void> {
    const order = ++this.orders;
    await this.compiled;
    const { program, sheet } = this.compilation?.readings.get("tal") ?? {};
    if (order !== this.orders || !program || !isIn("tal", program) || !sheet) return;
    const run = this.run && !this.run.isOver ? this.run : new Run(program, sheet, launch);
    this.run = run;
    for (let reported = 0; order === this.orders; await this.pause()) {
      if (how === "run" ? run.runSlice() : run.stepSlice())
        return this.send({ kind: "machine", report: run.report(false) });
      if (performance.now() - reported < REPORT_INTERVAL) continue;
      reported = performance.now();
      this.send({ kind: "machine", report: run.report(true) });
    }
  }
}
