// Expands one function: its frame, its blocks in the order given, and then its slow paths.

import { at, framesOf, type Origin, type Owner } from "@grail/core";
import { sizeOf, WORD } from "@grail/tables/memory/layout";
import type { CheckedBlock, CheckedFunction } from "@grail/tal/check/certified";
import { targetsOf } from "@grail/tal/machine/edges";
import { fileFor, X86_64 } from "@grail/tal/machine/target";
import { isThrowing, writeOf } from "@grail/tal/operands";
import type { Block, Location, Operation, Tail } from "@grail/tal/syntax";
import { move } from "./conversions.ts";
import type { Emitter, Subject } from "./emitter.ts";
import { compareFloats } from "./floats.ts";
import { expand, type Place } from "./instructions.ts";
import { compare, OPPOSITE } from "./integers.ts";
import { SMALL_OBJECT } from "./memory.ts";

/** The runtime keeps room beyond the stack's limit for frames up to this size. */
const SMALL_FRAME = 4096;

/** Where an edge goes that the checker proved dead. */
const TRAP = "grail_trap";

export class FunctionExpansion {
  private readonly out: Emitter;
  private readonly checked: CheckedFunction;
  private readonly owner: Owner;
  private readonly frameSize: number;
  private readonly checksStack: boolean;
  private readonly labels = new Map<string, string>();
  private sourceLine = "";

  constructor(out: Emitter, checked: CheckedFunction, owner: Owner) {
    this.out = out;
    this.checked = checked;
    this.owner = owner;
    this.frameSize = checked.func.frame * WORD;
    // A leaf cannot recurse. Nor can a function whose calls are all cold, except by way of a call that checks.
    this.checksStack = this.frameSize > SMALL_FRAME || checked.blocks.some(({ block }) => !block.cold && calls(block));
    for (const { block } of checked.blocks) this.labels.set(block.name, out.freshLabel());
  }

  emit(): void {
    const { out, checked } = this;
    const symbol = out.references.symbols.function(checked.func.name);
    const loopHeads = loopHeadsOf(checked.blocks);
    this.prologue(symbol);
    checked.blocks.forEach((each, index) => {
      out.subject = { node: each.block, owner: this.owner };
      if (loopHeads.has(each.block.name)) out.emit(".p2align 4");
      if (index > 0) out.line(`${this.labels.get(each.block.name)}:`);
      const next = checked.blocks[index + 1];
      this.block(each, next && this.labels.get(next.block.name));
    });
    for (const { label, subject, emit } of out.slowPaths.splice(0)) {
      this.turnTo(subject);
      out.line(`${label}:`);
      emit();
    }
    out.debug(".cfi_endproc");
    out.debug(`.size ${symbol}, .-${symbol}`);
    out.subject = {};
  }

  private prologue(symbol: string): void {
    const { out, frameSize, checked } = this;
    const { body, tail } = at(checked.blocks, 0).block;
    out.subject = { node: checked.func, owner: this.owner };
    out.debug(".p2align 4");
    out.debug(`.type ${symbol}, @function`);
    out.line(`${symbol}:`);
    out.debug(".cfi_startproc");
    let first = body.find(({ origin }) => origin)?.origin ?? tail.origin;
    while (first?.inlined) first = first.inlined.call;
    this.markSource(first ?? { line: 1 });
    if (this.checksStack) {
      if (frameSize > SMALL_FRAME) out.emit(`leaq ${-frameSize}(%rsp), %rax`);
      out.emit(`cmpq grail_stack_limit(%rip), ${frameSize > SMALL_FRAME ? "%rax" : "%rsp"}`);
      out.emit("jb grail_stack_overflow");
    }
    if (frameSize === 0) return;
    out.emit(`subq $${frameSize}, %rsp`);
    out.debug(`.cfi_def_cfa_offset ${frameSize + WORD}`);
  }

  private leave(instruction: string): void {
    const { out, frameSize } = this;
    if (frameSize > 0) {
      out.emit(`addq $${frameSize}, %rsp`);
      out.debug(`.cfi_def_cfa_offset ${WORD}`);
    }
    out.emit(instruction);
    if (frameSize > 0) out.debug(`.cfi_def_cfa_offset ${frameSize + WORD}`);
  }

  private turnTo({ node, origin }: Subject): void {
    this.out.subject = { node, origin, owner: this.owner };
    if (origin) this.markSource(origin);
  }

