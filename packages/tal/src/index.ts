// TAL: its syntax, its checker and its interpreter, and what a pass over it needs.

export type { Certified, CheckedBlock, CheckedFunction } from "./check/certified.ts";
export * from "./interpret/index.ts";
export * from "./kit/blocks.ts";
export * from "./kit/moves.ts";
export { type Profile, profileOf } from "./kit/profile.ts";
export * from "./language.ts";
export * from "./machine/edges.ts";
export * from "./machine/target.ts";
export * from "./operands.ts";
export * from "./states.ts";
export * from "./syntax.ts";
export { certify } from "./verify.ts";
export { versionOf } from "./version.ts";
