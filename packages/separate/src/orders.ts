// An order is a part of the library to compile as one unit, in plain data, so that any thread can carry it out.

import { isPlatform } from "@grail/link/world";
import type { Program } from "@grail/ljvm/syntax";
import type { ClassName, Declared } from "@grail/model";
import type { Borrowing } from "./cut/contents.ts";
import { bodiesOf, cut } from "./cut/cut.ts";
import type { Realm } from "./libraries.ts";
import type { Source } from "./source/source.ts";

export interface Order {
  readonly realm: Realm;
  readonly functions: readonly string[];
  readonly vtables: readonly ClassName[];
  /** Whether it behaves just as it would in a whole program, so that any program may use it. */
  readonly isExact: boolean;
}

/** What some class has in an order. */
export interface Item {
  readonly owner: ClassName;
  readonly functions: string[];
  hasVtable: boolean;
  isExact: boolean;
  /** In operations. */
  size: number;
}

/** Larger units repeat fewer declarations and inline more. Smaller ones share out better among threads. */
const ORDER_SIZES = { least: 700, most: 4000 };
const ORDERS_PER_THREAD = 3;

/** The linker must see who calls this, since code from outside the platform may want arrays of any class. */
export const NEW_ARRAY = "java.lang.reflect.Array.newInstance(Ljava/lang/Class;I)Ljava/lang/Object;";

export function isLendable({ owner, name }: Declared): boolean {
  return owner !== "java/lang/reflect/Array" || name !== "newInstance";
}

/** No loop of the inputs' heats the library's code here, so it inlines only what is no larger than a call. */
const BORROWING: Borrowing = { largest: 3, farthest: 2, isAllowed: isLendable };

export function realmOf(name: ClassName): Realm {
  return isPlatform(name) ? "platform" : "classPath";
}

/** Keeps each class together, and with its neighbours by name, which are those that it mostly calls. */
export function ordersFor(items: readonly Item[], threads: number): Order[] {
  const share = items.reduce((sum, { size }) => sum + size, 0) / (threads > 1 ? threads * ORDERS_PER_THREAD : 1);
  const largest = Math.min(Math.max(share, ORDER_SIZES.least), ORDER_SIZES.most);
  const sorted = items.toSorted((a, b) => (a.owner < b.owner ? -1 : 1));
  const batches = new Map<string, { readonly items: Item[]; size: number }>();
  const full: Item[][] = [];
  for (const item of sorted) {
    const key = `${realmOf(item.owner)} ${item.isExact}`;
    const batch = batches.get(key) ?? { items: [], size: 0 };
    batch.items.push(item);
    batch.size += item.size;
    batches.set(key, batch);
    if (batch.size >= largest && batches.delete(key)) full.push(batch.items);
  }
  return [...full, ...Array.from(batches.values(), (batch) => batch.items)].map((each) => ({
    realm: each.some(({ owner }) => isPlatform(owner)) ? "platform" : "classPath",
    functions: each.flatMap(({ functions }) => functions),
    vtables: each.flatMap(({ owner, hasVtable }) => (hasVtable ? owner : [])),
    isExact: each.every(({ isExact }) => isExact),
  }));
}

export function unitFor(source: Source, { functions, vtables }: Order): Program {
  return cut(source, { bodies: bodiesOf(source, functions), vtables, borrowing: BORROWING });
}
