// Checks the library code that joins a program which is linked already, and so may have changed the library's classes.

import { type Diagnostic, isError, required } from "@grail/core";
import type { Block } from "@grail/ljvm/syntax";
import { verifyMethod } from "@grail/ljvm/verify/index";
import { type Declared, showMember } from "@grail/model";
import { failingBody } from "./unsupported.ts";
import type { World } from "./world.ts";

const CURABLE = ["unknown-class", "unknown-member", "missing-runtime", "needs-jvm"];

/** Whether this is a complaint of the verifier's that linking cannot cure. */
export function outlastsLinking(diagnostic: Diagnostic): boolean {
  return isError(diagnostic) && !CURABLE.includes(diagnostic.code);
}

/** The code, or a throw if it is ill typed among the classes as they now are. */
export function fitted(world: World, method: Declared, blocks: readonly Block[]): readonly Block[] {
  const owner = required(world.class(method.owner), method.owner);
  if (!world.wasLinked || !owner.library || world.isLinked(method)) return blocks;
  const faults = verifyMethod(owner, { ...method, blocks }, { hierarchy: world.hierarchy, linked: true });
  const fault = faults.find(outlastsLinking);
  if (!fault) return blocks;
  return failingBody(method, `${showMember(method)} does not fit this program's classes: ${fault.message}`);
}
