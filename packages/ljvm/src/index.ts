// λJVM: its syntax, its text, its verifier and interpreter, and the kit for writing passes over it.

export * from "./builder.ts";
export * from "./flow.ts";
export * from "./interpret/index.ts";
export * from "./language.ts";
export * from "./operations.ts";
export * from "./repair.ts";
export * from "./rewrite.ts";
export type * from "./syntax.ts";
export * from "./types.ts";
export * from "./verify/index.ts";
