// The JVM's object model.

export * from "./arithmetic.ts";
export * from "./classes.ts";
export * from "./constants.ts";
export * from "./descriptors.ts";
export * from "./hierarchy.ts";
export * from "./notation.ts";
export * from "./resolution.ts";
export * from "./runtime.ts";
