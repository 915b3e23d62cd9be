// Runs a program on the installed JVM, with every class verified.

import { delimiter } from "node:path";
import { headerOf, readClass } from "@grail/classfile";
import { binaryName } from "@grail/model";
import { classFilesOf, type FileEntry } from "../bytecode.ts";
import { UsageError } from "../failures.ts";
import type { Program } from "../languages.ts";
import { mainAmong } from "../main-class.ts";
import type { PassContext } from "../pass.ts";
import { compile, plan } from "../shorthands.ts";
import { scratchFolder, writeFolder } from "./files.ts";
import { type Command, needTool } from "./tools.ts";

export function jvmCommand(
  program: Program,
  context: PassContext,
  classPath: readonly string[] = [],
  resources: readonly FileEntry[] = [],
): Command {
  const java = needTool("java", "the engine 'jvm'");
  const ready =
    program.language === "ljvm" ? compile(program, plan(program, "bytecode", { optimise: false }), context) : program;
  const files = classFilesOf(ready, context.library);
  const main = mainAmong(
    files.map(({ path, bytes }) => headerOf(readClass(bytes, path))),
    context.main,
  );
  const folder = scratchFolder();
  writeFolder(folder, [...resources, ...files]);
  // A name that begins with - or @ would be an option or a file of options.
  if (/^[-@]/.test(main)) throw new UsageError(`java cannot be asked to run a class named ${binaryName(main)}`);
  return [
    java,
    "-XX:+UseSerialGC",
    // The JVM loads superclasses by recursion, and its usual stack is too small for a hierarchy 500 deep.
    "-Xss8m",
    "-Dfile.encoding=UTF-8",
    "-cp",
    [folder, ...classPath].join(delimiter),
    binaryName(main),
  ];
}

/** HotSpot needs a few megabytes to start at all, and reserves addresses for the whole of its limit. */
export function withHeapLimit([java, ...args]: Command, bytes: number | undefined): Command {
  if (bytes === undefined) return [java, ...args];
  return [java, `-Xmx${Math.ceil(Math.min(Math.max(bytes, 2 ** 23), 2 ** 40) / 1024)}k`, ...args];
}
