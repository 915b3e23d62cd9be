// What every other package builds on.

export * from "./base/diagnostic.ts";
export * from "./base/invariant.ts";
export * from "./base/scoped-map.ts";
export * from "./cursor.ts";
export * from "./decode.ts";
export * from "./graph/dominators.ts";
export * from "./graph/graph.ts";
export * from "./graph/liveness.ts";
export * from "./graph/loops.ts";
export * from "./language.ts";
export * from "./lexer.ts";
export * from "./names.ts";
export * from "./printer.ts";
export * from "./render.ts";
export * from "./source.ts";
export * from "./suggest.ts";
