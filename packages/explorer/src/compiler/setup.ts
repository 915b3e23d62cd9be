// The languages and the passes that the explorer works with: the built-in ones, and those of any plugins.

import { type AnyPass, BUILT_IN, type Registry } from "@grail/driver";

export interface Setup {
  readonly registry: Registry;
  readonly plugins: readonly AnyPass[];
  readonly via: readonly string[];
}

export const NO_PLUGINS: Setup = { registry: BUILT_IN, plugins: [], via: [] };
