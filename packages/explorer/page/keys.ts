// The keys that work everywhere on the page, and the orders to the machine that they share with its buttons.

import { useEffect } from "preact/hooks";
import { paneNames } from "../src/project.ts";
import type { Desk } from "./desk.ts";

export function drive({ connection, settings: { args, stdin, panes }, set }: Desk, kind: "run" | "step"): void {
  set({ tab: "run", panes: kind === "step" && !panes.includes("tal") ? [...panes, "tal"] : panes });
  connection.send({ kind, launch: { args, stdin } });
}

export function useKeys(desk: Desk): void {
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      if (obey(desk, event)) event.preventDefault();
    };
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, [desk]);
}

function obey(desk: Desk, { key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
  // Option with a digit types a bracket or a hash on some keyboards, and that must be left to the editor.
  const pane =
    altKey && shiftKey && !ctrlKey && /^Digit/.test(code)
      ? paneNames(desk.languages)[Number(code.at(-1)) - 1]
      : undefined;
  if (key === "Enter" && (ctrlKey || metaKey)) drive(desk, "run");
  else if (key === "F10" && !shiftKey) drive(desk, "step");
  else if (key === "Escape" && desk.results.machine?.status === "running") desk.connection.send({ kind: "stop" });
  else if (pane) {
    if (!desk.settings.panes.includes(pane)) desk.set({ panes: [...desk.settings.panes, pane] });
    requestAnimationFrame(() => document.querySelector<HTMLElement>(`[data-pane=${pane}] .cm-content`)?.focus());
  } else return false;
  return true;
}
