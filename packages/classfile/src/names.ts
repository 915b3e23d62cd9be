// Which names and descriptors a member may have (JVMS 4.2.2 and 4.3).

import { isFieldDescriptor, isMethodDescriptor, type MethodDescriptor, signatureOf, slotsOf } from "@grail/model";
import { malformed } from "./bytes.ts";

const FIELD_NAME = /^[^.;[/]+$/;
const METHOD_NAME = /^(?:[^.;[/<>]+|<init>|<clinit>)$/;

export function checkMember(kind: "field" | "method", name: string, descriptor: string): void {
  if (!(kind === "field" ? FIELD_NAME : METHOD_NAME).test(name)) {
    malformed("bad-name", `${JSON.stringify(name)} is not the name of a ${kind}`);
  }
  const wellFormed = kind === "field" ? isFieldDescriptor(descriptor) : isMethodDescriptor(descriptor);
  if (!wellFormed || (kind === "method" && name.startsWith("<") && !descriptor.endsWith(")V"))) {
    malformed("bad-descriptor", `${JSON.stringify(descriptor)} cannot be the type of the ${kind} ${name}`);
  }
}

/** How many local variables the arguments fill, `this` aside. */
export function argumentSlots(descriptor: MethodDescriptor): number {
  return signatureOf(descriptor).parameters.reduce((slots, type) => slots + slotsOf(type), 0);
}
