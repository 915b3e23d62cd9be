// The two forms in which a unit's functions are kept: as assembly for an executable, or as TAL for the TAL machine.

import type { Encoding } from "@grail/objects/link/unit";
import { AS_TAL } from "@grail/objects/merge";
import type { Func } from "@grail/tal/syntax";
import { type Fragment, fragmentsOf } from "@grail/x64/linked/fragment";

export interface Form<Code> {
  readonly name: string;
  readonly encoding: Encoding<Code>;
}

export const ASSEMBLY: Form<Fragment> = { name: "x64", encoding: fragmentsOf };
export const TAL: Form<Func> = { name: "tal", encoding: AS_TAL };
