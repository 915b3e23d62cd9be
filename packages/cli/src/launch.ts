#!/usr/bin/env node
// Starts the bundle from V8's cached bytecode, which saves a small build about a quarter of its time.

import { createHash } from "node:crypto";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { lastingFolder, writeFile } from "@grail/driver/host/files";
import { join } from "pathe";

const filename = fileURLToPath(new URL("cli.cjs", import.meta.url));
const load = createRequire(filename);

// Node's own cached bytecode is void once a flag changes, so the modules that every build needs are loaded first.
for (const name of ["node:child_process", "node:perf_hooks", "node:tty", "node:worker_threads", "node:zlib"])
  load(name);
// Nearly all that a pass allocates is soon garbage, so the young generation may as well reach its full size at once.
setFlagsFromString("--semi-space-growth-factor=16");
// Node 20 would spend more on optimising the compiler than a small build takes. Later releases have a cheaper tier.
if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=1000000");

const { size, ino, ctimeMs } = statSync(filename);
// The bundle is ASCII, and this decoding is the quickest.
const source = readFileSync(filename, "latin1");
const digest = (text: string): Buffer => createHash("sha1").update(text).digest();

// One cache for each installation. V8 checks only a source's length, so the cache begins with a stamp of the file.
const folder = lastingFolder();
const cache = folder && join(folder, `bytecode-${digest(filename + process.version).toString("hex")}`);
const mark = digest(`${size} ${ino} ${ctimeMs}`);
const saved = cache && existsSync(cache) ? readFileSync(cache) : undefined;
const cachedData = saved?.subarray(0, mark.length).equals(mark) ? saved.subarray(mark.length) : undefined;
const script = new Script(`(function (require, __filename) {${source}\n})`, { filename, cachedData });

// V8 compiles a function when it is first called, so the cache is best made once a program has been compiled.
if (cache && (!cachedData || script.cachedDataRejected) && ["run", "build"].includes(process.argv[2] ?? "")) {
  process.once("exit", (status) => {
    try {
      if (status === 0) writeFile(cache, Buffer.concat([mark, script.createCachedData()]));
    } catch {
      // Without a cache the next start is slower, and no more.
    }
  });
}

script.runInThisContext()(load, filename);
