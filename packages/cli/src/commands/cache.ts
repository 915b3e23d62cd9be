// `grail cache`: shows what is kept between runs, or removes it.

import { existsSync, rmSync } from "node:fs";
import { UsageError } from "@grail/driver";
import { type CacheFile, cacheFolder, cacheLimit, filesIn, KINDS, type Kind } from "@grail/driver/host/cache/folder";
import { trying } from "@grail/driver/host/files";
import { write } from "@grail/driver/host/index";
import { showSize } from "@grail/driver/host/sizes";
import { Argument, type Command } from "commander";
import { table } from "../table.ts";

const PURPOSES: Readonly<Record<Kind, string>> = {
  executable: "programs that were run",
  library: "library code, verified and ready to link",
  classes: "what javac made",
  javac: "javac itself, for a quicker start",
  runtime: "the C runtime, compiled",
  bytecode: "the toolkit itself, for a quicker start",
};

export function addCache(grail: Command): void {
  grail
    .command("cache")
    .description("show what is kept between runs, or clear it")
    .addArgument(new Argument("[action]").choices(["show", "clear"]).default("show"))
    .action((action: "show" | "clear") => {
      const folder = cacheFolder();
      if (folder === undefined) throw new UsageError("there is no home folder to keep a cache in", "set GRAIL_CACHE");
      const files = existsSync(folder) ? trying("read", folder, () => filesIn(folder)) : [];
      write("stdout", action === "clear" ? clear(folder, files) : summary(folder, files));
    });
}

function summary(folder: string, files: readonly CacheFile[]): string {
  const rows = KINDS.map((kind) => {
    const some = files.filter((file) => file.kind === kind);
    return [kind, String(some.length), sizeOf(some), PURPOSES[kind]];
  });
  return `${folder} holds ${sizeOf(files)}, and may hold ${showSize(cacheLimit())}\n${table(rows)}`;
}

function clear(folder: string, files: readonly CacheFile[]): string {
  for (const { path } of files) trying("write", folder, () => rmSync(path, { force: true }));
  return `removed ${sizeOf(files)} from ${folder}\n`;
}

function sizeOf(files: readonly CacheFile[]): string {
  return showSize(files.reduce((sum, { size }) => sum + size, 0));
}
