// Rapid type analysis: a virtual call reaches a method only if some class that selects it has instances.

import { type Diagnostic, entry, required } from "@grail/core";
import { faultsOf } from "@grail/ljvm/operations";
import type { Block, Operation } from "@grail/ljvm/syntax";
import {
  type ClassName,
  classOf,
  type Declared,
  FAULTS,
  type Fault,
  HOST,
  initialisedBefore,
  is,
  isArray,
  type MemberRef,
  memberKey,
  OBJECT,
  START,
  STRING,
  STRING_VALUE,
  selectMethod,
} from "@grail/model";
import type { Hindsight } from "./hindsight.ts";
import type { Findings } from "./intrinsics/findings.ts";
import { declareHiddenMethods, defaultMarker, intrinsicBody, isIntrinsic, isProvisional } from "./intrinsics/index.ts";
import { NUMBERED, Numbering } from "./intrinsics/numbering.ts";
import type { LinkageError } from "./linkage/errors.ts";
import { type Coercion, coercionsIn, impostorsAmong } from "./linkage/impostors.ts";
import { Judge } from "./linkage/judge.ts";
import { checkSelection } from "./linkage/selection.ts";
import { fitted } from "./misfits.ts";
import { HOLDS } from "./monitors.ts";
import type { LinkOptions } from "./options.ts";
import { diagnose, type Place } from "./place.ts";
import { Preparer } from "./prepare.ts";
import { cutAtObstacles } from "./unsupported.ts";
import { isPlatform, type World } from "./world.ts";

const ALWAYS: readonly Fault[] = ["nullPointer", "abstractMethod", "stackOverflow", "outOfMemory"];

export class Reachability implements Findings {
  readonly world: World;
  readonly numbering: Numbering;
  readonly judge: Judge;
  readonly assumed: Hindsight;
  readonly instantiated = new Set<ClassName>();
  /** The code of each reached method, by `memberKey`. */
  readonly bodies = new Map<string, readonly Block[]>();
  /** The members whose declarations are needed, with or without code. */
  readonly kept = new Map<string, MemberRef>();
  readonly diagnostics: Diagnostic[] = [];
  /** By their messages, so that a missing class is reported once. */
  readonly warnings = new Map<string, Diagnostic>();
  makesAnyArray = false;

  private readonly main: ClassName;
  private readonly verbatim: boolean;
  private readonly preparer: Preparer;
  private readonly reached = new Set<string>();
  private readonly faults = new Set<Fault>();
  private readonly pending: Place[] = [];
  private readonly provisional: Place[] = [];
  private readonly refusals = new Map<string, Map<ClassName, LinkageError>>();
  private readonly coercions: Coercion[] = [];
  private readonly triggered = new Set<ClassName>();
  /** For each type, the instantiated classes below it, and the virtual calls that name it. */
  private readonly receivers = new Map<ClassName, ClassName[]>();
  private readonly calls = new Map<ClassName, Map<string, { readonly resolved: Declared; readonly place: Place }>>();

  constructor(world: World, { main, verbatim = false }: LinkOptions, assumed: Hindsight) {
    this.world = world;
    this.main = main;
    this.verbatim = verbatim;
    this.assumed = assumed;
    this.judge = new Judge(world);
    this.numbering = new Numbering(world.field(NUMBERED));
    this.preparer = new Preparer(this, verbatim);
  }

  keeps(member: MemberRef): boolean {
    return this.kept.has(memberKey(member));
  }

  members(): MemberRef[] {
    return [...this.kept.values()];
  }

  bodyOf(method: MemberRef): readonly Block[] | undefined {
    return this.bodies.get(memberKey(method));
  }

  hindsight(): Hindsight {
    const impostors = impostorsAmong(this.world.hierarchy, this.instantiated, this.coercions);
    return { watchesMonitors: this.keeps(HOLDS), refusals: this.refusals, impostors };
  }

