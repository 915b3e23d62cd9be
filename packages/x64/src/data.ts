// Emits static data: vtables, tags, globals, constants and the runtime's tables. runtime/object.h describes the objects.

import { required } from "@grail/core";
import { arrayOf, descriptorOf, elementOf, isArray, OBJECT, STRING, STRING_VALUE } from "@grail/model";
import { OBJECT_LAYOUT, sizeOf, stringCharacters, WORD } from "@grail/tables/memory/layout";
import type { Vtable } from "@grail/tables/syntax";
import { X86_64 } from "@grail/tal/machine/target";
import type { Emitter } from "./emitter.ts";
import { exported } from "./sites.ts";
import { Pool } from "./symbols.ts";

/** What is baked into an executable. */
export interface Settings {
  /** Collect at every allocation, and poison what is freed. */
  readonly gcStress?: boolean;
  /** In bytes of live data. `GRAIL_HEAP` overrides it, and without either it is a quarter of physical memory. */
  readonly heapLimit?: number;
}

const LARGEST_HEAP = 2 ** 40;

export function* staticData(out: Emitter, settings: Settings): Generator<string> {
  yield "\t.section .rodata";
  yield "\t.balign 16";
  yield "grail_float_sign: .quad 0x80000000,0";
  yield "grail_double_sign: .quad 0x8000000000000000,0";
  for (const [words, label] of out.words.labels) yield `${label}: .quad ${words}`;
  yield* runtimeSettings(out, settings);
  yield* classes(out);
  yield* out.sites.tables();
  // Verified code may write to a string constant and to its characters, as to any object.
  yield "\t.data";
  yield "\t.balign 8";
  yield* exported("grail_strings", strings(out));
  yield* characters(out);
  yield "\t.bss";
  yield "\t.balign 8";
  yield* globals(out);
  yield '\t.section .note.GNU-stack,"",@progbits';
}

function* runtimeSettings(out: Emitter, { gcStress = false, heapLimit = 0 }: Settings): Generator<string> {
  if (!(heapLimit >= 0)) throw new RangeError(`heapLimit must be a number of bytes, not ${heapLimit}`);
  const objects = arrayOf(descriptorOf(OBJECT));
  const hasObjects = out.certified.program.vtables.some((vtable) => vtable.class === objects);
  yield "\t.globl grail_object_array, grail_default_heap_limit, grail_stress";
  yield `grail_object_array: .quad ${hasObjects ? out.symbols.vtable(objects) : 0}`;
  yield `grail_default_heap_limit: .quad ${BigInt(Math.ceil(Math.min(heapLimit, LARGEST_HEAP)))}`;
  yield `grail_stress: .quad ${Number(gcStress)}`;
}

function* classes(out: Emitter): Generator<string> {
  const { layout, program } = out.certified;
  const [itables, offsets] = [new Pool("itable"), new Pool("offsets")];
  for (const each of program.vtables) yield* vtable(out, each, itables, offsets);
  for (const [methods, label] of itables.labels) yield `${label}: .quad ${methods}`;
  // Asking for a parent's tag adds it to the map, and so to this loop.
  for (const [name, symbol] of out.symbols.tags) {
    const parent = layout.parentOf(name);
    yield `${symbol}: .quad ${parent === undefined ? 0 : out.symbols.tag(parent)}`;
  }
  for (const [list, label] of offsets.labels) yield `${label}: .long ${list}`;
}

function* vtable(out: Emitter, table: Vtable, itables: Pool, offsets: Pool): Generator<string> {
  const { symbols, certified } = out;
  const { layout } = certified;
  const functions = (names: readonly string[]): string[] => names.map((name) => symbols.function(name));
  const placed = table.itables
    .map((itable) => ({ itable, offset: required(layout.itableOffsets.get(itable.interface), "an itable's offset") }))
    .sort((a, b) => a.offset - b.offset);
  for (const [index, { itable, offset }] of placed.entries()) {
    const gap = (placed[index + 1]?.offset ?? 0) - offset - WORD;
    yield `\t.quad ${itables.label(functions(itable.methods).join())}`;
    if (gap > 0) yield `\t.zero ${gap}`;
  }
  const name = table.class;
  const element = table.element === undefined ? 0 : symbols.tag(table.element);
  yield `${symbols.vtable(name)}: .quad ${symbols.tag(table.tag)},${element}`;
  yield isArray(name)
    ? `\t.long 0,${sizeOf(elementOf(name))}`
    : `\t.long ${layout.size(name)},${offsets.label(certified.referenceOffsets(name).concat(0).join())}`;
  const entries = table.display.map((each) => symbols.tag(each)).concat(functions(table.methods));
  if (entries.length > 0) yield `\t.quad ${entries.join()}`;
}

function* strings({ certified: { layout }, strings: pool, symbols }: Emitter): Generator<string> {
  if (pool.labels.size === 0) return;
  const field = stringCharacters(required(layout.declaration(STRING), "the class String"));
  const placed = layout.fields(STRING).find(({ label }) => label === field?.label);
  const offset = required(placed, "the field for a string's characters").offset;
  const before = ",0".repeat((offset - OBJECT_LAYOUT.fields) / WORD);
  const after = ",0".repeat((layout.size(STRING) - offset) / WORD - 1);
  for (const label of pool.labels.values())
    yield `${label}: .quad ${symbols.vtable(STRING)}${before},${label}c${after}`;
}

function* characters({ strings: pool, symbols }: Emitter): Generator<string> {
  for (const [text, label] of pool.labels) {
    yield `${label}c: .quad ${symbols.vtable(STRING_VALUE.descriptor)},${text.length}`;
    // Padded with zeros to a whole word.
    const units = Array.from({ length: Math.ceil(text.length / 4) * 4 }, (_, index) => text.charCodeAt(index) || 0);
    if (units.length > 0) yield `\t.short ${units.join()}`;
  }
}

/** Each takes a word. Those that hold references lie together, for the collector. */
function* globals({ certified, symbols }: Emitter): Generator<string> {
  const references = new Set(certified.referenceGlobals());
  const word = (label: string): string => `${symbols.global(label)}: .zero ${WORD}`;
  yield* exported("grail_references", Array.from(references, word));
  for (const { label } of certified.program.globals) if (!references.has(label)) yield word(label);
  yield "\t.globl grail_arguments";
  yield `grail_arguments: .zero ${WORD * X86_64.argumentWords}`;
}
