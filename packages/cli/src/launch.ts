#!/usr/bin/env node
// Starts the bundle from V8's cached bytecode, which saves a small build about a quarter of its time.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { Slot, stampOf } from "@grail/driver/host/cache/store";

const filename = fileURLToPath(new URL("cli.cjs", import.meta.url));
const load = createRequire(filename);

// Node's own cached bytecode is void once a flag changes, so the modules that every build needs are loaded first.
for (const name of ["node:child_process", "node:perf_hooks", "node:tty", "node:worker_threads", "node:zlib"])
  load(name);
// Nearly all that a pass allocates is soon garbage, so the young generation may as well reach its full size at once.
setFlagsFromString("--semi-space-growth-factor=16");
// Node 20 would spend more on optimising the compiler than a small build takes. Later releases have a cheaper tier.
if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=1000000");

// V8 checks only a source's length, so the key has a stamp of the file, taken before it is read.
const slot = bytecodeSlot();
const cachedData = slot?.read();
// The bundle is ASCII, and this decoding is the quickest.
const source = readFileSync(filename, "latin1");
const script = new Script(`(function (require, __filename) {${source}\n})`, { filename, cachedData });

// V8 compiles a function when it is first called, so the cache is best made once a program has been compiled.
if ((!cachedData || script.cachedDataRejected) && ["run", "build"].includes(process.argv[2] ?? "")) {
  process.once("exit", (status) => {
    if (status === 0) slot?.write(script.createCachedData());
  });
}

script.runInThisContext()(load, filename);

function bytecodeSlot(): Slot<Buffer> | undefined {
  try {
    return new Slot("bytecode", [process.version, stampOf(filename)]);
  } catch {
    // A limit that is no size is reported by the command that needs it.
    return undefined;
  }
}
