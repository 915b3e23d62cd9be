// Who may import whom. docs/architecture.md gives the same layers, with each package's job.

/** From the bottom up. A package imports only from the layers below its own. */
export const LAYERS = [
  ["core", "corelib"],
  ["model"],
  ["machine", "classfile", "tables"],
  ["grail", "ljvm", "lilc", "tal"],
  ["lower", "link", "jvm", "x64", "objects"],
  ["opt", "separate"],
  ["driver"],
  ["labs", "fuzz"],
  ["toolkit"],
  ["explorer"],
  ["cli"],
  ["corpus"],
];

const within = (...names) => `^packages/(${names.join("|")})/`;
const forbid = (name, from, to) => ({ name, severity: "error", from, to });

const layers = LAYERS.flatMap((layer, height) =>
  layer.map((name) =>
    forbid(
      "only-lower-layers",
      { path: within(name) },
      { path: "^packages/", pathNot: within(name, ...LAYERS.slice(0, height).flat()) },
    ),
  ),
);

// A statement holds expressions and places, which hold statements.
const GENERATOR = "^packages/fuzz/src/generate/(statements|loops|exceptions|calls|numbers|references|places)\\.ts$";

export default {
  forbidden: [
    ...layers,
    forbid("every-package-has-a-layer", { pathNot: within(...LAYERS.flat()) }, {}),
    forbid("no-circles", { pathNot: GENERATOR }, { circular: true }),
    forbid("no-unresolved-imports", {}, { couldNotResolve: true }),
    forbid("x64-knows-only-tal", { path: within("x64") }, { path: within("grail", "ljvm", "lilc") }),
    forbid(
      "node-only-on-the-host",
      { pathNot: [within("cli", "labs", "corpus"), "/host/"] },
      { dependencyTypes: ["core"] },
    ),
    forbid(
      "the-checker-trusts-no-prover",
      { path: "^packages/tal/src/check/" },
      { path: "/tal/src/(infer|interpret)/" },
    ),
    forbid(
      "the-interpreter-trusts-no-type",
      { path: "^packages/tal/src/interpret/" },
      { path: "/(check|infer|facts)/" },
    ),
  ],
  options: {
    // An import of a type counts too.
    tsPreCompilationDeps: true,
    doNotFollow: "node_modules",
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "types", "default"] },
  },
};
