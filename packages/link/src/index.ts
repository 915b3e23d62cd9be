// The linker, and the pass that expands `invokedynamic`.

export { expandDynamic } from "./dynamic/index.ts";
export type { LibraryCode } from "./library-code.ts";
export { type LinkOptions, link } from "./link.ts";
