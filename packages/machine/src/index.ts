// What the interpreters share.

export * as actions from "./actions.ts";
export * from "./census.ts";
export * from "./ending.ts";
export * from "./executable.ts";
export * from "./host.ts";
export * from "./machine.ts";
export * from "./objects.ts";
export * from "./primitives.ts";
export * from "./tasks.ts";
