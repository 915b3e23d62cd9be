// Finds the code of a method, and rids it of what a linked program may not hold.

import { attempt, entry, Rejection, required } from "@grail/core";
import type { Block, Operation } from "@grail/ljvm/syntax";
import {
  arrayOf,
  type ClassName,
  type Declared,
  descriptorOf,
  intConstant,
  is,
  isArray,
  type MemberRef,
  OBJECT,
  selectSpecial,
  showMember,
} from "@grail/model";
import { withAppendsUnchained } from "./appends.ts";
import { call, writeBody } from "./code.ts";
import { expandSites } from "./dynamic/index.ts";
import { type Home, serialsAfter } from "./dynamic/site.ts";
import { cloneExactArray, isExactArray } from "./intrinsics/clone.ts";
import type { Numbering } from "./intrinsics/numbering.ts";
import { patchedBody } from "./patches.ts";
import { mapOperations } from "./replace.ts";
import { withoutSettledTests } from "./settled-tests.ts";
import { shortcut } from "./shortcuts.ts";
import { failure, nativeObstacle } from "./unsupported.ts";
import { isPlatform, type World } from "./world.ts";

const CLASS_WITH_ID: MemberRef = { owner: "java/lang/Class", name: "withId", descriptor: "(I)Ljava/lang/Class;" };

interface Mode {
  readonly wasLinked: boolean;
  readonly verbatim: boolean;
}

export class Preparer {
  private readonly world: World;
  private readonly numbering: Numbering;
  private readonly mode: Mode;
  private readonly serials = new Map<ClassName, () => number>();

  constructor(world: World, numbering: Numbering, mode: Mode) {
    this.world = world;
    this.numbering = numbering;
    this.mode = mode;
  }

  body(method: Declared): readonly Block[] {
    const given = this.world.method(method)?.blocks;
    const blocks = withoutSettledTests(given ?? patchedBody(this.world, method) ?? this.libraryBody(method));
    const caller = given && this.mode.wasLinked ? undefined : method.owner;
    const expanded = withAppendsUnchained(expandSites(blocks, this.home(method.owner)));
    return mapOperations(expanded, (operation) => this.replace(operation, caller));
  }

  /** The JDK's code was compiled against its own `java.lang`, so against ours a method of it may be ill typed. */
  private libraryBody(method: Declared): readonly Block[] {
    const failing = (message: string): readonly Block[] =>
      writeBody(method.owner, method, (code) => code.throw(failure(message)));
    if (is("native", method)) return failing(nativeObstacle(method).message);
    const lifted = attempt(() => this.world.library.body(method.owner, method));
    if (lifted.ok) return lifted.value;
    if (!isPlatform(method.owner)) throw new Rejection(lifted.diagnostics);
    return failing(`${showMember(method)} does not fit this library: ${lifted.diagnostics[0]?.message}`);
  }

  private home(owner: ClassName): Home {
    const { world } = this;
    const declared = required(world.class(owner), owner);
    const next = entry(this.serials, owner, () => serialsAfter(declared.methods.map(({ name }) => name)));
    const serial = (): number => {
      let free = next();
      while (world.class(`${owner}$$Lambda$${free}`)) free = next();
      return free;
    };
    return {
      class: declared,
      hierarchy: world.hierarchy,
      linked: true,
      serial,
      addMethod: (method) => world.addMethod(owner, method),
      addClass: (added) => world.addClass(added),
    };
  }

  /** `caller` is the class of code whose `invokespecial` still has the JVM's meaning. */
  private replace(operation: Operation, caller: ClassName | undefined): Operation | undefined {
    if (operation.kind === "ldc" && operation.constant.kind === "class")
      return this.classLiteral(operation.constant.name);
    if (operation.kind !== "invoke") return undefined;
    const { method, dispatch, args } = operation;
    if (isArray(method.owner)) {
      const exact = method.name === "clone" && isExactArray(this.world, method.owner) && args[0];
      return exact
        ? cloneExactArray(this.world, method.owner, exact)
        : { ...operation, method: { ...method, owner: OBJECT } };
    }
    if (dispatch === "virtual") return this.mode.verbatim ? undefined : shortcut(method, args);
    if (dispatch !== "special" || caller === undefined || method.name === "<init>" || method.owner === caller) {
      return undefined;
    }
    const selected = selectSpecial(this.world.hierarchy, caller, method);
    if (!selected || selected.owner === this.world.resolve(method)?.owner) return undefined;
    return {
      ...operation,
      method: { ...method, owner: required(this.world.class(caller)?.superclass, "a superclass") },
    };
  }

  /** Numbering the class of its arrays too lets `Array.newInstance` make them. */
  private classLiteral(name: ClassName): Operation {
    const id = this.numbering.idOf(descriptorOf(name));
    if (!isArray(name)) this.numbering.idOf(arrayOf(descriptorOf(name)));
    return call("static", CLASS_WITH_ID, intConstant(id));
  }
}
