// Whatever linked λJVM verifies must lower to LILC that verifies, and that behaves the same.

import { readFileSync } from "node:fs";
import { accepted, sourceOf } from "@grail/core";
import { observe } from "@grail/driver";
import { lilc } from "@grail/lilc";
import { ljvm } from "@grail/ljvm";
import { ljvmToLilc } from "@grail/lower";
import { NO_LIBRARY } from "@grail/model";
import { expect, test } from "vitest";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");

test("null types, sets of arrays, abstract methods, constants and ignored flags", () => {
  const text = read("corners.ljvm") + read("../../ljvm/test/runtime.ljvm");
  const { program } = accepted(ljvm.parse(sourceOf("corners.ljvm", text)));
  expect(ljvm.verify(program, NO_LIBRARY)).toEqual([]);
  const lowered = ljvmToLilc(program);
  expect(lilc.verify(lowered)).toEqual([]);
  const endings = [program, lowered].map((each) => observe(each, { library: NO_LIBRARY }).ending);
  expect(endings).toEqual(["exits with status 6", "exits with status 6"]);
});
