// Tests a pipeline on generated programs, and shrinks those on which it fails.

export { type Finding, fuzz } from "./host/fuzz.ts";
export { type MutantReport, type MutatedStage, type MutateOptions, mutate } from "./host/mutate.ts";
export { reduce } from "./host/reduce.ts";
export { hasJava } from "./host/trial.ts";
