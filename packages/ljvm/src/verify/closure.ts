// The rule that a linked program holds all that the machine itself will ask of it.

import { type Diagnostic, error } from "@grail/core";
import {
  FAULTS,
  type Hierarchy,
  is,
  type MemberRef,
  resolveField,
  resolveMethod,
  START,
  STRING_VALUE,
  showClass,
  showMember,
} from "@grail/model";
import { operationsOf } from "../flow.ts";
import { faultsOf } from "../operations.ts";
import type { Method, Program } from "../syntax.ts";

export function verifyRuntime(program: Program, node: { readonly main: string }, hierarchy: Hierarchy): Diagnostic[] {
  const lacking = [...runtimeNeeds(program)].filter((need) => {
    const found = (need === STRING_VALUE ? resolveField : resolveMethod)(hierarchy, need);
    return found?.owner !== need.owner || is("static", found) === (need === STRING_VALUE);
  });
  const names = [...(hierarchy.header(node.main) ? [] : [showClass(node.main)]), ...lacking.map(showMember)];
  return names.map((name) => error("missing-runtime", `this linked program needs ${name}`, { node }));
}

/** The members that the machine may use by itself in running this program. A pass that prunes must keep them. */
function runtimeNeeds({ classes }: Program): Set<MemberRef> {
  const needs = new Set([START, STRING_VALUE, FAULTS.stackOverflow, FAULTS.outOfMemory]);
  for (const owner of classes) {
    for (const method of owner.methods) {
      if (is("abstract", method)) needs.add(FAULTS.abstractMethod);
      else if (method.name === "<clinit>") needs.add(FAULTS.initialiserFailed).add(FAULTS.noClassDefinition);
      else if (is("interface", owner) && !is("static", method)) needs.add(FAULTS.incompatibleClassChange);
      addNeedsOfCode(needs, method);
    }
  }
  return needs;
}

function addNeedsOfCode(needs: Set<MemberRef>, { blocks = [] }: Method): void {
  for (const block of blocks) {
    for (const operation of operationsOf(block)) {
      for (const fault of faultsOf(operation)) needs.add(FAULTS[fault]);
    }
    if (block.tail.kind === "throw") needs.add(FAULTS.nullPointer);
  }
}
