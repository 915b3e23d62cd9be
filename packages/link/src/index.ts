// The linker, and the pass that expands `invokedynamic`.

export { expandDynamic } from "./dynamic/index.ts";
export type { LibraryCode } from "./library-code.ts";
export { link } from "./link.ts";
