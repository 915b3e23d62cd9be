// Finds the code of a method, and rids it of what a linked program may not hold.

import { attempt, entry, Rejection, required } from "@grail/core";
import type { Block, Class, Operation } from "@grail/ljvm/syntax";
import {
  Access,
  arrayOf,
  type ClassName,
  type Declared,
  descriptorOf,
  intConstant,
  is,
  isArray,
  type MemberRef,
  needsInitialising,
  OBJECT,
  selectSpecial,
  showMember,
} from "@grail/model";
import { withAppendsUnchained } from "./appends.ts";
import { call } from "./code.ts";
import { expandSites } from "./dynamic/index.ts";
import { type Home, serialsAfter } from "./dynamic/site.ts";
import type { Hindsight } from "./hindsight.ts";
import { cloneExactArray, isExactArray } from "./intrinsics/clone.ts";
import { LINKED, type Numbering } from "./intrinsics/numbering.ts";
import { withLinkageErrors } from "./linkage/enforce.ts";
import type { LinkageError } from "./linkage/errors.ts";
import { Guards } from "./linkage/guards.ts";
import type { Judge } from "./linkage/judge.ts";
import { monitorsNest, withCheckedMonitors, withRecordedMonitors } from "./monitors.ts";
import { patchedBody } from "./patches.ts";
import { mapOperations, type Report } from "./replace.ts";
import { withoutSettledTests } from "./settled-tests.ts";
import { shortcut } from "./shortcuts.ts";
import { failingBody, nativeObstacle } from "./unsupported.ts";
import { isPlatform, type World } from "./world.ts";

export const CLASS_WITH_ID: MemberRef = {
  owner: "java/lang/Class",
  name: "withId",
  descriptor: "(I)Ljava/lang/Class;",
};

export interface Setting {
  readonly world: World;
  readonly numbering: Numbering;
  readonly judge: Judge;
  readonly assumed: Hindsight;
}

export class Preparer {
  private readonly world: World;
  private readonly setting: Setting;
  private readonly guards: Guards;
  private readonly verbatim: boolean;
  private readonly serials = new Map<ClassName, () => number>();

  constructor(setting: Setting, verbatim: boolean) {
    this.world = setting.world;
    this.setting = setting;
    this.guards = new Guards(setting.world, setting.numbering, setting.assumed);
    this.verbatim = verbatim;
  }

  body(method: Declared, report: Report<LinkageError>): readonly Block[] {
    const { world } = this;
    const isFresh = !world.isLinked(method) && method.owner !== LINKED;
    const isJudged = isFresh && !world.isTrusted(method.owner);
    let blocks = withoutSettledTests(
      world.method(method)?.blocks ?? patchedBody(world, method) ?? this.libraryBody(method),
    );
    const nest = monitorsNest(blocks);
    if (isJudged) blocks = withLinkageErrors(this.setting.judge, method, blocks, report);
    if (isJudged && !nest) blocks = withCheckedMonitors(method, blocks);
    else if (nest && this.setting.assumed.watchesMonitors) blocks = withRecordedMonitors(method, blocks);
    blocks = withAppendsUnchained(expandSites(blocks, this.home(method)));
    return mapOperations(blocks, (operation) => this.replace(operation, isFresh ? method.owner : undefined));
  }

  /** The JDK's code was compiled against its own `java.lang`, so against ours a method of it may be ill typed. */
  private libraryBody(method: Declared): readonly Block[] {
    if (is("native", method)) return failingBody(method, nativeObstacle(method).message);
    const lifted = attempt(() => this.world.library.body(method.owner, method));
    if (lifted.ok) return lifted.value;
    if (!isPlatform(method.owner)) throw new Rejection(lifted.diagnostics);
    return failingBody(method, `${showMember(method)} does not fit this library: ${lifted.diagnostics[0]?.message}`);
  }

  protected home({ owner }: Declared): Home {
    const { world } = this;
    const declared = required(world.class(owner), owner);
    const next = entry(this.serials, owner, () =>
      serialsAfter(
        [declared, world.class(`${owner}$$Sites`)].flatMap((each) => each?.methods.map(({ name }) => name) ?? []),
      ),
    );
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
      host: () => this.hostFor(declared),
      addMethod: (method) => world.addMethod(this.hostFor(declared).name, method),
      addClass: (added) => world.addClass(added),
    };
  }

  /** A call site initialises nothing, so what stands in for it cannot live in a class that may have failed to. */
  private hostFor(declared: Class): Class {
    const { world } = this;
    if (world.isTrusted(declared.name) || !needsInitialising(world.hierarchy, declared.name)) return declared;
    const name = `${declared.name}$$Sites`;
    const { source, library } = declared;
    const access = Access.final | Access.super | Access.synthetic;
    const host = { access, name, superclass: OBJECT, interfaces: [], fields: [], methods: [] };
    if (!world.class(name))
      world.addClass({ ...host, ...(source !== undefined && { source }), ...(library && { library }) });
    return host;
  }

  /** `caller` is the class of code that has not been linked before, and so whose calls still have the JVM's meaning. */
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
    const guarded =
      caller === undefined || dispatch === "static" || dispatch === "special"
        ? undefined
        : this.guards.around(operation);
    if (guarded) return guarded;
    if (dispatch === "virtual") return this.verbatim ? undefined : shortcut(method, args);
    if (dispatch !== "special" || caller === undefined || method.name === "<init>" || method.owner === caller) {
      return undefined;
    }
    const selected = selectSpecial(this.world.hierarchy, caller, method);
    if (!selected || selected.owner === this.world.resolve(method)?.owner) return undefined;
    const onInterface = this.world.hierarchy.isInterface(selected.owner);
    return { ...operation, method: { ...method, owner: selected.owner }, ...(onInterface && { onInterface }) };
  }

  /** Numbering the class of its arrays too lets `Array.newInstance` make them. */
  protected classLiteral(name: ClassName): Operation {
    const { numbering } = this.setting;
    const id = numbering.idOf(descriptorOf(name));
    if (!isArray(name)) numbering.idOf(arrayOf(descriptorOf(name)));
    return call("static", CLASS_WITH_ID, intConstant(id));
  }
}
