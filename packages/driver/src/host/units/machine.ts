// Runs a linked program on the TAL machine, which may load more.

import type { Ending, Host, RunOptions } from "@grail/machine";
import { objectReader } from "@grail/objects/format/read";
import { merge } from "@grail/objects/merge";
import { Loader } from "@grail/separate/loader";
import type { Workshop } from "@grail/separate/workshop";
import { interpret } from "@grail/tal/interpret/index";
import type { Load } from "@grail/tal/interpret/machine";
import type { Func } from "@grail/tal/syntax";
import { loadPath } from "./objects.ts";
import type { LinkedProgram } from "./program.ts";

export async function interpretLoadable(
  workshop: Workshop<Func>,
  program: LinkedProgram<Func>,
  host: Host,
  options: RunOptions,
): Promise<Ending> {
  const loader = new Loader(workshop, loadPath(await objectReader()), program.resident(), program.services);
  const load = (request: string): Load => {
    const { reply, linked } = loader.answer(request);
    if (!linked) return { reply };
    loader.resident = linked.resident();
    return { reply, grown: { program: merge(linked.linkage), result: linked.tables } };
  };
  return interpret(merge(program.linkage), host, { ...options, load });
}
