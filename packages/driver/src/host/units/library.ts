// Compiles orders for the library's code, on whichever thread this is.

import { accepted } from "@grail/core";
import { isPlatform } from "@grail/link/world";
import type { Class } from "@grail/ljvm/syntax";
import { binaryName } from "@grail/model";
import { ownerIn } from "@grail/model/symbols";
import { type Encoding, unitOf } from "@grail/objects/link/unit";
import { type Realm, View } from "@grail/separate/libraries";
import { type Order, unitFor } from "@grail/separate/orders";
import { Source } from "@grail/separate/source/source";
import { certify } from "@grail/tal/verify";
import type { ClassPath } from "../../class-path.ts";
import { FOR_THE_LIBRARY } from "../../passes.ts";
import { unitPipeline } from "../../units.ts";
import type { Compiled } from "../cache/units.ts";
import { classPathOf } from "../inputs.ts";
import type { Task } from "../threads.ts";
import type { Form } from "./forms.ts";

export interface LibrarySetup {
  readonly classPath: readonly string[];
  /** The classes of the inputs and the objects. */
  readonly declared: readonly Class[];
}

export class LibraryCompiler<Code> {
  readonly sources: Readonly<Record<Realm, Source>>;
  private readonly paths: Readonly<Record<Realm, ClassPath>>;
  private readonly views: Readonly<Record<Realm, View>>;
  private readonly encoding: Encoding<Code>;

  constructor({ classPath, declared }: LibrarySetup, encoding: Encoding<Code>, platform = classPathOf([], false)) {
    const own = classPathOf(classPath, false);
    this.encoding = encoding;
    this.paths = { platform, classPath: own };
    this.views = { platform: new View(platform, platform, []), classPath: new View(own, platform, declared) };
    this.sources = {
      platform: new Source([], this.views.platform, false),
      classPath: new Source([], this.views.classPath, false),
    };
  }

  compile(order: Order): Compiled<Code> {
    const { realm, functions, vtables } = order;
    const owners = [...new Set([...functions.map(ownerIn), ...vtables])];
    const program = unitPipeline(FOR_THE_LIBRARY)(unitFor(this.sources[realm], order));
    const name = `the library (${owners.slice(0, 1).map(binaryName)} and onward)`;
    const unit = unitOf(name, accepted(certify(program)), this.encoding);
    const consulted = new Set([...this.views[realm].asked, ...this.paths[realm].lookups()]);
    return { unit, owners, dependencies: [...consulted].filter((each) => !isPlatform(each)) };
  }
}

export function libraryTask<Code>({ name, encoding }: Form<Code>): Task<LibrarySetup, Order, Compiled<Code>> {
  return {
    name: `library as ${name}`,
    begin(setup) {
      const compiler = new LibraryCompiler(setup, encoding);
      return (order) => compiler.compile(order);
    },
  };
}
