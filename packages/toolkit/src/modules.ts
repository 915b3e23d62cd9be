// The subpaths that work anywhere, as a plugin is given them: this very copy of the toolkit.

export async function portableModules(): Promise<Record<string, object>> {
  return {
    "grail-toolkit": await import("./index.ts"),
    "grail-toolkit/classfile": await import("./classfile.ts"),
    "grail-toolkit/core": await import("./core.ts"),
    "grail-toolkit/grail": await import("./grail.ts"),
    "grail-toolkit/lilc": await import("./lilc.ts"),
    "grail-toolkit/ljvm": await import("./ljvm.ts"),
    "grail-toolkit/model": await import("./model.ts"),
    "grail-toolkit/regalloc": await import("./regalloc.ts"),
    "grail-toolkit/tal": await import("./tal.ts"),
  };
}
