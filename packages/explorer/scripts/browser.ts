// Starts the installed Chromium, and `grail explore`, for the tests and the scripts.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Browser, chromium, type Page } from "playwright-core";

export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));

/** Without these, Chromium calls home at every start. */
const OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];

export const CHROMIUM = ["chromium", "chromium-browser", "google-chrome"]
  .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
  .find(existsSync);

export function launch(): Promise<Browser> {
  if (!CHROMIUM) throw new Error("there is no chromium on the PATH");
  return chromium.launch({ executablePath: CHROMIUM, args: [...OFFLINE, "--disable-gpu", "--no-first-run"] });
}

export interface Explorer {
  readonly url: string;
  stop(): void;
}

export async function explore(...args: string[]): Promise<Explorer> {
  const words = [join(ROOT, "tools/grail"), "explore", ...args];
  const child = spawn(process.execPath, words, { stdio: ["ignore", "pipe", "pipe"] });
  let said = "";
  child.stderr.on("data", (chunk) => {
    said += chunk;
  });
  const [first] = await Promise.race([once(child.stdout, "data"), once(child, "close")]);
  if (!String(first).startsWith("http")) throw new Error(`grail explore failed: ${said}`);
  return { url: String(first).trim(), stop: () => child.kill() };
}

/** Does something that changes the program, and waits until every pane has followed. */
export async function compiled(page: Page, action: () => Promise<unknown>): Promise<void> {
  const before = await page.evaluate(() => document.querySelector("main")?.dataset.finished ?? "0");
  await action();
  await page.locator(`main[aria-busy=false]:not([data-finished="${before}"])`).waitFor({ timeout: 120_000 });
}
