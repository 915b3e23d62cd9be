// Class files, folders, jars, jmods and the JDK's image, all seen as archives.

import { existsSync, openSync, readdirSync, readSync, type Stats, statSync } from "node:fs";
import { inflateRawSync } from "node:zlib";
import {
  type ByteSource,
  forRelease,
  manifestOf,
  openImage,
  openJar,
  openJmod,
  sourceOfBytes,
  versionedPath,
  type ZipEntry,
} from "@grail/classfile";
import { entry, required } from "@grail/core";
import type { ClassName } from "@grail/model";
import { basename, extname, join, normalize } from "pathe";
import type { ClassBytes, ClassSource } from "../class-path.ts";
import type { Container } from "../loaded.ts";
import { isFolder, readFile, staysInside, trying } from "./files.ts";
import { jdkHome } from "./tools.ts";

export type { Container };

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
  const isExecutable = archive.whole !== undefined && (statSync(path).mode & 0o100) !== 0;
  return { ...archive, kind: "archive", isExecutable, fileOf: (inside) => `${path}!/${inside}` };
}

function openFolder(folder: string): Container {
  const statOf = (path: string): Stats | undefined =>
    existsSync(join(folder, path)) ? statSync(join(folder, path)) : undefined;
  const isFile = (path: string): boolean => statOf(path)?.isFile() === true;
  const listing = (): string[] =>
    trying("read", folder, () => readdirSync(folder, { recursive: true, encoding: "utf8" }))
      .map(normalize)
      .toSorted();
  const entryAt = (path: string): ZipEntry[] => {
    if (isFile(path)) return [{ path, bytes: readFile(join(folder, path)) }];
    const isEmpty = statOf(path)?.isDirectory() && readdirSync(join(folder, path)).length === 0;
    return isEmpty ? [{ path: `${path}/`, bytes: new Uint8Array() }] : [];
  };
  return {
    kind: "folder",
    paths: () => listing().filter(isFile),
    read: (path) => (staysInside(path) && isFile(path) ? readFile(join(folder, path)) : undefined),
    whole: () => ({ entries: listing().flatMap(entryAt) }),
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
    ? { ...container, whole: undefined, ...forRelease(container, RELEASE) }
    : container;
}

export function classAt(container: Container, path: string): ClassBytes {
  return { file: container.fileOf(path), bytes: required(container.read(path), path) };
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

/** The file of the installed JDK's classes, if there is one. */
export function jdkImage(home = jdkHome()): string | undefined {
  const image = home && join(home, "lib/modules");
  return image && existsSync(image) ? image : undefined;
}

/** The image is opened when the first class is asked for. */
export function jdkClasses(): ClassSource | undefined {
  const image = jdkImage();
  if (!image) return undefined;
  return (name) => entry(images, image, () => classSourceOf(openContainer(image)))(name);
}
