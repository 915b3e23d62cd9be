// A link holds the program and the settings, as deflated JSON after the `#`, which a browser never sends to a server.

import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { base64Of, bytesOf } from "./base64.ts";
import { BUILT_IN_LANGUAGES, type LanguagePane, type PaneName, type Project, paneNames } from "./project.ts";
import type { Launch } from "./protocol.ts";

export const THEMES = ["system", "light", "dark"] as const;
export const TABS = ["run", "passes", "graph"] as const;

export interface Settings extends Launch {
  readonly panes: readonly PaneName[];
  /** The panes that wrap long lines. */
  readonly wrapped: readonly PaneName[];
  readonly tab: (typeof TABS)[number];
  readonly theme: (typeof THEMES)[number];
  /** Of the text, in pixels. */
  readonly size: number;
  /** The example whose lesson is shown. */
  readonly example?: string;
}

export interface Workspace {
  readonly project: Project;
  readonly settings: Settings;
}

export const SMALLEST_SIZE = 10;
export const LARGEST_SIZE = 28;

/** Links outlive releases, so a change to `Workspace` needs a new version and a migration. */
const PREFIX = "#v1=";

export function fragmentOf(workspace: Workspace): string {
  return PREFIX + base64Of(deflateSync(strToU8(JSON.stringify(workspace))));
}

/** Undefined if the link is damaged, or speaks of a language that is not among these. */
export function workspaceIn(
  fragment: string,
  languages: readonly LanguagePane[] = BUILT_IN_LANGUAGES,
): Workspace | undefined {
  if (!fragment.startsWith(PREFIX)) return undefined;
  try {
    const json: unknown = JSON.parse(strFromU8(inflateSync(bytesOf(fragment.slice(PREFIX.length)))));
    return isWorkspace(json, languages) ? json : undefined;
  } catch {
    return undefined;
  }
}

// arktype compiles its checks with `new Function`, which the page's content security policy forbids.
type Check = (value: unknown) => boolean;

const text: Check = (value) => typeof value === "string";
const flag: Check = (value) => typeof value === "boolean";

function oneOf(choices: readonly unknown[]): Check {
  return (value) => choices.includes(value);
}

function optional(check: Check): Check {
  return (value) => value === undefined || check(value);
}

function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

function record(fields: Readonly<Record<string, Check>>): Check {
  return (value) =>
    typeof value === "object" &&
    value !== null &&
    Object.entries(fields).every(([name, check]) => check(Reflect.get(value, name)));
}

function isWorkspace(value: unknown, languages: readonly LanguagePane[]): value is Workspace {
  const names = languages.map(({ name }) => name);
  const panes = listOf(oneOf(paneNames(languages)));
  const main = optional(text);
  const inputs = [
    record({ kind: oneOf(["text"]), main, language: oneOf(names), file: text, text }),
    record({
      kind: oneOf(["classes"]),
      main,
      classes: listOf(record({ name: text, base64: text })),
      java: listOf(record({ file: text, text })),
    }),
  ];
  const edit = optional(record({ text, whole: flag }));
  const project = record({
    input: (input) => inputs.some((check) => check(input)),
    edits: record(Object.fromEntries(names.map((name) => [name, edit]))),
    optimise: flag,
    flipped: listOf(text),
    unfolded: panes,
  });
  const settings = record({
    panes,
    wrapped: panes,
    tab: oneOf(TABS),
    theme: oneOf(THEMES),
    size: (size) => typeof size === "number" && size >= SMALLEST_SIZE && size <= LARGEST_SIZE,
    example: optional(text),
    args: text,
    stdin: text,
  });
  return record({ project, settings })(value);
}
