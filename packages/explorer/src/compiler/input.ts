// Reads what the user began with: a language's text, or class files.

import { type ClassFile, readClass } from "@grail/classfile";
import { attempt, type Line, type Source } from "@grail/core";
import { lift, type Registry, verifyParsed } from "@grail/driver";
import type { Library } from "@grail/model";
import { bytesOf } from "../base64.ts";
import type { Input } from "../project.ts";
import { type Reading, readSource } from "./edits.ts";
import { printedSheet, type Sheet, sheetOf } from "./sheet.ts";

export interface Beginning {
  readonly language: string;
  readonly reading: Reading;
  readonly classFiles?: readonly ClassFile[];
  readonly java?: Sheet;
}

export function readInput(registry: Registry, input: Input, library: Library): Beginning {
  if (input.kind === "text")
    return { language: input.language, reading: readSource(input, registry.language(input.language), library) };
  const java = input.java.length > 0 ? javaSheet(input.java) : undefined;
  const read = attempt(() => input.classes.map(({ name, base64 }) => readClass(bytesOf(base64), `${name}.class`)));
  const lifted = read.ok ? attempt(() => lift(read.value, library)) : read;
  const classFiles = read.ok ? read.value : undefined;
  if (!lifted.ok) {
    const diagnostics = lifted.diagnostics.map((each) => ({ ...each, span: undefined }));
    return { language: "ljvm", reading: { sheet: sheetOf([]), diagnostics }, classFiles, java };
  }
  const { program, warnings } = lifted.value;
  const diagnostics = [...warnings, ...verifyParsed({ program, spans: new Map() }, library)];
  return {
    language: "ljvm",
    reading: { sheet: printedSheet(registry.languageOf(program), program, false), program, diagnostics },
    classFiles,
    java,
  };
}

/** The files one after another. Each line is its own origin. */
function javaSheet(sources: readonly Source[]): Sheet {
  return sheetOf(
    sources.flatMap(({ file, text }): Line[] => {
      const owner = { method: "", file };
      const lines = text.split("\n").map((each, index) => ({ text: each, owner, origin: { line: index + 1 } }));
      return sources.length > 1 ? [{ text: `// ${file}` }, ...lines] : lines;
    }),
  );
}
