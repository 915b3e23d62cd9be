// The edits to classes and their members, which are the same in Grail and λJVM.

import { type ClassHeader, type ClassName, type MemberHeader, type MemberRef, memberKey, OBJECT } from "@grail/model";
import type { Edit } from "./shrink.ts";

interface WithClasses {
  readonly classes: readonly ClassHeader[];
}

const MAIN = { name: "main", descriptor: "([Ljava/lang/String;)V" } as const;
export const OUT = { owner: "java/lang/System", name: "out", descriptor: "Ljava/io/PrintStream;" } as const;

export function isMain({ name, descriptor }: MemberHeader): boolean {
  return name === MAIN.name && descriptor === MAIN.descriptor;
}

/** A constructor is never inherited, but any other member may be named through a subclass or be an override. */
function keyOf(owner: ClassName, { name, descriptor }: Omit<MemberRef, "owner">): string {
  return memberKey({ owner: name === "<init>" ? owner : "", name, descriptor });
}

/** Drops each member that no code names, and each class that has no `main` and that no other names. */
export function withoutUnused<P extends WithClasses>(program: P): P {
  const named = new Set<string>();
  // Both languages are plain data, in which whatever names a member has an `owner`.
  const { length } = JSON.stringify(program, (_, value) => {
    if (value?.owner !== undefined) named.add(keyOf(value.owner, value));
    return value;
  });
  const trimmed = program.classes.map((each) => ({
    ...each,
    fields: each.fields.filter((field) => named.has(keyOf(each.name, field))),
    methods: each.methods.filter((one) => isMain(one) || one.name === "<clinit>" || named.has(keyOf(each.name, one))),
  }));
  const texts = trimmed.map((each) => JSON.stringify(each));
  const isUsed = ({ name, methods }: ClassHeader, index: number): boolean =>
    methods.some(isMain) ||
    texts.some((text, other) => other !== index && (text.includes(`"${name}"`) || text.includes(`L${name};`)));
  const result = { ...program, classes: trimmed.filter(isUsed) };
  return JSON.stringify(result).length < length ? withoutUnused(result) : program;
}

export function wholeProgramEdits<P extends WithClasses>(): Edit<P>[] {
  return [withoutOrigins, withoutUnused].map((change) => ({
    apply: (program, here) => (here() ? change(program) : program),
  }));
}

export function classEdits<P extends WithClasses>(): Edit<P>[] {
  const inClasses = (change: (each: ClassHeader, here: () => boolean, program: P) => ClassHeader): Edit<P> => ({
    apply: (program, here) => ({ ...program, classes: program.classes.map((each) => change(each, here, program)) }),
  });
  const isOverride = (owner: ClassHeader, { name }: MemberHeader, { classes }: P): boolean =>
    name !== "<init>" && classes.some((other) => other !== owner && other.methods.some((each) => each.name === name));
  return [
    { apply: (program, here) => ({ ...program, classes: program.classes.filter(() => !here()) }) },
    inClasses((each, here, program) => ({
      ...each,
      methods: each.methods.filter((one) => !((one.name === "<clinit>" || isOverride(each, one, program)) && here())),
    })),
    inClasses((each, here) => ({ ...each, interfaces: each.interfaces.filter(() => !here()) })),
    inClasses((each, here) => (each.superclass && here() ? { ...each, superclass: OBJECT } : each)),
  ];
}

/** The program without the marks that say where its code came from. */
function withoutOrigins<P>(program: P): P {
  const marks = ["origin", "source", "classVersion", "attributes"];
  return JSON.parse(JSON.stringify(program, (key, value) => (marks.includes(key) ? undefined : value)));
}