  run(): void {
    this.reach(this.declaration(START));
    this.keep(STRING_VALUE);
    for (const name of [STRING, "[C", OBJECT]) this.instantiate(name);
    for (const fault of ALWAYS) this.need(fault);
    // Devirtualisation will add casts. Linking again, after it, keeps the fault only if some are left.
    if (!this.world.wasLinked) this.need("classCast");
    for (let before = -1; before !== this.progress(); ) {
      before = this.progress();
      for (const place of this.provisional) this.scan(place, intrinsicBody(place.method, this.main, this));
      // Breadth first, so that chains of calls are short. The list grows as it is walked.
      for (const place of this.pending) this.visit(place);
      this.pending.length = 0;
    }
  }

  private progress(): number {
    return this.kept.size + this.reached.size + this.instantiated.size + this.numbering.types().length;
  }

  private isOwn({ owner }: MemberRef): boolean {
    return !this.world.class(owner)?.library;
  }

  private declaration(ref: MemberRef): Declared {
    return required(this.world.resolve(ref), ref.name);
  }

  private keep(member: MemberRef): void {
    this.kept.set(memberKey(member), member);
  }

  private need(fault: Fault): void {
    if (this.faults.has(fault)) return;
    this.faults.add(fault);
    this.reach(this.declaration(FAULTS[fault]));
  }

  private reach(method: Declared, cause?: Place): void {
    const key = memberKey(method);
    if (this.reached.has(key)) return;
    this.reached.add(key);
    this.kept.set(key, method);
    const hasCode = method.owner !== HOST && (isIntrinsic(method) || !is("abstract", method));
    if (isProvisional(method)) this.provisional.push({ method, cause });
    else if (hasCode) this.pending.push({ method, cause });
    if (!is("static", method) && this.world.hierarchy.isInterface(method.owner)) this.need("incompatibleClassChange");
  }

  private visit(place: Place): void {
    const { method } = place;
    const unwritten = isIntrinsic(method) && !this.world.method(method)?.blocks;
    const blocks = unwritten ? intrinsicBody(method, this.main, this) : this.prepare(place);
    const feasible = cutAtObstacles(this.world, blocks, (obstacle, node, origin) => {
      if (this.isOwn(method)) this.diagnostics.push(diagnose(this.world, obstacle, node, { ...place, origin }));
    });
    // Admitting impostors changes descriptors, which code that is linked already, or run from its source, counts on.
    const mayRetype = !this.world.wasLinked && !this.verbatim;
    if (mayRetype && !this.world.isTrusted(method.owner)) this.coercions.push(...coercionsIn(feasible));
    this.scan(place, fitted(this.world, method, feasible));
  }

  private prepare(place: Place): readonly Block[] {
    return this.preparer.body(place.method, (error, node, origin) => {
      const message = `this throws java.lang.${error.kind} if it runs: ${error.message}`;
      if (!this.isOwn(place.method) || this.warnings.has(message)) return;
      const found = diagnose(this.world, { code: "linkage-error", message }, node, { ...place, origin });
      this.warnings.set(message, { ...found, severity: "warning" });
    });
  }

  private scan(place: Place, blocks: readonly Block[]): void {
    this.bodies.set(memberKey(place.method), blocks);
    const { method, cause } = place;
    for (const { body, tail } of blocks) {
      for (const binding of body) this.follow(binding, { method, origin: binding.origin, cause });
      if (tail.kind === "try") this.follow(tail.operation, { method, origin: tail.origin, cause });
    }
  }

  private follow(operation: Operation, place: Place): void {
    for (const fault of faultsOf(operation)) this.need(fault);
    switch (operation.kind) {
      case "new":
      case "allocate":
        this.initialise(operation.class, place);
        this.instantiate(operation.class);
        break;
      case "initialise":
        this.initialise(operation.class, place);
        break;
      case "newarray":
        for (const depth of operation.args.keys()) this.instantiate(classOf(operation.type.slice(depth)));
        break;
      case "getfield":
      case "putfield":
        this.keep(this.declaration(operation.field));
        break;
      case "getstatic":
      case "putstatic":
        this.useStatic(this.declaration(operation.field), place);
        break;
      case "invoke":
        this.invoke(operation, place);
        break;
      default:
        break;
    }
  }

