// The runtime's sources, and the arguments with which `cc` turns them and a listing into an executable.

import sources from "./runtime-sources.json" with { type: "json" };

/** The text of each file in runtime/, by name. A test keeps the JSON in step with them. */
export function runtimeSources(): Readonly<Record<string, string>> {
  return sources;
}

/** Compiles the runtime's files, which must lie in one folder, to one object file that serves every program. */
export function runtimeArguments(files: readonly string[], object: string): string[] {
  const units = files.filter((file) => file.endsWith(".c"));
  return ["-std=gnu11", "-O2", "-fno-pie", "-fno-strict-aliasing", "-r", "-nostdlib", "-o", object, ...units];
}

/** Assembles the listing on standard input, and links it. Static addresses must fit in 32 bits, hence `-no-pie`. */
export function linkArguments(runtimeObject: string, executable: string): string[] {
  return ["-no-pie", "-o", executable, runtimeObject, "-x", "assembler", "-", "-Wl,--as-needed", "-lm"];
}

/** Assembles an image on standard input, and writes its bytes as they are to lie at an address. */
export function imageArguments(script: string, address: number, image: string): string[] {
  const placement = `-Wl,--oformat=binary,--build-id=none,-Ttext=0x${address.toString(16)}`;
  return ["-no-pie", "-static", "-nostdlib", placement, "-o", image, script, "-x", "assembler", "-"];
}
