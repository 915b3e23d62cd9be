// The questions about a Grail program's own methods, with the part of the hierarchy that they can reach.

import type * as Grail from "@grail/grail";
import {
  type ClassHeader,
  type ClassName,
  Hierarchy,
  type MemberHeader,
  OBJECT,
  STRING,
  showMember,
} from "@grail/model";
import { nodesOf, type Question } from "../runner/protocol.ts";
import type { Bench } from "./judge.ts";

/** The one class of the prelude. */
export const PRINT: ClassName = "Print";

export function partName(owner: { readonly name: ClassName }, { name, descriptor }: MemberHeader): string {
  return showMember({ owner: owner.name, name, descriptor });
}

export function headerOnly({ access, name, superclass, interfaces, fields, methods }: ClassHeader): ClassHeader {
  const bare = ({ access, name, descriptor }: MemberHeader): MemberHeader => ({ access, name, descriptor });
  return { access, name, superclass, interfaces, fields: fields.map(bare), methods: methods.map(bare) };
}

export function grailQuestions(program: Grail.Program, { library }: Bench): Map<string, Question & { kind: "grail" }> {
  const hierarchy = new Hierarchy(program.classes, library);
  const reached = new Set(classesNamedIn(program).flatMap((name) => [...hierarchy.supertypes(name)]));
  const classes = [...reached].flatMap((name) => hierarchy.header(name) ?? []).map(headerOnly);
  const own = program.classes.filter(({ name }) => name !== PRINT);
  return new Map(
    own.flatMap((owner) =>
      owner.methods
        .filter(({ body }) => body)
        .map((subject) => [partName(owner, subject), { kind: "grail", classes, owner, subject }] as const),
    ),
  );
}

/** A class is named by a declaration, as a member's owner, or inside a descriptor. */
function classesNamedIn(program: Grail.Program): ClassName[] {
  const inside = (descriptor: string): string[] =>
    [...descriptor.matchAll(/L([^;]+);/g)].flatMap(([, name]) => name ?? []);
  const mentioned = nodesOf(program)
    .flatMap((node) => Object.entries(node))
    .flatMap(([key, value]) => (key === "owner" ? [String(value)] : TYPED.has(key) ? inside(String(value)) : []));
  return [OBJECT, STRING, ...program.classes.map(({ name }) => name), ...mentioned];
}

const TYPED: ReadonlySet<string> = new Set(["descriptor", "type", "element"]);
