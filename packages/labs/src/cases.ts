// Finds a lab's test programs: the toolkit's own, and any that an instructor adds.

import { readdirSync } from "node:fs";
import { at, decodeSource, required, type Source } from "@grail/core";
import { UsageError } from "@grail/driver";
import { readFile, trying } from "@grail/driver/host/files";
import { basename, join, normalize } from "pathe";
import type { Lab } from "./catalogue.ts";

/** The text of each handout, starter and test, by its path under material/. */
export type Material = Readonly<Record<string, string>>;

export interface Case {
  readonly milestone: string;
  /** Named by its path: in the lab folder, or for a private test as the instructor gave it. */
  readonly source: Source;
  readonly isPrivate: boolean;
}

function extensionOf(lab: Lab): string {
  return lab.checks === "tal" ? ".tal" : ".gr";
}

/** The declarations that every test of the lab may use, which are never the student's to translate or check. */
export function preludeOf(lab: Lab, material: Material): Source {
  const file = `tests/prelude${extensionOf(lab)}`;
  return { file, text: required(material[file], file) };
}

export function publicCases(lab: Lab, material: Material): Case[] {
  return lab.milestones.flatMap(({ name: milestone }) =>
    Object.entries(material)
      .filter(([path]) => lab.suites.some((suite) => path.startsWith(`tests/${suite}/${milestone}/`)))
      .map(([path, text]) => ({ file: `tests/${milestone}/${basename(path)}`, text }))
      .map((source) => ({ milestone, source, isPrivate: false })),
  );
}

/** A test that would silently count for nothing is an error. */
export function privateCases(lab: Lab, folder: string): Case[] {
  const names = lab.milestones.map(({ name }) => name);
  const extension = extensionOf(lab);
  const hint = `a test is MILESTONE/NAME${extension}, and the milestones are ${names.join(", ")}`;
  const paths = trying("read", folder, () => readdirSync(folder, { recursive: true, encoding: "utf8" }))
    .map((path) => normalize(path))
    .filter((path) => path.endsWith(extension) && path !== `prelude${extension}`);
  if (paths.length === 0) throw new UsageError(`there are no tests in ${folder}`, hint);
  return paths.sort().map((path) => {
    const [milestone, file] = [at(path.split("/"), 0), join(folder, path)];
    if (!names.includes(milestone)) throw new UsageError(`${file} belongs to no milestone`, hint);
    return { milestone, source: decodeSource(file, readFile(file)), isPrivate: true };
  });
}
