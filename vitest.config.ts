// One configuration for a run from the root and for a run in a single package.

import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["**/test/**/*.test.ts"],
    // Speed is the benchmarks' business. This limit only ends a test that hangs.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // Test files share a process and its loaded modules, which halves the run.
    isolate: false,
    // The default leaves a core idle, which on two cores is half the machine.
    maxWorkers: availableParallelism(),
  },
});
