// The pipeline over the built-in languages, in a form that runs in a browser too. What needs Node is in host/.

export { assemblyOf } from "./assembly.ts";
export { type Behaviour, differences, ENDLESS, type Observation } from "./behaviour.ts";
export { BUILT_IN } from "./built-in.ts";
export { classFilesOf, type FileEntry, lift } from "./bytecode.ts";
export { type ClassBytes, ClassPath, type ClassSource, CORELIB } from "./class-path.ts";
export type { CompileOptions } from "./compile.ts";
export { defineEngine, type Engine, type Launch } from "./define/engine.ts";
export { defineLanguage, extensionOf, having, type LanguageDefinition, type Property } from "./define/language.ts";
export { type Build, defineTarget, type Target } from "./define/target.ts";
export { type Evidence, messageOf, PassFailure, UsageError } from "./failures.ts";
export { dotOf, type FlowGraph, flowGraphsOf } from "./flow-graphs.ts";
export * from "./languages.ts";
export {
  type AnyPass,
  definePass,
  isTranslation,
  type Pass,
  type PassBetween,
  type PassContext,
  type Properties,
  type Settings,
} from "./pass.ts";
export { builtIn } from "./passes.ts";
export { type Pipeline, type PipelineBetween, pipeline, pipelineFrom } from "./pipeline.ts";
export type { AnyChoices, Choices, End } from "./plan/choices.ts";
export type { Goal } from "./plan/goals.ts";
export type { Addition } from "./plugin.ts";
export { jsonOf } from "./read.ts";
export type { Registry } from "./registry.ts";
export {
  compile,
  interpret,
  observe,
  parseJson,
  parseText,
  passNamed,
  plan,
  verifyParsed,
  wholePipeline,
} from "./shorthands.ts";
export type { Stage } from "./stage.ts";
export { type Toolchain, toolchainWith } from "./toolchain.ts";
