// Jars and jmods: zip files that keep their classes under different paths.

import { blaming } from "../bytes.ts";
import { type Archive, type ArchiveOptions, type ByteSource, corrupt, readRange } from "./archive.ts";
import { manifestOf } from "./manifest.ts";
import { openZip } from "./zip.ts";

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
