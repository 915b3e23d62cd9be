import { accepted, sourceOf } from "@grail/core";
import { lacks, programs, type TestFile } from "@grail/corpus";
import { interpret } from "@grail/driver";
import { classPathOf } from "@grail/driver/host/inputs";
import { type RunOptions, recordingHost } from "@grail/machine";
import { describe, expect, test } from "vitest";
import { grail } from "../src/index.ts";

const library = classPathOf([], false);

function run({ source }: TestFile, options?: RunOptions) {
  const host = recordingHost();
  const ending = interpret(accepted(grail.parse(source)).program, { library }, host, options);
  return { ending, stdout: host.text("stdout"), stderr: host.text("stderr") };
}

test.each(programs("grail/run"))("$name does what it does on the JVM", (file) => {
  const { ending, stdout, stderr } = run(file);
  expect(ending).toMatchObject({ kind: "exited", status: file.throws ? 1 : 0 });
  expect(stdout).toBe(file.output);
  if (file.throws) expect(stderr).toContain(`Exception in thread "main" ${file.throws}`);
});

test("a stack trace gives Grail's lines", () => {
  const [divide] = programs("grail/run").filter(({ name }) => name === "fault_divide");
  expect(run(divide).stderr).toContain("\tat Sweets.share(fault_divide.gr:20)\n\tat Sweets.main(fault_divide.gr:31)");
});

test("fuel stops a long loop", () => {
  expect(run(programs("grail/long")[0], { fuel: 10_000 }).ending).toEqual({ kind: "out-of-fuel", steps: 10_000 });
});

describe.skipIf(lacks("java"))("with the JDK's classes", () => {
  test.each(programs("grail/library"))("$name does what it does on the JVM", (file) => {
    expect(run(file)).toMatchObject({ ending: { kind: "exited", status: 0 }, stdout: file.output });
  });
});

test.skipIf(lacks("java"))("a call that the linker would shorten is still there for Grail to make", () => {
  const text = `class A { method public static void main (string[] args) = let
    val line = "a,b,c"
    val parts = invokevirtual line <string[] string.split(string)> (",")
    val n = length parts
  in invokestatic <void java.lang.System.exit(int)> (n) end }`;
  expect(run({ name: "split", path: "", source: sourceOf("A.gr", text) }).ending).toMatchObject({ status: 3 });
});
