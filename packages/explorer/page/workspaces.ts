// The workspaces that the page can open: a link's, an example's, and that of the inputs.

import { at, required } from "@grail/core/invariant";
import { LESSONS, type Lesson } from "../src/lessons.ts";
import { type Settings, type Workspace, workspaceIn } from "../src/link.ts";
import { type Input, PANE_NAMES, type PaneName, projectOf } from "../src/project.ts";

const EXAMPLES = import.meta.glob<string>("../examples/*.gr", { query: "?raw", import: "default", eager: true });

/** A pane is of little use with fewer columns than this. A character is about 0.6 of the text's size across. */
const LEAST_COLUMNS = 48;

export function firstWorkspace(given: Input | undefined): Workspace {
  const settings: Settings = { panes: [], wrapped: [], tab: "run", theme: "system", size: 13, args: "", stdin: "" };
  return (
    workspaceIn(location.hash) ??
    (given ? workspaceOfInput(given, settings) : workspaceOfLesson(at(LESSONS, 0), settings))
  );
}

export function workspaceOfLesson({ name, optimise, panes }: Lesson, settings: Settings): Workspace {
  const text = required(EXAMPLES[`../examples/${name}.gr`], name);
  return {
    project: projectOf({ kind: "text", language: "grail", file: `${name}.gr`, text }, optimise),
    settings: { ...settings, example: name, panes: fitting([...panes, ...PANE_NAMES], settings) },
  };
}

export function workspaceOfInput(input: Input, settings: Settings): Workspace {
  return {
    project: projectOf(input),
    settings: { ...settings, example: undefined, panes: fitting(panesFor(input), settings) },
  };
}

/** Those that have something to show, the most telling first. */
function panesFor(input: Input): PaneName[] {
  if (input.kind === "classes")
    return input.java.length > 0
      ? ["grail", "ljvm", "tal", "lilc", "asm", "bytecode"]
      : ["ljvm", "tal", "bytecode", "lilc", "asm"];
  const later = PANE_NAMES.slice(PANE_NAMES.indexOf(input.language), PANE_NAMES.indexOf("asm") + 1);
  return [input.language, "tal", ...later.filter((name) => name === "lilc"), ...later];
}

function fitting(wanted: readonly PaneName[], { size }: Settings): PaneName[] {
  return [...new Set(wanted)].slice(0, Math.max(2, Math.floor(innerWidth / (LEAST_COLUMNS * size * 0.6))));
}
