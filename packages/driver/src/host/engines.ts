// Chooses an engine, and gets the command that runs a program on one.

import { join } from "pathe";
import type { Engine, Launch } from "../define/engine.ts";
import type { AnyProgram } from "../languages.ts";
import type { AnyChoices } from "../plan/choices.ts";
import { farthestFrom } from "../plan/plan.ts";
import { leadsTo } from "../plan/routes.ts";
import type { Registry } from "../registry.ts";
import { checkPaths, scratchFolder, writeFile } from "./files.ts";

export function isAvailable(engine: Engine): boolean {
  return engine.isAvailable?.() ?? true;
}

/** A preferred engine that is available and on some route, or else the interpreter of the last language on the way. */
export function usualEngine(registry: Registry, { language }: AnyProgram, choices: AnyChoices): Engine {
  const preferred = registry.engines.find(
    (each) => each.preferred && isAvailable(each) && leadsTo(registry, language, each.from, choices),
  );
  return preferred ?? registry.engine(farthestFrom(registry, language, { ...choices, exactly: undefined }).language);
}

export function launchOf(options: Omit<Launch, "save">): Launch {
  const { library, main, gcStress, heapLimit, classPath, resources } = options;
  let folder: string | undefined;
  const save = (name: string, content: string | Uint8Array): string => {
    checkPaths([{ path: name, bytes: new Uint8Array() }]);
    folder ??= scratchFolder();
    writeFile(join(folder, name), content);
    return join(folder, name);
  };
  return { library, main, gcStress, heapLimit, classPath, resources, save };
}
