// Turns a file's bytes into source text, or says why they are not text.

import { error, reject } from "./base/diagnostic.ts";
import { type Source, sourceOf } from "./source.ts";

type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. `onRead` sees even a text that is rejected. */
export function decodeSource(file: string, bytes: Uint8Array, onRead?: (source: Source) => void): Source {
  const encoding = encodingOf(bytes);
  const source = sourceOf(file, new TextDecoder(encoding).decode(bytes));
  onRead?.(source);
  const nul = source.text.indexOf("\0");
  if (nul >= 0) return notText(source, nul, "this file is not valid text: it holds a NUL character");
  if (isValid(bytes, encoding)) return source;
  return notText(source, source.text.indexOf("\uFFFD"), `this file is not valid ${encoding.toUpperCase()} text`);
}

/** Without a mark, UTF-16 shows in the zero half of the first character, which every language keeps ASCII. */
function encodingOf([first, second]: Uint8Array): Encoding {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}

function isValid(bytes: Uint8Array, encoding: Encoding): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function notText({ file, text }: Source, offset: number, message: string): never {
  const before = text.slice(0, offset);
  const span = { file, line: before.split("\n").length, column: offset - before.lastIndexOf("\n"), length: 1 };
  return reject(error("not-text", message, { span, hint: "save it as UTF-8 or UTF-16" }));
}
