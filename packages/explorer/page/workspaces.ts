// The workspaces that the page can open: a link's, an example's, and that of the inputs.

import { at, required } from "@grail/core/base/invariant";
import { LESSONS, type Lesson } from "../src/lessons.ts";
import { type Settings, type Workspace, workspaceIn } from "../src/link.ts";
import {
  BUILT_IN_LANGUAGES,
  type Input,
  type LanguagePane,
  type PaneName,
  paneNames,
  projectOf,
} from "../src/project.ts";

const EXAMPLES = import.meta.glob<string>("../examples/*.gr", { query: "?raw", import: "default", eager: true });

/** A pane is of little use with fewer columns than this. A character is about 0.6 of the text's size across. */
const LEAST_COLUMNS = 48;

export function firstWorkspace(given: Input | undefined, languages: readonly LanguagePane[]): Workspace {
  const settings: Settings = { panes: [], wrapped: [], tab: "run", theme: "system", size: 13, args: "", stdin: "" };
  return (
    workspaceIn(location.hash, languages) ??
    (given ? workspaceOfInput(given, settings, languages) : workspaceOfLesson(at(LESSONS, 0), settings))
  );
}

export function workspaceOfLesson({ name, optimise, panes }: Lesson, settings: Settings): Workspace {
  const text = required(EXAMPLES[`../examples/${name}.gr`], name);
  return {
    project: projectOf({ kind: "text", language: "grail", file: `${name}.gr`, text }, optimise),
    settings: { ...settings, example: name, panes: fitting([...panes, ...paneNames(BUILT_IN_LANGUAGES)], settings) },
  };
}

export function workspaceOfInput(input: Input, settings: Settings, languages: readonly LanguagePane[]): Workspace {
  return {
    project: projectOf(input),
    settings: { ...settings, example: undefined, panes: fitting(panesFor(input, paneNames(languages)), settings) },
  };
}

/** Those that have something to show, the most telling first. A plugin's language is what the user came to see. */
function panesFor(input: Input, all: readonly PaneName[]): PaneName[] {
  const first = input.kind === "text" ? input.language : input.java.length > 0 ? "grail" : "ljvm";
  const later = all.slice(all.indexOf(first), all.indexOf("asm") + 1);
  const added = later.filter((name) => !paneNames(BUILT_IN_LANGUAGES).includes(name));
  if (input.kind === "classes")
    return input.java.length > 0
      ? [first, ...added, "ljvm", "tal", "lilc", "asm", "bytecode"]
      : [first, ...added, "tal", "bytecode", "lilc", "asm"];
  const below = added.includes(first) ? ["ljvm"] : [];
  return [first, ...added, ...below, "tal", ...later.filter((name) => name === "lilc"), ...later];
}

function fitting(wanted: readonly PaneName[], { size }: Settings): PaneName[] {
  return [...new Set(wanted)].slice(0, Math.max(2, Math.floor(innerWidth / (LEAST_COLUMNS * size * 0.6))));
}
