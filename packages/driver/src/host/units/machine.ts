// Runs a linked program on the TAL machine, which may load more.

import { error } from "@grail/core";
import type { Ending, Host, RunOptions } from "@grail/machine";
import { objectReader } from "@grail/objects/format/read";
import { merge } from "@grail/objects/merge";
import { failureOf, Loader } from "@grail/separate/loader";
import type { Workshop } from "@grail/separate/workshop";
import { interpret } from "@grail/tal/interpret/index";
import type { Load } from "@grail/tal/interpret/machine";
import type { Func } from "@grail/tal/syntax";
import { messageOf } from "../../failures.ts";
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
    try {
      const { reply, linked } = loader.answer(request);
      if (!linked) return { reply };
      const grown = { program: merge(linked.linkage), result: linked.tables };
      loader.resident = linked.resident();
      return { reply, grown };
    } catch (thrown) {
      // As for an executable, whatever stops a load is the program's to catch.
      return { reply: failureOf([error("load-failed", messageOf(thrown))]) };
    }
  };
  return interpret(merge(program.linkage), host, { ...options, load });
}
