// The top of the page: the program, the pipeline with each stage's verdict, and the settings.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { LESSONS } from "../src/lessons.ts";
import { fragmentOf, LARGEST_SIZE, SMALLEST_SIZE, THEMES } from "../src/link.ts";
import { type Input, paneNames, toggled } from "../src/project.ts";
import type { Desk } from "./desk.ts";
import { notationOf, SIGNS, titleOf } from "./titles.ts";
import { workspaceOfInput, workspaceOfLesson } from "./workspaces.ts";

export function Toolbar({ desk, given }: { desk: Desk; given: Input | undefined }): JSX.Element {
  const { settings, project, set } = desk;
  const resize = (by: number): void =>
    set({ size: Math.min(LARGEST_SIZE, Math.max(SMALLEST_SIZE, settings.size + by)) });
  return (
    <header class="toolbar">
      <h1>Grail explorer</h1>
      <Programs desk={desk} given={given} />
      <span class="segments">
        {[false, true].map((optimise) => (
          <button
            key={optimise}
            type="button"
            title={optimise ? "Switch every pass on" : "Switch the optimisers off"}
            aria-pressed={project.optimise === optimise && project.flipped.length === 0}
            onClick={() => desk.change((old) => ({ ...old, optimise, flipped: [] }))}
          >
            {optimise ? "-O2" : "-O0"}
          </button>
        ))}
      </span>
      <Stages desk={desk} />
      <span class="segments">
        <button type="button" aria-label="Smaller text" onClick={() => resize(-1)}>
          A−
        </button>
        <button type="button" aria-label="Larger text" onClick={() => resize(1)}>
          A+
        </button>
      </span>
      <select
        aria-label="Theme"
        value={settings.theme}
        onChange={({ currentTarget }) => set({ theme: THEMES[currentTarget.selectedIndex] ?? "system" })}
      >
        <option value="system">Auto</option>
        <option value="light">Light</option>
        <option value="dark">Dark</option>
      </select>
      <Share desk={desk} />
    </header>
  );
}

function Programs({
  desk: { settings, project, languages, open },
  given,
}: {
  desk: Desk;
  given: Input | undefined;
}): JSX.Element {
  const choose = (name: string): void => {
    const lesson = LESSONS.find((each) => each.name === name);
    if (lesson) open(workspaceOfLesson(lesson, settings));
    else if (given) open(workspaceOfInput(given, settings, languages));
  };
  const isExample = LESSONS.some(({ name }) => name === settings.example);
  const isGiven = !isExample && project.input === given;
  return (
    <select
      aria-label="Program"
      value={isExample ? settings.example : isGiven ? "(given)" : "(own)"}
      onChange={({ currentTarget }) => choose(currentTarget.value)}
    >
      {!isExample && !isGiven && <option value="(own)">{nameOf(project.input)} (your copy)</option>}
      {given && <option value="(given)">{nameOf(given)}</option>}
      <optgroup label="Examples">
        {LESSONS.map(({ name, title }) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
      </optgroup>
    </select>
  );
}

function nameOf(input: Input): string {
  return input.kind === "text" ? input.file : (input.java[0]?.file ?? input.main ?? "Class files");
}

/** The pipeline. Each stage shows its verdict, and opens or closes its pane. */
function Stages({ desk: { settings, project, languages, results, set } }: { desk: Desk }): JSX.Element {
  return (
    <nav class="stages" aria-label="Panes">
      {paneNames(languages).map((name, index) => {
        const { verdict = "waiting", summary = "compiling" } = results.panes[name] ?? {};
        return [
          index > 0 && (
            <span key="arrow" aria-hidden="true">
              {name === "bytecode" ? "·" : "→"}
            </span>
          ),
          <button
            key={name}
            type="button"
            data-stage={name}
            data-verdict={verdict}
            title={`${summary} (Alt+Shift+${index + 1})`}
            aria-pressed={settings.panes.includes(name)}
            onClick={() => set({ panes: toggled(settings.panes, name) })}
          >
            {titleOf(notationOf(name, project.input), languages)}{" "}
            <span class={`verdict ${verdict}`}>{SIGNS[verdict]}</span>
          </button>,
        ];
      })}
    </nav>
  );
}

function Share({ desk: { project, settings } }: { desk: Desk }): JSX.Element {
  const [outcome, setOutcome] = useState<string | undefined>(undefined);
  useEffect(() => setOutcome(undefined), [project, settings]);
  const share = async (): Promise<void> => {
    history.replaceState(null, "", fragmentOf({ project, settings }));
    try {
      await navigator.clipboard.writeText(location.href);
      setOutcome("Copied");
    } catch {
      // A page that came over plain HTTP has no clipboard.
      setOutcome("Copy the address");
    }
  };
  return (
    <button
      type="button"
      class="share"
      title="A link that holds the program and the settings"
      aria-live="polite"
      onClick={share}
    >
      {outcome ?? "Share"}
    </button>
  );
}
