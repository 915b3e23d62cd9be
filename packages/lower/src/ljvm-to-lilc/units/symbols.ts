// A unit's names. Each follows from what it names and from nothing else, so that all units agree on it.

import type { MemberRef } from "@grail/model";
import { labelOf, symbolOf } from "@grail/model/symbols";
import type { Naming } from "../symbols.ts";

export class UnitSymbols implements Naming {
  /** Each method whose function has been named. */
  readonly named = new Map<string, MemberRef>();

  function(method: MemberRef): string {
    const symbol = symbolOf(method);
    this.named.set(symbol, method);
    return symbol;
  }

  label(member: MemberRef): string {
    return member.descriptor.startsWith("(") ? symbolOf(member) : labelOf(member);
  }

  /** Several units may have a copy of one routine, and the linker keeps the first. */
  routine(_hint: string, key: string): string {
    return key;
  }
}
