// Assembly for loading code into a running program. runtime/load.c is the other half of this contract.
//
// An executable, and each image that it loads, lists the addresses of all that it defines. A later image refers to
// those by number, and the system's linker is told where each lies.

import { at, entry, required } from "@grail/core";
import { type ClassName, PRIMITIVES, RETIRED_PRIMITIVES } from "@grail/model";
import { WORD } from "@grail/tables/memory/layout";
import type { Vtable } from "@grail/tables/syntax";
import { INTRINSICS } from "@grail/tal/machine/target";
import { classes, constants, globals, type Settings, stringObjects } from "../data.ts";
import { Pools } from "../references.ts";
import { exported, Sites } from "../sites.ts";
import { Pool, quoted, Symbols } from "../symbols.ts";
import { assembleLinked, codeOf, type Linked } from "./executable.ts";

export const PAGE = 4096;
/** The addresses that an executable keeps free for images. They cost nothing until they are used. */
export const ROOM = 256 * 2 ** 20;
/** The symbol that lies at the start of those. */
export const ROOM_START = "runtime grail_room";

const UNCALLED: ReadonlySet<string> = new Set([...INTRINSICS, ...Object.keys(RETIRED_PRIMITIVES), "backtrace"]);
const RUNTIME = [
  ...["room", "stack_limit", "allocation_limit", "cards", "arguments", "float_sign", "double_sign", "checked_call"],
  ...["throw", "backtrace_here", "remainder", "trap", "stack_overflow", "refill", "refill_array"],
  ...Object.keys(PRIMITIVES).filter((name) => !UNCALLED.has(name)),
].map((name) => `grail_${name}`);

/** Some assemblers add a note to all that they make, which would lie first in an image. */
const WITHOUT_NOTES = "SECTIONS { /DISCARD/ : { *(.note.*) } }\n";

/** What some code defines, in the order of its list of addresses, and how many positions there are with its own. */
export interface Exports {
  readonly keys: readonly string[];
  readonly positions: number;
}

/** The program as it runs. */
export interface Resident {
  readonly addresses: ReadonlyMap<string, number>;
  readonly positions: number;
  readonly vtables: readonly Vtable[];
}

/** The command starts the toolkit. The manifest is a file of whatever that will need to know. */
export function assembleLoadable(
  linked: Linked,
  settings: Settings,
  command: readonly [string, string],
  manifestFor: (exports: Exports) => string,
): string {
  const pools = new Pools();
  const program = assembleLinked({ ...linked, isLoadable: true }, settings, pools);
  const defined = new Map([...RUNTIME.map((name): [string, string] => [`runtime ${name}`, name]), ...definedIn(pools)]);
  const manifest = manifestFor({ keys: [...defined.keys()], positions: pools.sites.nextPosition });
  return [
    program,
    "\t.section .rodata",
    "\t.balign 8",
    "\t.globl grail_loader",
    "grail_loader: .quad .Lprogram,.Lscript,.Laddresses,.Lmanifest,.Lend,grail_room",
    `\t.quad ${ROOM}`,
    ...[".Laddresses:", ...Array.from(defined.values(), (symbol) => `\t.long ${symbol}`)],
    ...[`.Lmanifest: .incbin ${quoted(manifest)}`, ".Lend:"],
    ...[`.Lprogram: .string ${quoted(command[0])}`, `.Lscript: .string ${quoted(command[1])}`],
    ...["\t.bss", `\t.balign ${PAGE}`, `grail_room: .zero ${ROOM}`, ""],
  ].join("\n");
}

export interface Image {
  /** One section. It starts with the size of its code and the address of its header, and ends with its addresses. */
  readonly assembly: string;
  /** For the system's linker. */
  readonly script: string;
  readonly exports: Exports;
}

