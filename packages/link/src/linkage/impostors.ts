// Objects that pass for an interface which their class does not implement, as the JVM lets them until a method is called.
//
// Typed code needs a type for them. Each interface I that may have an impostor gets an empty one above it, `I$$Like`,
// which the impostors' classes implement, and which takes the place of I as the type of variables and members.

import { entry } from "@grail/core";
import { BlockBuilder } from "@grail/ljvm/builder";
import { operationsOf } from "@grail/ljvm/flow";
import { valueTypes, variableTypes } from "@grail/ljvm/operations";
import type { Binding, Block, Class, Method, Operation, Type } from "@grail/ljvm/syntax";
import { initialised, membersOf, setOf } from "@grail/ljvm/types";
import { Access, type ClassName, classOf, type Hierarchy, is, isArray, OBJECT } from "@grail/model";

/** For each interface, the classes whose instances may pass for it. */
export type Impostors = ReadonlyMap<ClassName, ReadonlySet<ClassName>>;

export interface Coercion {
  readonly from: ClassName;
  readonly to: ClassName;
}

export function coercionsIn(blocks: readonly Block[]): Coercion[] {
  const coercions = blocks.flatMap(operationsOf).filter((each) => each.kind === "coerce");
  const typeOf = coercions.length > 0 ? valueTypes(variableTypes(blocks)) : undefined;
  return coercions.flatMap(({ class: to, args: [value] }) => {
    const types = typeOf && !isArray(to) ? membersOf(initialised(typeOf(value))) : undefined;
    return types?.map((type) => ({ from: classOf(type), to })) ?? [];
  });
}

/** A value of an interface type may be an impostor already, and so of any class. */
export function impostorsAmong(
  hierarchy: Hierarchy,
  instantiated: ReadonlySet<ClassName>,
  coercions: readonly Coercion[],
): Impostors {
  const impostors = new Map<ClassName, Set<ClassName>>();
  for (const { from, to } of coercions.filter((each) => !hierarchy.isSubtype(each.from, each.to))) {
    const candidates = [...instantiated].filter(
      (name) => !isArray(name) && name !== OBJECT && (hierarchy.isInterface(from) || hierarchy.isSubtype(name, from)),
    );
    for (const wanted of hierarchy.supertypes(to)) {
      for (const name of candidates) {
        if (!hierarchy.isSubtype(name, wanted)) entry(impostors, wanted, () => new Set()).add(name);
      }
    }
  }
  return impostors;
}

/** Every call through such an interface must have been guarded, since its receiver is now cast. */
export function admitting(impostors: Impostors, classes: readonly Class[]): readonly Class[] {
  if (impostors.size === 0) return classes;
  const retyping = new Retyping(impostors);
  const likenesses = classes
    .filter(({ name }) => impostors.has(name))
    .map(({ name, interfaces }) => ({
      access: Access.public | Access.interface | Access.abstract | Access.synthetic,
      name: retyping.name(name),
      superclass: OBJECT,
      interfaces: interfaces.map((each) => retyping.name(each)),
      fields: [],
      methods: [],
      library: true,
    }));
  const admitted = classes.map((declared): Class => {
    const posed = [...impostors].filter(([wanted, names]) => wanted === declared.name || names.has(declared.name));
    return {
      ...declared,
      interfaces: [...declared.interfaces, ...posed.map(([wanted]) => retyping.name(wanted))],
      fields: declared.fields.map((field) => retyping.member(field)),
      methods: declared.methods.map((method) => retyping.method(method)),
    };
  });
  return [...admitted, ...likenesses];
}

class Retyping {
  private readonly impostors: Impostors;

  constructor(impostors: Impostors) {
    this.impostors = impostors;
  }

  name(name: ClassName): ClassName {
    return this.impostors.has(name) ? `${name}$$Like` : name;
  }

  member<Member extends { readonly descriptor: string }>(member: Member): Member {
    return { ...member, descriptor: this.descriptor(member.descriptor) };
  }

  /** The `this` of a default method is no impostor. */
  method(method: Method): Method {
    if (!method.blocks) return this.member(method);
    const names = new BlockBuilder(method.blocks);
    const self = is("static", method) ? undefined : method.blocks[0]?.parameters[0];
    const blocks = method.blocks.map((block): Block => {
      const parameters = block.parameters.map((each) =>
        each === self ? each : { ...each, type: this.type(each.type) },
      );
      const body: Binding[] = [];
      for (const binding of block.body) body.push(this.operation(binding, body, names));
      const { tail } = block;
      if (tail.kind !== "try") return { ...block, parameters, body };
      return { ...block, parameters, body, tail: { ...tail, operation: this.operation(tail.operation, body, names) } };
    });
    return { ...this.member(method), blocks };
  }

  /** Adds to `before` the cast of a receiver. */
  private operation<Node extends Operation>(node: Node, before: Binding[], names: BlockBuilder): Node {
    if (node.kind === "coerce") return { ...node, class: this.name(node.class) };
    if ("field" in node) return { ...node, field: this.member(node.field) };
    if (node.kind !== "invoke") return node;
    const [method, [receiver, ...rest]] = [this.member(node.method), node.args];
    if (node.dispatch === "static" || receiver === undefined || !this.impostors.has(method.owner))
      return { ...node, method };
    const name = names.variable("receiver");
    before.push({ kind: "checkcast", class: method.owner, args: [receiver], name });
    return { ...node, method, args: [name, ...rest] };
  }

  private type(type: Type): Type {
    if (typeof type === "string") return this.descriptor(type);
    return type.kind === "set" ? setOf(type.members.map((each) => this.descriptor(each))) : type;
  }

  /** An array holds no impostor, since every store is checked. */
  private descriptor(descriptor: string): string {
    return descriptor.replace(/\[*L[^;]+;/g, (type) => (isArray(type) ? type : `L${this.name(classOf(type))};`));
  }
}
