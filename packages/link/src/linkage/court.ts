// Tells a program's linkage errors from the gaps in corelib: where that differs from the JDK, it is the JDK that counts.

import { type ClassHeader, type ClassName, OBJECT } from "@grail/model";
import type { LibraryCode } from "../library-code.ts";
import { isPlatform } from "../world.ts";
import type { LinkageError } from "./errors.ts";
import { type Classes, Loader } from "./loading.ts";

/** A class from a later version than this may use library members that our JDK has never heard of. */
const JAVA_17 = 61;

/** Loads with the library that programs link against, and asks the JDK's own classes only to confirm an error. */
export class Court {
  private readonly ours: Loader;
  private readonly theirs: Loader;
  private readonly library: LibraryCode;

  constructor(classes: Classes, library: LibraryCode) {
    this.library = library;
    this.ours = new Loader(classes);
    this.theirs = new Loader({
      class: (name) => (classes.isSound(name) ? library.replaced?.(name) : undefined) ?? classes.class(name),
      isSound: (name) => classes.isSound(name),
    });
  }

  /** What only our library may lack is no error of the program's, and is left to `unsupported.ts`. */
  ask(about: ClassName, question: (loader: Loader) => LinkageError | undefined): LinkageError | undefined {
    const suspected = question(this.ours);
    const hasJdk = suspected && this.library.replaced?.(OBJECT);
    const error = hasJdk ? question(this.theirs) : suspected;
    if (!error) return undefined;
    const isKnown = (this.ours.classes.class(about)?.classVersion?.major ?? JAVA_17) <= JAVA_17;
    if (isKnown && hasJdk) return error;
    const searched = error.lacking === undefined ? [] : [...this.ours.hierarchy.supertypes(error.lacking)];
    return searched.some((each) => isPlatform(each) && (each !== OBJECT || each === error.lacking)) ? undefined : error;
  }

  loadError(name: ClassName): LinkageError | undefined {
    return this.ask(name, (loader) => loader.error(name));
  }
}

/** Why each of these classes cannot be derived from its supertypes, for those that no verifier would accept. */
export function underivableAmong(own: readonly ClassHeader[], library: LibraryCode): Map<ClassName, LinkageError> {
  const byName = new Map(own.map((each) => [each.name, each]));
  const isSound = (name: ClassName): boolean => isPlatform(name) && !byName.has(name);
  const court = new Court({ class: (name) => byName.get(name) ?? library.header(name), isSound }, library);
  const found = new Map<ClassName, LinkageError>();
  for (const { name } of own) {
    const error = court.ask(name, (loader) => loader.ownError(name));
    if (error && error.kind !== "IllegalAccessError") found.set(name, error);
  }
  return found;
}
