// One stage of the program: its verdict, its text, and what its verifier has to say.

import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { litLines, type Pointer } from "../src/pointing.ts";
import {
  BUILT_IN_LANGUAGES,
  isEditable,
  type LanguagePane,
  type PaneName,
  type Project,
  toggled,
  withEdit,
} from "../src/project.ts";
import type { Pane, Problem, Tag } from "../src/protocol.ts";
import { Editor, type Listeners } from "./editor.ts";
import { type Notation, SIGNS, titleOf } from "./titles.ts";

interface Props {
  readonly name: PaneName;
  readonly notation: Notation;
  readonly languages: readonly LanguagePane[];
  readonly pane: Pane | undefined;
  readonly project: Project;
  readonly pointed: Tag | undefined;
  /** Whether that line is in this pane, which must then not scroll away from under the user. */
  readonly isPointedAt: boolean;
  /** The line at which the machine stands. */
  readonly current: number | undefined;
  readonly isWrapped: boolean;
  onWrap(): void;
  onChange(change: (project: Project) => Project): void;
  onHover(pointer: Pointer | undefined): void;
  onCursor(pointer: Pointer): void;
}

/** Milliseconds. A pointer on its way somewhere else should not set the other panes scrolling. */
const SCROLL_DELAY = 120;

export function PaneView(props: Props): JSX.Element {
  const { name, notation, languages, pane, project, onChange } = props;
  const title = titleOf(notation, languages);
  const { verdict = "waiting", summary = "compiling", problems = [], contents } = pane ?? {};
  const isEdited = isEditable(name) && project.edits[name] !== undefined;
  const [host, editor] = useEditor(props);
  return (
    <section class={`pane ${verdict}`} data-pane={name} aria-label={`${title} pane`}>
      <header>
        <h2>{title}</h2>
        <span class={`verdict ${verdict}`} title={summary}>
          {SIGNS[verdict]} {summary}
        </span>
        {isEdited && (
          <button
            type="button"
            title="Drop your edits here"
            onClick={() => onChange((old) => withEdit(old, name, undefined, languages))}
          >
            Revert edit
          </button>
        )}
        <button
          type="button"
          class="quiet"
          title="Wrap long lines"
          aria-pressed={props.isWrapped}
          onClick={props.onWrap}
        >
          Wrap
        </button>
      </header>
      <div class="editor" ref={host} />
      <div class="problems" aria-live="polite">
        {problems.map((problem, index) => (
          <ProblemView key={index} problem={problem} onGo={(line) => editor.current?.goTo(line)} />
        ))}
      </div>
      {contents && contents.libraryMethods > 0 && (
        <button
          type="button"
          class="fold"
          aria-expanded={contents.whole}
          disabled={isEdited}
          title={isEdited ? "Revert the edit first" : undefined}
          onClick={() => onChange((old) => ({ ...old, unfolded: toggled(old.unfolded, name) }))}
        >
          {contents.whole ? "▾" : "▸"} {contents.libraryMethods} library methods {contents.whole ? "shown" : "folded"}
        </button>
      )}
    </section>
  );
}

/** What the user has typed is ahead of what the worker has answered, and must not be overwritten by it. */
function textOf({ name, pane, project: { input, edits } }: Props): string {
  const edit = isEditable(name) ? edits[name] : undefined;
  const isInput =
    input.kind === "text" &&
    input.language === name &&
    (pane?.contents?.whole ?? (name === "grail" || !BUILT_IN_LANGUAGES.some((each) => each.name === name)));
  return edit?.text ?? (isInput ? input.text : (pane?.contents?.text ?? ""));
}

function useEditor(props: Props): [{ current: HTMLDivElement | null }, { current: Editor | undefined }] {
  const { name, notation, languages, pane, pointed, isPointedAt, current } = props;
  const host = useRef<HTMLDivElement | null>(null);
  const editor = useRef<Editor | undefined>(undefined);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const listeners: Listeners = {
      onEdit(text) {
        const { onChange, pane: shown } = latest.current;
        if (isEditable(name))
          onChange((old) => withEdit(old, name, { text, whole: shown?.contents?.whole ?? true }, languages));
      },
      onHover: (line) => latest.current.onHover(line === undefined ? undefined : { pane: name, line }),
      onCursor: (line) => latest.current.onCursor({ pane: name, line }),
    };
    editor.current = host.current
      ? new Editor(host.current, notation, titleOf(notation, languages), listeners)
      : undefined;
    return () => editor.current?.destroy();
  }, [name, notation]);

  const text = textOf(props);
  const isReadOnly =
    !pane?.contents || pane.contents.isFixed === true || (pane.verdict !== "verified" && pane.verdict !== "rejected");
  const isFresh = pane?.contents?.text === text;
  const problems = pane?.problems;
  const tags = pane?.verdict === "waiting" ? undefined : pane?.contents?.tags;
  const lit = useMemo(() => [...(tags && pointed ? litLines(tags, pointed) : [])], [tags, pointed]);
  const faulty = useMemo(
    () => (problems ?? []).flatMap(({ span, severity }) => (span && severity === "error" ? [span.line - 1] : [])),
    [problems],
  );

  useLayoutEffect(() => editor.current?.setText(text), [text]);
  useLayoutEffect(() => editor.current?.setWrapped(props.isWrapped), [props.isWrapped]);
  useLayoutEffect(() => editor.current?.setReadOnly(isReadOnly), [isReadOnly]);
  useLayoutEffect(() => {
    if (isFresh || !problems?.length) editor.current?.setProblems(problems ?? []);
  }, [problems, isFresh]);
  useLayoutEffect(() => {
    if (!isFresh && tags) return;
    const here = current === undefined ? [] : [[current, "current"] as const];
    editor.current?.setMarks([...lit, ...faulty.map((line) => [line, "faulty"] as const), ...here]);
  }, [lit, faulty, current, isFresh, tags]);

  const target = isPointedAt ? undefined : (lit.find(([, light]) => light === "exact") ?? lit[0])?.[0];
  useEffect(() => {
    const timer = setTimeout(() => target !== undefined && editor.current?.reveal(target), SCROLL_DELAY);
    return () => clearTimeout(timer);
  }, [target]);
  // A fault is brought into sight unless the user is typing here.
  const sought = current ?? (host.current?.contains(document.activeElement) ? undefined : faulty[0]);
  useEffect(() => {
    if (sought !== undefined) editor.current?.reveal(sought);
  }, [sought]);
  return [host, editor];
}

function ProblemView({ problem, onGo }: { problem: Problem; onGo(line: number): void }): JSX.Element {
  const { severity, code, message, span, within, expected, found, hint, notes = [] } = problem;
  const details = Object.entries({ in: span ? undefined : within, expected, found, hint }).filter(([, text]) => text);
  return (
    <div class={`problem ${severity}`}>
      <p>
        {span && (
          <button type="button" class="link" onClick={() => onGo(span.line - 1)}>
            line {span.line}
          </button>
        )}{" "}
        {message} <span class="code">{code}</span>
      </p>
      <dl>
        {details.map(([label, text]) => [<dt key={label}>{label}</dt>, <dd key={`${label} text`}>{text}</dd>])}
        {notes.map((note) => (
          <dd key={note}>{note}</dd>
        ))}
      </dl>
    </div>
  );
}
