// The classes that some units are cut from, with their methods in the form that every unit has them in.

import { type Diagnostic, entry, type Origin, required } from "@grail/core";
import type { LibraryCode } from "@grail/link";
import { writeBody } from "@grail/link/code";
import { copyObject } from "@grail/link/intrinsics/clone";
import { CLASS_ID, COPY, declareHiddenMethods } from "@grail/link/intrinsics/index";
import { LINKED } from "@grail/link/intrinsics/numbering";
import { coercionsIn } from "@grail/link/linkage/impostors";
import { Judge } from "@grail/link/linkage/judge";
import { diagnose } from "@grail/link/place";
import { mapOperations } from "@grail/link/replace";
import { cutAtObstacles } from "@grail/link/unsupported";
import { World } from "@grail/link/world";
import { programOf } from "@grail/ljvm/rewrite";
import type { Block, Class, Operation } from "@grail/ljvm/syntax";
import { slotOf, slotsIntroducedBy } from "@grail/lower/ljvm-to-lilc/units/slots";
import { type ClassName, type Declared, HOST, is, isArray, type MemberRef, OBJECT } from "@grail/model";
import { ownerIn, symbolOf } from "@grail/model/symbols";
import { UnitPreparer } from "./preparer.ts";
import { isLoader, isSuppliedByLoading, redirected } from "./reflection.ts";
import { heldBy, holderOf, initialiserOf, staticAccess } from "./statics.ts";

/** The names of the classes that hold a loadable program's tables begin with this. */
export const TABLES: ClassName = "grail/Tables";

export interface Prepared {
  readonly blocks: readonly Block[];
  /** Where it will throw in place of what cannot be done or linked. They are kept for the inputs' own code alone. */
  readonly diagnostics: readonly Diagnostic[];
  /** Whether an object may pass here for an interface that its class lacks. Only a whole program can let it. */
  readonly mayMeetImpostors: boolean;
}

export class Source {
  readonly world: World;
  readonly judge: Judge;
  private readonly preparer: UnitPreparer;
  private readonly mayLoad: boolean;
  private readonly bodies = new Map<string, Prepared>();
  private readonly slots = new Map<ClassName, readonly Declared[]>();

  /** Unless it `mayLoad`, the inputs' own code is refused class loading, as that of a whole program is. */
  constructor(own: readonly Class[], library: LibraryCode, mayLoad: boolean) {
    this.world = new World(programOf(own), library);
    this.judge = new Judge(this.world);
    this.preparer = new UnitPreparer(this.world, this.judge);
    this.mayLoad = mayLoad;
  }

  /** The class, with the methods that the linker gives it, unless it does not load. */
  loaded(name: ClassName): Class | undefined {
    const held = heldBy(this.world, name);
    if (held !== undefined) holderOf(this.world, held);
    const declared = this.judge.loadError(name) ? undefined : this.world.class(name);
    if (declared && !is("abstract", declared) && !is("interface", declared)) declareHiddenMethods(this.world, name);
    return declared;
  }

  /** The method that a symbol names, if it has a function. */
  method(symbol: string): Declared | undefined {
    const owner = ownerIn(symbol);
    const tail = symbol.slice(owner.length + 1);
    const methods = owner === "" || isArray(owner) ? undefined : this.loaded(owner)?.methods;
    const found = methods?.find(
      ({ name, descriptor }) => tail.startsWith(name) && tail.slice(name.length) === descriptor,
    );
    if (!found || is("abstract", found) || owner === HOST) return undefined;
    return { owner, access: found.access, name: found.name, descriptor: found.descriptor };
  }

  /** Whether the linker writes the method afresh for each program. */
  isLinkers(method: MemberRef): boolean {
    if (method.owner === LINKED || method.owner.startsWith(TABLES)) return !this.world.method(method)?.blocks;
    return method.name === CLASS_ID.name && method.owner !== OBJECT;
  }

