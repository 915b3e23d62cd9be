// Emits static data: vtables, tags, globals, constants and the runtime's tables. runtime/object.h describes the objects.

import { required } from "@grail/core";
import { arrayOf, descriptorOf, elementOf, isArray, isReference, OBJECT, STRING, STRING_VALUE } from "@grail/model";
import { type Layout, OBJECT_LAYOUT, sizeOf, stringCharacters, WORD } from "@grail/tables/memory/layout";
import type { Member, Vtable } from "@grail/tables/syntax";
import { X86_64 } from "@grail/tal/machine/target";
import type { Pools } from "./references.ts";
import { exported } from "./sites.ts";
import { Pool } from "./symbols.ts";

/** What is baked into an executable. */
export interface Settings {
  /** Collect at every allocation, and poison what is freed. */
  readonly gcStress?: boolean;
  /** In bytes of live data. `GRAIL_HEAP` overrides it, and without either it is a quarter of physical memory. */
  readonly heapLimit?: number;
}

/** What the checker, or the link check, has accepted. */
export interface Tables {
  readonly layout: Layout;
  readonly vtables: readonly Vtable[];
  /** Whether code that is loaded later may fill in slots. Vtables are then writable, and share no itable. */
  readonly isLoadable?: boolean;
}

const LARGEST_HEAP = 2 ** 40;

export function* staticData(out: Pools, tables: Tables, settings: Settings): Generator<string> {
  yield "\t.section .rodata";
  yield "\t.balign 16";
  yield "grail_float_sign: .quad 0x80000000,0";
  yield "grail_double_sign: .quad 0x8000000000000000,0";
  yield* runtimeSettings(out, tables, settings);
  yield* constants(out);
  if (tables.isLoadable) yield "\t.data";
  yield* classes(out, tables);
  // Verified code may write to a string constant and to its characters, as to any object.
  yield "\t.data";
  yield* stringObjects(out, tables.layout);
  yield "\t.bss";
  yield* globals(out, tables.layout.table.globals);
  yield "\t.globl grail_arguments";
  yield `grail_arguments: .zero ${WORD * X86_64.argumentWords}`;
  yield '\t.section .note.GNU-stack,"",@progbits';
}

function* runtimeSettings(out: Pools, { vtables }: Tables, settings: Settings): Generator<string> {
  const { gcStress = false, heapLimit = 0 } = settings;
  if (!(heapLimit >= 0)) throw new RangeError(`heapLimit must be a number of bytes, not ${heapLimit}`);
  const objects = arrayOf(descriptorOf(OBJECT));
  const hasObjects = vtables.some((vtable) => vtable.class === objects);
  yield "\t.globl grail_object_array, grail_default_heap_limit, grail_stress";
  yield `grail_object_array: .quad ${hasObjects ? out.symbols.vtable(objects) : 0}`;
  yield `grail_default_heap_limit: .quad ${BigInt(Math.ceil(Math.min(heapLimit, LARGEST_HEAP)))}`;
  yield `grail_stress: .quad ${Number(gcStress)}`;
}

export function* constants(out: Pools): Generator<string> {
  yield "\t.balign 8";
  for (const [words, label] of out.words.labels) yield `${label}: .quad ${words}`;
  yield* out.sites.tables();
}

export function* classes(out: Pools, tables: Tables): Generator<string> {
  const [itables, offsets] = [new Pool("itable"), new Pool("offsets")];
  yield "\t.balign 8";
  for (const each of tables.vtables) yield* vtable(out, tables, each, itables, offsets);
  for (const [methods, label] of itables.labels) yield `${label}: .quad ${methods}`;
  // Asking for a parent's tag adds it to the map, and so to this loop.
  for (const [name, symbol] of out.symbols.tags) {
    const parent = tables.layout.parentOf(name);
    yield `${symbol}: .quad ${parent === undefined ? 0 : out.symbols.tag(parent)}`;
  }
  for (const [list, label] of offsets.labels) yield `${label}: .long ${list}`;
}

function* vtable({ symbols }: Pools, tables: Tables, table: Vtable, itables: Pool, offsets: Pool): Generator<string> {
  const { layout, isLoadable } = tables;
  const name = table.class;
  const functions = (names: readonly string[]): string[] => names.map((each) => symbols.function(each));
  const placed = table.itables
    .map((itable) => ({ itable, offset: required(layout.itableOffsets.get(itable.interface), "an itable's offset") }))
    .sort((a, b) => a.offset - b.offset);
  for (const [index, { itable, offset }] of placed.entries()) {
    const gap = (placed[index + 1]?.offset ?? 0) - offset - WORD;
    const distinction = isLoadable ? ` # ${itables.labels.size}` : "";
    yield `\t.quad ${itables.label(functions(itable.methods).join() + distinction)}`;
    if (gap > 0) yield `\t.zero ${gap}`;
  }
  const element = table.element === undefined ? 0 : symbols.tag(table.element);
  yield `${symbols.vtable(name)}: .quad ${symbols.tag(table.tag)},${element}`;
  yield isArray(name)
    ? `\t.long 0,${sizeOf(elementOf(name))}`
    : `\t.long ${layout.size(name)},${offsets.label(layout.referenceOffsets(name).concat(0).join())}`;
  const entries = table.display.map((each) => symbols.tag(each)).concat(functions(table.methods));
  if (entries.length > 0) yield `\t.quad ${entries.join()}`;
}

export function* stringObjects(out: Pools, layout: Layout): Generator<string> {
  yield "\t.balign 8";
  yield* exported("grail_strings", strings(out, layout));
  for (const [text, label] of out.strings.labels) {
    yield `${label}c: .quad ${out.symbols.vtable(STRING_VALUE.descriptor)},${text.length}`;
    // Padded with zeros to a whole word.
    const units = Array.from({ length: Math.ceil(text.length / 4) * 4 }, (_, index) => text.charCodeAt(index) || 0);
    if (units.length > 0) yield `\t.short ${units.join()}`;
  }
}

function* strings({ strings: pool, symbols }: Pools, layout: Layout): Generator<string> {
  if (pool.labels.size === 0) return;
  const field = stringCharacters(required(layout.declaration(STRING), "the class String"));
  const placed = layout.fields(STRING).find(({ label }) => label === field?.label);
  const offset = required(placed, "the field for a string's characters").offset;
  const before = ",0".repeat((offset - OBJECT_LAYOUT.fields) / WORD);
  const after = ",0".repeat((layout.size(STRING) - offset) / WORD - 1);
  for (const label of pool.labels.values())
    yield `${label}: .quad ${symbols.vtable(STRING)}${before},${label}c${after}`;
}

/** Each takes a word. Those that hold references lie together, for the collector. */
export function* globals({ symbols }: Pools, all: readonly Member[]): Generator<string> {
  const word = ({ label }: Member): string => `${symbols.global(label)}: .zero ${WORD}`;
  yield "\t.balign 8";
  yield* exported("grail_references", all.filter(({ descriptor }) => isReference(descriptor)).map(word));
  yield* all.filter(({ descriptor }) => !isReference(descriptor)).map(word);
}
