// The pipeline, in a form that runs in a browser too. What needs files or processes is in host/.

export { assemblyOf } from "./assembly.ts";
export { type Behaviour, differences, ENDLESS, type Observation, observe } from "./behaviour.ts";
export { classFilesOf, type FileEntry, lift } from "./bytecode.ts";
export { type ClassBytes, ClassPath, type ClassSource, CORELIB } from "./class-path.ts";
export { type CompileOptions, compile, type Stage } from "./compile.ts";
export { type Evidence, messageOf, PassFailure, UsageError } from "./failures.ts";
export { dotOf, type FlowGraph, flowGraphsOf } from "./flow-graphs.ts";
export { interpret } from "./interpret.ts";
export * from "./languages.ts";
export { definePass, type Pass, type PassContext, type Pipeline, pipeline } from "./pass.ts";
export { type Choices, type Goal, goalOnJvm, passNamed, plan, wholePipeline } from "./plan.ts";
export { jsonOf, parseJson, parseText, verifyParsed } from "./read.ts";
