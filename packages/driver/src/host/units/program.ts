// Builds objects and programs from a command's inputs, by way of units.

import { type Diagnostic, error, reject } from "@grail/core";
import type { Program } from "@grail/ljvm/syntax";
import { descriptorOf } from "@grail/model";
import type { Service, TypedObject } from "@grail/objects/object";
import { View } from "@grail/separate/libraries";
import { type Linked, linkProgram } from "@grail/separate/linker/linker";
import { objectOf } from "@grail/separate/object";
import type { Pipeline } from "@grail/separate/workshop";
import type { Loaded } from "../../loaded.ts";
import { declaresMain, mainAmong } from "../../main-class.ts";
import { openContainer } from "../containers.ts";
import { servicesIn } from "./objects.ts";
import { type HostWorkshop, intruderOn } from "./workshop.ts";

/** The inputs, compiled as far as λJVM that has not been linked. */
export type Unlinked = Loaded<Program>;

export interface Linking {
  readonly loadable?: boolean;
  /** Whether the caller would rather compile the program whole than have it behave in any other way. */
  readonly mustBeExact?: boolean;
}

export function compileObject(
  input: Unlinked,
  file: string,
  pipeline: Pipeline,
  onWarning: (warning: Diagnostic) => void,
): TypedObject {
  checkSeparable(input);
  const { program, context, containers, objects = [] } = input;
  const main = program.classes.find((each) => each.name === context.main && declaresMain(each))?.name;
  const library = new View(
    context.library,
    context.library,
    objects.flatMap(({ classes }) => classes),
  );
  const compiled = objectOf(program.classes, library, pipeline, onWarning);
  return { ...compiled, file, services: containers.flatMap(servicesIn), ...(main !== undefined && { main }) };
}

export interface LinkedProgram<Code> extends Linked<Code> {
  /** Those of the inputs and the class path, if the program is loadable. */
  readonly services: readonly Service[];
}

export function linkInputs<Code>(
  workshop: HostWorkshop<Code>,
  input: Unlinked,
  { loadable, mustBeExact }: Linking,
): LinkedProgram<Code> {
  checkSeparable(input);
  const { program, context, classPath, objects: given = [] } = input;
  const declared = [...program.classes, ...given.flatMap(({ classes }) => classes)];
  const preferred = program.classes.some(declaresMain)
    ? undefined
    : given.find((each) => each.main !== undefined)?.main;
  const main = mainAmong(
    declared,
    context.main ?? preferred ?? program.classes.filter(declaresMain).find((_, __, all) => all.length === 1)?.name,
  );
  if (!loadable) {
    const isSealed = classPath.length + given.length === 0;
    return {
      ...linkProgram(workshop, { classes: program.classes, objects: given, main, isSealed, mustBeExact }),
      services: [],
    };
  }
  const warn = (warning: Diagnostic): void => workshop.onWarning(warning);
  const own = program.classes.length > 0 ? [compileObject(input, "the inputs", workshop.pipeline, warn)] : [];
  const objects = [...own, ...given];
  const loading = { findable: declared.map(({ name }) => descriptorOf(name)) };
  const services = [...objects.flatMap((each) => each.services), ...classPath.map(openContainer).flatMap(servicesIn)];
  return { ...linkProgram(workshop, { classes: [], objects, main, loading }), services };
}

function checkSeparable({ classPath, setAside = [] }: Unlinked): void {
  const intruder = intruderOn(classPath);
  if (intruder !== undefined)
    reject(error("unfit-class", `${intruder} is in a package of the platform's, so units cannot use it`));
  for (const { path } of setAside)
    reject(error("unfit-class", `${path} does not fit its supertypes, so it cannot go in a unit`));
}
