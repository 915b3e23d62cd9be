// Compiles Java sources with the installed javac.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter } from "node:path";
import { type Diagnostic, error, Rejection, reject, type Source } from "@grail/core";
import { basename, join } from "pathe";
import type { FileEntry } from "../bytecode.ts";
import { type Compilation, keptClasses } from "./cache/classes.ts";
import { withArchive } from "./cache/javac.ts";
import { type Container, classAt, openContainer } from "./containers.ts";
import { scratchFolder, writeFile, writeFolder } from "./files.ts";
import { needTool } from "./tools.ts";

/** javac runs for a second or so, which is too short for the optimising compiler or a parallel collector to pay. */
const QUICK_START = ["-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-J-Xshare:auto"];
const OPTIONS = [
  "-J-Duser.language=en",
  "-J-Dfile.encoding=UTF-8",
  "-encoding",
  "UTF-8",
  "-g",
  "-nowarn",
  "-proc:none",
];

/** Gives the folder of classes. */
export function compileJava(sources: readonly Source[], classPath: readonly string[]): string {
  const compilation = { javac: needTool("javac", "a .java input"), options: OPTIONS, sources, classPath };
  const folder = join(scratchFolder(), "classes");
  writeFolder(
    folder,
    keptClasses(compilation, () => runJavac(compilation)),
  );
  return folder;
}

/** javac is shown decoded copies, since it reads neither a byte-order mark nor UTF-16. */
function runJavac({ javac, options, sources, classPath }: Compilation): FileEntry[] {
  const scratch = scratchFolder();
  const classes = join(scratch, "classes");
  const copies = new Map(
    sources.map((source, index) => [
      join(scratch, String(index), basename(source.file).replace(/\.java$/i, ".java")),
      source,
    ]),
  );
  for (const [path, { text }] of copies) writeFile(path, text);
  const path = [classes, ...classPath].join(delimiter);
  const done = withArchive(javac, (more) =>
    spawnSync(javac, [...QUICK_START, ...more, ...options, "-cp", path, "-d", classes, ...copies.keys()], {
      encoding: "utf8",
      // In an ASCII locale, javac can name no file after a class such as Café.
      env: { ...process.env, LC_ALL: "C.UTF-8" },
    }),
  );
  if (done.status === 0 && existsSync(classes)) return filesIn(openContainer(classes));
  if (done.status === 0) reject(error("no-class", `${sources.map(({ file }) => file).join(", ")} declares no class`));
  const diagnostics = diagnosticsIn(done.stderr ?? "", copies);
  const notes = (done.stderr ?? done.error?.message ?? "").trim().split("\n");
  throw new Rejection(diagnostics.length > 0 ? diagnostics : [error("javac", "javac failed", { notes })]);
}

function filesIn(folder: Container): FileEntry[] {
  return folder.paths().map((path) => ({ path, bytes: classAt(folder, path).bytes }));
}

/** javac prints a heading, the line, a caret, and then any details, indented. */
function diagnosticsIn(report: string, copies: ReadonlyMap<string, Source>): Diagnostic[] {
  const pattern = /^(.+):(\d+): error: (.*)\n.*\n([ \t]*)\^\n((?: {2}.*\n)*)/gm;
  return [...report.matchAll(pattern)].map(([, path = "", line, message = "", indent = "", details = ""]) => {
    const span = { file: copies.get(path)?.file ?? path, line: Number(line), column: indent.length + 1, length: 1 };
    const notes = details.split("\n").map((each) => each.trim());
    return error("javac", message, { span, notes: notes.filter((each) => each !== "") });
  });
}
