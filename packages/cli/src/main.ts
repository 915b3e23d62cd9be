// The entry point of the bundle, for worker threads too. They start from the launcher, which has its bytecode.

import { isMainThread } from "node:worker_threads";
import { serveAnyTask } from "@grail/driver/host/units/serve";
import { main } from "./index.ts";

/** The bundler defines it. */
declare const BUNDLE_DIGEST: string | undefined;

if (isMainThread) {
  // A plugin that never finishes loading is never released from `confine`, which replaces this.
  const { exit } = process;
  const digest = typeof BUNDLE_DIGEST === "string" ? BUNDLE_DIGEST : undefined;
  main(process.argv.slice(2), new URL("grail.cjs", import.meta.url), digest).then((status) => {
    process.exitCode = status;
    // A plugin may have left a timer or a socket open. What it has begun gets a moment to finish.
    setTimeout(() => exit(), 2000).unref();
  });
} else {
  serveAnyTask();
}
