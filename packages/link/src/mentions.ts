// The classes that code and descriptors name, each of which a linked program must declare.

import { operationsOf, valuesOf } from "@grail/ljvm/flow";
import type { Block, Class, Operation, Type, Value } from "@grail/ljvm/syntax";
import { type ClassName, type Descriptor, descriptorOf, type MemberRef, signatureOf } from "@grail/model";

export class Mentions {
  readonly classes = new Set<ClassName>();
  /** Those that are used as only an interface can be. */
  readonly interfaces = new Set<ClassName>();
  private readonly seen = new Set<Descriptor>();

  member({ owner, descriptor }: MemberRef): void {
    this.classes.add(owner);
    if (!descriptor.startsWith("(")) this.type(descriptor);
    else if (!this.seen.has(descriptor)) {
      const { parameters, result } = signatureOf(descriptor);
      for (const each of [...parameters, result]) this.type(each);
      this.seen.add(descriptor);
    }
  }

  blocks(blocks: readonly Block[]): void {
    for (const block of blocks) {
      for (const { type } of block.parameters) this.type(type);
      for (const operation of operationsOf(block)) this.operation(operation);
      this.values(valuesOf(block.tail));
    }
  }

  type(type: Type): void {
    if (typeof type === "string") {
      if (this.seen.has(type)) return;
      this.seen.add(type);
      const name = innermostClass(type);
      if (name !== undefined) this.classes.add(name);
    } else if (type.kind === "uninitialised") this.classes.add(type.class);
    else for (const each of type.kind === "set" ? type.members : type.parameters) this.type(each);
  }

  private operation(operation: Operation): void {
    this.values(operation.args);
    if ("class" in operation) this.type(descriptorOf(operation.class));
    if ("field" in operation) this.member(operation.field);
    if (operation.kind === "invoke") this.member(operation.method);
    if (operation.kind === "newarray") this.type(operation.type);
    if (operation.kind === "coerce") this.interfaces.add(innermostClass(operation.class) ?? operation.class);
  }

  private values(values: readonly Value[]): void {
    for (const value of values)
      if (typeof value !== "string" && value.kind === "null" && value.type) this.type(value.type);
  }
}

/** Those in its members' descriptors and its code. */
export function mentionsOfClass({ name: owner, fields, methods }: Class): Set<ClassName> {
  const mentions = new Mentions();
  for (const { name, descriptor } of [...fields, ...methods]) mentions.member({ owner, name, descriptor });
  for (const { blocks = [] } of methods) mentions.blocks(blocks);
  return mentions.classes;
}

export function innermostClass(type: Descriptor): ClassName | undefined {
  return type.endsWith(";") ? type.slice(type.indexOf("L") + 1, -1) : undefined;
}
