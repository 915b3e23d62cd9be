// A progress bar on a terminal, for jobs that turn out to be long.

import { write } from "@grail/driver/host/terminal";
import { isInteractive } from "./report.ts";

const WIDTH = 30;
const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;
const ERASE_LINE = "\r\u001b[K";

export function progressBar(label: string): (done: number, total: number) => void {
  if (!isInteractive()) return () => undefined;
  let due = performance.now() + QUIET_MILLISECONDS;
  return (done, total) => {
    if (done >= total) write("stderr", ERASE_LINE);
    if (done >= total || performance.now() < due) return;
    due = performance.now() + REDRAW_MILLISECONDS;
    const bar = "#".repeat(Math.floor((WIDTH * done) / total)).padEnd(WIDTH, "-");
    write("stderr", `${ERASE_LINE}${label} [${bar}] ${done}/${total}`);
  };
}
