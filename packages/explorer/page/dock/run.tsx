// Runs the TAL pane on the TAL machine, and shows its output, its registers, its frame and its calls.

import type { LocationView } from "@grail/tal";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { MachineReport } from "../../src/protocol.ts";
import type { Desk } from "../desk.ts";
import { drive } from "../keys.ts";

export function RunTab({ desk }: { desk: Desk }): JSX.Element {
  const { connection, results, settings, set } = desk;
  const { machine } = results;
  const tal = results.panes.tal;
  const isRejected = tal?.verdict === "rejected";
  const canRun = tal?.verdict === "verified" || (isRejected && tal.contents?.tags.some(({ method }) => method));
  const isRunning = machine?.status === "running";
  useEffect(() => {
    if (machine?.line !== undefined) desk.select({ pane: "tal", line: machine.line, isRemote: true });
  }, [machine]);
  return (
    <>
      <div class="controls">
        <button
          type="button"
          class="primary"
          disabled={!canRun}
          title={isRunning ? "Escape" : "Ctrl+Enter"}
          onClick={() => (isRunning ? connection.send({ kind: "stop" }) : drive(desk, "run"))}
        >
          {isRunning ? "Stop" : machine?.status === "paused" ? "Continue" : isRejected ? "Run anyway" : "Run main"}
        </button>
        <button type="button" disabled={!canRun} title="F10" onClick={() => drive(desk, "step")}>
          Step
        </button>
        <button type="button" disabled={!machine} onClick={() => connection.send({ kind: "reset" })}>
          Reset
        </button>
        <input
          aria-label="Arguments"
          placeholder="arguments"
          value={settings.args}
          onInput={({ currentTarget }) => set({ args: currentTarget.value })}
        />
        <textarea
          aria-label="Standard input"
          placeholder="standard input"
          rows={1}
          value={settings.stdin}
          onInput={({ currentTarget }) => set({ stdin: currentTarget.value })}
        />
      </div>
      {machine ? (
        <MachineView machine={machine} />
      ) : (
        <p class="placeholder">Run the program on the TAL machine (Ctrl+Enter), or step through it (F10).</p>
      )}
    </>
  );
}

function MachineView({ machine }: { machine: MachineReport }): JSX.Element {
  const { status, summary, output, registers, frame, stack } = machine;
  const scroller = useRef<HTMLDivElement | null>(null);
  useLayoutEffect(() => scroller.current?.scrollTo(0, scroller.current.scrollHeight), [output]);
  const changed = useChanges(machine);
  return (
    <div class="body machine">
      <div ref={scroller}>
        <h3>Output</h3>
        <pre class="output">
          {output.map(({ stream, text }, index) => (
            <span key={index} class={stream}>
              {text}
            </span>
          ))}
        </pre>
        <p class={`ending ${status}`} role={status === "running" ? undefined : "status"}>
          {summary}
        </p>
      </div>
      {stack.length > 0 && (
        <>
          <div>
            <Locations title="Registers" locations={registers} changed={changed} />
          </div>
          <div>
            <Locations title="Frame" locations={frame} changed={changed} />
            <h3>Calls</h3>
            {stack.map(({ function: name, instruction, library }, index) => (
              <p key={index} class={library ? "faint" : undefined} title={instruction}>
                {name}
              </p>
            ))}
          </div>
        </>
      )}
    </div>
  );
}

/** The locations whose values differ from those of the report before. */
function useChanges(machine: MachineReport): ReadonlySet<string> {
  const before = useRef(new Map<string, string | undefined>());
  return useMemo(() => {
    const [old, now] = [before.current, [...machine.registers, ...machine.frame]];
    before.current = new Map(now.map(({ location, value }) => [location, value]));
    return new Set(
      now.filter(({ location, value }) => value && old.get(location) !== value).map((each) => each.location),
    );
  }, [machine]);
}

function Locations(props: {
  title: string;
  locations: readonly LocationView[];
  changed: ReadonlySet<string>;
}): JSX.Element {
  const { title, locations, changed } = props;
  const unset = locations.flatMap(({ location, value }) => (value === undefined ? [location] : []));
  return (
    <div data-part={title}>
      <h3>{title}</h3>
      {locations.length === 0 && <p class="faint">empty</p>}
      <table>
        {locations
          .filter(({ value }) => value !== undefined)
          .map(({ location, value }) => (
            <tr key={location} class={changed.has(location) ? "changed" : undefined}>
              <th class="token-variableName">{location}</th>
              <td>{value}</td>
            </tr>
          ))}
      </table>
      {unset.length > 0 && <p class="faint">undefined: {unset.join(" ")}</p>}
    </div>
  );
}
