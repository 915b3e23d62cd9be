// The page in real Chromium, as `grail explore` serves it and as it exports it.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { lacks } from "@grail/corpus";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { example, grail, scratch } from "../../cli/test/grail.ts";
import { CHROMIUM, compiled, explore, launch } from "../scripts/browser.ts";
import { serve } from "../src/host/server.ts";

const file = scratch();

describe.skipIf(!CHROMIUM && lacks("chromium"))("the page", () => {
  let browser, explorer, page;
  const mishaps = [];

  async function open(url) {
    const opened = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
    opened.setDefaultTimeout(120_000);
    opened.on("pageerror", (thrown) => mishaps.push(thrown.message));
    opened.on("console", (message) => message.type() === "error" && mishaps.push(message.text()));
    opened.on(
      "request",
      (request) => new URL(request.url()).origin === new URL(url).origin || mishaps.push(request.url()),
    );
    await compiled(opened, () => opened.goto(url));
    return opened;
  }

  beforeAll(async () => {
    explorer = await explore();
    browser = await launch();
    page = await open(explorer.url);
  });
  afterEach(() => expect(mishaps.splice(0)).toEqual([]));
  afterAll(async () => {
    explorer?.stop();
    await browser?.close();
  });

  const eventually = (read) => expect.poll(read, { timeout: 60_000 });
  const textOf = (selector, on = page) =>
    eventually(async () => (await on.locator(selector).allInnerTexts()).join("\n"));
  const line = (pane, hasText, on = page) => on.locator(`[data-pane=${pane}] .cm-line`, { hasText }).first();
  const point = (...where) => line(...where).hover({ position: { x: 30, y: 5 } });
  const press = (name, on = page) => on.getByRole("button", { name, exact: true }).click();
  const load = (name) => compiled(page, () => page.getByLabel("Program").selectOption(name));
  const verdicts = (on = page) =>
    on.locator("[data-stage]").evaluateAll((all) => all.map((each) => each.dataset.verdict));

  async function retype(pane, pattern, text) {
    // A pane may scroll to follow the cursor in another, until the pointer is over it.
    await point(pane, pattern);
    await line(pane, pattern).click({ position: { x: 30, y: 5 } });
    await page.keyboard.press("End");
    await page.keyboard.press("Shift+Home");
    await compiled(page, () => page.keyboard.insertText(text));
  }

  test("loads an example at every stage", async () => {
    await load("bounds-check");
    expect(await verdicts()).toEqual(["verified", "verified", "verified", "verified", "shown", "shown"]);
    await textOf("[data-pane=lilc] .cm-content").toContain("if below int i, n");
    await textOf("[data-pane=tal] .fold").toMatch(/\d+ library methods folded/);
  });

  test("lights up what a line became, and shows the state at an instruction", async () => {
    await load("virtual-call");
    await point("grail", "add n n");
    await textOf("[data-pane=lilc] .related").toMatch(/^ +let result = add int n, n\n +return result$/);
    await textOf("[data-pane=asm] .related").toMatch(/addl/);
    await point("tal", /^ +call/);
    await textOf("[data-pane=grail] .related").toMatch(/^ +val n = invokevirtual s [^\n]*$/);
    await textOf(".state").toMatch(/Method\(a, .*a << Shape.*roots/is);
  });

  test("marks an edit that TAL rejects, and follows one that it accepts", async () => {
    await load("virtual-call");
    await retype("tal", /add\.i32/, "add.i32 r0, r0, r1");
    expect((await verdicts()).slice(3, 5)).toEqual(["rejected", "waiting"]);
    await textOf("[data-pane=tal] .faulty").toMatch(/^ +add\.i32 r0, r0, r1$/);
    await textOf("[data-pane=tal] .problem").toContain("r1");
    await retype("tal", /add\.i32/, "add.i32 r0, r0, 1234");
    await textOf("[data-pane=asm] .cm-content").toContain("$1234");
    await compiled(page, () => press("Revert edit"));
    await textOf("[data-pane=tal] .cm-content").not.toContain("1234");
  });

  test("keeps every key of fast typing", async () => {
    await load("virtual-call");
    await line("lilc", /add int/).click({ position: { x: 30, y: 5 } });
    await page.keyboard.press("End");
    await compiled(page, () => page.keyboard.type(" // typed in haste", { delay: 15 }));
    expect(await line("lilc", /add int/).innerText()).toBe("  let result = add int n, n // typed in haste");
  });

  test("runs, and steps with the registers shown", async () => {
    await load("virtual-call");
    await page.keyboard.press("Control+Enter");
    await textOf(".output").toBe("98\n0\n");
    await textOf(".ending").toContain("Exited with status 0");
    await press("Step");
    await textOf("[data-pane=tal] .current").toMatch(/alloc .*Square/);
    await textOf("[data-part=Registers]").not.toContain("Square");
    await page.keyboard.press("F10");
    await textOf("[data-part=Registers]").toContain("an instance of Square");
  });

  test("stops an endless program", async () => {
    await load("endless");
    await press("Run main");
    await textOf(".output").toContain("100000");
    await press("Stop");
    await textOf(".ending").toContain("Stopped after");
  });

  test("breaks an example, which gets stuck if it is run anyway", async () => {
    await load("wrong-this");
    await compiled(page, () => press("Break the TAL"));
    await textOf("[data-pane=tal] .faulty").toContain("call");
    await press("Run anyway");
    await textOf(".ending").toMatch(/Stuck .* Dot/);
  });

  test("switches a pass, shows what it did, and draws the graph", async () => {
    await load("virtual-call");
    await press("Passes");
    await page.locator("[data-pass=regalloc] button").click();
    await textOf(".diff .removed").toContain("v0");
    await compiled(page, () => page.getByLabel("Run regalloc").click());
    await textOf("[data-pane=tal] .cm-content").toContain("v0");
    await press("Graph");
    await eventually(() => page.locator(".graph .name").allTextContents()).toEqual(["entry", "nonnull", "nullPointer"]);
    await press("Run");
  });

  test("shares the program, its edits and the settings, and shows markup as text", async () => {
    const markup = "<img src=x><b>bold</b>";
    await load("sum");
    await retype(
      "grail",
      /invokevirtual out/,
      `invokevirtual out <void java.io.PrintStream.println(string)> ("${markup}")`,
    );
    await retype("tal", /^ +jz/, `${(await line("tal", /^ +jz/).innerText()).trim()} ; ${markup}`);
    await page.getByLabel("Theme").selectOption("dark");
    await press("Share");
    const other = await open(page.url());
    expect(await other.locator("html").getAttribute("data-theme")).toBe("dark");
    expect(await other.getByRole("button", { name: "-O2" }).getAttribute("aria-pressed")).toBe("true");
    await textOf("[data-pane=tal] .cm-content", other).toContain(` ; ${markup}`);
    await other.keyboard.press("Control+Enter");
    await textOf(".output", other).toBe(`${markup}\n`);
    expect(await other.locator("img[src=x], b").count()).toBe(0);
    await other.goto(page.url().slice(0, -30));
    await textOf("[role=alert]", other).toContain("damaged");
    await other.close();
  });

  test("gives a plugin's language a pane, which can be edited and run", async () => {
    const plugins = ["calc/plugin.ts", "javascript.ts"].flatMap((name) => ["--plugin", example(`stages/${name}`)]);
    const { url, stop } = await explore(example("stages/gcd.calc"), ...plugins);
    try {
      const other = await open(url);
      await point("calc", "a % b", other);
      await textOf("[data-pane=ljvm] .related", other).toContain("rem int");
      await line("calc", "print a;", other).click();
      await other.keyboard.press("Home");
      await compiled(other, () => other.keyboard.insertText("print 6 * 7; "));
      await press("Run main", other);
      await textOf(".output", other).toBe("42\n21\n4\ntrue\n");
      await other.close();
    } finally {
      stop();
    }
  });

  test.skipIf(lacks("javac"))("works exported to a sub-path, with Java that needs the JDK", async () => {
    const java = `public class Bits {
      public static void main(String[] args) {
        java.util.BitSet bits = new java.util.BitSet();
        bits.set(3, 10);
        System.out.println(bits.cardinality());
      }
    }`;
    expect((await grail("explore", file("Bits.java", java), "--export", file("site"))).status).toBe(0);
    const paths = readdirSync(file("site"), { recursive: true }).filter((path) =>
      statSync(file(`site/${path}`)).isFile(),
    );
    const site = paths.map((path) => ({ path: `course/week3/${path}`, bytes: readFileSync(join(file("site"), path)) }));
    const { url, server } = await serve(site, 0);
    try {
      const other = await open(`${url}course/week3/index.html`);
      await point("grail", "bits.set", other);
      await textOf("[data-pane=ljvm] .related", other).toContain("java.util.BitSet.set");
      await press("Run main", other);
      await textOf(".output", other).toBe("7\n");
      await other.close();
    } finally {
      server.close();
    }
  });
});
