// Looks up the source's lines and variable names by offset.

import type { Code, LocalVariable } from "@grail/classfile";
import { entry, type Origin } from "@grail/core";

export class DebugInfo {
  private readonly lines: readonly { readonly start: number; readonly origin: Origin | undefined }[];
  private readonly variables = new Map<number, LocalVariable[]>();

  constructor({ lines, variables }: Code) {
    this.lines = lines.map(({ offset, line }) => ({ start: offset, origin: line > 0 ? { line } : undefined }));
    for (const variable of variables) {
      if (variable.name !== "") entry(this.variables, variable.slot, () => []).push(variable);
    }
    for (const sharers of this.variables.values()) if (sharers.length > 1) sharers.sort((a, b) => a.start - b.start);
  }

  originAt(offset: number): Origin | undefined {
    return latest(this.lines, offset)?.origin;
  }

  /** The variable in a slot just before the instruction at an offset. */
  nameAt(slot: number, offset: number): string | undefined {
    const candidates = this.variables.get(slot);
    const variable = candidates && latest(candidates, offset);
    return variable && offset <= variable.end ? variable.name : undefined;
  }
}

/** The last of some ranges, sorted by their starts, that starts at or before the offset. */
function latest<Range extends { readonly start: number }>(ranges: readonly Range[], offset: number): Range | undefined {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ranges[middle]?.start ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low > 0 ? ranges[low - 1] : undefined;
}
