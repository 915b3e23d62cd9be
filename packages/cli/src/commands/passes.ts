// `grail passes`: lists the pipeline.

import { type AnyPass, isLanguageName } from "@grail/driver";
import { write } from "@grail/driver/host/index";
import { pipelineOf } from "@grail/driver/plan/plan";
import type { Command } from "commander";
import { type PipelineFlags, withPipelineOptions } from "../options.ts";
import { type Setup, setupFrom } from "../setup.ts";
import { table } from "../table.ts";

export function addPasses(grail: Command): void {
  const command = grail
    .command("passes")
    .description("list the pipeline")
    .option("--json", "print [{name, from, to, purpose}]");
  withPipelineOptions(command).action(async (flags: PipelineFlags & { readonly json?: boolean }) => {
    const passes = listed(await setupFrom(flags)).map(({ name, from, to, purpose = "" }) => ({
      name,
      from,
      to,
      purpose,
    }));
    write("stdout", flags.json ? `${JSON.stringify(passes)}\n` : table(passes.map((pass) => Object.values(pass))));
  });
}

/** The pipeline from Grail, or from a language that `--via` names and nothing leads to. Then the other routes' passes. */
function listed({ registry, choices }: Setup): AnyPass[] {
  const { via = [], plugins = [], exactly } = choices;
  const isSource = (language: string): boolean =>
    !isLanguageName(language) && !plugins.some(({ from, to }) => to === language && from !== language);
  const pipeline = pipelineOf(registry, via.find(isSource) ?? "grail", choices);
  if (exactly || via.length > 0) return pipeline;
  const others = plugins.filter(({ from, to }) => !isLanguageName(from) || !isLanguageName(to));
  return [...pipeline, ...others.filter(({ name }) => !choices.skip?.includes(name))];
}
