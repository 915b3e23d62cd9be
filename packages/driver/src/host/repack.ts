// Writes rebuilt entries as a jar or a folder, with the manifest put right and all else as the inputs had it.

import { chmodSync, mkdirSync, statSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import {
  isManifest,
  MANIFEST,
  mainAttributes,
  manifestFirst,
  withAttribute,
  withFolders,
  withoutDigests,
  writeZip,
  type Zip,
  type ZipEntry,
} from "@grail/classfile";
import { type Diagnostic, warning } from "@grail/core";
import { binaryName, type ClassName } from "@grail/model";
import { join } from "pathe";
import { declaresMain } from "../main-class.ts";
import { checkPaths, staysInside, trying, writeFile, writeFolder } from "./files.ts";
import type { Loaded } from "./load.ts";

export function isFolderEntry({ path }: ZipEntry): boolean {
  return path.endsWith("/");
}

const SIGNATURE_FILE = /^META-INF\/[^/]+\.SF$/i;
const SIGNATURE_BLOCK = /^META-INF\/(?:[^/]+\.(?:RSA|DSA|EC)|SIG-[^/]+)$/i;

/** The JVM refuses a class that fails its signature. With no signature file, a `.RSA` is a resource like any other. */
export function unsigned(entries: readonly ZipEntry[], warn: (warning: Diagnostic) => void): readonly ZipEntry[] {
  if (!entries.some(({ path }) => SIGNATURE_FILE.test(path))) return entries;
  const isSignature = ({ path }: ZipEntry): boolean => SIGNATURE_FILE.test(path) || SIGNATURE_BLOCK.test(path);
  for (const { path } of entries.filter(isSignature))
    warn(warning("signature-dropped", `${path} is left out: it signs classes that have changed`));
  return editManifest(
    entries.filter((each) => !isSignature(each)),
    withoutDigests,
  );
}

/** A name with a line break in it would add attributes of its own. */
export function withMain(entries: readonly ZipEntry[], main: ClassName | undefined): readonly ZipEntry[] {
  if (main === undefined || /[\0\r\n]/.test(main)) return entries;
  return editManifest(entries, (manifest) =>
    mainAttributes(manifest).get("main-class")?.replaceAll(".", "/") === main
      ? manifest
      : withAttribute(manifest, "Main-Class", binaryName(main)),
  );
}

function editManifest(entries: readonly ZipEntry[], edit: (manifest: Uint8Array) => Uint8Array): ZipEntry[] {
  return entries.map((each) => (isManifest(each.path) ? { ...each, bytes: edit(each.bytes) } : each));
}

export function writeJar(path: string, { entries, envelope }: Zip, loaded: Loaded): void {
  checkPaths(entries.filter((each) => !isFolderEntry(each)));
  const isCopy = envelope !== undefined && loaded.containers.length === 1;
  const all = [...newManifest(entries, loaded, isCopy), ...entries];
  const arranged = withFolders(isCopy ? all : manifestFirst(all));
  writeFile(path, writeZip({ entries: arranged, envelope }, { deflate: deflateRawSync }));
  if (loaded.containers.some(({ isExecutable }) => isExecutable)) makeExecutable(path);
}

/** It names the main class if there is no doubt about it. A copy of a jar that had none gets one only to do that. */
function newManifest(entries: readonly ZipEntry[], { program, context }: Loaded, isCopy: boolean): readonly ZipEntry[] {
  const mains = program.language === "grail" || program.language === "ljvm" ? program.classes.filter(declaresMain) : [];
  const main = context.main ?? (mains.length === 1 ? mains[0]?.name : undefined);
  if (entries.some(({ path }) => isManifest(path)) || (isCopy && main === undefined)) return [];
  return withMain([{ path: MANIFEST, bytes: Buffer.from("Manifest-Version: 1.0\r\n\r\n") }], main);
}

/** Whoever may read the file may run it. */
function makeExecutable(path: string): void {
  trying("write", path, () => {
    const file = statSync(path);
    if (file.isFile()) chmodSync(path, file.mode | ((file.mode & 0o444) >> 2));
  });
}

export function writeClasses(folder: string, { entries }: Zip): void {
  writeFolder(
    folder,
    entries.filter((each) => !isFolderEntry(each)),
  );
  for (const { path } of entries.filter(isFolderEntry)) {
    const inner = join(folder, path);
    if (staysInside(path.slice(0, -1))) trying("write", inner, () => mkdirSync(inner, { recursive: true }));
  }
}
