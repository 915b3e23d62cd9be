// A student's lab folder: writing a new one, and reading its manifest.

import { existsSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { required } from "@grail/core";
import { UsageError } from "@grail/driver";
import { trying } from "@grail/driver/host/files";
import { dirname, join } from "pathe";
import { type Material, preludeOf, publicCases } from "./cases.ts";
import { type Lab, labNamed } from "./catalogue.ts";
import { STAGE_FILE } from "./submission.ts";

/** Where the toolkit keeps what labs need at run time. */
export interface Installation {
  /** The checkout or the installed package. */
  readonly root: string;
  readonly material: Material;
  /** The bundled runner/main.ts. */
  readonly runner: string;
}

const MANIFEST = "lab.json";
const MANIFEST_VERSION = 1;

/** The only file that depends on where the toolkit is, and the only one that the toolkit ever writes again. */
const TYPE_PATHS = ".grail/paths.json";

const TSCONFIG = {
  extends: `./${TYPE_PATHS}`,
  compilerOptions: {
    target: "ES2023",
    lib: ["ES2023", "WebWorker"],
    module: "ESNext",
    moduleResolution: "Bundler",
    types: [],
    strict: true,
    noUncheckedIndexedAccess: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
  },
};

function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Writes nothing at all if any of the lab's files is there already. */
export function startLab(lab: Lab, folder: string, { root, material }: Installation): void {
  const copied = (file: string): [string, string] => [file, required(material[`${lab.name}/${file}`], file)];
  const tests = [preludeOf(lab, material), ...publicCases(lab, material).map(({ source }) => source)];
  const files = new Map([
    copied(STAGE_FILE),
    copied("README.md"),
    [MANIFEST, jsonText({ version: MANIFEST_VERSION, lab: lab.name })],
    ["tsconfig.json", jsonText(TSCONFIG)],
    [TYPE_PATHS, typePaths(root)],
    [".grail/.gitignore", "*\n"],
    ...tests.map(({ file, text }): [string, string] => [file, text]),
  ]);
  trying("write", folder, () => {
    const paths = [...files.keys()].map((file) => join(folder, file));
    const taken = paths.find((path) => lstatSync(path, { throwIfNoEntry: false }));
    if (taken) throw new UsageError(`${taken} is there already, and is left as it is`, "start the lab in a new folder");
    for (const [file, text] of files) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), text, { flag: "wx" });
    }
  });
}

/** Points an editor at this toolkit's types: its source in a checkout, and otherwise what the package exports. */
function typePaths(root: string): string {
  const source = join(root, "packages/toolkit/src");
  if (existsSync(source)) {
    const paths = { "grail-toolkit": [`${source}/index.ts`], "grail-toolkit/*": [`${source}/*.ts`] };
    return jsonText({ compilerOptions: { paths } });
  }
  const manifest: { exports?: Record<string, { types?: string }> } = JSON.parse(
    readFileSync(join(root, "package.json"), "utf8"),
  );
  const paths = Object.entries(manifest.exports ?? {}).flatMap(([subpath, { types }]) =>
    types ? [[`grail-toolkit${subpath.slice(1)}`, [join(root, types)]]] : [],
  );
  return jsonText({ compilerOptions: { paths: Object.fromEntries(paths) } });
}

/** Mends the editor's types in a folder that has moved to another machine, or whose toolkit has. */
export function refreshTypePaths(folder: string, { root }: Installation): void {
  const [path, text] = [join(folder, TYPE_PATHS), typePaths(root)];
  try {
    if (existsSync(path) && readFileSync(path, "utf8") === text) return;
    // A submitted folder may hold links, and grading must not write through one.
    if ([dirname(path), path].some((each) => lstatSync(each, { throwIfNoEntry: false })?.isSymbolicLink())) return;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch {
    // A folder that cannot be written can still be graded.
  }
}

export function labIn(folder: string): Lab {
  const path = join(folder, MANIFEST);
  if (!existsSync(path)) {
    throw new UsageError(`${folder} is not a lab folder: it has no ${MANIFEST}`, "'grail lab start' makes one");
  }
  const { version, lab } = fieldsOf(trying("read", path, () => readFileSync(path, "utf8")));
  if (typeof version === "number" && version > MANIFEST_VERSION) {
    throw new UsageError(`${path} has version ${version}, which is newer than this toolkit`, "upgrade grail-toolkit");
  }
  if (version === MANIFEST_VERSION && typeof lab === "string") return labNamed(lab);
  throw new UsageError(`${path} is damaged`, `it should read {"version": ${MANIFEST_VERSION}, "lab": "NAME"}`);
}

function fieldsOf(text: string): Readonly<Record<string, unknown>> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}
