// The control-flow graph of one method. It follows the cursor into other methods, and its rows can be pointed at too.

import type { LanguageName } from "@grail/driver";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { type Light, litLines } from "../../src/pointing.ts";
import { BUILT_IN_LANGUAGES } from "../../src/project.ts";
import type { Drawing, Point, Tag } from "../../src/protocol.ts";
import { useQuestion } from "../connection.ts";
import type { Desk } from "../desk.ts";
import { titleOf } from "../titles.ts";

const ROW = 14;
const PADDING = 6;
/** The drawing's text is 10 of its units high, and is shown a little smaller than that of the panes. */
const UNITS_IN_AN_EM = 11;

export function GraphTab({ desk, pointed }: { desk: Desk; pointed: Tag | undefined }): JSX.Element {
  const { connection, results, pointer } = desk;
  const [language, setLanguage] = useState<LanguageName>("tal");
  const [method, setMethod] = useState(pointed?.method);
  const [isFitted, setFitted] = useState(false);
  useEffect(() => {
    if (pointed?.method && desk.isSelected && !pointer?.isRemote) setMethod(pointed.method);
  }, [pointed?.method, desk.isSelected]);
  useQuestion(connection, { kind: "graph", language, method });
  const { graph } = results.answers;
  const tags = results.panes[language]?.contents?.tags;
  const lit = useMemo(() => (tags && pointed ? litLines(tags, pointed) : new Map()), [tags, pointed]);
  const hover = (line: number | undefined): void =>
    desk.hover(line === undefined ? undefined : { pane: language, line, isRemote: true });
  return (
    <>
      <div class="controls">
        <span class="segments">
          {BUILT_IN_LANGUAGES.map(({ name, title }) => (
            <button key={name} type="button" aria-pressed={name === language} onClick={() => setLanguage(name)}>
              {title}
            </button>
          ))}
        </span>
        <select
          aria-label="Method"
          value={graph?.method}
          onChange={({ currentTarget }) => setMethod(currentTarget.value)}
        >
          {graph?.methods.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <button type="button" aria-pressed={isFitted} onClick={() => setFitted(!isFitted)}>
          Fit
        </button>
        {graph && (
          <a download={`${graph.method}.dot`} href={`data:text/vnd.graphviz,${encodeURIComponent(graph.dot)}`}>
            Save as DOT
          </a>
        )}
      </div>
      {graph?.drawing ? (
        <div class={`body graph ${isFitted ? "fitted" : ""}`}>
          <Picture title={graph.method} drawing={graph.drawing} lit={lit} onHover={hover} />
        </div>
      ) : (
        <p class="placeholder">
          {graph
            ? "This method is too large to draw here. Save it as DOT."
            : `There is no ${titleOf(language)} to draw.`}
        </p>
      )}
    </>
  );
}

interface PictureProps {
  readonly title: string;
  readonly drawing: Drawing;
  readonly lit: ReadonlyMap<number | undefined, Light>;
  onHover(line: number | undefined): void;
}

function Picture({ title, drawing: { width, height, blocks, edges }, lit, onHover }: PictureProps): JSX.Element {
  const size = { width: `${width / UNITS_IN_AN_EM}rem`, height: `${height / UNITS_IN_AN_EM}rem` };
  return (
    <svg role="img" aria-label={`The control flow of ${title}`} viewBox={`0 0 ${width} ${height}`} style={size}>
      <marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" markerHeight="7" orient="auto">
        <path d="M0 0L8 4L0 8z" />
      </marker>
      {edges.map(({ points, label, middle }, index) => (
        <g key={index} class={label === "handler" ? "edge handler" : "edge"}>
          <path d={curveThrough(points)} marker-end="url(#arrow)" />
          <text x={middle.x} y={middle.y}>
            {label}
          </text>
        </g>
      ))}
      {blocks.map(({ x, y, name, rows, ...box }, index) => (
        <g key={index} class="block" transform={`translate(${x} ${y})`} onPointerLeave={() => onHover(undefined)}>
          <rect class="box" {...box} rx="3" />
          <text class="name" x={PADDING} y={ROW - 2}>
            {name}
          </text>
          {rows.map(({ text, line }, row) => (
            <g key={row} transform={`translate(0 ${(row + 1) * ROW + 2})`} onPointerEnter={() => onHover(line)}>
              <rect class={`row ${lit.get(line) ?? ""}`} x="1" width={box.width - 2} height={ROW} />
              <text x={PADDING} y={ROW - 3.5}>
                {text}
              </text>
            </g>
          ))}
        </g>
      ))}
    </svg>
  );
}

/** Rounds each corner of a polyline, between the middles of the segments that meet there. */
function curveThrough(points: readonly Point[]): string {
  return points
    .map(({ x, y }, index) => {
      const next = points[index + 1];
      if (index === 0 || !next) return `${index === 0 ? "M" : "L"}${x} ${y}`;
      return `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}`;
    })
    .join("");
}
