// Keeps javac's own classes as the JVM has parsed them, which spares a small compilation a third of its time.

import { existsSync } from "node:fs";
import { dirname, join } from "pathe";
import { jdkImage } from "../containers.ts";
import { readFile, scratchFolder, writeFile } from "../files.ts";
import { jdkHome } from "../tools.ts";
import { cacheLimit } from "./folder.ts";
import { Slot, stampOf } from "./store.ts";

/** A JVM that lacks these options, or cannot use the archive, says nothing and does without. */
const QUIETLY = ["-J-XX:+IgnoreUnrecognizedVMOptions", "-J-Xlog:disable"];

/** An archive takes about 11 MB, which a smaller cache has better uses for. */
const LEAST_LIMIT = 2 ** 26;

/** Calls `run` with further options for javac. */
export function withArchive<Done extends { readonly status: number | null }>(
  javac: string,
  run: (options: readonly string[]) => Done,
): Done {
  const image = jdkImage(jdkHome(javac));
  // Ours extends the JDK's own archive, and a JVM that lacks that one refuses to make it.
  if (!image || !existsSync(join(dirname(image), "server/classes.jsa")) || cacheLimit() < LEAST_LIMIT) return run([]);
  const [slot, path] = [new Slot<Uint8Array | "wanted">("javac", [stampOf(image)]), join(scratchFolder(), "javac.jsa")];
  const kept = slot.read();
  if (kept instanceof Uint8Array) writeFile(path, kept);
  // Making it takes a while, so a first compilation only finds out whether the cache can be written.
  if (kept === undefined) slot.write("wanted");
  const option = kept === "wanted" ? "ArchiveClassesAtExit" : "SharedArchiveFile";
  const done = run(kept === undefined ? [] : [...QUIETLY, `-J-XX:${option}=${path}`]);
  if (kept === "wanted" && done.status === 0 && existsSync(path)) slot.write(readFile(path));
  return done;
}
