// Recursion over nested terms that costs no stack: a walk yields each inner walk instead of calling it.

export type Walk = Generator<Walk, void, void>;

export function complete(root: Walk): void {
  const stack = [root];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step = top.next();
    if (step.done) stack.pop();
    else stack.push(step.value);
  }
}