/** Of what the link has and the program lacks. The load gives the program a static instance of the class `result`. */
export function assembleImage(linked: Linked, resident: Resident, result: ClassName): Image {
  const [used, { layout }] = [new Map<string, string>(), linked];
  const has = (key: string): boolean => resident.addresses.has(key);
  const lookUp: LookUp = (key) => (has(key) ? entry(used, key, () => `grail_resident${used.size}`) : undefined);
  for (const name of RUNTIME) used.set(`runtime ${name}`, name);
  const pools = new Pools(new ResidentSymbols(lookUp), new ResidentStrings(lookUp), new Sites(resident.positions));
  const vtables = linked.vtables.filter((each) => !has(`vtable ${each.class}`));
  if (layout.size(result) !== WORD) throw new Error(`${result} has fields, which the collector would not see`);

  // No debugger will see this code, and the directives for one would make sections of their own.
  const code = codeOf({ layout, vtables, fragments: linked.fragments, forDebugger: false }, pools, (name) =>
    has(`function ${name}`),
  );
  const data = [
    ...exported("grail_patches", patches(pools, linked, resident)),
    ...classes(pools, { layout, vtables, isLoadable: true }),
    ...stringObjects(pools, layout),
    ...globals(
      pools,
      layout.table.globals.filter(({ label }) => !has(`global ${label}`)),
    ),
    `.Lresult: .quad ${pools.symbols.vtable(result)}`,
  ];
  const spans = ["sites", "positions", "references", "strings"].map((name) => `grail_${name},grail_${name}_end`);
  const defined = new Map(definedIn(pools));
  const assembly = [
    ...["\t.text", "\t.globl _start", "_start: .long .Ldata-_start,.Lheader"],
    ...code,
    ...constants(pools),
    ...[`\t.balign ${PAGE}`, ".Ldata:", ...data],
    `.Lheader: .quad ${spans.join()},0,grail_patches,grail_patches_end,.Lresult`,
    ...Array.from(defined.values(), (symbol) => `\t.long ${symbol}`),
    ...['\t.section .note.GNU-stack,"",@progbits', ""],
  ].join("\n");
  const script = Array.from(used, ([key, symbol]) => `${symbol} = ${required(resident.addresses.get(key), key)};\n`);
  return {
    assembly,
    script: script.join("") + WITHOUT_NOTES,
    exports: { keys: [...defined.keys()], positions: pools.sites.nextPosition },
  };
}

/** A row for each slot of a resident vtable that nothing read before: the vtable, an itable or 0, the slot, its function. */
function* patches({ symbols }: Pools, { layout, vtables }: Linked, resident: Resident): Generator<string> {
  const now = new Map(vtables.map((vtable) => [vtable.class, vtable]));
  for (const before of resident.vtables) {
    const after = required(now.get(before.class), before.class);
    const tables = [
      { itable: 0, slots: layout.methods(before.class), held: before.methods, wanted: after.methods },
      ...before.itables.map(({ interface: name, methods }, index) => ({
        itable: required(layout.itableOffsets.get(name), name),
        slots: layout.itableMethods(name),
        held: methods,
        wanted: at(after.itables, index).methods,
      })),
    ];
    for (const { itable, slots, held, wanted } of tables) {
      for (const [index, func] of wanted.entries()) {
        if (func === held[index]) continue;
        yield `\t.long ${symbols.vtable(before.class)},${itable},${at(slots, index).offset},${symbols.function(func)}`;
      }
    }
  }
}

function* definedIn({ symbols, strings }: Pools): Generator<[key: string, symbol: string]> {
  const { functions, globals: variables, tags, vtables } = symbols;
  const kinds = { function: functions, global: variables, tag: tags, vtable: vtables, string: strings.labels };
  for (const [kind, defined] of Object.entries(kinds)) {
    for (const [name, symbol] of defined) if (symbol !== "grail_trap") yield [`${kind} ${name}`, symbol];
  }
}

/** The symbol for what the running program has. */
type LookUp = (key: string) => string | undefined;

class ResidentSymbols extends Symbols {
  private readonly lookUp: LookUp;

  constructor(lookUp: LookUp) {
    super();
    this.lookUp = lookUp;
  }

  override function(name: string, shown?: string): string {
    return this.lookUp(`function ${name}`) ?? super.function(name, shown);
  }

  override global(label: string): string {
    return this.lookUp(`global ${label}`) ?? super.global(label);
  }

  override tag(name: ClassName): string {
    return this.lookUp(`tag ${name}`) ?? super.tag(name);
  }

  override vtable(name: ClassName): string {
    return this.lookUp(`vtable ${name}`) ?? super.vtable(name);
  }
}

class ResidentStrings extends Pool {
  private readonly lookUp: LookUp;

  constructor(lookUp: LookUp) {
    super("string");
    this.lookUp = lookUp;
  }

  override label(content: string): string {
    return this.lookUp(`string ${content}`) ?? super.label(content);
  }
}
