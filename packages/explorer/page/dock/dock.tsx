// The foot of the page: the run, the passes or the graph, beside the inferred state.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { TABS } from "../../src/link.ts";
import type { Tag } from "../../src/protocol.ts";
import type { Desk } from "../desk.ts";
import { GraphTab } from "./graph.tsx";
import { PassesTab } from "./passes.tsx";
import { RunTab } from "./run.tsx";
import { StatePanel } from "./state.tsx";

const LABELS = { run: "Run", passes: "Passes", graph: "Graph" } as const;

/** In hundredths of the window's height. */
const HEIGHT = { least: 5, usual: 30, most: 80, step: 5 } as const;

export function Dock({ desk, pointed }: { desk: Desk; pointed: Tag | undefined }): JSX.Element {
  const [height, setHeight] = useState<number>(HEIGHT.usual);
  const resize = (to: number): void => setHeight(Math.min(HEIGHT.most, Math.max(HEIGHT.least, to)));
  const { tab } = desk.settings;
  const tabs = (
    <nav class="tabs" aria-label="Tools">
      {TABS.map((each) => (
        <button key={each} type="button" aria-pressed={each === tab} onClick={() => desk.set({ tab: each })}>
          {LABELS[each]}
        </button>
      ))}
    </nav>
  );
  return (
    <>
      <hr
        class="divider"
        tabIndex={0}
        aria-label="Height of the tools"
        aria-valuenow={Math.round(height)}
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={({ currentTarget, pointerId, clientY }) => {
          if (currentTarget.hasPointerCapture(pointerId)) resize(100 - (100 * clientY) / innerHeight);
        }}
        onKeyDown={({ key }) =>
          resize(height + (key === "ArrowUp" ? HEIGHT.step : key === "ArrowDown" ? -HEIGHT.step : 0))
        }
      />
      <footer class="dock" style={{ height: `${height}vh` }}>
        <section class="tool" aria-label={LABELS[tab]}>
          {tabs}
          {tab === "run" && <RunTab desk={desk} />}
          {tab === "passes" && <PassesTab desk={desk} />}
          {tab === "graph" && <GraphTab desk={desk} pointed={pointed} />}
        </section>
        <StatePanel desk={desk} pointed={pointed} />
      </footer>
    </>
  );
}
