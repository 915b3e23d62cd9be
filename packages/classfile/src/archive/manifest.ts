// Reads and edits a jar's manifest. An edit leaves every other byte as it was.

import type { Archive } from "./archive.ts";

export const MANIFEST = "META-INF/MANIFEST.MF";

/** The JVM finds the manifest whatever the case of its name. */
export function isManifest(path: string): boolean {
  return path.length === MANIFEST.length && path.toUpperCase() === MANIFEST;
}

/** The attributes of the manifest's main section, by their names in lower case: `main-class`, `class-path`. */
export function manifestOf(jar: Archive): ReadonlyMap<string, string> {
  const bytes = jar.read(MANIFEST) ?? jar.read(jar.paths().findLast(isManifest) ?? MANIFEST);
  return mainAttributes(bytes ?? new Uint8Array());
}

export function mainAttributes(manifest: Uint8Array): ReadonlyMap<string, string> {
  const [main = []] = sectionsOf(manifest);
  return new Map(main.map(attributeIn).filter(([name]) => name !== ""));
}

/** Sets an attribute of the main section: where it stood, or else after the version. */
export function withAttribute(manifest: Uint8Array, name: string, value: string): Uint8Array {
  const [main = [], ...others] = sectionsOf(manifest);
  const lineEnd = main[0]?.match(/\r\n?|\n/)?.[0] ?? "\r\n";
  // A line holds at most 72 bytes, and goes on after a space.
  const line = textOf(new TextEncoder().encode(`${name}: ${value}`)).replace(/.{70}(?=.)/gs, `$&${lineEnd} `) + lineEnd;
  const isReplaced = (each: string): boolean => attributeIn(each)[0] === name.toLowerCase();
  const afterVersion = Number(/^manifest-version:.*[\r\n]$/is.test(main[0] ?? ""));
  const place = main.some(isReplaced) ? main.findIndex(isReplaced) : afterVersion;
  const edited = main.filter((each) => !isReplaced(each)).toSpliced(place, 0, line);
  return bytesOf([edited, ...others].flat().join(""));
}

/** Takes out the digests that signing added, and each section that said nothing else of its entry. */
export function withoutDigests(manifest: Uint8Array): Uint8Array {
  const [main = [], ...others] = sectionsOf(manifest);
  const kept = others.flatMap((section) => {
    const rest = section.filter((line) => !/-digest$|^digest-algorithms$/.test(attributeIn(line)[0]));
    return rest.length < section.length && rest.every((line) => /^(?:name)?$/.test(attributeIn(line)[0])) ? [] : rest;
  });
  return bytesOf([...main, ...kept].join(""));
}

/** Each line comes with its continuations and its line end, and each section with the empty line that ends it. */
function sectionsOf(manifest: Uint8Array): string[][] {
  const sections: string[][] = [[]];
  for (const line of textOf(manifest).split(/(?<=\n|\r(?!\n))(?! )/)) {
    sections.at(-1)?.push(line);
    if (/^[\r\n]/.test(line)) sections.push([]);
  }
  return sections;
}

/** Lines are folded by bytes, even within a character, so they are unfolded before they are decoded. */
function attributeIn(line: string): [name: string, value: string] {
  const text = new TextDecoder().decode(bytesOf(line.replace(/(?:\r\n?|\n) /g, "")));
  const colon = text.indexOf(":");
  return [text.slice(0, Math.max(0, colon)).toLowerCase(), text.slice(colon + 1).trim()];
}

/** A character for each byte. */
function textOf(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += 4096)
    text += String.fromCharCode(...bytes.subarray(start, start + 4096));
  return text;
}

function bytesOf(text: string): Uint8Array {
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}
