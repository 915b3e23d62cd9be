// Jars and jmods: zip files that keep their classes under different paths.

import { blaming } from "../bytes.ts";
import { type Archive, type ArchiveOptions, type ByteSource, corrupt, readRange } from "./archive.ts";
import { openZip } from "./zip.ts";

export const MANIFEST = "META-INF/MANIFEST.MF";

/** Every entry under its own path, as a rebuild needs them. `forRelease` shows what a JVM would load. */
export function openJar(source: ByteSource, file: string, options?: ArchiveOptions): Archive {
  return openZip(source, file, options);
}

/** A module's classes and resources. Its commands, native libraries and legal notices are left out. */
export function openJmod(source: ByteSource, file: string, options?: ArchiveOptions): Archive {
  blaming(
    () => file,
    () => String.fromCharCode(...readRange(source, 0, 3)) === "JM\x01" || corrupt("this is not a jmod file"),
  );
  const zip = openZip(source, file, options);
  const folder = "classes/";
  return {
    paths: () => zip.paths().flatMap((path) => (path.startsWith(folder) ? path.slice(folder.length) : [])),
    read: (path) => zip.read(folder + path),
  };
}

/** The attributes of the manifest's main section, by their names in lower case: `main-class`, `class-path`. */
export function manifestOf(jar: Archive): ReadonlyMap<string, string> {
  // Lines are folded by bytes, even within a character, so they are unfolded before they are decoded.
  const bytes = jar.read(MANIFEST);
  const text = new TextDecoder().decode(bytes && unfolded(bytes));
  const main = text.split(/\r\n|\r|\n/);
  const attributes = new Map<string, string>();
  for (const line of main) {
    if (line === "") break;
    const colon = line.indexOf(":");
    if (colon > 0) attributes.set(line.slice(0, colon).toLowerCase(), line.slice(colon + 1).trim());
  }
  return attributes;
}

const [LINE_FEED, RETURN, SPACE] = [10, 13, 32];

/** Removes each line break that a space follows, and the space. */
function unfolded(bytes: Uint8Array): Uint8Array {
  const kept = new Uint8Array(bytes.length);
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] ?? 0;
    const last = byte === RETURN && bytes[index + 1] === LINE_FEED ? index + 1 : index;
    if ((byte === RETURN || byte === LINE_FEED) && bytes[last + 1] === SPACE) index = last + 1;
    else kept[length++] = byte;
  }
  return kept.subarray(0, length);
}

/** The Java release that an entry under `META-INF/versions` is for, and the path that it stands in for. */
export function versionedPath(path: string): { readonly release: number; readonly path: string } | undefined {
  const [, release, rest] = /^META-INF\/versions\/([1-9]\d*)\/(.+)$/s.exec(path) ?? [];
  return rest === undefined ? undefined : { release: Number(release), path: rest };
}

/** The jar as this release of Java sees it. If it is multi-release, each path has its newest version that suits. */
export function forRelease(jar: Archive, release: number): Archive {
  const multiRelease = manifestOf(jar).get("multi-release")?.toLowerCase() === "true";
  const chosen = new Map<string, { release: number; entry: string }>();
  for (const entry of jar.paths()) {
    const version = versionedPath(entry);
    if (version && (!multiRelease || version.release < 8 || version.path.startsWith("META-INF/"))) continue;
    const { release: since, path } = version ?? { release: 0, path: entry };
    if (since <= release && since >= (chosen.get(path)?.release ?? 0)) chosen.set(path, { release: since, entry });
  }
  return {
    paths: () => [...chosen.keys()],
    read: (path) => {
      const version = chosen.get(path);
      return version && jar.read(version.entry);
    },
  };
}