  private markSource({ line, inlined }: Origin): void {
    const { out } = this;
    const file = (inlined?.file ?? this.owner.file) || "<generated>";
    const directive = `.loc ${out.references.file(file)} ${Math.max(line | 0, 1)}`;
    if (directive !== this.sourceLine) out.debug(directive);
    this.sourceLine = directive;
  }

  private place({ roots }: CheckedBlock, position: number, origin?: Origin, young?: Location, handler?: string): Place {
    const { method, file } = this.owner;
    const frameWords = this.checked.func.frame;
    return {
      site: () => ({ frameWords, roots: roots.get(position), handler, frames: framesOf(method, file, origin) }),
      checkedStack: this.checksStack,
      young,
    };
  }

  private block(checked: CheckedBlock, following: string | undefined): void {
    const { body, tail } = checked.block;
    let young: Location | undefined;
    body.forEach((instruction, position) => {
      this.turnTo({ node: instruction, origin: instruction.origin });
      expand(this.out, instruction, this.place(checked, position, instruction.origin, young));
      young = this.youngAfter(instruction, young);
    });
    this.turnTo({ node: tail, origin: tail.origin });
    const edges = targetsOf(tail).map((name, edge) => (checked.followed[edge] && this.labels.get(name)) || TRAP);
    const onward = this.tail(checked, edges, following);
    if (onward !== undefined && onward !== following) this.out.emit(`jmp ${onward}`);
  }

  /** A new object stays young until the collector can next run. */
  private youngAfter(operation: Operation, young: Location | undefined): Location | undefined {
    if (operation.kind === "alloc" && this.out.layout.size(operation.class) <= SMALL_OBJECT) {
      return operation.to;
    }
    return isThrowing(operation) || operation.kind === "primitive" || writeOf(operation) === young ? undefined : young;
  }

  /** Gives the label that control goes on to, if it can go on. */
  private tail(checked: CheckedBlock, edges: readonly string[], following: string | undefined): string | undefined {
    const { out } = this;
    const { body, tail } = checked.block;
    switch (tail.kind) {
      case "jump":
        return at(edges, 0);
      case "branch":
        // The checker relies on what it has proved, so code may too: a test that can go only one way is not made.
        if (edges.includes(TRAP)) return edges.find((edge) => edge !== TRAP) ?? TRAP;
        return branch(out, tail, at(edges, 0), at(edges, 1), following);
      case "table":
        out.emit(
          `jmp *${out.references.words.label(edges.join() || TRAP)}(,${out.inRegister(tail.args[0], 8)},${WORD})`,
        );
        return undefined;
      case "try":
        expand(out, tail.operation, this.place(checked, body.length, tail.origin, undefined, at(edges, 1)));
        return at(edges, 0);
      case "return":
        this.leave("ret");
        return undefined;
      case "throw":
        move(out, X86_64.result.general, tail.args[0]);
        this.leave("jmp grail_throw");
        return undefined;
    }
  }
}

/** Jumps to one arm, and gives the other, which is the one that follows if either does. */
function branch(
  out: Emitter,
  { test, type, args: [left, right] }: Tail & { kind: "branch" },
  ifTrue: string,
  ifFalse: string,
  following: string | undefined,
): string {
  const onFloats = fileFor(type) === "float";
  const holds = (onFloats ? compareFloats : compare)(out, test, left, right, sizeOf(type));
  if (onFloats && (test === "eq" || test === "ne")) out.emit(`jp ${test === "eq" ? ifFalse : ifTrue}`);
  out.emit(ifTrue === following ? `j${OPPOSITE[holds]} ${ifFalse}` : `j${holds} ${ifTrue}`);
  return ifTrue === following ? ifTrue : ifFalse;
}

function calls({ body, tail }: Block): boolean {
  return body.some(({ kind }) => kind === "call") || (tail.kind === "try" && tail.operation.kind === "call");
}

/** The blocks that code which is not cold jumps back to. */
function loopHeadsOf(blocks: readonly CheckedBlock[]): Set<string> {
  const passed = new Set<string>();
  const heads = new Set<string>();
  for (const { block } of blocks) {
    if (block.cold) continue;
    passed.add(block.name);
    for (const target of targetsOf(block.tail)) if (passed.has(target)) heads.add(target);
  }
  return heads;
}
