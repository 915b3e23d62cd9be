// Class files, folders, jars, jmods and the JDK's image, all seen as archives.

import { existsSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { inflateRawSync } from "node:zlib";
import {
  type Archive,
  type ByteSource,
  forRelease,
  manifestOf,
  openImage,
  openJar,
  openJmod,
  sourceOfBytes,
  versionedPath,
} from "@grail/classfile";
import { entry, required } from "@grail/core";
import type { ClassName } from "@grail/model";
import { basename, extname, join, normalize } from "pathe";
import type { FileEntry } from "../bytecode.ts";
import type { ClassBytes, ClassSource } from "../class-path.ts";
import { isFolder, readFile, staysInside, trying } from "./files.ts";
import { jdkHome } from "./tools.ts";

export interface Container extends Archive {
  readonly kind: "class" | "folder" | "archive";
  /** How a diagnostic names one of its entries. */
  fileOf(path: string): string;
}

/** The release of Java whose library programs are linked with, and so whose part of a multi-release jar they get. */
const RELEASE = 17;

const INFLATE = {
  inflate: (compressed: Uint8Array, size: number): Uint8Array =>
    inflateRawSync(compressed, { maxOutputLength: size + 1, chunkSize: Math.max(64, size + 1) }),
};

export function openContainer(path: string): Container {
  if (isFolder(path)) return openFolder(path);
  const extension = extname(path).toLowerCase();
  if (extension === ".class")
    return { kind: "class", paths: () => ["a.class"], read: () => readFile(path), fileOf: () => path };
  const archive =
    basename(path) === "modules"
      ? openImage(fileSource(path), path, INFLATE)
      : (extension === ".jmod" ? openJmod : openJar)(sourceOfBytes(readFile(path)), path, INFLATE);
  return { ...archive, kind: "archive", fileOf: (inside) => `${path}!/${inside}` };
}

function openFolder(folder: string): Container {
  const isFile = (path: string): boolean => existsSync(join(folder, path)) && statSync(join(folder, path)).isFile();
  return {
    kind: "folder",
    paths: () =>
      trying("read", folder, () => readdirSync(folder, { recursive: true, encoding: "utf8" }))
        .map(normalize)
        .filter(isFile)
        .toSorted(),
    read: (path) => (staysInside(path) && isFile(path) ? readFile(join(folder, path)) : undefined),
    fileOf: (path) => join(folder, path),
  };
}

/** For a file that is too large to read when little of it is wanted. It stays open until the process ends. */
function fileSource(path: string): ByteSource {
  const descriptor = trying("read", path, () => openSync(path, "r"));
  return {
    size: statSync(path).size,
    read(offset, length) {
      const bytes = Buffer.allocUnsafe(length);
      return bytes.subarray(0, readSync(descriptor, bytes, 0, length, offset));
    },
  };
}

/** A module's descriptor has no code, and is carried along like any other resource. */
export function isClassPath(path: string): boolean {
  return path.endsWith(".class") && basename(path) !== "module-info.class";
}

/** The container as a running program sees it, with each class of a multi-release jar in the version that suits. */
export function resolved(container: Container): Container {
  return container.kind === "archive" && container.paths().some(versionedPath)
    ? { ...container, ...forRelease(container, RELEASE) }
    : container;
}

export function classAt(container: Container, path: string): ClassBytes {
  return { file: container.fileOf(path), bytes: required(container.read(path), path) };
}

/** The classes outside `META-INF/versions`. */
export function classesIn(container: Container): ClassBytes[] {
  return container
    .paths()
    .filter((path) => isClassPath(path) && !versionedPath(path))
    .map((path) => classAt(container, path));
}

export function resourcesIn(container: Container): FileEntry[] {
  return container
    .paths()
    .filter((path) => !isClassPath(path))
    .map((path) => ({ path, bytes: required(container.read(path), path) }));
}

export function mainClassIn(container: Container): ClassName | undefined {
  return container.kind === "class" ? undefined : manifestOf(container).get("main-class")?.replaceAll(".", "/");
}

export function classSourceOf(container: Container): ClassSource {
  return (name) => {
    const bytes = container.read(`${name}.class`);
    return bytes && { file: container.fileOf(`${name}.class`), bytes };
  };
}

const images = new Map<string, ClassSource>();

/** The installed JDK's classes, if there is one. Its image is opened when the first class is asked for. */
export function jdkClasses(): ClassSource | undefined {
  const home = jdkHome();
  const image = home && join(home, "lib/modules");
  if (!image || !existsSync(image)) return undefined;
  return (name) => entry(images, image, () => classSourceOf(openContainer(image)))(name);
}
