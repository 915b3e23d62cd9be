// Gives every loop one way in: a block that does nothing but jump to its header.

import { at } from "@grail/core";
import { type Block, BlockBuilder, mapJumps } from "@grail/ljvm";
import { shapeOf } from "./analysis/shape.ts";

export function withPreheaders(blocks: readonly Block[]): readonly Block[] {
  const { graph, tree, loops } = shapeOf(blocks);
  if (loops.all.length === 0) return blocks;
  const code = new BlockBuilder(blocks);
  const preheaders = new Map<string, Block>();
  for (const { header } of loops.all) {
    const { name, parameters } = at(blocks, header);
    const copies = parameters.map((each) => code.parameter(each.name, each.type));
    const jump = { target: name, args: copies.map((each) => each.name) };
    preheaders.set(name, {
      name: code.label(`before_${name}`),
      parameters: copies,
      body: [],
      tail: { kind: "jump", jump },
    });
  }
  return blocks.flatMap((block, index) => {
    const tail = mapJumps(block.tail, (jump, position) => {
      const isBackward = tree.dominates(at(at(graph.successors, index), position), index);
      return isBackward ? jump : { ...jump, target: preheaders.get(jump.target)?.name ?? jump.target };
    });
    return [preheaders.get(block.name) ?? [], { ...block, tail }].flat();
  });
}
