// `grail check`: verifies the inputs in their own language, and class files by lifting them.

import { type Diagnostic, isError } from "@grail/core";
import { check } from "@grail/driver/host/check";
import { write } from "@grail/driver/host/index";
import type { Command } from "commander";
import type { Invocation } from "../job.ts";
import { type InputFlags, type PluginFlags, withInputOptions, withPluginOptions } from "../options.ts";
import { progressBar } from "../progress.ts";
import { Status } from "../report.ts";
import { pluginsFrom } from "../setup.ts";

interface CheckFlags extends InputFlags, PluginFlags {
  readonly json?: boolean;
}

export function addCheck(grail: Command, invocation: Invocation): void {
  const { reporter } = invocation;
  const command = grail
    .command("check")
    .description("verify a program in its own language, or class files by lifting them")
    .argument("<input...>")
    .option("--json", "print {classes, methods, rejected, diagnostics}");
  withPluginOptions(withInputOptions(command)).action(async (inputs: string[], flags: CheckFlags) => {
    const { registry } = await pluginsFrom(flags);
    const report = await check(registry, inputs, {
      classPath: flags.classpath,
      onSource: (source) => reporter.sources.set(source.file, source),
      workerScript: invocation.workerScript,
      onProgress: progressBar("checking"),
    });
    const { classes, methods, rejected, diagnostics } = report;
    if (flags.json)
      write("stdout", `${JSON.stringify({ classes, methods, rejected, diagnostics: diagnostics.map(withoutNode) })}\n`);
    else reporter.diagnostics(diagnostics);
    const isSound = !diagnostics.some(isError);
    if (!flags.json && (isSound || methods > 0)) {
      // A plugin's language need not count anything.
      const isCounted = classes + methods > 0 || registry.languages.every((language) => language.count);
      const counts = isCounted ? `${count(classes, "class", "classes")}, ${count(methods, "method", "methods")}: ` : "";
      write("stdout", `${counts}${isSound ? "verified" : `${rejected} rejected`}\n`);
    }
    invocation.status = isSound ? Status.done : Status.rejected;
  });
}

function withoutNode(diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, node: undefined };
}

function count(number: number, one: string, many: string): string {
  return `${number} ${number === 1 ? one : many}`;
}
