// Takes a project down the pipeline, giving each pane as soon as it is ready.

import { type ClassFile, disassemble, readClass } from "@grail/classfile";
import { type Diagnostic, entry, error, isError, type Listing, Rejection, required } from "@grail/core";
import {
  type AnyPass,
  type AnyProgram,
  asBuiltIn,
  assemblyOf,
  builtIn,
  classFilesOf,
  isIn,
  isTranslation,
  messageOf,
  PassFailure,
  type Registry,
  UsageError,
} from "@grail/driver";
import { farthestFrom, pipelineOf, plan } from "@grail/driver/plan/plan";
import { languagesOn, leadsTo } from "@grail/driver/plan/routes";
import type { LibraryCode } from "@grail/link";
import type { Input, PaneName, Project } from "../project.ts";
import type { Pane, Problem } from "../protocol.ts";
import { isVerified, type Reading, readEdit } from "./edits.ts";
import { type Beginning, readInput } from "./input.ts";
import { isSame, Latest, PassMemory } from "./memory.ts";
import { NO_PLUGINS, type Setup } from "./setup.ts";
import { contentsOf, isUsers, libraryMethodsIn, linesByNode, printedSheet, type Sheet, sheetOf } from "./sheet.ts";

/** Yields a pane when one is ready, and nothing between passes, so that whoever drives it can give up. */
export type Progress<Result = void> = Generator<Pane | undefined, Result>;

const MOST_PROBLEMS = 50;

/** What lasts from one compilation to the next. */
export class Compiler {
  readonly library: LibraryCode;
  readonly setup: Setup;
  readonly passes = new PassMemory();
  readonly edits = new Map<string, Latest<Reading>>();
  private last: { readonly input: Input; readonly beginning: Beginning } | undefined;

  constructor(library: LibraryCode, setup = NO_PLUGINS) {
    this.library = library;
    this.setup = setup;
  }

  begin(input: Input): Beginning {
    if (!this.last || !isSame(this.last.input, input))
      this.last = { input, beginning: readInput(this.setup.registry, input, this.library) };
    return this.last.beginning;
  }
}

export class Compilation {
  /** What each language's pane shows. A program here may have been rejected. */
  readonly readings = new Map<string, Reading>();
  /** The input and the output of each pass that has run. */
  readonly steps = new Map<AnyPass, readonly [before: AnyProgram, after: AnyProgram]>();
  /** Every pass that could run on this input, whatever its switch says. */
  passes: readonly AnyPass[] = [];
  readonly project: Project;
  readonly registry: Registry;
  private readonly compiler: Compiler;
  private readonly files = new Set<string>();
  private instructions: ReadonlyMap<object, number> | undefined;
  private passesDone = 0;
  /** The latest program, while all is well. Otherwise, what the remaining panes are waiting for. */
  private program: AnyProgram | undefined;
  private obstacle = "an earlier stage is rejected";

  constructor(compiler: Compiler, project: Project) {
    this.compiler = compiler;
    this.project = project;
    this.registry = compiler.setup.registry;
  }

  *panes(): Progress {
    const beginning = this.compiler.begin(this.project.input);
    this.passes = this.planned(beginning);
    for (const { owner } of beginning.reading.sheet.lines) if (owner && isUsers(owner)) this.files.add(owner.file);
    const route = new Set(languagesOn(beginning.language, this.passes));
    const others = this.registry.languages.map(({ name }) => name).filter((name) => !route.has(name));
    for (const language of [...others, ...route]) {
      if (!route.has(language)) yield this.offRoute(language, beginning);
      else if (language === beginning.language) yield this.show(language, this.folded(beginning));
      else yield yield* this.guarded(language, this.lowered(language));
      if (language === "ljvm") yield yield* this.guarded("bytecode", this.bytecode(beginning));
    }
    yield yield* this.guarded("asm", this.assembly());
  }