  /** Whether it came of preparing another method. Each unit that needs such a method has its own copy. */
  isMadeUp(method: MemberRef): boolean {
    return (
      (this.world.isMadeUp(method.owner) || this.world.isAdded(method)) &&
      this.world.method(method)?.blocks !== undefined
    );
  }

  isLambda(name: ClassName): boolean {
    return this.world.isMadeUp(name) && name.includes("$$Lambda$");
  }

  slotsOf(owner: ClassName): readonly Declared[] {
    return entry(this.slots, owner, () => (isArray(owner) ? [] : slotsIntroducedBy(this.world.hierarchy, owner)));
  }

  prepared(method: Declared): Prepared {
    return entry(this.bodies, symbolOf(method), () => {
      const held = heldBy(this.world, method.owner);
      if (held !== undefined) return this.prepare(required(this.world.resolve(initialiserOf(held)), held));
      if (method.name !== COPY.name || method.owner === OBJECT) return this.prepare(method);
      const findings = { world: this.world, keeps: (): boolean => true };
      const blocks = writeBody(method.owner, method, (code) => copyObject(code, method.owner, findings));
      return { blocks, diagnostics: [], mayMeetImpostors: false };
    });
  }

  /** Names each member by its declaration, and calls directly what has no slot. */
  resolved(blocks: readonly Block[]): readonly Block[] {
    return mapOperations(blocks, (operation) => this.resolve(operation));
  }

  private prepare(method: Declared): Prepared {
    const { world } = this;
    const { owner } = method;
    const [isOwn, isTrusted] = [!world.class(owner)?.library, world.isTrusted(owner)];
    const diagnostics: Diagnostic[] = [];
    const report = (
      problem: Pick<Diagnostic, "severity" | "code" | "message">,
      node: object,
      origin?: Origin,
    ): void => {
      if (isOwn)
        diagnostics.push({ ...diagnose(world, problem, node, { method, origin }), severity: problem.severity });
    };
    const linked = this.preparer.body(method, ({ kind, message }, node, origin) => {
      const warning = `this throws java.lang.${kind} if it runs: ${message}`;
      report({ severity: "warning", code: "linkage-error", message: warning }, node, origin);
    });
    const mayLoad = isTrusted ? isLoader(owner) : this.mayLoad || !isOwn;
    const feasible = cutAtObstacles(
      world,
      mayLoad ? mapOperations(linked, (operation) => redirected(operation, owner)) : linked,
      (obstacle, node, origin) => report({ ...obstacle, severity: "error" }, node, origin),
      (operation) =>
        (operation.kind === "invoke" && operation.method.owner === LINKED && operation.method.name === "type") ||
        (mayLoad && isSuppliedByLoading(world, operation, owner)),
    );
    const mayMeetImpostors =
      !isTrusted && coercionsIn(feasible).some(({ from, to }) => !world.hierarchy.isSubtype(from, to));
    return { blocks: this.resolved(feasible), diagnostics, mayMeetImpostors };
  }

  private resolve(operation: Operation): Operation | undefined {
    const { world } = this;
    if (operation.kind !== "invoke" && !("field" in operation)) return undefined;
    const named = operation.kind === "invoke" ? operation.method : operation.field;
    const declared = required(world.resolve(named), named.name);
    const member = declared.owner === named.owner ? named : { ...named, owner: declared.owner };
    if (operation.kind === "getstatic" || operation.kind === "putstatic") return staticAccess(world, operation, member);
    if (operation.kind !== "invoke") return member === named ? undefined : { ...operation, field: member };
    const isDispatched = operation.dispatch === "virtual" || operation.dispatch === "interface";
    if (isDispatched ? slotOf(world.hierarchy, declared) : member === named) return undefined;
    const onInterface = world.hierarchy.isInterface(member.owner);
    const dispatch = isDispatched ? "special" : operation.dispatch;
    return { kind: "invoke", dispatch, method: member, args: operation.args, ...(onInterface && { onInterface }) };
  }
}
