// Finds where each object of a JSON value was written, which `JSON.parse` does not say.

import type { Source, Span } from "@grail/core";

/** Objects open in the text in the order in which a walk of the value meets them. */
export function jsonSpans({ file, text }: Source, json: unknown): Map<object, Span> {
  const spans = new Map<object, Span>();
  const objects = objectsIn(json);
  let [line, lineStart, inString] = [1, 0, false];
  for (let offset = 0; offset < text.length; offset++) {
    const char = text[offset];
    if (char === "\\") offset++;
    else if (char === '"') inString = !inString;
    else if (char === "\n") [line, lineStart] = [line + 1, offset + 1];
    else if (char === "{" && !inString) {
      const { value } = objects.next();
      if (value) spans.set(value, { file, line, column: offset - lineStart + 1, length: 1 });
    }
  }
  return spans;
}

function* objectsIn(json: unknown): Generator<object, undefined> {
  const pending = [json];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== "object" || value === null) continue;
    if (!Array.isArray(value)) yield value;
    for (const part of Object.values(value).reverse()) pending.push(part);
  }
}
