// Verified TAL to x86-64 assembly, and what it takes to link that with the runtime.

export { type AssemblyOptions, assemble } from "./assemble.ts";
export { linkArguments, runtimeArguments, runtimeSources } from "./toolchain.ts";
