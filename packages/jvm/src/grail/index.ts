// Grail straight to class files, and back.

export { type ClassBytes, compileGrail } from "./compile.ts";

export { decompileGrail } from "./decompile.ts";
