// Shows a diagnostic to a person: its position, its message, and the line with a caret.

import type { Diagnostic } from "./base/diagnostic.ts";
import type { Span } from "./source.ts";

type Paint = (text: string) => string;
export type Palette = Readonly<Record<"error" | "warning" | "strong" | "faint", Paint>>;

export interface RenderOptions {
  /** The lines of the file that the span names. */
  readonly lines?: readonly string[];
  /** How many lines to show before the faulty one. */
  readonly context?: number;
  readonly palette?: Palette;
}

const unpainted: Paint = (text) => text;
const PLAIN: Palette = { error: unpainted, warning: unpainted, strong: unpainted, faint: unpainted };
const WIDEST_EXCERPT = 160;

export function renderDiagnostic(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const { severity, code, message, span, within, expected, found, hint, notes = [] } = diagnostic;
  const palette = options.palette ?? PLAIN;
  const position = span ? `${span.file}:${span.line}:${span.column}: ` : "";
  const details = Object.entries({ in: within, expected, found, hint }).filter(([, text]) => text !== undefined);
  return [
    `${printable(position)}${palette[severity](`${severity}[${code}]`)}: ${palette.strong(printable(message))}`,
    ...(span ? excerpt(span, options, palette.faint, palette[severity]) : []),
    ...details.map(([label, text]) => printable(`  ${label}: ${text}`)),
    ...notes.map((note) => printable(`  ${note}`)),
  ].join("\n");
}

function excerpt(span: Span, { lines = [], context = 0 }: RenderOptions, faint: Paint, loud: Paint): string[] {
  const faulty = lines[span.line - 1];
  if (faulty === undefined) return [];
  const left = span.column > WIDEST_EXCERPT ? span.column - WIDEST_EXCERPT / 2 : 0;
  const gutter = (label: string): string => faint(`  ${label.padStart(String(span.line).length)} | `);
  const first = Math.max(1, span.line - context);
  const shown = lines
    .slice(first - 1, span.line)
    .map((line, i) => gutter(String(first + i)) + printable(line.slice(left, left + WIDEST_EXCERPT)));
  // Tabs are kept so that the caret lines up however wide the terminal draws them.
  const lead = faulty.slice(left, span.column - 1).replace(/[^\t]/gu, " ");
  const width = Math.max(1, Math.min(span.length, faulty.length - span.column + 1, WIDEST_EXCERPT - lead.length));
  return [...shown, gutter("") + lead + loud("^".repeat(width))];
}

/** A program's names are data: none of them may drive the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, "\uFFFD");
}
