// The state of symbolic execution: a frame of terms, the block being filled, and the joins that lie ahead.

import { at, required } from "@grail/core";
import type { Descriptor } from "@grail/model";
import type { Context } from "./context.ts";
import { DebugInfo } from "./debug-info.ts";
import { Draft, type Edge, type Exit } from "./draft.ts";
import { Flow } from "./flow.ts";
import { Frame, type Slots } from "./frame.ts";
import { Join, type Policy } from "./join.ts";
import type { Node } from "./nodes.ts";
import type { Action } from "./signatures.ts";
import type { SourceTypes } from "./source-types.ts";
import type { Term } from "./values.ts";

const LABELS = { code: "at", dispatch: "catch", subroutine: "subroutine", exit: "exit", landing: "back" } as const;

/** For a block that one edge leads to from the middle of a node. */
const UNCHANGED: Policy = { keeps: () => true, mayChange: () => false, hint: () => undefined };

export class Machine {
  readonly context: Context;
  readonly flow: Flow;
  readonly debug: DebugInfo;
  readonly sourceTypes: SourceTypes | undefined;
  readonly frame: Frame;
  /** In the order in which they were filled. */
  readonly blocks: Draft[];
  block = new Draft("entry");
  node: Node;
  private readonly joins: (Join | undefined)[] = [];

  constructor(context: Context, sourceTypes?: SourceTypes) {
    this.context = context;
    this.sourceTypes = sourceTypes;
    this.flow = new Flow(context);
    this.debug = new DebugInfo(context.code);
    this.frame = new Frame(context, this.flow.locals);
    this.blocks = [this.block];
    this.node = at(this.flow.order, 0);
  }

  joinAt(node: Node): Join {
    const join = this.joins[node.index] ?? this.newJoin(`${LABELS[node.role.kind]}${node.offset}`);
    this.joins[node.index] = join;
    return join;
  }

  /** Goes on in the block of a join, with the frame that its edges agree on. */
  enter(join: Join, policy: Policy = UNCHANGED): void {
    this.frame.become(join.open(policy));
    this.start(join.block);
    for (const [index, slot] of join.sources.entries())
      if (slot < this.flow.locals)
        this.sourceTypes?.observe(slot, this.node.offset, at(join.block.parameters, index), "arrival");
  }

  start(block: Draft): void {
    this.block = block;
    this.blocks.push(block);
  }

  newJoin(label: string): Join {
    return new Join(this.context, this.flow.locals, new Draft(label));
  }

  step(action: Action, args: Term[], demands: readonly Descriptor[], result: Term | undefined): void {
    const { offset } = this.context;
    this.block.steps.push({ args, demands, offset, origin: this.debug.originAt(offset), action, result });
  }

  end(exit: Exit, args: Term[] = [], demands: readonly Descriptor[] = []): void {
    const { offset } = this.context;
    this.block.ending = { args, demands, offset, origin: this.debug.originAt(offset), exit };
  }

  /** Adds the next edge of the block's ending. */
  edgeTo(join: Join, slots: Slots = this.frame.slots, thrown?: Term): Edge {
    const edge = this.imagineEdgeTo(join, slots, thrown);
    this.block.edges.push(edge);
    return edge;
  }

  /** An edge that takes part in inference and checking, but is no jump in the output. */
  imagineEdgeTo(join: Join, slots: Slots, thrown?: Term): Edge {
    const edge = { to: join.block, args: [], thrown };
    join.arrive(edge, slots);
    return edge;
  }

  successor(index: number): Join {
    return this.joinAt(at(this.node.successors, index));
  }

  jump(join: Join): void {
    this.end({ kind: "jump" });
    this.edgeTo(join);
  }

  get handler(): Join {
    return this.joinAt(required(this.node.handler, "the handler"));
  }
}
