// `StringBuilder.append` returns its receiver. Saying so spares every link of a chain of appends its test for null.

import type { Binding, Block } from "@grail/ljvm/syntax";

export function withAppendsUnchained(blocks: readonly Block[]): readonly Block[] {
  const isChained = ({ body }: Block): boolean => body.some(isUsedAppend);
  if (!blocks.some(isChained)) return blocks;
  return blocks.map((block) => (isChained(block) ? { ...block, body: block.body.flatMap(unchained) } : block));
}

function isUsedAppend(binding: Binding): boolean {
  if (binding.kind !== "invoke" || binding.name === undefined) return false;
  const { owner, name, descriptor } = binding.method;
  return owner === "java/lang/StringBuilder" && name === "append" && descriptor.endsWith(`)L${owner};`);
}

function unchained(binding: Binding): Binding[] {
  const [receiver] = binding.args;
  if (!isUsedAppend(binding) || typeof receiver !== "string") return [binding];
  const { name, ...call } = binding;
  return [call, { kind: "copy", name, args: [receiver] }];
}
