// The targets and engines that go beyond the four languages, defined as a plugin defines its own.

import type { Zip } from "@grail/classfile";
import type { Program as Tal } from "@grail/tal";
import { assemblyOf } from "../assembly.ts";
import { BUILT_IN } from "../built-in.ts";
import { defineEngine } from "../define/engine.ts";
import { type Build, defineTarget } from "../define/target.ts";
import { type AnyProgram, asBuiltIn, isBuiltIn, isLanguageName, type Program } from "../languages.ts";
import type { Loaded } from "../loaded.ts";
import type { AnyChoices, End } from "../plan/choices.ts";
import { BYTECODE } from "../plan/goals.ts";
import type { Registry } from "../registry.ts";
import { jvmCommand, withHeapLimit } from "./jvm.ts";
import { buildNative, nativeCommand } from "./native.ts";
import { rebuilt } from "./rebuild.ts";
import { writeClasses, writeJar } from "./repack.ts";
import { canRunNatively, findTool } from "./tools.ts";

const MACHINE_CODE = { from: "tal", needs: { allocated: true } } as const;
const CLASS_FILES = { from: "ljvm", needs: BYTECODE.needs, end: endOnJvm, isForJvm: (): boolean => true } as const;

export const BUILT_IN_ON_NODE: Registry = BUILT_IN.with([
  defineTarget<Tal>({
    ...MACHINE_CODE,
    name: "asm",
    print: (program, { gcStress, heapLimit, only }) => assemblyOf(program, { gcStress, heapLimit, only }),
  }),
  defineTarget<Program>({
    ...CLASS_FILES,
    name: "class",
    suffix: "-classes",
    write: (program, path, build) => writeClasses(path, filesOf(program, build)),
  }),
  defineTarget<Program>({
    ...CLASS_FILES,
    name: "jar",
    suffix: ".jar",
    write: (program, path, build) => writeJar(path, filesOf(program, build), originOf(program, build)),
  }),
  defineTarget<Tal>({ ...MACHINE_CODE, name: "native", suffix: "", work: "x64 and cc", write: buildNative }),
  defineEngine<Program>({
    ...CLASS_FILES,
    name: "jvm",
    step: "to-class",
    work: "class files",
    isAvailable: () => findTool("java") !== undefined,
    command: (program, launch) =>
      withHeapLimit(jvmCommand(program, launch, launch.classPath, launch.resources?.()), launch.heapLimit),
  }),
  defineEngine<Tal>({
    ...MACHINE_CODE,
    name: "native",
    step: "x64",
    work: "x64 and cc",
    preferred: true,
    isAvailable: canRunNatively,
    command: nativeCommand,
  }),
]);

/** Grail is compiled straight to class files, so that they can be decompiled, unless the user has passes for its λJVM. */
function endOnJvm(input: AnyProgram, { via = [], exactly, plugins = [], filters = [] }: AnyChoices): End {
  const asked = [...(exactly?.map((name) => BUILT_IN.pass(name, plugins)) ?? plugins), ...filters];
  const isAsked =
    via.some((each) => each !== "grail") || asked.some(({ from, to }) => to === "ljvm" && isLanguageName(from));
  return input.language === "grail" && !isAsked ? { language: "grail" } : BYTECODE;
}

function filesOf(program: Program, build: Build): Zip {
  const whole = originOf(program, build);
  const through = (part: Loaded): Program => (part === whole ? program : asBuiltIn(build.compile(part)));
  const { warnings, ...files } = rebuilt(whole, through, build.onProgress);
  for (const each of warnings) build.onWarning(each);
  return files;
}

/** The input, as far back as it has classes. */
function originOf(program: Program, { input }: Build): Loaded {
  return { ...input, program: isBuiltIn(input.program) ? input.program : program };
}
