// How code refers to what lies outside it: symbols, pooled constants, labels, source files and the runtime's tables.

import { entry } from "@grail/core";
import { type Site, Sites } from "./sites.ts";
import { Pool, Symbols } from "./symbols.ts";

/** Each gives assembler text. */
export interface References {
  readonly symbols: Pick<Symbols, "function" | "global" | "tag" | "vtable">;
  /** Read-only words, such as float constants and jump tables, by their text. */
  readonly words: Pick<Pool, "label">;
  readonly strings: Pick<Pool, "label">;
  readonly sites: { add(site: Site): string };
  freshLabel(): string;
  /** The number by which a `.loc` names a source file. */
  file(name: string): string;
  /** An offset from a base register, with no index. */
  offset(offset: number): string;
}

/** The references of one file of assembly, with all that must be defined for them. */
export class Pools implements References {
  readonly symbols: Symbols;
  readonly sites: Sites;
  readonly strings: Pool;
  readonly words = new Pool("word");
  readonly files = new Map<string, number>();
  private labels = 0;

  constructor(symbols = new Symbols(), strings = new Pool("string"), sites = new Sites()) {
    this.symbols = symbols;
    this.strings = strings;
    this.sites = sites;
  }

  freshLabel(): string {
    return `.L${this.labels++}`;
  }

  file(name: string): string {
    return String(entry(this.files, name, () => this.files.size + 1));
  }

  offset(offset: number): string {
    return offset === 0 ? "" : String(offset);
  }
}
