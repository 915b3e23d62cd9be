// What a student imports as `grail-toolkit/labs`: each lab's interface, and helpers for the dull parts.

export type { Straight } from "@grail/classfile/write/index";
export { lowerSignature } from "@grail/lower/lilc-to-tal/signatures";
export { Builder as LilcBuilder, type Condition } from "@grail/lower/ljvm-to-lilc/builder";
export { compares, isNull } from "@grail/lower/ljvm-to-lilc/records";
export { conventionalCall, conventionalParameters } from "@grail/lower/regalloc/convention";
export * from "./object-model.ts";
export type * from "./stages.ts";
export * from "./verdicts.ts";
