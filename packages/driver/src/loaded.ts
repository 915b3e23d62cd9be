// A command's inputs, once they have been read into one verified program.

import type { Archive } from "@grail/classfile";
import type { Diagnostic } from "@grail/core";
import type { TypedObject } from "@grail/objects/object";
import type { FileEntry } from "./bytecode.ts";
import type { AnyProgram, Program } from "./languages.ts";
import type { PassContext } from "./pass.ts";

export interface Container extends Archive {
  readonly kind: "class" | "folder" | "archive";
  /** Whether it is an archive that can be run as a command. */
  readonly isExecutable?: boolean;
  /** How a diagnostic names one of its entries. */
  fileOf(path: string): string;
}

export interface Loaded<P extends AnyProgram = Program> {
  readonly program: P;
  readonly context: PassContext;
  readonly warnings: readonly Diagnostic[];
  /** With wildcards expanded. */
  readonly classPath: readonly string[];
  /** The folders and archives among the inputs. */
  readonly containers: readonly Container[];
  /** The classes in them that no JVM would load, and that are therefore no part of the program. */
  readonly setAside?: readonly FileEntry[];
  /** The objects among the inputs and on the class path. The program has none of their classes. */
  readonly objects?: readonly TypedObject[];
  /** Everything in them that is not a class of the program. */
  resources(): FileEntry[];
}
