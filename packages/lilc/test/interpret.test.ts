import { testFiles } from "@grail/corpus";
import { interpret, lilc } from "@grail/lilc";
import { recordingHost } from "@grail/machine";
import { expect, test } from "vitest";
import { programOf } from "./programs.ts";

test.each(testFiles(new URL("run/", import.meta.url), ".lilc"))("$name", ({ source }) => {
  const program = programOf(source.text);
  expect(lilc.verify(program, undefined)).toEqual([]);
  const status = Number(/exits (\d+)/.exec(source.text)?.[1]);
  expect(interpret(program, recordingHost(), { heapLimit: 2 ** 20 })).toMatchObject({ kind: "exited", status });
});

test("fuel stops an endless loop", () => {
  const program = programOf("fun main(): void = jump spin() block spin() = jump spin()");
  expect(interpret(program, recordingHost(), { fuel: 100 })).toEqual({ kind: "out-of-fuel", steps: 100 });
});

test.each([
  ["another class's method", "call &Square.area(circle)"],
  ["another class's field", "circle.Square.side"],
  ["a load through null", "null.Shape.x"],
  ["an index past the end", "circles[1]"],
  ["a covariant store", "circles[0] := square"],
  ["a write to a vtable", "circle.vtable := circle"],
  ["a write to a length", "circles.length := 2"],
  ["a zero divisor", "div int 1, 0"],
  ["a negative length", "newarray int[], -1"],
  ["a call of a number", "call 1()"],
  ["a variable with no value", "add int nothing, 1"],
])("%s is rejected, and gets stuck if it is run all the same", (_, unsafe) => {
  const program = programOf(`
    fun main(): void =
      let circle = new Circle
      let square = new Square
      let circles = newarray Circle[], 1
      ${unsafe}
      return`);
  expect(lilc.verify(program, undefined)).not.toEqual([]);
  expect(interpret(program, recordingHost()).kind).toBe("stuck");
});
