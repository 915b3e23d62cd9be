// Passes from a language to itself, in lists that give their order.

export { LILC_PASSES } from "./lilc/index.ts";
export { defunctionalise } from "./ljvm/defunctionalise.ts";
export { LINKED_PASSES, OPEN_PASSES } from "./ljvm/index.ts";
export { ALLOCATED_PASSES, VIRTUAL_PASSES } from "./tal/index.ts";