  /** `--via` was chosen for the command's inputs, and another program may have no such route. */
  private planned({ language, reading: { program } }: Beginning): AnyPass[] {
    const { registry, plugins, via } = this.compiler.setup;
    const farthest = farthestFrom(registry, language, { plugins, via }).language;
    const choices = { plugins, via: leadsTo(registry, language, farthest, { plugins, via }) ? via : [] };
    if (!program) return pipelineOf(registry, language, choices);
    return plan(registry, program, farthestFrom(registry, language, choices), choices);
  }

  private offRoute(name: string, { language, java }: Beginning): Pane {
    const isEarlier = leadsTo(this.registry, name, language, { plugins: this.compiler.setup.plugins });
    const reason = isEarlier ? "the input begins at a later stage" : "the route does not go through it";
    if (name !== "grail" || !java) return without(name, "absent", reason);
    return {
      name,
      verdict: "shown",
      summary: "compiled by javac",
      problems: [],
      contents: contentsOf(java, this.files),
    };
  }

  /** An input that was linked before it came here has its library folded away too. */
  private folded({ language, reading }: Beginning): Reading {
    if (!isVerified(reading) || reading.sheet.libraryMethods === 0 || this.isUnfolded(language)) return reading;
    const diagnostics = reading.diagnostics.map((each) => ({ ...each, span: undefined }));
    return {
      program: reading.program,
      sheet: printedSheet(this.registry.language(language), reading.program, false),
      diagnostics,
    };
  }

  private *lowered(language: string): Progress<Pane> {
    const program = yield* this.advance(this.shownAt(language));
    if (!program) return without(language, "waiting", this.obstacle);
    return this.show(language, {
      program,
      sheet: printedSheet(this.registry.language(language), program, this.isUnfolded(language)),
      diagnostics: [],
    });
  }

  /** How many passes have run when a language is shown: all of its own, but λJVM is shown before the library joins it. */
  private shownAt(language: string): number {
    const index = this.passes.findIndex((pass) => pass.from === language && (isTranslation(pass) || isLinking(pass)));
    return index < 0 ? this.passes.length : index;
  }

  /** The pane for a language: what it was given, or the user's edit of that. */
  private show(name: string, given: Reading): Pane {
    const [edit, base] = [this.project.edits[name], given.program];
    const { edits, library } = this.compiler;
    const language = this.registry.language(name);
    const reading =
      edit && base
        ? entry(edits, name, () => new Latest()).of([edit.text, edit.whole, base], () =>
            readEdit(language, edit, base, library),
          )
        : given;
    this.readings.set(name, reading);
    this.program = isVerified(reading) ? reading.program : undefined;
    if (name === "tal") this.instructions = linesByNode(reading.sheet);
    const { input } = this.project;
    const hasText = (base && language.print) || (input.kind === "text" && input.language === name);
    const contents = hasText
      ? { ...contentsOf(reading.sheet, this.files, this.instructions), isFixed: !language.parse }
      : undefined;
    const errors = reading.diagnostics.filter(isError).length;
    const verified = hasText ? "verified" : "verified, but it has no printer";
    const summary = errors === 0 ? verified : errors === 1 ? "1 error" : `${errors} errors`;
    const problems = problemsOf(reading.diagnostics);
    return { name, verdict: errors === 0 ? "verified" : "rejected", summary, problems, contents };
  }

  /** Runs the passes that are left, until this many have run. */
  private *advance(end: number): Progress<AnyProgram | undefined> {
    const context = { library: this.compiler.library, main: this.project.input.main };
    for (const pass of this.passes.slice(this.passesDone, end)) {
      const before = this.program;
      if (!before) break;
      this.passesDone++;
      if (this.isOn(pass)) {
        this.program = this.compiler.passes.run(this.registry, pass, before, context);
        this.steps.set(pass, [before, this.program]);
        yield undefined;
      } else if (isTranslation(pass) || isLinking(pass)) {
        this.program = undefined;
        this.obstacle = `the pass ${pass.name} is switched off`;
      }
    }
    return this.program;
  }

