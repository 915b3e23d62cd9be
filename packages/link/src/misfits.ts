// Checks the library code that joins a program which is linked already, and so may have changed the library's classes.

import { isError, required } from "@grail/core";
import type { Block } from "@grail/ljvm/syntax";
import { verifyMethod } from "@grail/ljvm/verify/index";
import { type Declared, showMember } from "@grail/model";
import { writeBody } from "./code.ts";
import { failure } from "./unsupported.ts";
import type { World } from "./world.ts";

/** The verifier's complaints that linking can cure. */
export const UNLINKED: readonly string[] = ["unknown-class", "unknown-member", "missing-runtime", "needs-jvm"];

/** The code, or a throw if it is ill typed among the classes as they now are. */
export function fitted(world: World, method: Declared, blocks: readonly Block[]): readonly Block[] {
  const owner = required(world.class(method.owner), method.owner);
  if (!world.wasLinked || !owner.library || world.isLinked(method)) return blocks;
  const faults = verifyMethod(owner, { ...method, blocks }, { hierarchy: world.hierarchy, linked: true });
  const fault = faults.find((each) => isError(each) && !UNLINKED.includes(each.code));
  if (!fault) return blocks;
  const message = `${showMember(method)} does not fit this program's classes: ${fault.message}`;
  return writeBody(method.owner, method, (code) => code.throw(failure(message)));
}
