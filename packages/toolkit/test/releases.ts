// Finds what each release stored, in releases/VERSION.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";

const FOLDER = fileURLToPath(new URL("releases", import.meta.url));

export const RELEASES = readdirSync(FOLDER).map((version) => {
  const path = (...parts) => join(FOLDER, version, ...parts);
  function read(file) {
    const bytes = readFileSync(path(file));
    return String(file.endsWith(".gz") ? gunzipSync(bytes) : bytes);
  }
  return {
    version,
    path,
    read,
    list: (folder) => readdirSync(path(folder)),
    /** What the JVM prints for the program that a stored file is a form of. */
    output: (name) => read(`programs/${name.split(".")[0]}.out`),
    /** The names in one of the release's lists that are not among these. */
    lost: (list, names) =>
      read(`names/${list}.txt`)
        .trimEnd()
        .split("\n")
        .filter((name) => !names.includes(name)),
  };
});
