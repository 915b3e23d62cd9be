// The passes in order, each with its switch, and what the chosen one did to the user's methods.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { toggled } from "../../src/project.ts";
import type { DiffRow, PassReport } from "../../src/protocol.ts";
import { useQuestion } from "../connection.ts";
import type { Desk } from "../desk.ts";
import { titleOf } from "../titles.ts";

/** More rows than this would make the page sluggish. */
const MOST_ROWS = 3000;

export function PassesTab({ desk: { connection, results, project, languages, change } }: { desk: Desk }): JSX.Element {
  const { passes = [], diff } = results.answers;
  const [chosen, choose] = useState<string | undefined>(undefined);
  const shown = passes.find(({ name }) => name === chosen) ?? passes[0];
  useQuestion(connection, { kind: "passes" });
  useQuestion(connection, shown && { kind: "diff", pass: shown.name });
  return (
    <>
      <div class="controls">
        <span class="faint purpose" title={shown?.purpose}>
          {shown ? `${shown.name} ${shown.purpose}` : results.isBusy ? "" : "No pass is left to run on this input."}
        </span>
      </div>
      <div class="body passes">
        <ol>
          {passes.map(({ name, purpose, to, optimising, change: size }) => (
            <li key={name} data-pass={name}>
              <input
                type="checkbox"
                aria-label={`Run ${name}`}
                checked={(project.optimise || !optimising) !== project.flipped.includes(name)}
                onChange={() => change((old) => ({ ...old, flipped: toggled(old.flipped, name) }))}
              />
              <button type="button" title={purpose} aria-pressed={name === shown?.name} onClick={() => choose(name)}>
                <span class={size ? undefined : "faint"}>{name}</span>
                {size === "translated" ? <span class="faint">→ {titleOf(to, languages)}</span> : <Size change={size} />}
              </button>
            </li>
          ))}
        </ol>
        <div>{shown && <Diff rows={diff} />}</div>
      </div>
    </>
  );
}

function Size({ change }: { change: Exclude<PassReport["change"], string> }): JSX.Element | null {
  if (!change || change.added + change.removed === 0) return null;
  return (
    <span>
      <span class="verdict verified">+{change.added}</span> <span class="verdict rejected">−{change.removed}</span>
    </span>
  );
}

function Diff({ rows }: { rows: readonly DiffRow[] | undefined }): JSX.Element {
  if (!rows) return <p class="placeholder">This pass did not run.</p>;
  if (rows.length === 0) return <p class="placeholder">This pass left your methods as they were.</p>;
  return (
    <table class="diff">
      <tr>
        <th>Before</th>
        <th>After</th>
      </tr>
      {rows.slice(0, MOST_ROWS).map(({ kind, before, after }, index) => (
        <tr key={index} class={kind}>
          <td class={kind === "changed" && before !== undefined ? "removed" : undefined}>
            {kind === "gap" ? "⋯" : before}
          </td>
          <td class={kind === "changed" && after !== undefined ? "added" : undefined}>
            {kind === "gap" ? "⋯" : after}
          </td>
        </tr>
      ))}
      {rows.length > MOST_ROWS && (
        <tr class="gap">
          <td colSpan={2}>and {rows.length - MOST_ROWS} more lines</td>
        </tr>
      )}
    </table>
  );
}
