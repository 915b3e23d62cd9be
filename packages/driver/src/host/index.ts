// The part of the driver that needs Node: files, archives, processes and plugins.

export { check } from "./check.ts";
export { type CheckReport, serveChecks } from "./check-classes.ts";
export { type DiffOptions, diff } from "./diff.ts";
export { readFile, writeFile, writeFolder } from "./files.ts";
export { commandPass, DEFAULT_PASS_SECONDS, guarded } from "./foreign.ts";
export { classPathOf } from "./inputs.ts";
export { jvmCommand } from "./jvm.ts";
export { type Loaded, type LoadOptions, load } from "./load.ts";
export { buildNative, type NativeOptions, nativeCommand } from "./native.ts";
export { rebuilt } from "./rebuild.ts";
export { writeClasses, writeJar } from "./repack.ts";
export { terminalHost, write } from "./terminal.ts";
export { canRunNatively, observeCommand, runAttached } from "./tools.ts";
