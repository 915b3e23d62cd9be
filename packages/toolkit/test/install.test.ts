// The package, as a user gets it.

import { expect, test } from "vitest";
import { ROOT, run } from "../../cli/test/grail.ts";

test("the tarball installs in an empty folder, and all of it works there", async () => {
  const { status, stdout, stderr } = await run(process.execPath, ["tools/try-install.js", "tarball"], { cwd: ROOT });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toContain("lab: ok");
});
