// `grail passes`: lists the pipeline.

import { wholePipeline } from "@grail/driver";
import { write } from "@grail/driver/host/index";
import type { Command } from "commander";
import { choicesFrom, type PipelineFlags, withPipelineOptions } from "../options.ts";
import { table } from "../table.ts";

export function addPasses(grail: Command): void {
  const command = grail
    .command("passes")
    .description("list the pipeline")
    .option("--json", "print [{name, from, to, purpose}]");
  withPipelineOptions(command).action(async (flags: PipelineFlags & { readonly json?: boolean }) => {
    const passes = wholePipeline(await choicesFrom(flags)).map(({ name, from, to, purpose = "" }) => ({
      name,
      from,
      to,
      purpose,
    }));
    write("stdout", flags.json ? `${JSON.stringify(passes)}\n` : table(passes.map((pass) => Object.values(pass))));
  });
}
