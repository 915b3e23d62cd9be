// Where the analysis came upon something, and the chain of calls that led there.

import { type Diagnostic, error, type Origin, showFrame } from "@grail/core";
import { binaryName, type Declared, showMember } from "@grail/model";
import type { World } from "./world.ts";

/** A place in a reached method. `cause` is the place that first reached that method. */
export interface Place {
  readonly method: Declared;
  readonly origin?: Origin;
  readonly cause?: Place;
}

export function diagnose(
  world: World,
  { code, message }: Pick<Diagnostic, "code" | "message">,
  node: object,
  place: Place,
): Diagnostic {
  const fileOf = ({ method }: Place): string => world.class(method.owner)?.source ?? "";
  const notes: string[] = [];
  for (let caller = place.cause; caller; caller = caller.cause) {
    const method = `${binaryName(caller.method.owner)}.${caller.method.name}`;
    const isMadeUp = method.startsWith("grail.") || method.includes("$$");
    if (!isMadeUp) notes.push(`called from ${showFrame({ method, file: fileOf(caller), line: caller.origin?.line })}`);
  }
  const [file, origin] = [fileOf(place), place.origin];
  const span = origin && file !== "" ? { file, line: origin.line, column: origin.column ?? 1, length: 1 } : undefined;
  return error(code, message, { node, span, within: showMember(place.method), notes });
}
