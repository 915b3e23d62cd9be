// Writes class files: `writeClass` takes declarations, and lends each method an `Assembler` for its code.

export type { Assembler, Condition, VariableRange } from "./assembler.ts";
export type { Writable } from "./attributes.ts";
export { type ClassDefinition, type MethodDefinition, writeClass } from "./class.ts";
export type { Straight } from "./encode.ts";

export { type Frame, Label, type Range, type VerificationType } from "./labels.ts";
export type { LabelledTarget } from "./type-annotations.ts";
