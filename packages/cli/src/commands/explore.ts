// `grail explore`: serves the explorer on loopback, or writes it out for a static host.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { isatty } from "node:tty";
import { fileURLToPath } from "node:url";
import { UsageError } from "@grail/driver";
import { write, writeFolder } from "@grail/driver/host/index";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { Invocation } from "../job.ts";
import { type InputFlags, type PluginFlags, withInputOptions, withPluginOptions, withVia } from "../options.ts";
import type { Reporter } from "../report.ts";
import { setupFrom } from "../setup.ts";

interface ExploreFlags extends InputFlags, PluginFlags {
  readonly via?: readonly string[];
  readonly export?: string;
  readonly port?: number;
  readonly open: boolean;
}

export function addExplore(grail: Command, { reporter }: Invocation): void {
  const command = grail
    .command("explore")
    .description("see a program at every stage, in a browser")
    .argument("[input...]")
    .addOption(new Option("--export <dir>", "write the page there, for any static host").conflicts("port"))
    .option("--port <n>", "the port on loopback; a free one otherwise", portNumber)
    .option("--no-open", "do not start a browser");
  withVia(withPluginOptions(withInputOptions(command))).action((inputs: string[], flags: ExploreFlags) =>
    explore(inputs, flags, reporter),
  );
}

function portNumber(value: string): number {
  if (/^\d+$/.test(value) && Number(value) < 2 ** 16) return Number(value);
  throw new InvalidArgumentError("It must be a number from 0 to 65535.");
}

async function explore(paths: readonly string[], flags: ExploreFlags, reporter: Reporter): Promise<void> {
  if (paths.length === 0 && (flags.main || flags.classpath))
    throw new UsageError("--main and --classpath go with an input");
  const { inputsFrom } = await import("@grail/explorer/host/inputs");
  const { siteOf } = await import("@grail/explorer/host/site");
  const { languagesOf, scriptOf } = await import("@grail/explorer/host/plugins");
  const { registry, choices } = await setupFrom({ ...flags, O: "2" });
  const setup = { registry, plugins: choices.plugins ?? [], via: flags.via ?? [] };
  const inputs = await inputsFrom(setup, paths, {
    main: flags.main,
    classPath: flags.classpath,
    onSource: (source) => reporter.sources.set(source.file, source),
  });
  const plugins = flags.plugin && { languages: languagesOf(setup), via: setup.via };
  // This code runs from the bundle in dist/.
  const site = siteOf(fileURLToPath(new URL("..", import.meta.url)), { ...inputs, plugins });
  if (flags.plugin) site.push(scriptOf(flags.plugin));
  if (flags.export !== undefined) return writeFolder(flags.export, site);

  const { serve } = await import("@grail/explorer/host/server");
  const { url, server } = await serve(site, flags.port ?? 0);
  write("stdout", `${url}\n`);
  reporter.say("grail: serving the explorer until Ctrl-C");
  if (flags.open && isatty(1)) openBrowser(url);
  await once(server, "close");
}

/** If there is no browser to start, the address has been printed all the same. */
function openBrowser(url: string): void {
  const opener = process.platform === "darwin" ? "open" : process.platform === "win32" ? "explorer" : "xdg-open";
  spawn(opener, [url], { stdio: "ignore", detached: true })
    .on("error", () => undefined)
    .unref();
}
