// Removes subroutines, by Reynolds's defunctionalisation: a return continuation becomes the number of its `jsr`
// together with the values that it closes over, and `resume` becomes a switch on that number.
//
//     jsr s(a) then f(b)    =>   s(1, x, a)          where f(b) reads x
//     resume k (r)          =>   switch k  case 1 -> let x = copy k'x  f(r, b)  ...

import { at, entry, error, reject, required } from "@grail/core";
import {
  type Block,
  BlockBuilder,
  flowGraph,
  initialised,
  isContinuation,
  isVariable,
  type Jump,
  jumpsOf,
  jumpTo,
  liveVariables,
  mapJumps,
  type Parameter,
  type Program,
  repairScopes,
  rewriteMethods,
  showIrType,
  type Tail,
  type Type,
  type Value,
  type Variable,
  variableTypes,
  zeroOf,
} from "@grail/ljvm";
import { binaryName, intConstant, type Library } from "@grail/model";

export function defunctionalise(program: Program, _library?: Library): Program {
  return rewriteMethods(program, (blocks, method, owner) =>
    defunctionaliseMethod(blocks, `${binaryName(owner.name)}.${method.name}`),
  );
}

function defunctionaliseMethod(blocks: readonly Block[], within: string): readonly Block[] {
  if (!blocks.some(({ tail }) => tail.kind === "jsr")) return blocks;
  return repairScopes(new Translation(blocks, within).blocks());
}

/** A `jsr`. */
interface Site {
  readonly number: number;
  readonly tail: Extract<Tail, { kind: "jsr" }>;
  /** The block that it returns to, and the variables that its continuation closes over. */
  readonly next: Block;
  readonly captured: readonly Variable[];
}

/** What a continuation holds, by a key made of the type and a count, so that sites share what room they can. */
type Fields = ReadonlyMap<string, Parameter>;

function sitesOf(blocks: readonly Block[]): Site[] {
  const graph = flowGraph(blocks);
  const { liveIn } = liveVariables(blocks, graph);
  const tails = blocks.flatMap(({ tail }) => (tail.kind === "jsr" ? [tail] : []));
  return tails.map((tail, number) => {
    const index = required(graph.indexOf.get(tail.next.target), "the function after a jsr");
    const captured = new Set([...at(liveIn, index), ...tail.next.args.filter(isVariable)]);
    return { number, tail, next: at(blocks, index), captured: [...captured] };
  });
}

/** Which sites' continuations each variable may hold. */
function flowOf(blocks: readonly Block[], sites: readonly Site[]): Map<Variable, Set<Site>> {
  const holds = new Map<Variable, Set<Site>>();
  const byName = new Map(blocks.map((block) => [block.name, block]));
  const parametersOf = ({ target }: Jump): readonly Parameter[] => required(byName.get(target), target).parameters;
  let growing = true;
  const flow = (from: Value, to: Variable | undefined): void => {
    const arriving = isVariable(from) && holds.get(from);
    if (!arriving || to === undefined) return;
    const known = entry(holds, to, () => new Set<Site>());
    const before = known.size;
    for (const site of arriving) known.add(site);
    growing ||= known.size > before;
  };
  for (const site of sites)
    entry(holds, at(parametersOf(site.tail.subroutine), 0).name, () => new Set<Site>()).add(site);
  const ordered = flowGraph(blocks).order.map((index) => at(blocks, index));
  while (growing) {
    growing = false;
    for (const { body, tail } of ordered) {
      for (const binding of body) if (binding.kind === "copy") flow(binding.args[0], binding.name);
      for (const jump of jumpsOf(tail)) {
        for (const [index, value] of jump.args.entries())
          flow(value, parametersOf(jump).at(index - jump.args.length)?.name);
      }
      if (tail.kind === "try" && tail.operation.kind === "copy")
        flow(tail.operation.args[0], parametersOf(tail.next)[0]?.name);
      if (tail.kind !== "resume" || !isVariable(tail.args[0])) continue;
      for (const { next } of holds.get(tail.args[0]) ?? []) {
        for (const [index, value] of tail.args.slice(1).entries()) flow(value, next.parameters[index]?.name);
      }
    }
  }
  return holds;
}

class Translation {
  private readonly source: readonly Block[];
  private readonly byName: ReadonlyMap<string, Block>;
  private readonly types: ReadonlyMap<Variable, Type>;
  private readonly sites: ReadonlyMap<Tail, Site>;
  private readonly holds: ReadonlyMap<Variable, ReadonlySet<Site>>;
  private readonly builder: BlockBuilder;
  /** The variables that each site's continuation is made of. */
  private readonly saved = new Map<Site, Fields>();
  /** The variables that each continuation variable becomes, beside the number that keeps its name. */
  private readonly fields = new Map<Variable, Fields>();

  constructor(source: readonly Block[], within: string) {
    const sites = sitesOf(source);
    this.source = source;
    this.byName = new Map(source.map((block) => [block.name, block]));
    this.types = variableTypes(source);
    this.sites = new Map(sites.map((site) => [site.tail, site]));
    this.holds = flowOf(source, sites);
    this.builder = new BlockBuilder(source);
    this.layOut(sites, within);
  }

  /** A site is laid out after those whose continuations it closes over. One that needs itself would need a stack. */
  private layOut(sites: readonly Site[], within: string): void {
    const isReady = ({ captured }: Site): boolean =>
      captured.every((name) => [...(this.holds.get(name) ?? [])].every((inner) => this.saved.has(inner)));
    for (let waiting = sites; waiting.length > 0; ) {
      for (const site of waiting) if (isReady(site)) this.saved.set(site, this.keyed(site.captured));
      const left = waiting.filter((site) => !this.saved.has(site));
      if (left.length === waiting.length) {
        const details = { node: at(left, 0).tail, within };
        reject(error("recursive-subroutine", "a subroutine is called again before it has returned", details));
      }
      waiting = left;
    }
  }

