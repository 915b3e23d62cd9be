// Arranges files as a new jar.

import type { ZipEntry } from "./archive.ts";
import { isManifest } from "./manifest.ts";
import { type JarOptions, writeZip } from "./write-zip.ts";

export interface JarEntry {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** The entries keep their order, but for the manifest, which goes first. Each folder gets an entry too. */
export function writeJar(entries: readonly JarEntry[], options?: JarOptions): Uint8Array {
  const distinct = new Map(entries.map(({ path, bytes }) => [path, { path, bytes }]));
  return writeZip({ entries: withFolders(manifestFirst([...distinct.values()])) }, options);
}

/** `JarInputStream` looks for the manifest only at the start, after its folder at most. */
export function manifestFirst(entries: readonly ZipEntry[]): ZipEntry[] {
  const rank = ({ path }: ZipEntry): number => (path === "META-INF/" ? 0 : isManifest(path) ? 1 : 2);
  return entries.toSorted((a, b) => rank(a) - rank(b));
}

/** Gives an entry to each folder that lacks one, above the entries that come from no zip. */
export function withFolders(entries: readonly ZipEntry[]): ZipEntry[] {
  const listed = new Set(entries.map(({ path }) => path));
  const all: ZipEntry[] = [];
  for (const entry of entries) {
    for (const { index } of entry.packing ? [] : entry.path.matchAll(/\//g)) {
      const path = entry.path.slice(0, index + 1);
      if (!listed.has(path)) all.push({ path, bytes: new Uint8Array() });
      listed.add(path);
    }
    all.push(entry);
  }
  return all;
}
