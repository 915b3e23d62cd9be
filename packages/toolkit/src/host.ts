// All of `grail-toolkit/node` but the loading of plugins, which hands this to them.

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
