// Runs passes that are not ours, and names the one that hangs, changes its input, or gives something that is no program.

import { isDeepStrictEqual } from "node:util";
import { attempt, type Schema, sourceOf } from "@grail/core";
import { outputFile } from "../blame.ts";
import { having } from "../define/language.ts";
import { messageOf, PassFailure } from "../failures.ts";
import type { AnyProgram } from "../languages.ts";
import type { AnyPass } from "../pass.ts";
import { jsonIn, jsonOf } from "../read.ts";
import type { Registry } from "../registry.ts";
import { errorCode, MAX_FILE_SIZE } from "./files.ts";
import { withinLimits } from "./limits.ts";
import { runShell, tooSlow } from "./time-limit.ts";

export const DEFAULT_PASS_SECONDS = 60;

/** The same pass, given a copy of its input and a time limit. What it logs goes to standard error. */
export async function guarded(registry: Registry, pass: AnyPass, seconds = DEFAULT_PASS_SECONDS): Promise<AnyPass> {
  const schema = await registry.language(pass.to).schema?.();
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
      checkReturned(name, output);
      if (schema) return received(name, asJson(name, output), program, schema);
      return output === copy ? program : output;
    },
  };
}

function checkReturned(name: string, output: unknown): void {
  if (output instanceof Promise) {
    output.catch(() => undefined);
    throw new PassFailure(name, "returned a promise, and a pass must return its program");
  }
  if (output === undefined) throw new PassFailure(name, "returned nothing");
}

function asJson(name: string, output: unknown): string {
  try {
    return `${JSON.stringify(output)}\n`;
  } catch (thrown) {
    throw new PassFailure(name, `returned something that is not plain data: ${messageOf(thrown).split("\n")[0]}`);
  }
}

/** A pass that pipes the program's JSON through a shell command. */
export async function commandPass(
  registry: Registry,
  place: Omit<AnyPass, "run">,
  command: string,
  seconds = DEFAULT_PASS_SECONDS,
): Promise<AnyPass> {
  const { name, from, to, before, needs, gives, when } = place;
  having(registry.language(from), "schema", "a pipe to a command");
  const schema = await having(registry.language(to), "schema", "a pipe from a command").schema();
  const notes = [`its command is: ${command}`];
  return {
    name,
    from,
    to,
    before,
    needs,
    gives,
    when,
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
function received(
  name: string,
  text: string,
  input: AnyProgram,
  schema: Schema<AnyProgram>,
  notes: string[] = [],
): AnyProgram {
  if (isJsonOf(input, text)) return input;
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

/** A language with no schema may hold what JSON cannot, such as a bigint. */
function isJsonOf(program: AnyProgram, text: string): boolean {
  try {
    return text === jsonOf(program);
  } catch {
    return false;
  }
}
