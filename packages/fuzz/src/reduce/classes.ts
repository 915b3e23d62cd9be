// The edits to classes and their members, which are the same in Grail and λJVM.

import { type ClassHeader, type ClassName, type MemberHeader, OBJECT } from "@grail/model";
import type { Edit } from "./shrink.ts";

interface WithClasses {
  readonly classes: readonly ClassHeader[];
}

export const MAIN = { name: "main", descriptor: "([Ljava/lang/String;)V" } as const;
export const OUT = { owner: "java/lang/System", name: "out", descriptor: "Ljava/io/PrintStream;" } as const;

export function isMain({ name, descriptor }: MemberHeader): boolean {
  return name === MAIN.name && descriptor === MAIN.descriptor;
}

/** Every string in a program's data, which is a quick way to learn what its code and signatures mention. */
function mentionsIn(data: unknown): string {
  return JSON.stringify(data);
}

function isNamed(owner: ClassName, { name, descriptor }: MemberHeader, mentions: string): boolean {
  const member = `"name":${JSON.stringify(name)},"descriptor":${JSON.stringify(descriptor)}`;
  return mentions.includes(name === "<init>" ? `"owner":${JSON.stringify(owner)},${member}` : `,${member}}`);
}

/** Drops each class that nothing else names and has no `main`, and each member that no code names. */
export function withoutUnused<P extends WithClasses>(program: P): P {
  const mentions = mentionsIn(program);
  const trimmed = program.classes.map((each) => ({
    ...each,
    fields: each.fields.filter((field) => isNamed(each.name, field, mentions)),
    methods: each.methods.filter((one) => isMain(one) || one.name === "<clinit>" || isNamed(each.name, one, mentions)),
  }));
  const texts = trimmed.map(mentionsIn);
  const isUsed = ({ name, methods }: ClassHeader, index: number): boolean =>
    methods.some(isMain) ||
    texts.some((text, other) => other !== index && (text.includes(`"${name}"`) || text.includes(`L${name};`)));
  const result = { ...program, classes: trimmed.filter(isUsed) };
  return mentionsIn(result).length < mentions.length ? withoutUnused(result) : program;
}

export function classEdits<P extends WithClasses>(): Edit<P>[] {
  const inClasses = (change: (each: ClassHeader, here: () => boolean, program: P) => ClassHeader): Edit<P> => ({
    apply: (program, here) => ({ ...program, classes: program.classes.map((each) => change(each, here, program)) }),
  });
  const isOverride = (owner: ClassHeader, { name }: MemberHeader, { classes }: P): boolean =>
    name !== "<init>" && classes.some((other) => other !== owner && other.methods.some((each) => each.name === name));
  return [
    { apply: (program, here) => (here() ? withoutUnused(program) : program) },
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
export function withoutOrigins<P>(program: P): P {
  const marks = ["origin", "source", "classVersion", "attributes"];
  return JSON.parse(JSON.stringify(program, (key, value) => (marks.includes(key) ? undefined : value)));
}
