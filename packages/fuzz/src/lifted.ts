// Writes a program as class files and lifts them, which gives the same program in the shapes that the lifter makes.

import { readClass } from "@grail/classfile";
import { classFilesOf, compile, lift, type Pass, type PassContext, type Program, passNamed } from "@grail/driver";
import { Hierarchy } from "@grail/model";

/** The name under which the lifter is blamed. */
export const FROM_CLASS = "from-class";

/** The result has been verified, as any pass's is. */
export function lifted(program: Program, context: PassContext): Program {
  const writable = program.language === "ljvm" ? compile(program, [passNamed("defunctionalise")], context) : program;
  const files = classFilesOf(writable, context.library).map(({ path, bytes }) => readClass(bytes, path));
  // Lifted files are remembered for as long as their library lives, so it must not be the one that a whole run shares.
  const run = (): Program => lift(files, new Hierarchy([], context.library)).program;
  const pass: Pass = { name: FROM_CLASS, from: program.language, to: "ljvm", run };
  return compile(program, [pass], context);
}
