// The simplest register allocator: every value lives in a slot, and visits a register for one instruction at a time.
//
//   grail run program.gr --plugin spill-everything.ts

import { definePass } from "grail-toolkit";
import { at, entry, Names } from "grail-toolkit/core";
import { conventionalCall, conventionalParameters, packSlots, regalloc, withEdgeCode } from "grail-toolkit/regalloc";
import * as tal from "grail-toolkit/tal";

// It has the built-in allocator's name, so it runs in that one's place.
export default definePass({
  name: "regalloc",
  from: "tal",
  to: "tal",
  purpose: "keeps every value in a frame slot",
  run: (program) => regalloc(program, allocate),
});

/** An instruction over real locations, with the moves that must come before and after it. */
interface Spilled<Step> {
  readonly before: tal.Instruction[];
  readonly step: Step;
  readonly after: tal.Instruction[];
}

function allocate(target: tal.Target, virtual: tal.Func): tal.Func {
  const func = tal.withoutAnnotations(tal.withoutUnreachable(virtual));
  const labels = new Names(func.blocks.map(({ name }) => name));
  const slots = new Map<tal.Location, tal.Location>();
  const slotOf = (location: tal.Location): tal.Location => entry(slots, location, () => `s${slots.size}`);
  const resultFor = (location: tal.Location): tal.Location => target.result[tal.fileOf(location) ?? "general"];

  /** Gives each operand that it is asked about a register of its own, starting with the result register. */
  function loader(before: tal.Instruction[]): (location: tal.Location) => tal.Location {
    return (location) => {
      const register = at(tal.registersOf(target, tal.fileOf(location) ?? "general"), before.length);
      before.push(tal.move(register, slotOf(location)));
      return register;
    };
  }

  function spill<Step extends tal.Operation>(step: Step): Spilled<Step> {
    const operation: tal.Operation = step;
    const written = tal.writeOf(operation);
    const after = written === undefined ? [] : [tal.move(slotOf(written), resultFor(written))];
    if (operation.kind === "call" || operation.kind === "primitive") {
      const { moves, call } = conventionalCall(target, operation, (each) =>
        typeof each === "string" ? slotOf(each) : each,
      );
      return { before: moves.map(({ to, from }) => tal.move(to, from)), step: { ...step, ...call }, after };
    }
    const before: tal.Instruction[] = [];
    return { before, step: tal.mapLocations(step, loader(before), resultFor), after };
  }

  function allocateBlock(block: tal.Block): tal.Block[] {
    const body = block.body.map(spill).flatMap(({ before, step, after }) => [...before, step, ...after]);
    if (block.tail.kind !== "try") {
      const before: tal.Instruction[] = [];
      const tail = tal.mapTailLocations(block.tail, loader(before));
      if (tail.kind !== "return" || typeof tail.args[0] !== "object")
        return [{ ...block, body: [...body, ...before], tail }];
      const result = target.result[tal.fileFor(func.result)];
      return [{ ...block, body: [...body, tal.move(result, tail.args[0])], tail: { ...tail, args: [result] } }];
    }
    // The result and the exception each arrive on an edge, so that is where they are stored.
    const { before, step, after } = spill(block.tail.operation);
    const tail = { ...block.tail, operation: step, exception: target.result.general };
    const caught = [tal.move(slotOf(block.tail.exception), tail.exception)];
    return withEdgeCode({ ...block, body: [...body, ...before], tail }, [after, caught], labels);
  }

  const parameters = conventionalParameters(target, func);
  const arrive: tal.Block = {
    name: labels.fresh("arrive"),
    body: func.parameters.map(({ location }, index) => tal.move(slotOf(location), at(parameters, index).location)),
    tail: { kind: "jump", target: at(func.blocks, 0).name },
  };
  // Values that are never live together can share a slot. This also sets the size of the frame.
  return packSlots({ ...func, parameters, blocks: [arrive, ...func.blocks.flatMap(allocateBlock)] });
}
