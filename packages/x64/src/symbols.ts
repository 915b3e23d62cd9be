// Turns a program's names and strings into assembler text. Nothing else may, so none can be taken for a directive.

import { entry } from "@grail/core";
import { binaryName, type ClassName } from "@grail/model";

const LONGEST_SYMBOL = 200;

/** A string for `.string` or `.file`: its UTF-8, with all but plain ASCII in octal. A zero byte would end it early. */
export function quoted(text: string): string {
  const escaped = text.replace(/[^ !#-[\]-~]+/g, (run) =>
    Array.from(
      new TextEncoder().encode(run.replaceAll("\0", "\ufffd")),
      (byte) => `\\${byte.toString(8).padStart(3, "0")}`,
    ).join(""),
  );
  return `"${escaped}"`;
}

/** Each symbol has a dot inside it, which no name in C or in the runtime has. They read as the names they stand for. */
export class Symbols {
  /** The classes whose tags have been asked for, in order. */
  readonly tags = new Map<ClassName, string>();
  readonly vtables = new Map<ClassName, string>();
  readonly functions = new Map<string, string>();
  readonly globals = new Map<string, string>();
  private readonly uses = new Map<string, number>();

  /** The first request may say how a debugger should show the function. */
  function(name: string, shown = name): string {
    return entry(this.functions, name, () => this.fresh(/^[A-Za-z].*\../.test(shown) ? shown : `tal.${shown}`));
  }

  global(label: string): string {
    return entry(this.globals, label, () => this.fresh(`global.${label}`));
  }

  tag(name: ClassName): string {
    return entry(this.tags, name, () => this.fresh(`tag.${binaryName(name)}`));
  }

  vtable(name: ClassName): string {
    return entry(this.vtables, name, () => this.fresh(`vtable.${binaryName(name)}`));
  }

  /** A stem has no two dots together, so a numbered symbol cannot be another's stem. */
  private fresh(hint: string): string {
    const plain = hint
      .slice(0, LONGEST_SYMBOL)
      .replace(/[<>;]/g, "")
      .replace(/[^\w.$]|(?<=\.)\./g, "_")
      .replace(/\.$/, "._");
    const stem = plain.includes(".") ? plain : `tal.${plain}`;
    const uses = (this.uses.get(stem) ?? 0) + 1;
    this.uses.set(stem, uses);
    return uses === 1 ? stem : `${stem}..${uses}`;
  }
}

/** Labels for pieces of data that are emitted once, however often they are used. */
export class Pool {
  readonly labels = new Map<string, string>();
  private readonly prefix: string;

  constructor(prefix: string) {
    this.prefix = prefix;
  }

  label(content: string): string {
    return entry(this.labels, content, () => `.L${this.prefix}${this.labels.size}`);
  }
}