  /** The input's own class files, or Grail compiled directly, or else what the λJVM pane becomes. */
  private *bytecode({ language, classFiles }: Beginning): Progress<Pane> {
    yield undefined;
    const isEdited = this.project.edits.ljvm !== undefined;
    if (classFiles && !isEdited) return this.listed("bytecode", "as given", sheetOf(disassembled(classFiles)));
    const reading = this.readings.get(language === "grail" && !isEdited ? "grail" : "ljvm");
    const isBelow = !languagesOn(language, this.passes).includes("ljvm");
    if (isBelow || (reading?.program && isIn("ljvm", reading.program) && reading.program.linked))
      return without("bytecode", "absent", "a linked program has no class files");
    if (!reading || !isVerified(reading)) return without("bytecode", "waiting", this.obstacle);
    const { library } = this.compiler;
    const files = classFilesOf(asBuiltIn(reading.program), library).map(({ path, bytes }) => readClass(bytes, path));
    const summary = reading.program.language === "grail" ? "from verified Grail" : "from verified λJVM";
    return this.listed("bytecode", summary, sheetOf(disassembled(files)));
  }

  private *assembly(): Progress<Pane> {
    const program = yield* this.advance(this.passes.length);
    if (!program) return without("asm", "waiting", this.obstacle);
    if (!isIn("tal", program)) return without("asm", "absent", "the route does not reach TAL");
    if (program.registers === "virtual") return without("asm", "waiting", "the pass regalloc is switched off");
    const whole = this.isUnfolded("asm");
    const listing = assemblyOf(program, { only: (owner) => whole || isUsers(owner) });
    return this.listed("asm", "from verified TAL", sheetOf(listing, whole, libraryMethodsIn(program)));
  }

  private listed(name: PaneName, summary: string, sheet: Sheet): Pane {
    return {
      name,
      verdict: "shown",
      summary,
      problems: [],
      contents: contentsOf(sheet, this.files, this.instructions),
    };
  }

  private isOn(pass: AnyPass): boolean {
    const { optimise, flipped } = this.project;
    return (optimise || !isOptimising(pass)) !== flipped.includes(pass.name);
  }

  private isUnfolded(name: PaneName): boolean {
    return this.project.unfolded.includes(name);
  }

  /** A failure on the way to a pane is shown in that pane. */
  private *guarded(name: PaneName, work: Progress<Pane>): Progress<Pane> {
    try {
      return yield* work;
    } catch (thrown) {
      if (name !== "bytecode") this.program = undefined;
      const problems = problemsOf(diagnosticsOf(thrown).map((each) => ({ ...each, span: undefined })));
      return { name, verdict: "rejected", summary: required(problems[0], "a fault").code, problems };
    }
  }
}

export function isOptimising({ when }: AnyPass): boolean {
  return when?.({ optimise: false }) === false;
}

/** A plugin that replaces the linker has its name. */
function isLinking({ name }: AnyPass): boolean {
  return name === builtIn.link.name;
}

function without(name: PaneName, verdict: "waiting" | "absent", summary: string): Pane {
  return { name, verdict, summary, problems: [] };
}

function disassembled(files: readonly ClassFile[]): Listing {
  return files.flatMap((file, index) => [
    ...(index > 0 ? [{ text: "" }] : []),
    ...disassemble(file, { origins: false }),
  ]);
}

function problemsOf(diagnostics: readonly Diagnostic[]): Problem[] {
  return [...diagnostics.filter(isError), ...diagnostics.filter((each) => !isError(each))]
    .slice(0, MOST_PROBLEMS)
    .map(({ node: _, ...problem }) => problem);
}

function diagnosticsOf(thrown: unknown): readonly Diagnostic[] {
  if (thrown instanceof Rejection) return thrown.diagnostics;
  if (thrown instanceof UsageError) return [error("usage", thrown.message, { hint: thrown.hint })];
  if (thrown instanceof PassFailure)
    return [error("pass-failed", thrown.message), ...(thrown.evidence.diagnostics ?? [])];
  return [error("internal", `this is a fault in the toolkit: ${messageOf(thrown)}`)];
}
