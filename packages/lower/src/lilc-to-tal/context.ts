// What the lowering of any one function needs to know of the whole program: above all, where each label lies.

import type { Program } from "@grail/lilc/syntax";
import { type Context as Typing, contextOf as typingOf } from "@grail/lilc/verify/context";
import { isPrimitive } from "@grail/model";
import {
  displayLabel,
  itableLabel,
  type Layout,
  OBJECT_LAYOUT,
  VTABLE_LAYOUT,
  WORD,
} from "@grail/tables/memory/layout";
import type { Width } from "@grail/tal/syntax";

export interface Placement {
  readonly offset: number;
  readonly width: Width;
}

export interface Context {
  readonly typing: Typing;
  readonly placements: ReadonlyMap<string, Placement>;
}

export function contextOf(program: Program): Context {
  const typing = typingOf(program);
  return { typing, placements: placementsIn(typing.layout) };
}

function placementsIn(layout: Layout): Map<string, Placement> {
  const placements = new Map<string, Placement>();
  const place = (label: string, offset: number, width: Width = "L"): void => {
    placements.set(label, { offset, width });
  };
  place("vtable", OBJECT_LAYOUT.vtable);
  place("length", OBJECT_LAYOUT.length, "I");
  place("tag", VTABLE_LAYOUT.tag);
  place("element", VTABLE_LAYOUT.element);
  for (let index = 0; index < layout.table.displayWidth; index++) {
    place(displayLabel(index), VTABLE_LAYOUT.display + WORD * index);
  }
  for (const [name, offset] of layout.itableOffsets) place(itableLabel(name), offset);
  for (const { name, kind, fields, methods } of layout.table.classes) {
    for (const { label, offset, descriptor } of fields.length > 0 ? layout.fields(name) : []) {
      place(label, offset, isPrimitive(descriptor) ? descriptor : "L");
    }
    if (methods.length === 0) continue;
    for (const { label, offset } of kind === "interface" ? layout.itableMethods(name) : layout.methods(name)) {
      place(label, offset);
    }
  }
  return placements;
}
