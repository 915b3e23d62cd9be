// Works out the frames of a StackMapTable from the types that λJVM already has. No inference is needed.

import { type Frame, Label, type VerificationType } from "@grail/classfile/write/index";
import { at, entry, required } from "@grail/core";
import { initialised, isVariable, type Jump, membersOf, type Type, type Value, type Variable } from "@grail/ljvm";
import {
  arrayOf,
  classOf,
  type Descriptor,
  descriptorOf,
  elementOf,
  type Hierarchy,
  isArray,
  isReference,
  OBJECT,
} from "@grail/model";
import { type Demand, demandsOf } from "./demands.ts";
import type { Plan } from "./plan.ts";
import { CAUGHT, type Region, targetOf } from "./regions.ts";

export type Locals = Frame["locals"];

/** One type that the JVM takes for all the members of a set. It is `vague` if a missing class may hide a better one. */
interface Join {
  readonly type: Descriptor;
  readonly vague: boolean;
}

export class Frames {
  private readonly plan: Plan;
  private readonly hierarchy: Hierarchy;
  private readonly sites = new Map<Variable, Label>();
  private readonly result: Descriptor;
  private readonly joins = new Map<Variable, Join>();
  private demands: ReadonlyMap<Value, Demand> | undefined;

  constructor(plan: Plan, result: Descriptor, hierarchy: Hierarchy) {
    this.plan = plan;
    this.result = result;
    this.hierarchy = hierarchy;
  }

  /** The label of the `new` that binds a variable. */
  site(name: Variable): Label {
    return entry(this.sites, name, () => new Label());
  }

  /** What a region expects on entry. A handler's own stub has yet to store the exception, which is passed `by` its guard. */
  at(region: Region, by?: Jump): Locals {
    const parameters = region.parameters.filter((_, index) => by?.args[index] !== CAUGHT);
    const locals = this.holding([...this.plan.liveIn(region), ...parameters], region);
    const [exception, name] = this.plan.caught.get(region) ?? [];
    const slot = exception === undefined ? undefined : this.plan.slots.get(exception);
    if (slot !== undefined && name !== undefined) locals[slot] = descriptorOf(name);
    return locals;
  }

  /** What holds before a jump has moved its arguments. */
  before(jump: Jump): Locals {
    const region = targetOf(this.plan.body, jump);
    return this.holding([...this.plan.liveIn(region), ...jump.args.filter(isVariable)], region);
  }

  /** The frame's type for a variable once it is initialised. */
  typeOf(name: Variable): VerificationType {
    return this.join(name).type;
  }

  /** The most that one type can say of a variable, which is what a debugger should show. */
  nearestTypeOf(name: Variable): VerificationType {
    const type = this.declared(name);
    return typeof type === "string" ? type : this.joinOf(membersOf(type) ?? [], "class").type;
  }

  /** Whether the JVM may know less of a value than λJVM does, so that its uses need a cast. */
  isVague(value: Value): boolean {
    return isVariable(value) && this.join(value).vague;
  }

  private holding(names: readonly Variable[], { uninitialised }: Region): (VerificationType | undefined)[] {
    const { receiver, slots } = this.plan;
    const locals: (VerificationType | undefined)[] = [];
    for (const name of receiver === undefined ? names : [receiver, ...names]) {
      const fresh = uninitialised.has(name) && (name === receiver ? "uninitialisedThis" : this.site(name));
      locals[required(slots.get(name), "a live variable's slot")] = fresh || this.typeOf(name);
    }
    return locals;
  }

  private declared(name: Variable): Type {
    return initialised(required(this.plan.body.types.get(name), "a variable's type"));
  }

  private join(name: Variable): Join {
    return entry(this.joins, name, () => {
      const type = this.declared(name);
      if (typeof type === "string") return { type, vague: false };
      this.demands ??= demandsOf(this.plan.body, this.result, this.hierarchy);
      return this.joinOf(membersOf(type) ?? [], this.demands.get(name));
    });
  }

  /** The JVM takes anything for an interface, so a frame names a common superclass only if some use needs a class. */
  private joinOf(members: readonly Descriptor[], demand: Demand | undefined): Join {
    if (members.length <= 1) return { type: members[0] ?? "null", vague: false };
    if (members.every((each) => isArray(each) && isReference(elementOf(each)))) {
      const { type, vague } = this.joinOf([...new Set(members.map(elementOf))], demand);
      return { type: arrayOf(type), vague };
    }
    const { hierarchy } = this;
    const names = members.map(classOf);
    const vague = demand !== undefined && names.some((each) => hierarchy.missingAbove(each).length > 0);
    if (demand !== "class") return { type: descriptorOf(OBJECT), vague };
    const candidates = hierarchy.superclasses(at(names, 0)).flatMap(({ superclass }) => superclass ?? []);
    const common = [at(names, 0), ...candidates].find((above) =>
      names.every((each) => hierarchy.isSubtype(each, above)),
    );
    return { type: descriptorOf(common === undefined || hierarchy.isInterface(common) ? OBJECT : common), vague };
  }
}
