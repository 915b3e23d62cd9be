// Grail and λJVM to class files, and back.

export { emitClass } from "./emit/index.ts";
export { compileGrail, decompileGrail } from "./grail/index.ts";
export { liftClass, liftDeclaration, liftMethod } from "./lift/index.ts";
