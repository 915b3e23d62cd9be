// LILC: its syntax, its verifier and its interpreter, and what a pass over it needs.

export * from "@grail/tables/facts/terms";
export { Layout } from "@grail/tables/memory/layout";
export * from "@grail/tables/syntax";
export * from "./interpret.ts";
export * from "./kit.ts";
export * from "./language.ts";
export { showType } from "./print-types.ts";
export * from "./syntax.ts";
export * from "./types.ts";
export { type Context, contextOf } from "./verify/context.ts";
export type { Edge } from "./verify/control.ts";
export type { Scope } from "./verify/scope.ts";
export { type Types, typesOf, type Visitor, walk } from "./verify/walk.ts";
export { verifyFunction } from "./verify.ts";
