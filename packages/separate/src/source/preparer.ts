// Prepares a method as the linker does, but so that the result depends on no other method's having been prepared.

import { call } from "@grail/link/code";
import type { Home } from "@grail/link/dynamic/site";
import { NO_HINDSIGHT } from "@grail/link/hindsight";
import { LINKED, Numbering } from "@grail/link/intrinsics/numbering";
import type { Judge } from "@grail/link/linkage/judge";
import { Preparer } from "@grail/link/prepare";
import type { World } from "@grail/link/world";
import type { Operation } from "@grail/ljvm/syntax";
import { Access, type ClassName, type Declared, type Descriptor, descriptorOf, type MemberRef } from "@grail/model";

/** No class has more methods. */
const MOST_METHODS = 2 ** 16;

/** The method of `Linked` that gives a class literal. Its parameter is null, and is there for its type. */
export function literalOf(type: Descriptor): MemberRef {
  return { owner: LINKED, name: "type", descriptor: `(${type})Ljava/lang/Class;` };
}

export class UnitPreparer extends Preparer {
  private readonly classes: World;

  /** A unit cannot tell whether some other asks who holds a monitor, so it records them all. */
  constructor(world: World, judge: Judge) {
    super(
      { world, judge, numbering: new Numbering(undefined), assumed: { ...NO_HINDSIGHT, watchesMonitors: true } },
      false,
    );
    this.classes = world;
  }

  /** Lambdas and helpers are numbered by their places in the class. */
  protected override home(method: Declared): Home {
    const [home, declared] = [super.home(method), this.classes.method(method)];
    let [place, sites] = [-1, 0];
    const serial = (): number => {
      if (place < 0 && declared) place = home.class.methods.indexOf(declared);
      return place + MOST_METHODS * sites++;
    };
    return { ...home, serial };
  }

  protected override classLiteral(name: ClassName): Operation {
    const { owner, ...method } = literalOf(descriptorOf(name));
    this.classes.addMethod(owner, { ...method, access: Access.static | Access.native | Access.synthetic });
    return call("static", { owner, ...method }, { kind: "null" });
  }
}
