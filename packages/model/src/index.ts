// The JVM's object model.

export * from "./base/arithmetic.ts";
export * from "./base/classes.ts";
export * from "./base/descriptors.ts";
export * from "./base/hierarchy.ts";
export { type NumericConstant, numericTypeOf } from "./base/numbers.ts";
export * from "./base/runtime.ts";
export * from "./constants.ts";
export * from "./notation.ts";
export * from "./resolution.ts";
