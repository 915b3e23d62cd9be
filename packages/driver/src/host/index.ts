// The part of the driver that needs Node: files, archives, processes and plugins.

export type { NativeOptions } from "../define/destination.ts";
export type { Loaded } from "../loaded.ts";
export { BUILT_IN_ON_NODE } from "./built-in.ts";
export type { CheckReport } from "./check-classes.ts";
export type { DiffOptions } from "./diff.ts";
export { readFile, writeFile, writeFolder } from "./files.ts";
export { DEFAULT_PASS_SECONDS } from "./foreign.ts";
export { classPathOf } from "./inputs.ts";
export { jvmCommand } from "./jvm.ts";
export type { LoadOptions } from "./load.ts";
export { buildNative, nativeCommand } from "./native.ts";
export { check, commandPass, diff, guarded, load } from "./shorthands.ts";
export { terminalHost, write } from "./terminal.ts";
export { canRunNatively, observeCommand, runAttached } from "./tools.ts";
