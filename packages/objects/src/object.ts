// An object: a unit of allocated TAL with its certificates, and what compilers and linkers must know of its source.

import type { Class } from "@grail/ljvm/syntax";
import type { ClassName } from "@grail/model";
import type { Certified } from "@grail/tal/check/certified";

/** What the code took for granted of a class from elsewhere, in words. Safety rests on none of it, but meaning does. */
export interface Assumption {
  readonly class: ClassName;
  /** Its kind and its supertypes. */
  readonly header: string;
  /** If the code depends on them, all its instance fields and instance methods, and whether it has an initialiser. */
  readonly layout?: readonly string[];
  /** The other members that the code uses. */
  readonly members: readonly string[];
}

export interface Service {
  /** Binary names, as a file in `META-INF/services` has them. */
  readonly name: string;
  readonly providers: readonly string[];
}

export interface Source {
  /** The classes that it defines, with no code. */
  readonly classes: readonly Class[];
  readonly assumptions: readonly Assumption[];
  readonly services: readonly Service[];
  /** The class that runs, unless the user names another. */
  readonly main?: ClassName;
}

export interface TypedObject extends Source {
  readonly file: string;
  readonly certified: Certified;
}