  private keyed(captured: readonly Variable[]): Fields {
    const counts = new Map<string, number>();
    const parts = captured.flatMap((name) =>
      this.expand({ name, type: initialised(required(this.types.get(name), name)) }),
    );
    return new Map(
      parts.map((part) => {
        const type = showIrType(part.type);
        const count = counts.get(type) ?? 0;
        counts.set(type, count + 1);
        return [`${count} ${type}`, part];
      }),
    );
  }

  private fieldsOf(name: Variable): Fields {
    return entry(this.fields, name, () => {
      const fields = new Map<string, Parameter>();
      for (const site of this.holds.get(name) ?? []) {
        for (const [key, part] of required(this.saved.get(site), "a site's layout")) {
          entry(fields, key, () => this.builder.parameter(`${name}'${part.name}`, part.type));
        }
      }
      return fields;
    });
  }

  private expand({ name, type }: Parameter): Parameter[] {
    return isContinuation(type) ? [{ name, type: "I" }, ...this.fieldsOf(name).values()] : [{ name, type }];
  }

  /** The values that stand for a continuation when it is passed to `to`. What its site has no use for is zero. */
  private spread(number: Value, from: Fields, to: Variable): Value[] {
    return [number, ...[...this.fieldsOf(to)].map(([key, { type }]) => from.get(key)?.name ?? zeroOf(type))];
  }

  private pass(value: Value, to: Parameter): Value[] {
    return isContinuation(to.type) && isVariable(value) ? this.spread(value, this.fieldsOf(value), to.name) : [value];
  }

  private parametersOf({ target }: Jump): readonly Parameter[] {
    return required(this.byName.get(target), target).parameters;
  }

  private jump(jump: Jump): Jump {
    const parameters = this.parametersOf(jump);
    const first = parameters.length - jump.args.length;
    return jumpTo(
      jump.target,
      jump.args.flatMap((value, index) => this.pass(value, at(parameters, first + index))),
    );
  }

  blocks(): readonly Block[] {
    for (const { name, parameters, body, tail } of this.source) {
      this.builder.origin = undefined;
      this.builder.begin(
        name,
        parameters.flatMap((parameter) => this.expand(parameter)),
      );
      for (const binding of body) {
        const type = binding.name === undefined ? undefined : this.types.get(binding.name);
        if (binding.kind === "copy" && binding.name !== undefined && isContinuation(type)) {
          const copy = { name: binding.name, type };
          this.assign(this.expand(copy), this.pass(binding.args[0], copy));
        } else this.builder.add(binding);
      }
      this.builder.origin = tail.origin;
      this.tail(tail);
    }
    return this.builder.blocks;
  }

  private assign(targets: readonly Parameter[], values: readonly Value[]): void {
    for (const [index, { name }] of targets.entries())
      this.builder.add({ kind: "copy", name, args: [at(values, index)] });
  }

  private tail(tail: Tail): void {
    if (tail.kind === "jsr") {
      const site = required(this.sites.get(tail), "a site");
      const receiver = at(this.parametersOf(tail.subroutine), 0).name;
      const closure = this.spread(intConstant(site.number), required(this.saved.get(site), "a layout"), receiver);
      this.builder.jump(tail.subroutine.target, [...closure, ...this.jump(tail.subroutine).args]);
    } else if (tail.kind === "resume")
      this.resume(required(tail.args.find(isVariable), "a continuation"), tail.args.slice(1));
    else if (tail.kind === "try" && tail.operation.kind === "copy") {
      this.builder.end({
        kind: "jump",
        jump: this.jump(jumpTo(tail.next.target, [...tail.operation.args, ...tail.next.args])),
      });
    } else this.builder.end(mapJumps(tail, (jump) => this.jump(jump)));
  }

  /** Each case binds its site's variables again, which `repairScopes` then tells apart from the first bindings. */
  private resume(continuation: Variable, results: readonly Value[]): void {
    const { builder } = this;
    const cases = [...(this.holds.get(continuation) ?? [])].map((site) => {
      const fields = [...required(this.saved.get(site), "a layout")];
      const held = fields.map(([key]) => required(this.fieldsOf(continuation).get(key), key).name);
      const passed = results.flatMap((value, index) => this.pass(value, at(site.next.parameters, index)));
      return {
        site,
        restored: fields.map(([, part]) => part),
        jump: jumpTo(builder.label("returned"), [...held, ...passed]),
      };
    });
    const otherwise = cases.at(-1)?.jump;
    // No continuation reaches a `resume` that can only run after a subroutine which never returns.
    if (!otherwise) builder.end({ kind: "throw", args: [{ kind: "null" }] });
    else if (cases.length === 1) builder.end({ kind: "jump", jump: otherwise });
    else {
      const keyed = cases.slice(0, -1).map(({ site, jump }) => ({ key: site.number, jump }));
      builder.end({ kind: "switch", args: [continuation], cases: keyed, otherwise });
    }
    for (const { site, restored, jump } of cases) {
      const received = site.next.parameters.slice(0, results.length).flatMap((parameter) => this.expand(parameter));
      const copies = received.map(({ name, type }) => builder.parameter(name, type));
      builder.begin(jump.target, [...restored, ...copies]);
      builder.jump(site.next.name, [...copies.map(({ name }) => name), ...this.jump(site.tail.next).args]);
    }
  }
}
