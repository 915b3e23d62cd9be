// The runtime travels as JSON, which any bundler can carry. After editing the C, run this test with `-u`.

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("runtime-sources.json holds the files of runtime/", async () => {
  const folder = new URL("../runtime/", import.meta.url);
  const names = readdirSync(folder).filter((name) => /\.[ch]$/.test(name));
  const sources = Object.fromEntries(
    names.toSorted().map((name) => [name, readFileSync(new URL(name, folder), "utf8")]),
  );
  await expect(`${JSON.stringify(sources, undefined, 2)}\n`).toMatchFileSnapshot("../src/runtime-sources.json");
});
