// A CodeMirror editor, with the few things that a pane asks of it.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, type Range, StateEffect, StateField, Transaction } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { Problem } from "../src/protocol.ts";
import { highlighting } from "./highlighting.ts";
import type { Notation } from "./titles.ts";

/** Lines count from 0. */
export interface Listeners {
  onEdit(text: string): void;
  onHover(line: number | undefined): void;
  onCursor(line: number): void;
}

const setMarks = StateEffect.define<DecorationSet>();

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (current, { effects, changes }) => effects.find((each) => each.is(setMarks))?.value ?? current.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export class Editor {
  private readonly view: EditorView;
  private readonly readOnly = new Compartment();
  private readonly wrapping = new Compartment();

  /** Tab is left to move the focus, so that the keyboard is never trapped. */
  constructor(parent: Element, notation: Notation, title: string, listeners: Listeners) {
    const extensions = [
      lineNumbers(),
      history(),
      keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap, ...searchKeymap]),
      highlighting(notation),
      marks,
      EditorState.tabSize.of(2),
      this.readOnly.of([]),
      this.wrapping.of([]),
      EditorView.contentAttributes.of({ "aria-label": title }),
      EditorView.updateListener.of(({ state, transactions, docChanged, selectionSet }) => {
        if (transactions.some((each) => each.annotation(Transaction.remote))) return;
        if (docChanged) listeners.onEdit(state.doc.toString());
        if (docChanged || selectionSet) listeners.onCursor(state.doc.lineAt(state.selection.main.head).number - 1);
      }),
      EditorView.domEventHandlers({
        mousemove({ clientY }, view) {
          const height = clientY - view.documentTop;
          const { from, bottom } = view.lineBlockAtHeight(height);
          listeners.onHover(height > bottom ? undefined : view.state.doc.lineAt(from).number - 1);
        },
        mouseleave: () => listeners.onHover(undefined),
      }),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  /** Changes only what differs, so that the view and the cursor stay where they are. */
  setText(text: string): void {
    const old = this.view.state.doc.toString();
    if (old === text) return;
    const most = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    while (head < most && old[head] === text[head]) head++;
    while (head + tail < most && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    const { scrollTop } = this.view.scrollDOM;
    this.view.dispatch({
      changes: { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) },
      annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)],
    });
    this.view.scrollDOM.scrollTop = scrollTop;
  }

  setReadOnly(isReadOnly: boolean): void {
    this.view.dispatch({ effects: this.readOnly.reconfigure(EditorState.readOnly.of(isReadOnly)) });
  }

  setWrapped(isWrapped: boolean): void {
    this.view.dispatch({ effects: this.wrapping.reconfigure(isWrapped ? EditorView.lineWrapping : []) });
  }

  /** Gives lines CSS classes. */
  setMarks(classes: readonly (readonly [line: number, name: string])[]): void {
    const { doc } = this.view.state;
    const ranges = classes
      .filter(([line]) => line < doc.lines)
      .map(([line, name]): Range<Decoration> => Decoration.line({ class: name }).range(doc.line(line + 1).from));
    this.view.dispatch({ effects: setMarks.of(Decoration.set(ranges, true)) });
  }

  setProblems(problems: readonly Problem[]): void {
    const { state } = this.view;
    const diagnostics = problems.flatMap(({ span, severity, message }) => {
      if (!span) return [];
      const line = state.doc.line(Math.min(span.line, state.doc.lines));
      const from = Math.min(line.from + span.column - 1, line.to);
      return [{ from, to: Math.min(from + span.length, line.to), severity, message }];
    });
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  /** Scrolls this editor, and nothing around it, unless the line is in sight. */
  reveal(line: number): void {
    const { scrollDOM, state } = this.view;
    if (line >= state.doc.lines) return;
    const { top, bottom, height } = this.view.lineBlockAt(state.doc.line(line + 1).from);
    const { scrollTop, clientHeight } = scrollDOM;
    if (top < scrollTop || bottom + 2 * height > scrollTop + clientHeight) scrollDOM.scrollTop = top - clientHeight / 4;
  }

  goTo(line: number): void {
    const { doc } = this.view.state;
    this.view.dispatch({ selection: { anchor: doc.line(Math.min(line + 1, doc.lines)).from }, scrollIntoView: true });
    this.view.focus();
  }

  destroy(): void {
    this.view.destroy();
  }
}
