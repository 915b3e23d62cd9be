// An object in version 1 of the format is still read, checked on its own certificates, and listed. Never rebuild it.

import { readFileSync } from "node:fs";
import { textOf } from "@grail/core";
import { expect, test } from "vitest";
import { listingOf } from "../src/format/listing.ts";
import { objectReader } from "../src/format/read.ts";

test("sum.talo opens whole", async () => {
  const object = (await objectReader())(readFileSync(new URL("stored/sum.talo", import.meta.url)), "sum.talo");
  expect(object.classes).toMatchObject([{ name: "Sum", methods: [{ name: "<init>" }, { name: "of" }] }]);
  expect(textOf(listingOf(object))).toMatch(
    /^; defines Sum\n.*\nfun Sum.`of\(\[I\)I` \{r1: Sub\(int\[\]\)\?\} -> i32.*add.i32/s,
  );
});
