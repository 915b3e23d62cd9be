// Runs passes that are not ours, and names the one that hangs, changes its input, or gives something that is no program.

import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { runInNewContext } from "node:vm";
import { attempt, Rejection, type Schema, sourceOf } from "@grail/core";
import { relative } from "pathe";
import { outputFile } from "../blame.ts";
import { messageOf, PassFailure } from "../failures.ts";
import { LANGUAGES, type Program } from "../languages.ts";
import type { Pass } from "../pass.ts";
import { jsonIn, jsonOf } from "../read.ts";
import { confine } from "./confine.ts";
import { errorCode, MAX_FILE_SIZE } from "./files.ts";
import { millisecondsIn, runShell, tooSlow } from "./time-limit.ts";

export const DEFAULT_PASS_SECONDS = 60;

/** The same pass, given a copy of its input and a time limit. What it logs goes to standard error. */
export async function guarded(pass: Pass, seconds = DEFAULT_PASS_SECONDS): Promise<Pass> {
  const schema: Schema<Program> = await LANGUAGES[pass.to].schema();
  const { name } = pass;
  return {
    ...pass,
    run(program, context) {
      const copy = structuredClone(program);
      const output = withinLimits(name, seconds, () => pass.run(copy, context));
      if (!isDeepStrictEqual(copy, structuredClone(program))) {
        throw new PassFailure(name, "mutated its input", {
          notes: ["build new nodes: { ...node, body } and not node.body = body"],
        });
      }
      return received(name, asJson(name, output), program, schema);
    },
  };
}

function withinLimits(name: string, seconds: number, work: () => unknown): unknown {
  const release = confine(name);
  try {
    return runInNewContext("work()", { work }, { timeout: millisecondsIn(seconds), displayErrors: false });
  } catch (thrown) {
    const timedOut =
      typeof thrown === "object" &&
      thrown !== null &&
      "code" in thrown &&
      thrown.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
    if (timedOut) throw tooSlow(name, seconds);
    if (thrown instanceof PassFailure || thrown instanceof Rejection) throw thrown;
    throw new PassFailure(name, `crashed: ${messageOf(thrown)}`, { notes: placeOf(thrown), cause: thrown });
  } finally {
    release();
  }
}

/** The innermost line of the stack that is in a file of the user's. */
function placeOf(thrown: unknown): string[] {
  const ours = fileURLToPath(new URL(".", import.meta.url));
  const frames = (thrown instanceof Error ? (thrown.stack ?? "") : "").matchAll(
    /^ +at (?:.*? \()?(?:file:\/\/)?(\/.*:\d+:\d+)\)?$/gm,
  );
  const place = [...frames].map(([, each = ""]) => each.replace(/\?[^:]*/, "")).find((each) => !each.startsWith(ours));
  return place === undefined ? [] : [`thrown from ${relative(process.cwd(), place)}`];
}

function asJson(name: string, output: unknown): string {
  if (output instanceof Promise) {
    output.catch(() => undefined);
    throw new PassFailure(name, "returned a promise, and a pass must return its program");
  }
  if (output === undefined) throw new PassFailure(name, "returned nothing");
  try {
    return `${JSON.stringify(output)}\n`;
  } catch (thrown) {
    throw new PassFailure(name, `returned something that is not plain data: ${messageOf(thrown).split("\n")[0]}`);
  }
}

/** A pass that pipes the program's JSON through a shell command. */
export async function commandPass(
  place: Omit<Pass, "run">,
  command: string,
  seconds = DEFAULT_PASS_SECONDS,
): Promise<Pass> {
  const schema: Schema<Program> = await LANGUAGES[place.to].schema();
  const { name, from, to, before } = place;
  const notes = [`its command is: ${command}`];
  return {
    name,
    from,
    to,
    before,
    purpose: `runs: ${command}`,
    run(program) {
      const done = runShell(command, seconds, {
        input: jsonOf(program),
        stdio: ["pipe", "pipe", "inherit"],
        encoding: "utf8",
        maxBuffer: MAX_FILE_SIZE,
      });
      if (errorCode(done.error) === "ETIMEDOUT") throw tooSlow(name, seconds);
      if (errorCode(done.error) === "ENOBUFS")
        throw new PassFailure(name, "printed more than any program's JSON", { notes });
      if (done.status !== 0)
        throw new PassFailure(name, `failed with ${done.signal ?? `status ${done.status}`}`, { notes });
      return received(name, done.stdout, program, schema, notes);
    },
  };
}

/** Text that is the input's own JSON stands for the input itself, which needs no second check. */
function received(name: string, text: string, input: Program, schema: Schema<Program>, notes: string[] = []): Program {
  if (text === jsonOf(input)) return input;
  if (text.trim() === "") throw new PassFailure(name, "printed nothing, and must print a program's JSON", { notes });
  const output = sourceOf(outputFile(name, "json"), text.trimEnd());
  const json = attempt(() => jsonIn(output));
  if (!json.ok) throw new PassFailure(name, "did not print JSON", { diagnostics: json.diagnostics, output, notes });
  const checked = schema.check(json.value);
  if (checked.ok) return checked.value;
  throw new PassFailure(name, "gave data that is not a program of its language", {
    diagnostics: checked.diagnostics,
    notes,
  });
}