  private useStatic(field: Declared, place: Place): void {
    this.keep(field);
    this.initialise(field.owner, place);
    if (!this.world.field(field)?.constant) this.reachInitialiser(field.owner, place);
  }

  /** A platform class's initialiser only sets its variables, so it is left out until one of them is used. */
  private initialise(name: ClassName, place: Place): void {
    const pending = [name];
    for (const each of pending) {
      if (this.triggered.has(each)) continue;
      this.triggered.add(each);
      if (!isPlatform(each) || !this.world.class(each)?.library) this.reachInitialiser(each, place);
      for (const earlier of initialisedBefore(this.world.hierarchy, each)) pending.push(earlier);
    }
  }

  private reachInitialiser(owner: ClassName, place: Place): void {
    const initialiser = { owner, name: "<clinit>", descriptor: "()V" };
    if (!this.world.method(initialiser)) return;
    this.reach(this.declaration(initialiser), place);
    const marker = defaultMarker(this.world, owner);
    if (marker) this.reach(marker, place);
    this.need("initialiserFailed");
    this.need("noClassDefinition");
  }

  private invoke({ dispatch, method }: Operation & { readonly kind: "invoke" }, place: Place): void {
    const resolved = this.declaration(method);
    if (method.owner === "java/lang/reflect/Array" && method.name === "newInstance") {
      this.makesAnyArray ||= !isPlatform(place.method.owner);
    }
    if (dispatch === "static") this.initialise(resolved.owner, place);
    if (dispatch === "static" || dispatch === "special" || is("private", resolved)) {
      this.reach(resolved, place);
      return;
    }
    const calls = entry(this.calls, method.owner, () => new Map());
    const key = memberKey(resolved);
    if (calls.has(key)) return;
    calls.set(key, { resolved, place });
    this.keep(resolved);
    for (const receiver of this.receivers.get(method.owner) ?? [])
      this.dispatch(receiver, method.owner, resolved, place);
  }

  private instantiate(name: ClassName): void {
    if (this.instantiated.has(name)) return;
    this.instantiated.add(name);
    // All arrays have the same methods and interfaces, so the one that every program has stands for the rest.
    if (isArray(name) && name !== "[C") return;
    declareHiddenMethods(this.world, name);
    for (const type of this.world.hierarchy.supertypes(name)) {
      entry(this.receivers, type, () => []).push(name);
      for (const { resolved, place } of this.calls.get(type)?.values() ?? [])
        this.dispatch(name, type, resolved, place);
    }
  }

  private dispatch(receiver: ClassName, named: ClassName, resolved: Declared, place: Place): void {
    const { world } = this;
    const isJudged = !world.wasLinked && !isArray(receiver) && !world.isTrusted(receiver);
    const error = isJudged ? checkSelection(world.hierarchy, receiver, named, resolved) : undefined;
    if (error) entry(this.refusals, memberKey({ ...resolved, owner: named }), () => new Map()).set(receiver, error);
    const selected = selectMethod(world.hierarchy, receiver, resolved);
    if (typeof selected !== "string") this.reach(selected, place);
    else if (selected === "java/lang/IncompatibleClassChangeError") this.need("incompatibleClassChange");
    // Declarations that never run can still decide a selection: by hiding a default, or widening a package's own method.
    const isPlain =
      typeof selected !== "string" && (world.isTrusted(receiver) || !world.hierarchy.isInterface(selected.owner));
    if (isPlain && (is("public", resolved) || is("protected", resolved))) return;
    for (const owner of world.hierarchy.supertypes(receiver)) {
      const rival = world.method({ ...resolved, owner });
      if (rival && !is("static", rival) && !is("private", rival)) this.keep({ ...resolved, owner });
    }
  }
}
