// The entry point of the bundle, which worker threads start from too.

import { isMainThread } from "node:worker_threads";
import { serveChecks } from "@grail/driver/host/index";
import { main } from "./index.ts";

if (isMainThread) {
  main(process.argv.slice(2), new URL(import.meta.url)).then((status) => {
    process.exitCode = status;
  });
} else {
  serveChecks();
}
