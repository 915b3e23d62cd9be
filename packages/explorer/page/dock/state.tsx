// What the checker knows just before the TAL instruction that was last pointed at.

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { StateReport, Tag } from "../../src/protocol.ts";
import { useQuestion } from "../connection.ts";
import type { Desk } from "../desk.ts";

export function StatePanel({ desk, pointed }: { desk: Desk; pointed: Tag | undefined }): JSX.Element {
  const { connection, results, project } = desk;
  const tal = results.panes.tal;
  const fault = project.edits.tal && tal?.problems.find(({ span }) => span)?.span;
  // The state stays when the pointer leaves, so that it can be read. A new fault draws it to its own line.
  const kept = useRef<{ line?: number; fault?: number }>({});
  if (fault && fault.line !== kept.current.fault) kept.current.line = fault.line - 1;
  kept.current = { line: tal ? (pointed?.instruction ?? kept.current.line) : undefined, fault: fault?.line };
  const { line } = kept.current;
  useQuestion(connection, line === undefined ? undefined : { kind: "state", line });
  const state = line === undefined ? undefined : results.answers.state;
  return (
    <section class="state" aria-label="Inferred state">
      <header>
        <h2>Inferred state</h2>
        {state && (
          <span class="faint">
            before <code>{state.instruction}</code>
          </span>
        )}
      </header>
      {state ? (
        <StateView state={state} />
      ) : (
        <p class="placeholder">
          {line === undefined || tal?.verdict === "waiting"
            ? "Point at a TAL instruction to see what the checker knows there."
            : "The checker does not reach this line."}
        </p>
      )}
    </section>
  );
}

function StateView({ state: { locations, classes, facts, roots } }: { state: StateReport }): JSX.Element {
  const lists = { Classes: classes, Facts: facts, ...(roots && { Roots: roots.length > 0 ? [roots.join(", ")] : [] }) };
  return (
    <div class="body">
      <div>
        <h3>Registers and slots</h3>
        {locations.length === 0 && <p class="faint">none is live</p>}
        <table>
          {locations.map(({ location, type, value }) => (
            <tr key={location}>
              <th class="token-variableName">{location}</th>
              <td class="token-typeName">{type}</td>
              <td class="value">= {value}</td>
            </tr>
          ))}
        </table>
      </div>
      <div>
        {Object.entries(lists).map(([title, items]) => (
          <div key={title} data-part={title}>
            <h3>{title}</h3>
            {items.length === 0 && <p class="faint">none</p>}
            {items.map((item) => (
              <p key={item}>{item}</p>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
