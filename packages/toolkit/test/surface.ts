// What a program or a script can name, one name a line.

import ts from "typescript";

/** A value that became a mere type would break its users, so each line says which it is. */
export function exportsOf(program, entry, specifier) {
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))).flatMap((symbol) => {
    const { flags } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const isValue = flags & ts.SymbolFlags.Value && !symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
    const kinds = [...(isValue ? ["value"] : []), ...(flags & ts.SymbolFlags.Type || !isValue ? ["type"] : [])];
    return kinds.map((kind) => `${specifier} ${kind} ${symbol.name}`);
  });
}

/** A command and those under it, with their flags and each flag's choices, as `--help` lists them. */
export async function commandsOf(grail, words = []) {
  const name = ["grail", ...words].join(" ");
  const [options, commands = ""] = (await grail(...words, "--help")).stdout.split(/^Commands:$/m);
  const lines = [name];
  for (const entry of options.split(/^ {2}(?=-)/m).slice(1)) {
    const flags = entry.match(/^(?:-\w, )?[\w-]+/)[0].split(", ");
    const choices = entry.match(/\(choices:(.*?)(?:default:|\))/s)?.[1].match(/(?<=")[\w-]+(?=")/g) ?? [];
    lines.push(...[...flags, ...choices.map((choice) => `${flags.at(-1)} ${choice}`)].map((each) => `${name} ${each}`));
  }
  for (const [, command] of commands.matchAll(/^ {2}(?!help)([a-z-]+) /gm))
    lines.push(...(await commandsOf(grail, [...words, command])));
  return lines;
}

export async function passesOf(grail) {
  const passes = JSON.parse((await grail("passes", "--json")).stdout);
  return [...new Set(passes.map(({ name, from, to }) => `${name} ${from} ${to}`))];
}

export async function labsOf(grail) {
  return JSON.parse((await grail("lab", "list", "--json")).stdout).map(({ name }) => name);
}
