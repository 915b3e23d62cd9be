// Loads a plugin, and gives it this very copy of the toolkit to import.

import type { Pass } from "@grail/driver";
import { passesOf } from "@grail/driver/host/plugins";

/** The passes that a TypeScript or JavaScript file exports. */
export async function loadPlugin(path: string): Promise<Pass[]> {
  return passesOf(path, {
    "grail-toolkit": await import("./index.ts"),
    "grail-toolkit/classfile": await import("./classfile.ts"),
    "grail-toolkit/core": await import("./core.ts"),
    "grail-toolkit/grail": await import("./grail.ts"),
    "grail-toolkit/labs": await import("./labs.ts"),
    "grail-toolkit/lilc": await import("./lilc.ts"),
    "grail-toolkit/ljvm": await import("./ljvm.ts"),
    "grail-toolkit/model": await import("./model.ts"),
    "grail-toolkit/node": await import("./node.ts"),
    "grail-toolkit/regalloc": await import("./regalloc.ts"),
    "grail-toolkit/tal": await import("./tal.ts"),
  });
}
