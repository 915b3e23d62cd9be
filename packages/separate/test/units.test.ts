// A program that is linked from units does what the JVM does, whichever way its classes are divided among them.

import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { lacks } from "@grail/corpus";
import { scratchFolder } from "@grail/driver/host/files";
import { load, observeCommand } from "@grail/driver/host/index";
import { buildAssembly } from "@grail/driver/host/native";
import { ASSEMBLY, TAL } from "@grail/driver/host/units/forms";
import { assemblyOfLinked } from "@grail/driver/host/units/native";
import { compileObject, linkInputs } from "@grail/driver/host/units/program";
import { HostWorkshop } from "@grail/driver/host/units/workshop";
import { programOf } from "@grail/ljvm";
import { recordingHost } from "@grail/machine";
import { merge } from "@grail/objects/merge";
import { interpret, tal } from "@grail/tal";
import { beforeAll, describe, expect, test } from "vitest";

describe.skipIf(lacks("javac") || lacks("cc"))("Open.java", () => {
  const [classes, digest] = [scratchFolder(), `${process.pid} ${Date.now()}`];
  const workshopFor = (form, classPath = []) => new HostWorkshop(form, { classPath, digest });
  let expected;
  let input;

  beforeAll(async () => {
    execFileSync("javac", ["-d", classes, fileURLToPath(new URL("Open.java", import.meta.url))]);
    expected = execFileSync("java", ["-cp", classes, "Open"], { encoding: "utf8" });
    input = await load([classes], { main: "Open" });
  });

  function natively(linked) {
    const path = join(scratchFolder(), "program");
    buildAssembly(assemblyOfLinked(linked.linkage, { gcStress: true }), path);
    return observeCommand([path], 120).stdout;
  }

  test("as one sealed unit", () => {
    expect(natively(linkInputs(workshopFor(ASSEMBLY), input, { mustBeExact: true }))).toBe(expected);
  });

  test("with all but its main class on the class path", async () => {
    const alone = await load([join(classes, "Open.class")]);
    expect(natively(linkInputs(workshopFor(ASSEMBLY, alone.classPath), alone, { mustBeExact: true }))).toBe(expected);
  });

  test("with each class in an object of its own, to a program that checks whole and runs on the TAL machine", async () => {
    const workshop = workshopFor(TAL);
    const objects = [];
    for (const file of readdirSync(classes)) {
      objects.push(compileObject(await load([join(classes, file)]), file, workshop.pipeline, expect.unreachable));
    }
    const whole = merge(linkInputs(workshop, { ...input, program: programOf([]), objects }, {}).linkage);
    const host = recordingHost();
    expect(tal.verify(whole)).toEqual([]);
    expect([interpret(whole, host).kind, host.text("stdout")]).toEqual(["exited", expected]);
  });
});
