// The page's side of the conversation with the worker.

import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { PaneName, Project } from "../src/project.ts";
import type { Answers, MachineReport, Pane, Question, Reply, Request } from "../src/protocol.ts";

export interface Results {
  readonly panes: Readonly<Partial<Record<PaneName, Pane>>>;
  /** The number of the last compilation to finish, and whether a later one is under way. */
  readonly finished: number;
  readonly isBusy: boolean;
  readonly answers: Answers;
  readonly machine?: MachineReport;
  readonly crash?: string;
}

export class Connection {
  results: Results = { panes: {}, finished: 0, isBusy: true, answers: {} };
  onChange: ((results: Results) => void) | undefined;
  private readonly worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  private latest = 0;

  constructor() {
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    this.worker.onerror = ({ message }) => this.update({ crash: message || "the worker did not start" });
  }

  send(request: Request): void {
    this.worker.postMessage(request);
  }

  compile(project: Project): void {
    this.send({ kind: "compile", id: ++this.latest, project });
    this.update({ isBusy: true, crash: undefined });
  }

  /** Forgets the last program, so that none of it shows beside the next. */
  clear(): void {
    this.update({ panes: {}, answers: {}, machine: undefined });
  }

  private receive(reply: Reply): void {
    if ("id" in reply && reply.id !== this.latest) return;
    const { panes, answers } = this.results;
    switch (reply.kind) {
      case "pane": {
        // A half-typed line leaves the later panes as they were, which is calmer than emptying them.
        const { pane } = reply;
        const contents = pane.verdict === "waiting" ? panes[pane.name]?.contents : pane.contents;
        this.update({ panes: { ...panes, [pane.name]: { ...pane, contents } } });
        break;
      }
      case "done":
        this.update({ finished: reply.id, isBusy: false });
        break;
      case "answer":
        this.update({ answers: { ...answers, ...reply.answers } });
        break;
      case "machine":
        this.update({ machine: reply.report });
        break;
      case "crash":
        this.update({ crash: reply.message, isBusy: false });
        break;
    }
  }

  private update(changes: Partial<Results>): void {
    this.results = { ...this.results, ...changes };
    this.onChange?.(this.results);
  }
}

/** Compiles the project whenever it changes. */
export function useResults(connection: Connection, project: Project): Results {
  const [, show] = useState(connection.results);
  useLayoutEffect(() => {
    connection.onChange = show;
    connection.compile(project);
  }, [connection, project]);
  return connection.results;
}

/** Keeps the answer to a question in the results, and up to date. */
export function useQuestion(connection: Connection, question: Question | undefined): void {
  useEffect(() => {
    if (question) connection.send({ kind: "ask", question });
  }, [connection, connection.results.finished, JSON.stringify(question)]);
}
