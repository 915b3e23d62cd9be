// `grail schema`: prints the JSON Schema of a language's JSON form.

import { having, LANGUAGE_NAMES } from "@grail/driver";
import { write } from "@grail/driver/host/index";
import type { Command } from "commander";
import { type PluginFlags, withPluginOptions } from "../options.ts";
import { pluginsFrom } from "../setup.ts";

export function addSchema(grail: Command): void {
  const command = grail
    .command("schema")
    .description("print the JSON Schema of a language's JSON form")
    .argument("<language>", `${LANGUAGE_NAMES.join(", ")}, or a plugin's`);
  withPluginOptions(command).action(async (name: string, flags: PluginFlags) => {
    const { registry } = await pluginsFrom(flags);
    const schema = await having(registry.language(name), "schema", "grail schema").schema();
    write("stdout", `${JSON.stringify(schema.jsonSchema(), undefined, 2)}\n`);
  });
}
