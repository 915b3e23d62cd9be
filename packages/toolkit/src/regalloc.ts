// `grail-toolkit/regalloc`: the parts of a register allocator that are the same in all of them.

export { coalesce } from "@grail/lower/regalloc/coalesce";
export {
  type Call,
  conventionalCall,
  conventionalParameters,
  type Place,
  shuffle,
} from "@grail/lower/regalloc/convention";
export { withEdgeCode } from "@grail/lower/regalloc/edges";
export { type Allocator, regalloc } from "@grail/lower/regalloc/index";
export { packSlots } from "@grail/lower/regalloc/slots";
