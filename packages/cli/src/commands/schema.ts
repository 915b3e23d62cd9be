// `grail schema`: prints the JSON Schema of a language's JSON form.

import { LANGUAGE_NAMES, LANGUAGES, type LanguageName } from "@grail/driver";
import { write } from "@grail/driver/host/index";
import { Argument, type Command } from "commander";

export function addSchema(grail: Command): void {
  grail
    .command("schema")
    .description("print the JSON Schema of a language's JSON form")
    .addArgument(new Argument("<language>").choices(LANGUAGE_NAMES))
    .action(async (language: LanguageName) => {
      const schema = await LANGUAGES[language].schema();
      write("stdout", `${JSON.stringify(schema.jsonSchema(), undefined, 2)}\n`);
    });
}
