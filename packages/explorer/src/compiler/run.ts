// A run of the TAL pane's program, taken a slice at a time so that it can be watched and stopped.

import type { Ending, Host } from "@grail/machine";
import { recordingHost } from "@grail/machine";
import type { Program } from "@grail/tal";
import { decode } from "@grail/tal/interpret/decode";
import { Machine } from "@grail/tal/interpret/machine";
import { viewOf } from "@grail/tal/interpret/view";
import type { Launch, MachineReport } from "../protocol.ts";
import { linesByNode, type Sheet } from "./sheet.ts";

/** Instructions. A slice takes some milliseconds. */
const SLICE = 50_000;
const HEAP_LIMIT = 256 * 2 ** 20;
/** Characters. Older output is dropped, or a program that prints for ever would fill the page. */
const MOST_OUTPUT = 50_000;
const MOST_CALLS = 30;

export class Run {
  private readonly machine: Machine;
  private readonly lineOf: ReadonlyMap<object, number>;
  private readonly output: { readonly stream: "stdout" | "stderr"; text: string }[] = [];
  private outputLength = 0;

  /** The program need not verify: the machine trusts no checker, and gets stuck where one would have objected. */
  constructor(program: Program, sheet: Sheet, { args, stdin }: Launch) {
    const decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };
    const host: Host = {
      ...recordingHost(args.match(/\S+/g) ?? [], new TextEncoder().encode(stdin)),
      write: (stream, bytes) => this.print(stream, decoders[stream].decode(bytes, { stream: true })),
    };
    this.machine = new Machine(program, host, { heapLimit: HEAP_LIMIT }, decode);
    this.lineOf = linesByNode(sheet);
  }

  get isOver(): boolean {
    return this.machine.ending !== undefined;
  }

  /** Whether the run is over. */
  runSlice(): boolean {
    return this.machine.step(SLICE) !== undefined;
  }

  /** Whether the run is over or has come to an instruction that the pane shows. Folded code is run through. */
  stepSlice(): boolean {
    for (let count = 0; count < SLICE; count++) {
      if (this.machine.step()) return true;
      const top = this.machine.stack.at(-1);
      const next = top?.routine.steps[top.next];
      if (next && this.lineOf.has(next.node)) return true;
    }
    return false;
  }

  report(isRunning: boolean): MachineReport {
    const { ending, steps } = this.machine;
    const status = ending ? (ending.kind === "stuck" ? "stuck" : "exited") : isRunning ? "running" : "paused";
    const summary = summaryOf(status, ending, steps);
    const output = this.output.map((chunk) => ({ ...chunk }));
    if (status === "running" || status === "exited")
      return { status, summary, output, stack: [], registers: [], frame: [] };
    const { stack, registers, frame } = viewOf(this.machine, MOST_CALLS);
    return {
      status,
      summary,
      output,
      line: stack.map(({ node }) => this.lineOf.get(node)).find((line) => line !== undefined),
      stack: stack.map(({ function: name, instruction, library }) => ({ function: name, instruction, library })),
      registers,
      frame,
    };
  }

  private print(stream: "stdout" | "stderr", text: string): void {
    const last = this.output.at(-1);
    if (last?.stream === stream) last.text += text;
    else this.output.push({ stream, text });
    this.outputLength += text.length;
    if (this.outputLength < 2 * MOST_OUTPUT) return;
    for (let first = this.output[0]; first && this.outputLength > MOST_OUTPUT; first = this.output[0]) {
      const dropped = Math.min(first.text.length, this.outputLength - MOST_OUTPUT);
      first.text = first.text.slice(dropped);
      this.outputLength -= dropped;
      if (first.text === "") this.output.shift();
    }
  }
}

function summaryOf(status: MachineReport["status"], ending: Ending | undefined, steps: number): string {
  const count = `${steps.toLocaleString("en")} steps`;
  if (ending?.kind === "stuck") return `Stuck after ${count}: ${ending.diagnostic.message}`;
  if (ending?.kind === "exited") return `Exited with status ${ending.status} after ${count}`;
  return status === "running" ? `Running: ${count}` : `Stopped after ${count}`;
}
