// `grail-toolkit`: passes, pipelines, and running them. It works in a browser too.

export { Rejection } from "@grail/core";
export type {
  Behaviour,
  Choices,
  ClassBytes,
  ClassSource,
  CompileOptions,
  Evidence,
  FileEntry,
  Goal,
  LanguageName,
  Observation,
  Pass,
  PassContext,
  Pipeline,
  Program,
  Programs,
  Stage,
} from "@grail/driver";

export {
  assemblyOf,
  ClassPath,
  CORELIB,
  classFilesOf,
  compile,
  definePass,
  differences,
  interpret,
  jsonOf,
  LANGUAGE_NAMES,
  LANGUAGES,
  languageOf,
  observe,
  PassFailure,
  parseJson,
  parseText,
  passNamed,
  pipeline,
  plan,
  UsageError,
  verifyParsed,
} from "@grail/driver";
export { builtIn } from "@grail/driver/built-in";
export type { LibraryCode } from "@grail/link";
export { type Ending, type Host, type RunOptions, recordingHost } from "@grail/machine";
