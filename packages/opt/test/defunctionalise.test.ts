import { readFileSync } from "node:fs";
import { accepted, sourceOf } from "@grail/core";
import { testFiles } from "@grail/corpus";
import { interpret, ljvm } from "@grail/ljvm";
import { recordingHost } from "@grail/machine";
import { NO_LIBRARY } from "@grail/model";
import { defunctionalise } from "@grail/opt/ljvm/defunctionalise";
import { describe, expect, it } from "vitest";

const RUNTIME = readFileSync(new URL("../../ljvm/test/runtime.ljvm", import.meta.url), "utf8");

function linked(text: string) {
  const { program } = accepted(ljvm.parse(sourceOf("test.ljvm", `linked Main ${text}${RUNTIME}`)));
  expect(ljvm.verify(program, NO_LIBRARY)).toEqual([]);
  return program;
}

describe("defunctionalise", () => {
  it.each(testFiles(new URL("subroutines/", import.meta.url), ".ljvm"))("keeps the meaning of $name", ({ source }) => {
    const before = linked(source.text);
    const after = defunctionalise(before);
    expect(ljvm.verify(after, NO_LIBRARY)).toEqual([]);
    expect(JSON.stringify(after)).not.toMatch(/"(jsr|resume|continuation)"/);
    const status = Number(/returns (\d+)/.exec(source.text)?.[1]);
    for (const program of [before, after]) expect(interpret(program, recordingHost())).toMatchObject({ status });
  });

  it("refuses a continuation that closes over another from its own jsr", () => {
    const program = linked(`class Main { method static main(): int =
      letrec again(k: continuation()) =
        letrec back() = resume k ()
        in jsr again() then back()
      and done() = return 0
      in jsr again() then done() }`);
    expect(() => defunctionalise(program)).toThrow("recursive-subroutine");
  });
});
