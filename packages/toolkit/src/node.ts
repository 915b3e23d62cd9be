// `grail-toolkit/node`: what needs files or processes.

export type { CheckReport, DiffOptions, Loaded, LoadOptions, NativeOptions } from "@grail/driver/host/index";

export {
  buildNative,
  canRunNatively,
  check,
  commandPass,
  diff,
  guarded,
  load,
  terminalHost,
} from "@grail/driver/host/index";
export { loadPlugin } from "./plugins.ts";
