// A certificate as JSON: its maps become lists of pairs, and a function that it mentions becomes a name.

import { error, reject } from "@grail/core";
import type { Certificate, Phi, Precondition } from "@grail/tal/check/certificate";
import type { Context } from "@grail/tal/check/context";
import type { Lost, Shape } from "@grail/tal/check/values";
import type { Constant, Location } from "@grail/tal/syntax";

type Pairs<Key, Value> = readonly (readonly [Key, Value])[];

type StoredShape = Exclude<Shape, { kind: "function" }> | { readonly kind: "function"; readonly like: string };

interface StoredPrecondition extends Pick<Precondition, "parent" | "claims" | "abstraction"> {
  readonly phis: Pairs<number, Omit<Phi, "shape"> & { readonly shape: StoredShape }>;
  readonly inherited: Pairs<Location, string | Constant>;
  readonly lost: Pairs<Location, Lost>;
}

export interface StoredCertificate {
  readonly atStart: readonly (readonly Location[])[];
  readonly across: readonly Pairs<number, readonly Location[]>[];
  readonly preconditions: Pairs<number, StoredPrecondition>;
}

export function stored({ liveness, preconditions }: Certificate): StoredCertificate {
  const shapeOf = (shape: Shape): StoredShape =>
    shape.kind === "function" ? { kind: "function", like: shape.like.name } : shape;
  return {
    atStart: liveness.atStart.map((live) => [...live]),
    across: liveness.across.map((live) => [...live]),
    preconditions: Array.from(preconditions, ([block, { parent, phis, inherited, lost, claims, abstraction }]) => [
      block,
      {
        ...{ parent, claims, abstraction, inherited: [...inherited] },
        phis: Array.from(phis, ([n, { locations, nullable, shape }]) => [
          n,
          { locations, nullable, shape: shapeOf(shape) },
        ]),
        lost: Array.from(lost, ([location, why]) => [location, { lost: why.lost }]),
      },
    ]),
  };
}

export function restored({ functions }: Context, { atStart, across, preconditions }: StoredCertificate): Certificate {
  const shapeOf = (shape: StoredShape): Shape => {
    if (shape.kind !== "function") return shape;
    const like = functions.get(shape.like);
    return like ? { kind: "function", like } : reject(error("bad-certificate", `there is no function ${shape.like}`));
  };
  const each = ({ phis, inherited, lost, ...rest }: StoredPrecondition): Precondition => ({
    ...rest,
    phis: new Map(phis.map(([number, phi]) => [number, { ...phi, shape: shapeOf(phi.shape) }])),
    inherited: new Map(inherited),
    lost: new Map(lost),
  });
  return {
    liveness: { atStart, across: across.map((live) => new Map(live)) },
    preconditions: new Map(preconditions.map(([block, precondition]) => [block, each(precondition)])),
  };
}
