import { Exit, primitives, recordingHost } from "@grail/machine";
import { describe, expect, it } from "vitest";

type Ref = Int8Array | Int32Array;

function setUp(args: string[] = [], input = "") {
  const host = recordingHost(args, new TextEncoder().encode(input));
  const { table, flush } = primitives<Ref>(host, {
    elements: (array) => array,
    copiesUnchecked: (from, to) => from.constructor === to.constructor,
    frames: () => [
      { method: "A.f", file: "A.java", line: 3 },
      { method: "A.main", file: "" },
    ],
  });
  return { host, table, flush };
}

const bytes = (text: string) => Int8Array.from(new TextEncoder().encode(text));

describe("the primitives", () => {
  it("hold standard output back until standard error or the end", () => {
    const { host, table } = setUp();
    table.write([1, bytes("abc"), 1, 2]);
    expect(host.text("stdout")).toBe("");
    table.write([2, bytes("!"), 0, 1]);
    expect([host.text("stdout"), host.text("stderr")]).toEqual(["bc", "!"]);
    table.write([1, bytes("d"), 0, 1]);
    expect(() => table.exit([3])).toThrow(Exit);
    expect(host.text("stdout")).toBe("bcd");
  });

  it("touch nothing when given null or a range outside an array", () => {
    const { host, table, flush } = setUp();
    for (const args of [
      [null, 0, 1],
      [bytes("a"), -1, 1],
      [bytes("a"), 1, 1],
      [bytes("a"), 0, -1],
    ])
      table.write([1, ...args]);
    flush();
    expect(host.text("stdout")).toBe("");
    const array = Int32Array.of(1, 2, 3);
    expect([
      table.copyArray([array, 2, array, 0, 2]),
      table.copyArray([array, 0, bytes("a"), 0, 1]),
      table.copyArray([null, 0, array, 0, 0]),
    ]).toEqual([0, 0, 0]);
    expect([...array]).toEqual([1, 2, 3]);
  });

  it("copy an array over itself as if through a buffer", () => {
    const array = Int32Array.of(1, 2, 3);
    expect(setUp().table.copyArray([array, 0, array, 1, 2])).toBe(1);
    expect([...array]).toEqual([1, 1, 2]);
  });

  it("give arguments, input and frames as UTF-8", () => {
    const { table } = setUp(["été"], "x");
    const into = new Int8Array(2);
    expect([table.argument([0, into]), table.argument([1, into]), ...into]).toEqual([5, -1, ...bytes("é")]);
    expect([table.read([into, 0, 2]), table.read([into, 0, 2])]).toEqual([1, -1]);
    const [frames, text] = [new Int32Array(1), new Int8Array(13)];
    expect([table.backtrace([frames]), table.frameText([frames[0] ?? -1, text])]).toEqual([1, 13]);
    expect(text).toEqual(bytes("A.f(A.java:3)"));
  });

  it("round and raise as Java's Math does", () => {
    const { table } = setUp();
    expect([0.5, 1.5, 2.5, -0.5, -1.5, -2.5, 2.4].map((x) => table.rint([x]))).toEqual([0, 2, 2, -0, -2, -2, 2]);
    expect([table.pow([1, Number.NaN]), table.pow([-1, Infinity]), table.pow([Number.NaN, 0])]).toEqual([
      Number.NaN,
      Number.NaN,
      1,
    ]);
    expect([table.floatToBits([-0]), table.doubleToBits([1])]).toEqual([-(2 ** 31), 0x3ff0000000000000n]);
  });
});
