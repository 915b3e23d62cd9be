// Guards for the calls that fail for some receivers. A guard is a method that throws for those, and else makes the call.

import { entry } from "@grail/core";
import type { Operation } from "@grail/ljvm/syntax";
import {
  Access,
  binaryName,
  type ClassName,
  descriptorOf,
  type MemberRef,
  memberKey,
  methodDescriptor,
  OBJECT,
  signatureOf,
} from "@grail/model";
import { type Code, call, text, writeMethod } from "../code.ts";
import type { Hindsight } from "../hindsight.ts";
import { LINKED, type Numbering } from "../intrinsics/numbering.ts";
import type { World } from "../world.ts";
import { LINKAGE, making } from "./errors.ts";
import type { Refusals } from "./selection.ts";

const CLASS_ID: MemberRef = { owner: OBJECT, name: "$classId", descriptor: "()I" };
const REQUIRE_INSTANCE: MemberRef = {
  owner: LINKAGE,
  name: "requireInstance",
  descriptor: "(Ljava/lang/Object;ZLjava/lang/String;)V",
};

export class Guards {
  private readonly world: World;
  private readonly numbering: Numbering;
  private readonly known: Hindsight;
  private readonly written = new Map<string, MemberRef>();

  constructor(world: World, numbering: Numbering, known: Hindsight) {
    this.world = world;
    this.numbering = numbering;
    this.known = known;
  }

  /** What takes the place of a virtual or interface call, if it needs a guard. */
  around({ dispatch, method, args }: Operation & { readonly kind: "invoke" }): Operation | undefined {
    const refusals = this.known.refusals.size > 0 ? this.known.refusals.get(memberKey(method)) : undefined;
    const hasImpostors = this.known.impostors.has(method.owner);
    if (!refusals && !hasImpostors) return undefined;
    const guard = entry(this.written, memberKey(method), () => {
      const { parameters, result } = signatureOf(method.descriptor);
      const descriptor = methodDescriptor([descriptorOf(method.owner), ...parameters], result);
      const header = { access: Access.static | Access.synthetic, name: `guard$$${this.written.size}`, descriptor };
      const write = (code: Code): void => {
        if (hasImpostors) refuseImpostor(code, method.owner);
        if (refusals) this.refuse(code, refusals);
        code.returnResult(result, call(dispatch, method, ...code.parameters));
      };
      this.world.addMethod(LINKED, writeMethod(LINKED, header, write));
      return { owner: LINKED, name: header.name, descriptor };
    });
    return call("static", guard, ...args);
  }

  private refuse(code: Code, refusals: Refusals): void {
    const rows = new Map<number, () => void>();
    for (const [receiver, error] of refusals) {
      rows.set(this.numbering.idOf(descriptorOf(receiver)), () => code.throw(making(error)));
    }
    code.switch(code.bind("id", call("virtual", CLASS_ID, code.parameter(0))), rows);
  }
}

function refuseImpostor(code: Code, wanted: ClassName): void {
  const fits = code.bind("fits", { kind: "instanceof", class: wanted, args: [code.parameter(0)] });
  code.perform(call("static", REQUIRE_INSTANCE, code.parameter(0), fits, text(binaryName(wanted))));
}
