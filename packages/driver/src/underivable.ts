// Sets aside the input classes that no longer fit their supertypes, which a JVM holds against a program only on use.

import { type ClassFile, headerOf } from "@grail/classfile";
import { type Diagnostic, required, warning } from "@grail/core";
import { underivableAmong } from "@grail/link/linkage/court";
import { binaryName } from "@grail/model";
import type { FileEntry } from "./bytecode.ts";
import type { ClassBytes, ClassPath } from "./class-path.ts";

export interface Sifted {
  readonly files: readonly ClassFile[];
  /** Has the classes that were set aside, so that the linker can tell what each use of them throws. */
  readonly library: ClassPath;
  readonly setAside: readonly FileEntry[];
  readonly warnings: readonly Diagnostic[];
}

/** If that would leave no program, they all stay, for the verifier to reject. */
export function withoutUnderivable(
  files: readonly ClassFile[],
  read: readonly ClassBytes[],
  library: ClassPath,
): Sifted {
  const errors = underivableAmong(files.map(headerOf), library);
  if (errors.size === 0 || errors.size === files.length) return { files, library, setAside: [], warnings: [] };
  const byFile = new Map(read.map((each) => [each.file, each]));
  const unfit = new Map(
    files.filter(({ name }) => errors.has(name)).map(({ name, file }) => [name, required(byFile.get(file), file)]),
  );
  return {
    files: files.filter(({ name }) => !errors.has(name)),
    library: library.behind((name) => unfit.get(name)),
    setAside: [...unfit].map(([name, { bytes }]) => ({ path: `${name}.class`, bytes })),
    warnings: [...errors].map(([name, { kind, message }]) =>
      warning("linkage-error", `${binaryName(name)} is not compiled, since it throws java.lang.${kind}: ${message}`),
    ),
  };
}
