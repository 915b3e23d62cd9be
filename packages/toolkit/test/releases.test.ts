// What users stored with an earlier release opens whole, and does what it did.

import { cpSync } from "node:fs";
import { sourceOf, textOf } from "@grail/core";
import { lacks } from "@grail/corpus";
import { describe, expect, test } from "vitest";
import { grail, scratch } from "../../cli/test/grail.ts";
import { Compilation, Compiler } from "../../explorer/src/compiler/compilation.ts";
import { libraryOf } from "../../explorer/src/compiler/library.ts";
import { Run } from "../../explorer/src/compiler/run.ts";
import { fragmentOf, workspaceIn } from "../../explorer/src/link.ts";
import { jsonOf, languageOf, parseJson, parseText } from "../src/index.ts";
import { RELEASES } from "./releases.ts";
import { commandsOf, labsOf, passesOf } from "./surface.ts";

const file = scratch();
const printing = (stdout) => ({ status: 0, stdout, stderr: "" });
const languageIn = (name) => name.split(".").at(-1).replace(/^gr$/, "grail");

/** A migration may change the version, and nothing else. */
const unversioned = (text) => text.replace(/^(grail|ljvm|lilc|tal) \d+/, "$1");
const printed = (program) => unversioned(textOf(languageOf(program).print(program)));

describe.each(RELEASES)("release $version", ({ path, read, list, output, lost }) => {
  const storedIn = (folder) => list(folder).flatMap((name) => name.match(/^.*(?=\.json\.gz$)/) ?? []);
  const paths = ["programs", "fragments"].flatMap((folder) => storedIn(folder).map((name) => `${folder}/${name}`));

  test.each(paths)("%s loses nothing, as text or as JSON", async (name) => {
    const [text, json] = [read(`${name}.gz`), read(`${name}.json.gz`)];
    expect(printed(parseText(sourceOf(name, text), languageIn(name)).program)).toBe(unversioned(text));
    const { program } = await parseJson(sourceOf(`${name}.json`, json));
    expect(printed(program)).toBe(unversioned(text));
    expect(JSON.parse(jsonOf(program))).toMatchObject({ ...JSON.parse(json), version: program.version });
  });

  test.each(storedIn("programs"))("%s verifies, and runs on its own interpreter", async (name) => {
    const json = file(`${name}.json`, read(`programs/${name}.json.gz`));
    expect(await grail("run", json, "--on", languageIn(name), "-O0")).toEqual(printing(output(name)));
  });

  test.skipIf(lacks("cc")).each(storedIn("programs").filter((name) => /\.(linked|allocated)\./.test(name)))(
    "%s runs natively",
    async (name) => {
      const text = file(name, read(`programs/${name}.gz`));
      expect(await grail("run", text, "--on", "native")).toEqual(printing(output(name)));
    },
  );

  const compiled = list("classes").filter((name) => !name.endsWith(".gz"));

  test.each(compiled)("the class files of %s decompile as they did", async (name) => {
    const { stdout, stderr } = await grail("build", path("classes", name), "--to", "grail");
    expect([unversioned(stdout), stderr]).toEqual([unversioned(read(`classes/${name}.gr.gz`)), ""]);
    expect(await grail("run", path("classes", name), "--on", "ljvm", "-O0")).toEqual(printing(output(name)));
  });

  test("a solved lab still has full marks", async () => {
    // Grading writes into the folder.
    cpSync(path("lab"), file("lab"), { recursive: true });
    const { score, max_score } = JSON.parse((await grail("lab", "grade", file("lab"), "--json")).stdout);
    expect([score, max_score]).toEqual([100, 100]);
  });

  test.each(list("links"))("the explorer opens and runs %s", (name) => {
    const workspace = workspaceIn(read(`links/${name}`).trim());
    expect(workspace.settings).toMatchObject({ theme: "dark", stdin: "a line\n" });
    expect(workspaceIn(fragmentOf(workspace))).toEqual(workspace);
    const compilation = new Compilation(new Compiler(libraryOf([])), workspace.project);
    expect([...compilation.panes()].flatMap((pane) => pane?.problems ?? [])).toEqual([]);
    const { program, sheet } = compilation.readings.get("tal");
    const run = new Run(program, sheet, workspace.settings);
    while (!run.runSlice());
    expect(
      run
        .report(false)
        .output.map(({ text }) => text)
        .join(""),
    ).toBe(output(name));
  });

  test.each(Object.entries({ commands: commandsOf, passes: passesOf, labs: labsOf }))(
    "its %s are all there",
    async (kind, namesOf) => expect(lost(kind, await namesOf(grail))).toEqual([]),
  );
});
