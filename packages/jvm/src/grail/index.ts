// Grail straight to class files, and back.

export { type ClassBytes, type Context, compileGrail, contextOf, type MethodCompiler } from "./compile.ts";
export { compileMethod } from "./compile-method.ts";
export { type ClassInput, decompileGrail } from "./decompile.ts";
