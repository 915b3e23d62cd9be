// Keeps the results of slow work between runs, each under a digest of all that it was made from.
//
// An entry is one file, which is renamed into place when it is whole, so builds need no lock. It begins with a digest of
// its own name and content, so one that is truncated, damaged or misplaced is never used. Any fault is a miss.

import { createHash } from "node:crypto";
import { readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import { basename, join } from "pathe";
import { replaceFile } from "../files.ts";
import { cacheFolder, cacheLimit, type Kind, trim } from "./folder.ts";

/** The version of the entries' format. It is part of every key, so releases that differ in it share no entry. */
const FORMAT = 1;
const SEAL_LENGTH = 32;

/** Of JSON, and of bytes. */
export function digestOf(parts: Iterable<unknown>): string {
  const hash = createHash("sha256");
  for (const part of parts) {
    if (part instanceof Uint8Array) hash.update(`${part.length}:`).update(part);
    else hash.update(`${JSON.stringify(part)}\n`);
  }
  return hash.digest("hex");
}

/** Stands for an installed tool, which is too large to read on each run. Any write to the file changes it. */
export function stampOf(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats && `${path} ${stats.size} ${stats.ino} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

/** The place of one result in the cache. */
export class Slot<Content> {
  private readonly name: string;
  private readonly limit = cacheLimit();
  private readonly folder = this.limit > 0 ? cacheFolder() : undefined;

  constructor(kind: Kind, key: readonly unknown[]) {
    this.name = `${kind}-${digestOf([FORMAT, ...key])}`;
  }

  read(): Content | undefined {
    return this.ifPossible((folder) => {
      const path = join(folder, this.name);
      const bytes = readFileSync(path);
      const body = bytes.subarray(SEAL_LENGTH);
      if (!sealOf(path, body).equals(bytes.subarray(0, SEAL_LENGTH))) return undefined;
      this.ifPossible(() => utimesSync(path, new Date(), new Date()));
      return deserialize(body);
    });
  }

  write(content: Content): void {
    this.ifPossible((folder) => {
      const [path, body] = [join(folder, this.name), serialize(content)];
      if (SEAL_LENGTH + body.length > this.limit) return;
      replaceFile(path, (draft) => writeFileSync(draft, Buffer.concat([sealOf(path, body), body])));
    });
    this.ifPossible((folder) => trim(folder, this.limit));
  }

  readOr(make: () => Content): Content {
    const kept = this.read();
    if (kept !== undefined) return kept;
    const made = make();
    this.write(made);
    return made;
  }

  /** A cache that is absent, full or read-only makes a build slower, and no more. */
  private ifPossible<T>(work: (folder: string) => T): T | undefined {
    try {
      return this.folder === undefined ? undefined : work(this.folder);
    } catch {
      return undefined;
    }
  }
}

function sealOf(path: string, body: Uint8Array): Buffer {
  return Buffer.from(digestOf([basename(path), body]), "hex");
}
