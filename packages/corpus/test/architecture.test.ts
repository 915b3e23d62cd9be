// Who may import whom. The table is the one in the contributor guide.

import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";

const root = new URL("../../../", import.meta.url);
const read = (path) => readFileSync(new URL(path, root), "utf8");
const packages = readdirSync(new URL("packages/", root));

const allowed = Object.fromEntries(
  [...read("docs/contributing.md").matchAll(/^\| `(\w+)` \|[^|]*\| (.*) \|$/gm)].map(([, name, imports]) => [
    name,
    imports.match(/\w+/g),
  ]),
);

/** The files that may use Node's own modules. The rest runs in a browser. */
const ON_THE_HOST = /^(driver\/src\/host|cli|labs|corpus|\w+\/src\/host)\//;

function importsOf(name) {
  const files = readdirSync(new URL(`packages/${name}/src/`, root), { recursive: true }).filter((file) =>
    file.endsWith(".ts"),
  );
  return files.flatMap((file) =>
    [
      ...read(`packages/${name}/src/${file}`).matchAll(
        /^(?:import|(?:import|export|\}) (?:[^"\n]* )?from) "([^"]+)"/gm,
      ),
    ].map(([, from]) => ({
      file: `${name}/src/${file}`,
      from,
    })),
  );
}

describe.each(packages)("%s", (name) => {
  const manifest = JSON.parse(read(`packages/${name}/package.json`));
  const declared = Object.keys(manifest.dependencies ?? {});

  test("depends only on what the table allows", () => {
    const own = declared.filter((each) => each.startsWith("@grail/")).map((each) => each.slice("@grail/".length));
    expect(own.filter((each) => !allowed[name].includes(each))).toEqual([]);
  });

  test("imports only what it depends on, and Node's modules only on the host", () => {
    const isAllowed = ({ file, from }) =>
      from.startsWith("node:")
        ? ON_THE_HOST.test(file)
        : from.startsWith(".") || declared.some((each) => `${from}/`.startsWith(`${each}/`));
    expect(importsOf(name).filter((each) => !isAllowed(each))).toEqual([]);
  });

  test("has the three targets, a README and tests", () => {
    expect(Object.keys(manifest.scripts)).toEqual(expect.arrayContaining(["test", "lint", "typecheck"]));
    expect(readdirSync(new URL(`packages/${name}/`, root))).toEqual(expect.arrayContaining(["README.md", "test"]));
  });
});

test("TAL's checker never imports its inference or its interpreter, and the interpreter never imports the checker", () => {
  const crossings = importsOf("tal").filter(
    ({ file, from }) =>
      (file.startsWith("tal/src/check/") && /\/(infer|interpret)\//.test(from)) ||
      (file.startsWith("tal/src/interpret/") && /\/(check|infer|facts)\//.test(from)),
  );
  expect(crossings).toEqual([]);
});
