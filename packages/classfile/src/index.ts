// Class files and their archives, as plain data.

export { codeOf, placeOf } from "./code.ts";
export { mnemonicOf, opcodeOf } from "./opcodes.ts";
export type { ConstantPool } from "./pool.ts";
export { findAttribute, headerOf, readClass } from "./read.ts";
export * from "./syntax.ts";
