// Compiles the Java sources, with JDK 17, into compiled/classes.json.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { filesIn, hashOfSources, javaSources, ROOT, UNICODE_TABLES } from "./sources.ts";

/** Its constants are copied into `Character`, so the class itself is not needed. */
const UNICODE = "java/lang/Unicode";

function compile(scratch: string): Record<string, string> {
  const [generated, output] = [join(scratch, "generated"), join(scratch, "classes")];
  const unicode = join(generated, `${UNICODE}.java`);
  mkdirSync(join(generated, "java/lang"), { recursive: true });
  writeFileSync(unicode, execFileSync("java", [UNICODE_TABLES], { cwd: ROOT }));
  const options = ["-g", "-nowarn", "-XDstringConcat=inline", "-XDsuppressNotes", "-implicit:none", "-d", output];
  const sources = ["-encoding", "UTF-8", "--patch-module", `java.base=java${delimiter}${generated}`];
  execFileSync("javac", [...options, ...sources, unicode, ...javaSources()], { cwd: ROOT, stdio: "inherit" });
  const names = filesIn(output, ".class").map((path) => path.slice(0, -".class".length));
  return Object.fromEntries(
    names
      .filter((name) => name !== UNICODE)
      .map((name) => [name, readFileSync(join(output, `${name}.class`), "base64")]),
  );
}

const scratch = mkdtempSync(join(tmpdir(), "grail-corelib-"));
try {
  const target = join(ROOT, "compiled/classes.json");
  writeFileSync(
    `${target}.new`,
    `${JSON.stringify({ sources: hashOfSources(), classes: compile(scratch) }, null, 1)}\n`,
  );
  renameSync(`${target}.new`, target);
} finally {
  rmSync(scratch, { recursive: true });
}
