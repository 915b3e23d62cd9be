// Class files and their archives, as plain data.

export { constantValueOf, portableAttributes, sourceFileOf } from "./attributes.ts";
export { blaming } from "./bytes.ts";
export { codeOf, placeOf } from "./code.ts";
export { checkFormat } from "./format.ts";
export { argumentSlots } from "./names.ts";
export { mnemonicOf, opcodeOf } from "./opcodes.ts";
export type { ConstantPool } from "./pool.ts";
export { findAttribute, headerOf, readClass } from "./read.ts";
export * from "./syntax.ts";
