// Says what a JVM would throw for an instruction, or in linking a class.

import { attempt, entry } from "@grail/core";
import type { Block, Class, Method, Operation } from "@grail/ljvm/syntax";
import { type ClassName, is, type MemberRef } from "@grail/model";
import { mentionsOfClass } from "../mentions.ts";
import type { World } from "../world.ts";
import { Court } from "./court.ts";
import { firstError, type LinkageError } from "./errors.ts";
import { inheritedError, type Verdicts } from "./loading.ts";
import { checkOperation } from "./resolution.ts";
import { loadedToVerify } from "./verification.ts";

export class Judge extends Court {
  private readonly world: World;
  private readonly linked: Verdicts = new Map();
  private readonly whole = new Map<ClassName, boolean>();

  constructor(world: World) {
    super(world, world.library);
    this.world = world;
  }

  errorOf(operation: Operation, method: MemberRef): LinkageError | undefined {
    const within = this.world.isMadeUp(method.owner) ? undefined : method;
    const linkError = (name: ClassName): LinkageError | undefined => this.linkError(name);
    return this.ask(method.owner, (loader) => checkOperation({ loader, linkError, within }, operation));
  }

  /** A class is verified, after its supertypes, before it is initialised (JVMS 5.4). */
  linkError(name: ClassName): LinkageError | undefined {
    const { world } = this;
    const above = (each: ClassName): readonly ClassName[] => (world.isSound(each) ? [] : world.hierarchy.parents(each));
    return inheritedError(this.linked, name, above, (each) => this.verificationError(each));
  }

  /** Whether every class that this one names loads. That is usual, and saves looking at all of its code. */
  isWhole(name: ClassName): boolean {
    return entry(this.whole, name, () => {
      const declared = this.world.class(name);
      if (!declared || this.world.isSound(name) || this.world.isMadeUp(name)) return true;
      const listed = declared.library ? this.world.library.namedBy?.(name) : undefined;
      const named = listed ?? [...mentionsOfClass(this.withCode(declared))];
      return named.every((each) => each.startsWith("java/") || !this.isAbsent(each));
    });
  }

  /** A class file that cannot be read is reported once the program needs it, and not for being named. */
  private isAbsent(name: ClassName): boolean {
    const outcome = attempt(() => this.loadError(name));
    return outcome.ok && outcome.value !== undefined;
  }

  private verificationError(name: ClassName): LinkageError | undefined {
    const declared = this.isWhole(name) ? undefined : this.world.class(name);
    return firstError(declared ? this.withCode(declared).methods : [], (method) => {
      const loaded = method.blocks ? loadedToVerify(this.world.hierarchy, method, method.blocks) : [];
      return firstError(loaded, (each) => this.ask(name, (loader) => loader.error(each)));
    });
  }

  private withCode(declared: Class): Class {
    const lifted = (method: Method): readonly Block[] | undefined => {
      if (!declared.library || is("abstract", method) || is("native", method)) return undefined;
      const outcome = attempt(() => this.world.library.body(declared.name, method));
      return outcome.ok ? outcome.value : undefined;
    };
    const methods = declared.methods.map((method) => ({ ...method, blocks: method.blocks ?? lifted(method) }));
    return { ...declared, methods };
  }
}
