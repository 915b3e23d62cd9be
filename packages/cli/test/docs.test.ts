// The manual tells the truth. `vitest run packages/cli/test/docs -u` rewrites the tour's listings.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { grail, grailWith, ROOT } from "./grail.ts";

const read = (path) => readFileSync(join(ROOT, path), "utf8");

test("each listing in the tour is what its command prints", async () => {
  const pieces = read("docs/tour.md").split(/```console\n\$ tools\/grail (.*)\n[^`]*```/);
  expect(pieces.length).toBeGreaterThan(10);
  for (let index = 1; index < pieces.length; index += 2) {
    const { stdout, stderr } = await grailWith({ cwd: ROOT }, ...pieces[index].split(" "));
    pieces[index] = `\`\`\`console\n$ tools/grail ${pieces[index]}\n${stdout}${stderr}\`\`\``;
  }
  await expect(pieces.join("")).toMatchFileSnapshot(join(ROOT, "docs/tour.md"));
});

test("every link between pages leads somewhere", () => {
  const pages = [
    "README.md",
    ...readdirSync(join(ROOT, "docs"), { recursive: true }).map((file) => `docs/${file}`),
    ...readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}/README.md`),
  ].filter((path) => path.endsWith(".md"));
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/```.*?```|`[^`\n]*`/gs, "")
        .matchAll(/\]\((?!https?:)([^)#]+)[^)]*\)/g),
    ]
      .filter(([, target]) => !existsSync(join(ROOT, dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
  expect(broken).toEqual([]);
});

test("the command line's page names every command and option", async () => {
  const page = read("docs/cli.md");
  const commands = [...(await grail("--help")).stdout.matchAll(/^ {2}(?!help)([a-z]+) /gm)].map(([, name]) => name);
  const helps = await Promise.all(commands.map((name) => grail(name, "--help")));
  const options = helps.flatMap(({ stdout }) =>
    [...stdout.matchAll(/^ {2}(?:-\w, )?(--[a-z-]+)/gm)].map(([, name]) => name),
  );
  expect([...commands.map((name) => `\`${name}`), ...options].filter((name) => !page.includes(name))).toEqual([]);
});
