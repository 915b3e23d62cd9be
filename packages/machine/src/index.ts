// What the interpreters share.

export * from "./ending.ts";
export * from "./host.ts";
export * from "./primitives.ts";
