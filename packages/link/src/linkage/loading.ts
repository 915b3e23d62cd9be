// Loading a class, which loads its supertypes and checks that it may be derived from them (JVMS 5.3.5).

import {
  binaryName,
  type ClassHeader,
  type ClassName,
  Hierarchy,
  is,
  type MemberHeader,
  memberAmong,
  packageOf,
} from "@grail/model";
import { type Attributed, classesIn } from "../attributes.ts";
import { firstError, illegalAccess, incompatible, type LinkageError, whereabouts } from "./errors.ts";

export interface Declaration extends ClassHeader, Attributed {
  readonly classVersion?: { readonly major: number };
}

export interface Classes {
  class(name: ClassName): Declaration | undefined;
  /** Whether the class is known to load and to link. */
  isSound(name: ClassName): boolean;
}

export type Verdicts = Map<ClassName, LinkageError | undefined>;

export class Loader {
  readonly classes: Classes;
  readonly hierarchy: Hierarchy;
  private readonly verdicts: Verdicts = new Map();

  constructor(classes: Classes) {
    this.classes = classes;
    this.hierarchy = new Hierarchy([], { header: (name) => classes.class(name) });
  }

  /** Why the class, which is no array, does not load. HotSpot loads the interfaces before the superclass. */
  error(name: ClassName): LinkageError | undefined {
    const above = (each: ClassName): ClassName[] => {
      const declared = this.classes.class(each);
      if (!declared || this.classes.isSound(each) || this.hierarchy.isCyclic(each)) return [];
      return [...declared.interfaces, ...(declared.superclass ? [declared.superclass] : [])];
    };
    return inheritedError(this.verdicts, name, above, (each) => this.ownError(each));
  }

  /** The same, supposing that its supertypes load. */
  ownError(name: ClassName): LinkageError | undefined {
    const declared = this.classes.class(name);
    if (!declared) return { kind: "NoClassDefFoundError", message: name, lacking: name };
    if (this.classes.isSound(name)) return undefined;
    if (this.hierarchy.isCyclic(name)) return { kind: "ClassCircularityError", message: name };
    const interfaces = declared.interfaces.flatMap((each) => this.classes.class(each) ?? []);
    const superclasses = this.hierarchy.superclasses(name).slice(1);
    const parent = superclasses[0];
    return (
      firstError(interfaces, (each) => checkIsInterface(declared, each)) ??
      (parent && checkSuperclass(declared, parent)) ??
      firstError(interfaces.toReversed(), (each) => checkSuperinterface(declared, each)) ??
      firstError(declared.methods, (method) => checkOverride(declared, method, superclasses))
    );
  }
}

/** The first error of a class above this one, or else its own. `above` must lead round no circle. */
export function inheritedError(
  verdicts: Verdicts,
  name: ClassName,
  above: (name: ClassName) => readonly ClassName[],
  ownError: (name: ClassName) => LinkageError | undefined,
): LinkageError | undefined {
  const path = verdicts.has(name) ? [] : [name];
  for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
    const next = above(top).find((each) => !verdicts.has(each));
    if (next !== undefined) path.push(next);
    else {
      verdicts.set(top, firstError(above(top), (each) => verdicts.get(each)) ?? ownError(top));
      path.pop();
    }
  }
  return verdicts.get(name);
}

/** A class is accessible if it is public or in the same package (JVMS 5.4.4). */
export function canSee(from: ClassName, target: ClassHeader): boolean {
  return is("public", target) || packageOf(target.name) === packageOf(from);
}

/** Only an interface is implemented. */
function checkIsInterface({ name }: Declaration, above: Declaration): LinkageError | undefined {
  if (is("interface", above)) return undefined;
  const reason = `because it is not an interface ${whereabouts(above.name)}`;
  return incompatible(`class ${binaryName(name)} can not implement ${binaryName(above.name)}, ${reason}`);
}

/** A superclass is a class, is not final, permits this one if it is sealed, and is accessible. */
function checkSuperclass(declared: Declaration, above: Declaration): LinkageError | undefined {
  const [subject, parent] = [`class ${binaryName(declared.name)}`, binaryName(above.name)];
  if (is("interface", above)) return incompatible(`${subject} has interface ${parent} as super class`);
  if (is("final", above)) return incompatible(`${subject} cannot inherit from final class ${parent}`);
  if (!permits(above, declared)) return incompatible(`${subject} cannot inherit from sealed class ${parent}`);
  return checkVisible(declared, above, is("abstract", above) ? "abstract superclass" : "superclass");
}

/** A superinterface permits this class if it is sealed, and is accessible. */
function checkSuperinterface(declared: Declaration, above: Declaration): LinkageError | undefined {
  if (permits(above, declared)) return checkVisible(declared, above, "superinterface");
  const verb = is("interface", declared) ? "extend" : "implement";
  return incompatible(`class ${binaryName(declared.name)} cannot ${verb} sealed interface ${binaryName(above.name)}`);
}

function permits(above: Declaration, declared: Declaration): boolean {
  const permitted = classesIn(above, "PermittedSubclasses");
  return !permitted || (permitted.includes(declared.name) && canSee(above.name, declared));
}

function checkVisible({ name }: Declaration, above: Declaration, role: string): LinkageError | undefined {
  if (canSee(name, above)) return undefined;
  const where = whereabouts(name, above.name);
  return illegalAccess(`class ${binaryName(name)} cannot access its ${role} ${binaryName(above.name)} ${where}`);
}

/** No method overrides a final one. */
function checkOverride(
  { name }: Declaration,
  method: MemberHeader,
  superclasses: readonly ClassHeader[],
): LinkageError | undefined {
  const overrides = (each: MemberHeader): boolean => !is("static", each) && !is("private", each);
  const owner = superclasses.find((above) => {
    const other = overrides(method) ? memberAmong(above.methods, method) : undefined;
    if (!other || !is("final", other) || !overrides(other)) return false;
    return is("public", other) || is("protected", other) || packageOf(above.name) === packageOf(name);
  });
  const fixed = owner && `${binaryName(owner.name)}.${method.name}${method.descriptor}`;
  return fixed === undefined ? undefined : incompatible(`class ${binaryName(name)} overrides final method ${fixed}`);
}
