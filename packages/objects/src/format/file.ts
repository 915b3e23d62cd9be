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
const NEWLINE = 0x0a;
const HEADING = /^talo (\d{1,9}) ([\da-f]{8})$/;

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
  const encoder = new TextEncoder();
  return encoder.encode(`talo ${VERSION} ${checksumOf(encoder.encode(rest))}\n${rest}`);
}

/** The index and the contents, as yet unchecked. */
export function jsonIn(bytes: Uint8Array, file: string): { readonly index: unknown; readonly contents: unknown } {
  const [heading, rest] = firstLine(bytes);
  const [, version, checksum] = HEADING.exec(heading) ?? [];
  if (checksum === undefined) reject(error("not-an-object", `${file} is not an object: it does not start with 'talo'`));
  if (Number(version) !== VERSION) {
    const details = { expected: `version ${VERSION}`, found: `version ${version}` };
    reject(error("unsupported-version", `${file} is in a format that this toolkit does not know`, details));
  }
  if (checksum !== checksumOf(rest)) {
    const details = { expected: `the checksum ${checksum}`, found: checksumOf(rest), hint: "build it again" };
    reject(error("damaged-object", `${file} is damaged or incomplete`, details));
  }
  const [index, contents] = firstLine(rest);
  return { index: parsed(index), contents: parsed(new TextDecoder().decode(contents)) };
}

/** What even a damaged file says that it holds, if it still says anything. */
export function claimsOf(bytes: Uint8Array): Index | undefined {
  const index = parsed(firstLine(firstLine(bytes)[1])[0]);
  const listed = (key: string): string[] | undefined => {
    const list: unknown = typeof index === "object" && index !== null ? Reflect.get(index, key) : undefined;
    return Array.isArray(list) ? list.map(String) : undefined;
  };
  const [classes, services] = [listed("classes"), listed("services")];
  return classes && services && { classes, services };
}

function firstLine(bytes: Uint8Array): [line: string, rest: Uint8Array] {
  const end = bytes.includes(NEWLINE) ? bytes.indexOf(NEWLINE) : bytes.length;
  return [new TextDecoder().decode(bytes.subarray(0, end)), bytes.subarray(end + 1)];
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function checksumOf(bytes: Uint8Array): string {
  return crc32(bytes).toString(16).padStart(8, "0");
}
