// The class files of our own java.lang, each decoded when it is asked for.

import compiled from "../compiled/classes.json" with { type: "json" };

const classes: Readonly<Record<string, string>> = compiled.classes;

export function corelibClass(name: string): Uint8Array | undefined {
  const encoded = Object.hasOwn(classes, name) ? classes[name] : undefined;
  if (encoded === undefined) return undefined;
  const text = atob(encoded);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function corelibNames(): string[] {
  return Object.keys(classes);
}
