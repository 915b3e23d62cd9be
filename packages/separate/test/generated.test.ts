// Generated programs, linked from units and run natively, do what they do on the JVM.
//
// UNITS_SEED and UNITS_COUNT choose other seeds, and more of them.

import { join } from "node:path";
import { lacks } from "@grail/corpus";
import { compile, plan } from "@grail/driver";
import { scratchFolder } from "@grail/driver/host/files";
import { classPathOf, jvmCommand, observeCommand } from "@grail/driver/host/index";
import { buildAssembly } from "@grail/driver/host/native";
import { ASSEMBLY } from "@grail/driver/host/units/forms";
import { assemblyOfLinked } from "@grail/driver/host/units/native";
import { compileObject, linkInputs } from "@grail/driver/host/units/program";
import { HostWorkshop } from "@grail/driver/host/units/workshop";
import { generate } from "@grail/fuzz/generate/index";
import { programOf } from "@grail/ljvm";
import { expect, test } from "vitest";

const [first, count] = [Number(process.env.UNITS_SEED ?? 1), Number(process.env.UNITS_COUNT ?? 8)];
const seeds = Array.from({ length: count }, (_, index) => first + index);
const digest = `${process.pid} ${Date.now()}`;

test.skipIf(lacks("java") || lacks("cc")).each(seeds)("seed %d", (seed) => {
  const context = { library: classPathOf([], false) };
  const generated = generate(seed % 2 === 0 ? "grail" : "ljvm", seed);
  const program = compile(generated, plan(generated, "bytecode"), context);
  const input = { program, context, classPath: [], containers: [] };
  const workshop = new HostWorkshop(ASSEMBLY, { classPath: [], digest });
  // Seeds take turns, two as at -O1 and two by way of an object.
  const objects = seed % 4 < 2 ? [] : [compileObject(input, "generated.talo", workshop.pipeline, expect.unreachable)];
  const { linkage } = linkInputs(
    workshop,
    objects.length > 0 ? { ...input, program: programOf([]), objects } : input,
    {},
  );
  const path = join(scratchFolder(), "program");
  buildAssembly(assemblyOfLinked(linkage, { gcStress: true }), path);
  expect(observeCommand([path], 60)).toEqual(observeCommand(jvmCommand(program, context), 60));
});
