// The whole page: it holds the workspace and what is pointed at, and hands both to the parts.

import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { LESSONS } from "../src/lessons.ts";
import { fragmentOf, workspaceIn } from "../src/link.ts";
import type { Pointer } from "../src/pointing.ts";
import { BUILT_IN_LANGUAGES, type Inputs, paneNames, toggled } from "../src/project.ts";
import { type Connection, useResults } from "./connection.ts";
import type { Desk } from "./desk.ts";
import { Dock } from "./dock/dock.tsx";
import { useKeys } from "./keys.ts";
import { LessonBar } from "./lesson-bar.tsx";
import { PaneView } from "./pane.tsx";
import { notationOf } from "./titles.ts";
import { Toolbar } from "./toolbar.tsx";
import { firstWorkspace } from "./workspaces.ts";

/** Milliseconds of quiet before the address is brought up to date. */
const ADDRESS_DELAY = 400;

const DAMAGED =
  "This link is damaged or cut short, or needs a plugin that this page lacks, so its program could not be opened.";

export function App({ connection, inputs }: { connection: Connection; inputs: Inputs }): JSX.Element {
  const { input: given, plugins: { languages } = { languages: BUILT_IN_LANGUAGES } } = inputs;
  const [notice, setNotice] = useState(() =>
    location.hash && !workspaceIn(location.hash, languages) ? DAMAGED : undefined,
  );
  const [first] = useState(() => firstWorkspace(given, languages));
  const [workspace, setWorkspace] = useState(first);
  // Each program gets editors of its own, so that undo cannot reach into the one before.
  const [opened, setOpened] = useState(0);
  const [hovered, setHovered] = useState<Pointer | undefined>(undefined);
  const [cursor, setCursor] = useState<Pointer | undefined>(undefined);
  const { project, settings } = workspace;
  const results = useResults(connection, project);
  const pointer = hovered ?? cursor;

  const desk: Desk = {
    ...workspace,
    languages,
    connection,
    results,
    pointer,
    isSelected: pointer === cursor,
    change: (how) => setWorkspace((old) => ({ ...old, project: how(old.project) })),
    set: (changes) => setWorkspace((old) => ({ ...old, settings: { ...old.settings, ...changes } })),
    open(next) {
      connection.clear();
      setWorkspace(next);
      setOpened((count) => count + 1);
      setNotice(undefined);
      desk.select(undefined);
    },
    hover: (next) => setHovered((old) => (old?.pane === next?.pane && old?.line === next?.line ? old : next)),
    select(next) {
      setHovered(undefined);
      setCursor(next);
    },
  };
  useKeys(desk);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = settings.theme;
    document.documentElement.style.fontSize = `${settings.size}px`;
    const follow = (): void => {
      const linked = workspaceIn(location.hash, languages);
      if (linked) desk.open(linked);
      else setNotice(DAMAGED);
    };
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, [settings.theme, settings.size]);
  // The address keeps the work, so that a reload loses none. Class files can be large, and wait for Share.
  useEffect(() => {
    if (workspace === first || project.input.kind === "classes") return undefined;
    const timer = setTimeout(() => history.replaceState(null, "", fragmentOf(workspace)), ADDRESS_DELAY);
    return () => clearTimeout(timer);
  }, [workspace]);

  const lesson = LESSONS.find(({ name }) => name === settings.example);
  const pointedPane = pointer && results.panes[pointer.pane];
  const pointed = pointer && pointedPane?.verdict !== "waiting" ? pointedPane?.contents?.tags[pointer.line] : undefined;
  const alert = results.crash ? `This is a fault in the toolkit: ${results.crash}` : notice;
  return (
    <>
      <Toolbar desk={desk} given={given} />
      {alert && (
        <p class="notice" role="alert">
          {alert}
        </p>
      )}
      {lesson && <LessonBar desk={desk} lesson={lesson} />}
      <main key={opened} aria-busy={results.isBusy} data-finished={results.finished}>
        {paneNames(languages)
          .filter((name) => settings.panes.includes(name))
          .map((name) => (
            <PaneView
              key={name}
              name={name}
              notation={notationOf(name, project.input)}
              languages={languages}
              pane={results.panes[name]}
              project={project}
              pointed={pointed}
              isPointedAt={pointer?.pane === name && !pointer.isRemote}
              current={name === "tal" ? results.machine?.line : undefined}
              isWrapped={settings.wrapped.includes(name)}
              onWrap={() => desk.set({ wrapped: toggled(settings.wrapped, name) })}
              onChange={desk.change}
              onHover={desk.hover}
              onCursor={desk.select}
            />
          ))}
        {settings.panes.length === 0 && <p class="placeholder">Choose a stage above to see it.</p>}
      </main>
      <Dock desk={desk} pointed={pointed} />
    </>
  );
}
