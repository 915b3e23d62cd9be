// The bytes of a `.talo` file: three lines of UTF-8.
//
//   talo 1 89abcdef      the format's version, and the CRC-32 of all that follows this line
//   {"classes": ...}     an index in JSON, which is all that a search for a class or a service reads
//   {"source": ...}      the contents in JSON
//
// The checksum finds damage. It is no signature: a forged object is stopped by the checker and the link check.

import { crc32 } from "@grail/classfile/archive/crc32";
import { error, reject } from "@grail/core";
import type { ClassName } from "@grail/model";
import type { Imports } from "@grail/tables/syntax";
import { contextOf } from "@grail/tal/check/context";
import { infer } from "@grail/tal/infer/index";
import type { Program, Signature } from "@grail/tal/syntax";
import type { Source, TypedObject } from "../object.ts";
import { type StoredCertificate, stored } from "./certificate.ts";

const VERSION = 1;
const HEADING = /^talo (\d{1,9})\b(?: ([\da-f]{8})$)?/;

export interface Contents {
  readonly source: Source;
  readonly imports: Imports<Signature>;
  readonly program: Omit<Program, "imports">;
  /** One for each function, in order. */
  readonly certificates: readonly StoredCertificate[];
}

export interface Index {
  readonly classes: readonly ClassName[];
  readonly services: readonly string[];
}

export function contentsOf({ file: _, certified, ...source }: TypedObject): Contents {
  const { imports = { functions: [], vtables: [] }, ...program } = certified.program;
  const context = contextOf(certified.program);
  return { source, imports, program, certificates: program.functions.map((func) => stored(infer(context, func))) };
}

export function indexOf({ classes, services }: Source): Index {
  return { classes: classes.map(({ name }) => name), services: services.map(({ name }) => name) };
}

export function bytesOf(contents: Contents): Uint8Array {
  const rest = `${JSON.stringify(indexOf(contents.source))}\n${JSON.stringify(contents)}\n`;
  return new TextEncoder().encode(`talo ${VERSION} ${checksumOf(rest)}\n${rest}`);
}

/** The index and the contents, as yet unchecked. */
export function jsonIn(bytes: Uint8Array, file: string): { readonly index: unknown; readonly contents: unknown } {
  const [heading = "", ...rest] = linesOf(bytes);
  const [, version = VERSION, checksum = "none"] = HEADING.exec(heading) ?? [];
  if (!heading.startsWith("talo"))
    reject(error("not-an-object", `${file} is not an object: it does not start with 'talo'`));
  if (Number(version) !== VERSION) {
    const details = { expected: `version ${VERSION}`, found: `version ${version}` };
    reject(error("unsupported-version", `${file} is in a format that this toolkit does not know`, details));
  }
  const found = checksumOf(rest.join("\n"));
  if (checksum !== found) {
    const details = { expected: `the checksum ${checksum}`, found, hint: "build it again" };
    reject(error("damaged-object", `${file} is damaged or incomplete`, details));
  }
  return { index: parsed(rest[0]), contents: parsed(rest[1]) };
}

/** What even a damaged file says that it holds, if it still says anything. */
export function claimsOf(bytes: Uint8Array): Index | undefined {
  const index = parsed(linesOf(bytes)[1]);
  const listed = (key: string): string[] | undefined => {
    const list: unknown = typeof index === "object" && index !== null ? Reflect.get(index, key) : undefined;
    return Array.isArray(list) ? list.map(String) : undefined;
  };
  const [classes, services] = [listed("classes"), listed("services")];
  return classes && services && { classes, services };
}

/** Version control may have changed the line ends. */
function linesOf(bytes: Uint8Array): string[] {
  return new TextDecoder().decode(bytes).split(/\r\n?|\n/);
}

function parsed(text = ""): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function checksumOf(text: string): string {
  return crc32(new TextEncoder().encode(text)).toString(16).padStart(8, "0");
}
