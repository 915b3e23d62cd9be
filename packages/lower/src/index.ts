// The translations from each language to the next.

export { grailToLjvm } from "./grail-to-ljvm/index.ts";
export { lilcToTal } from "./lilc-to-tal/index.ts";
export { ljvmToLilc } from "./ljvm-to-lilc/index.ts";
export { regalloc } from "./regalloc/index.ts";
