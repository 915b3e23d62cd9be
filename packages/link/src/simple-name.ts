// The name that a class has in its source.

import type { ClassName } from "@grail/model";

/** Read off the binary name, in which compilers put `$` before a nested class and a number before a local one. */
export function simpleName(name: ClassName): string {
  const unqualified = name.slice(name.lastIndexOf("/") + 1);
  return unqualified.includes("$$") ? unqualified : unqualified.replace(/^.+\$(?=.)\d*/, "");
}
