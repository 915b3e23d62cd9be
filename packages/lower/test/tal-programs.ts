// Builds and runs small TAL programs, written out or made at random, for the tests of the passes that make TAL.

import { accepted, sourceOf, textOf } from "@grail/core";
import { recordingHost } from "@grail/machine";
import { type Program, tal } from "@grail/tal";
import { interpret } from "@grail/tal/interpret/index";

/** LILC and TAL write these alike. */
export const TABLES = `
entries start main, stackOverflow fault, outOfMemory fault
class java.lang.Object {}
interface java.lang.Cloneable {}
interface java.io.Serializable {}
class java.lang.Throwable {}
class Box { field Box.value: int }
vtable java.lang.Throwable { tag java.lang.Throwable }
vtable Box { tag Box }
vtable byte[] { tag byte[] }
`;

const LIBRARY = `
fun fault {} -> Sub(java.lang.Throwable) library
  alloc v0, java.lang.Throwable
  ret v0

; Writes an int's eight hexadecimal digits, the lowest first, as the letters a to p.
fun show {v0: i32} library
  allocarray v1, byte[], 1
  mov v2, 0
.digit:
  ushr.i32 v3, v0, v2
  and.i32 v3, v3, 15
  add.i32 v3, v3, 97
  store.i8 [v1 + 16], v3
  primitive write(1, v1, 0, 1)
  add.i32 v2, v2, 4
  jlt.i32 v2, 32, .digit
  ret
`;

export function parseVirtual(functions: string): Program {
  return accepted(tal.parse(sourceOf("test.tal", `tal 1\nregisters virtual\n${TABLES}${LIBRARY}${functions}`))).program;
}

/** The ints that a program shows. It must verify, and end well. */
export function shownBy(program: Program): number[] {
  const [fault] = tal.verify(program, undefined);
  if (fault) throw new Error(`${fault.within}: ${fault.code}: ${fault.message}`);
  const host = recordingHost();
  const ending = interpret(program, host, { fuel: 1e7 });
  if (ending.kind !== "exited" || ending.status !== 0) throw new Error(JSON.stringify(ending));
  const numbers = host.text("stdout").match(/.{8}/g) ?? [];
  return numbers.map((digits) => [...digits].reduceRight((sum, digit) => (sum << 4) | (digit.charCodeAt(0) - 97), 0));
}

/** A function's lines, with single spaces. */
export function linesOf(program: Program, name: string): string[] {
  const text = textOf(tal.print(program, { only: ({ method }) => method === name, origins: false }));
  return text
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => line.replace(/ +/g, " "));
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Functions that are not in SSA form, with any control flow at all, handlers, long calls and more values than registers. */
export function randomFunctions(seed: number): string {
  let state = seed;
  const below = (limit: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (state >>> 8) % limit;
  };
  const pick = <T>(...choices: (() => T)[]): T => choices[below(choices.length)]();
  const shapes = times(3, () => ({ ints: 2 + below(20), floats: 1 + below(18), taken: below(13) }));

  const functions = shapes.map(({ ints, floats, taken }, self) => {
    const [fuel, temporary, wide, exception] = ["v100", "v101", "x100", "v102"];
    const count = 1 + below(12);
    const int = () => `v${below(ints)}`;
    const float = () => `x${below(floats)}`;
    const box = () => `v${50 + below(2)}`;
    const operand = () =>
      below(6) === 0
        ? pick(
            () => "v103",
            () => `${below(100)}`,
          )
        : int();
    const label = () => `.b${below(count)}`;
    const call = () => {
      const callee = below(self);
      const args = times(shapes[callee].taken, () => `${operand()}, ${float()}`);
      return `call ${int()}, ${pick(
        () => `&f${callee}`,
        () => `v${110 + callee}`,
      )}(${args.join(", ")})`;
    };
    const swap = (a: string, b: string, by: string) => `mov ${by}, ${a}\nmov ${a}, ${b}\nmov ${b}, ${by}`;
    const instruction = () =>
      pick(
        () => `add.i32 ${int()}, ${operand()}, ${operand()}`,
        () => `sub.i32 ${int()}, ${operand()}, ${operand()}`,
        () => `xor.i32 ${int()}, ${operand()}, ${operand()}`,
        () => `select.i32 ${int()}, ${operand()}, ${operand()} if lt.i32 ${operand()}, ${operand()}`,
        () => `mov ${int()}, ${operand()}`,
        () => swap(int(), int(), temporary),
        () => swap(float(), float(), wide),
        () => `sub.f64 ${float()}, ${float()}, ${float()}`,
        () => `cvt.i32.f64 ${float()}, ${int()}`,
        () => `load.i32 ${int()}, [${box()} + 8]`,
        () => `store.i32 [${box()} + 8], ${operand()}`,
        () =>
          pick(
            () => `alloc ${box()}, Box`,
            () => `call &show(${int()})`,
            () => `mov ${box()}, ${box()}`,
          ),
      );
    const onward = () =>
      pick(
        () => `jmp ${label()}`,
        () => `jlt.i32 ${operand()}, ${operand()}, ${label()} else ${label()}`,
        () => `jlt.f64 ${float()}, ${float()}, ${label()} else ${label()}`,
        () => `and.i32 ${temporary}, ${int()}, 3\ntable ${temporary}, [${times(4, label).join(", ")}]`,
        () => `alloc ${box()}, Box handle ${label()}(${exception}) else ${label()}`,
        () => (self === 0 ? `jmp ${label()}` : `${call()} handle ${label()}(${exception}) else ${label()}`),
      );
    const sometimes = (lines: string[]) => lines.filter(() => below(4) > 0);
    const parameters = times(taken, (n) => `v${n}: i32, x${n}: f64`);
    return [
      `fun f${self} {${parameters.join(", ")}} -> i32`,
      ...times(ints, (n) => `mov v${n}, ${below(1000)}`).slice(taken),
      ...times(floats, (n) => `mov x${n}, ${below(1000)}.5`).slice(taken),
      ...times(self, (n) => `mov v${110 + n}, &f${n}`),
      `alloc v50, Box\nalloc v51, Box\nmov ${fuel}, 25\nmov v103, 77`,
      ...times(count, (n) => [
        `.b${n}:${below(6) === 0 ? " cold" : ""}`,
        ...times(below(6), instruction),
        `sub.i32 ${fuel}, ${fuel}, 1\njlt.i32 ${fuel}, 0, .done`,
        onward(),
      ]).flat(),
      ".done:",
      ...sometimes(times(floats, (n) => `cvt.f64.i32 ${temporary}, x${n}\nxor.i32 v0, v0, ${temporary}`)),
      ...sometimes(times(ints, (n) => `mul.i32 v0, v0, 31\nadd.i32 v0, v0, v${n}`)),
      self < 2 ? `and.i32 ${temporary}, v0, 4\njeq.i32 ${temporary}, 0, .return\ncall v1, &fault()\nthrow v1` : "",
      ".return:\nret v0",
    ].join("\n");
  });
  const args = times(shapes[2].taken, (n) => `${n}, ${n}.25`);
  return `${functions.join("\n")}\nfun main {}\ncall v0, &f2(${args.join(", ")})\ncall &show(v0)\nret\n`;
}
