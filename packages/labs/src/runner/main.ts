// The child process that runs a student's code: one call for each question, each in a new global scope.

import { format } from "node:util";
import { createContext, Script } from "node:vm";
import { Rejection, required } from "@grail/core";
import { Layout } from "@grail/lilc";
import { Hierarchy } from "@grail/model";
import { X86_64 } from "@grail/tal";
import { ObjectModel } from "../kit/index.ts";
import { requirer } from "./modules.ts";
import { nodesOf, type Question, type Reply, type Request, SCRIPT_NAME } from "./protocol.ts";
import { startWatchdog } from "./watchdog.ts";

const MOST_PRINTED = 4000;
const LONGEST_ANSWER = 2 ** 22;

interface Loaded {
  readonly script: Script;
  readonly require: (specifier: string) => object;
}

function send(reply: Reply): void {
  process.send?.(reply);
}

function argumentsOf(question: Question): unknown[] {
  switch (question.kind) {
    case "grail":
      return [new Hierarchy(question.classes), question.owner, question.subject];
    case "blocks":
      return [question.subject];
    case "ljvm":
      return [new ObjectModel(question.tables), question.owner, question.subject];
    case "lilc":
      return [question.facts, question.subject];
    case "virtual":
      return [X86_64, question.subject];
    case "tal":
      return [
        { target: X86_64, layout: new Layout(question.table), signatures: question.signatures },
        question.subject,
      ];
  }
}

/** The scope has the language's own globals and a console, and so no `process`. */
function instantiate({ script, require }: Loaded): unknown {
  let room = MOST_PRINTED;
  const log = (...items: unknown[]): void => {
    if (room <= 0) return;
    const text = `${format(...items)}\n`.slice(0, room);
    room -= text.length;
    send({ kind: "printed", text });
  };
  const console = { log, error: log, warn: log, info: log, debug: log, dir: log };
  const module: { exports: { default?: unknown } } = { exports: {} };
  script.runInContext(createContext({ console, module, require, structuredClone }));
  return module.exports.default;
}

function answer(loaded: Loaded, question: Question): Reply {
  const nodes = nodesOf(question.subject);
  try {
    const stage = instantiate(loaded);
    if (typeof stage !== "function") throw new Error("the default export of stage.ts must be a function");
    const json = JSON.stringify(stage(...argumentsOf(question)) ?? null) ?? "null";
    if (json.length > LONGEST_ANSWER) throw new Error("the result is over 4 MB of JSON");
    return { kind: "returned", json };
  } catch (thrown) {
    const [first] = thrown instanceof Rejection ? thrown.diagnostics : [];
    if (first) return { kind: "rejected", message: String(first.message), node: nodes.indexOf(first.node ?? {}) };
    // An error made in the student's scope is no instance of this scope's `Error`.
    const { message = format(thrown), stack = "" }: Partial<Error> = Object(thrown);
    return { kind: "threw", message: String(message).slice(0, MOST_PRINTED), stack: String(stack) };
  }
}

let loaded: Loaded | undefined;
const limited = startWatchdog(Number(process.argv[2]), Number(process.argv[3]));
// A promise that the student's code leaves behind must not end the process under some later question.
process.on("unhandledRejection", () => undefined);
process.on("message", (request: Request) => {
  if (request.kind === "ask") send(limited(() => answer(required(loaded, "the script"), request.question)));
  else {
    loaded = { script: new Script(request.script, { filename: SCRIPT_NAME }), require: requirer(request.withheld) };
    send({ kind: "loaded" });
  }
});
