// Files as people really save them, and diagnostics for programs that come as JSON.

import { lacks } from "@grail/corpus";
import { describe, expect, test } from "vitest";
import { grail, grailWith, scratch } from "./grail.ts";

const file = scratch();

describe.skipIf(lacks("javac"))("Java", () => {
  test("may be in UTF-16, under an extension in capitals, with a class name that the locale cannot spell", async () => {
    const source = "\ufeffpublic class Menu { class Café {} }\r\n";
    const env = { ...process.env, LC_ALL: "C" };
    const outcome = await grailWith({ env }, "check", file("Menu.JAVA", Buffer.from(source, "utf16le")));
    expect(outcome).toEqual({ status: 0, stdout: "2 classes, 2 methods: verified\n", stderr: "" });
  });

  test("that declares nothing is said to", async () => {
    expect((await grail("check", file("Empty.java", ""))).stderr).toMatch(/^error\[no-class\]: .*Empty\.java/);
  });
});

describe("a fault in JSON", () => {
  async function blamed(edit: (text: string) => string) {
    const source = file("Sum.ljvm", 'class Sum { method static `f{"`(x: int): int = let y = add int x 1 return y }');
    const { stdout } = await grail("build", source, "-O0", "--to", "ljvm", "--json");
    const text = edit(JSON.stringify(JSON.parse(stdout), null, 2));
    const { stderr } = await grail("check", file("Sum.json", text));
    const line = Number(/Sum\.json:(\d+):\d+: error/.exec(stderr)?.[1]);
    return {
      stderr,
      following: text
        .split("\n")
        .slice(line)
        .join("")
        .replace(/"args": \[.*?\]|\s/g, ""),
    };
  }

  test("is placed at its instruction, which is shown as text", async () => {
    const { stderr, following } = await blamed((text) =>
      text.replace('"value": 1', '"value": "one"').replace('"kind": "int"', '"kind": "string"'),
    );
    expect(stderr).toContain('as text: let y = add int x "one"');
    expect(following).toMatch(/^[^{}]*"operator":"add"/);
  });

  test("of syntax is placed at its token", async () => {
    const { stderr } = await grail(
      "check",
      file("NaN.json", '{\n  "language": "ljvm",\n  "version": NaN,\n  "classes": []\n}'),
    );
    expect(stderr).toMatch(/NaN\.json:3:14: error\[bad-json\]: .*'N'\n/);
  });

  test("of shape is placed at the object that has it", async () => {
    const { stderr, following } = await blamed((text) => text.replace('"add"', '"plus"'));
    expect(stderr).toContain("error[schema]");
    expect(following).toMatch(/^[^{}]*"operator":"plus"/);
  });
});
