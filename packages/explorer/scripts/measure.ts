// Times edits in real Chromium, from the key press to the frame that shows all six panes brought up to date.
// Usage: npx tsx packages/explorer/scripts/measure.ts [PROGRAM.gr]

import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { compiled, explore, launch, ROOT } from "./browser.ts";

const EDITS = 10;

const program = process.argv[2] ?? join(ROOT, "packages/corpus/programs/grail/run/fault_cast.gr");
const explorer = await explore(program);
const browser = await launch();
const protocol = await browser.newBrowserCDPSession();

/** In milliseconds, over all the threads of the page, its worker and their compilers and collectors. */
async function processorTime(): Promise<number> {
  const { processInfo } = await protocol.send("SystemInfo.getProcessInfo");
  return 1000 * processInfo.reduce((sum, { type, cpuTime }) => sum + (type === "renderer" ? cpuTime : 0), 0);
}

/** A new first line moves every origin, so none of the user's methods compiles as it did before. */
async function edit(page: Page): Promise<{ wall: number; processor: number }> {
  await page.locator("[data-pane=grail] .cm-content").focus();
  await page.keyboard.press("Control+Home");
  const timer = await page.evaluateHandle(() => {
    let pressed = 0;
    addEventListener(
      "keydown",
      ({ timeStamp }) => {
        pressed = timeStamp;
      },
      { once: true, capture: true },
    );
    const elapsed = new Promise<number>((resolve) => {
      new MutationObserver((_, observer) => {
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressed)));
      }).observe(document.body, { subtree: true, attributeFilter: ["data-finished"] });
    });
    return { elapsed };
  });
  const before = await processorTime();
  await page.keyboard.press("Enter");
  const wall = await timer.evaluate(({ elapsed }) => elapsed);
  return { wall, processor: (await processorTime()) - before };
}

function summary(times: readonly number[]): string {
  const sorted = times.map(Math.round).toSorted((a, b) => a - b);
  return `median ${sorted[sorted.length >> 1]} ms, worst ${sorted.at(-1)} ms`;
}

try {
  console.log(`${readFileSync(program, "utf8").trimEnd().split("\n").length} lines, ${EDITS} edits`);
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  await compiled(page, () => page.goto(explorer.url));
  for (const stage of await page.locator("[data-stage]").all()) {
    if ((await stage.getAttribute("aria-pressed")) === "false") await stage.click();
  }
  for (const level of ["-O0", "-O2"]) {
    await compiled(page, () => page.getByRole("button", { name: level }).click());
    const runs = [];
    while (runs.length < EDITS) runs.push(await edit(page));
    if ((await page.locator("[data-stage=asm]").getAttribute("data-verdict")) !== "shown")
      throw new Error("the program does not compile");
    console.log(`${level} elapsed: ${summary(runs.map(({ wall }) => wall))}`);
    console.log(`${level} CPU:     ${summary(runs.map(({ processor }) => processor))}`);
  }
} finally {
  await browser.close();
  explorer.stop();
}
