// Grail and λJVM to class files, and back.

export { emitClass, type Original } from "./emit/index.ts";
export { compileGrail, decompileGrail } from "./grail/index.ts";
export { liftClass, liftDeclaration, liftMethod } from "./lift/index.ts";
