// Names the terms and blocks of a pruned draft, and writes it out as λJVM.

import { at, Names, type Origin, required } from "@grail/core";
import type { Binding, Block, ElementKind, Jump, Operation, Parameter, Tail, Value } from "@grail/ljvm/syntax";
import type { Draft, Edge, Ending, Step } from "./draft.ts";
import type { Action } from "./signatures.ts";
import type { Term } from "./values.ts";

type Building<T> = { -readonly [Key in keyof T]: T[Key] };

export function writeBlocks(drafts: readonly Draft[]): Block[] {
  const writer = new Writer();
  for (const draft of drafts) draft.name = writer.fresh(draft.hint);
  return drafts.map((draft) => writer.block(draft));
}

class Writer {
  private readonly names = new Names();
  private temporaries = 0;

  /** Temporaries are simply counted, so a name from the source must not look like one. */
  fresh(hint: string): string {
    return this.names.fresh(hint.startsWith("t") && /^t\d+$/.test(hint) ? `${hint}'0` : hint);
  }

  block(draft: Draft): Block {
    const parameters = draft.received.map((term) => this.parameter(term));
    for (const term of draft.parameters) if (term.used) parameters.push(this.parameter(term));
    const body = draft.steps.map((step) => this.binding(step));
    const ending = required(draft.ending, "the end of a block");
    return { name: draft.name, parameters, body, tail: located(this.tail(ending, draft.edges), ending.origin) };
  }

  private variable(term: Term): string {
    term.name ??= term.hint === undefined ? `t${++this.temporaries}` : this.fresh(term.hint);
    return term.name;
  }

  private parameter(term: Term): Parameter {
    return { name: this.variable(term), type: term.type };
  }

  private value(terms: readonly Term[], index: number): Value {
    return this.valueFor(at(terms, index));
  }

  private valueFor(original: Term): Value {
    const term = original.resolved();
    return term.constant ?? this.variable(term);
  }

  private values(terms: readonly Term[]): Value[] {
    return terms.map((term) => this.valueFor(term));
  }

  private binding({ action, args, result, origin }: Step): Binding {
    const binding: Building<Binding> = this.operation(action, args);
    if (result?.used || result?.isNoted) binding.name = this.variable(result);
    return located(binding, origin);
  }

  private operation(action: Action, args: readonly Term[]): Operation {
    switch (action.kind) {
      case "constant":
        if ("value" in action.constant) return { kind: "copy", args: [action.constant] };
        return { kind: "ldc", args: [], constant: action.constant };
      case "binary":
        return { kind: "binary", args: this.pair(args), operator: action.operator, type: action.type };
      case "negate":
        return { kind: "negate", args: [this.value(args, 0)], type: action.type };
      case "convert":
        return { kind: "convert", args: [this.value(args, 0)], from: action.from, to: action.to };
      case "new":
        return { kind: "new", args: [], class: action.class };
      case "getstatic":
        return { kind: "getstatic", args: [], field: action.field };
      case "putstatic":
      case "getfield":
        return { kind: action.kind, args: [this.value(args, 0)], field: action.field };
      case "putfield":
        return { kind: "putfield", args: this.pair(args), field: action.field };
      case "invoke": {
        const { dispatch, method, onInterface } = action;
        const call = { kind: "invoke", args: this.values(args), dispatch, method } as const;
        return onInterface && dispatch !== "interface" ? { ...call, onInterface } : call;
      }
      case "invokedynamic":
        return { kind: "invokedynamic", args: this.values(args), site: action.site };
      case "newarray":
        return { kind: "newarray", args: [this.value(args, 0), ...this.values(args.slice(1))], type: action.type };
      case "arraylength":
        return { kind: "length", args: [this.value(args, 0)] };
      case "arrayload":
        return { kind: "load", args: this.pair(args), element: elementKind(action.element, args) };
      case "arraystore":
        return {
          kind: "store",
          args: [...this.pair(args), this.value(args, 2)],
          element: elementKind(action.element, args),
        };
      case "checkcast":
      case "instanceof":
      case "coerce":
        return { kind: action.kind, args: [this.value(args, 0)], class: action.class };
      case "nullcheck":
      case "monitorenter":
      case "monitorexit":
        return { kind: action.kind, args: [this.value(args, 0)] };
    }
  }

  private pair(args: readonly Term[]): [Value, Value] {
    return [this.value(args, 0), this.value(args, 1)];
  }

  private tail({ exit, args }: Ending, edges: readonly Edge[]): Building<Tail> {
    const jump = (index: number): Jump => this.jump(at(edges, index));
    switch (exit.kind) {
      case "jump":
        return { kind: "jump", jump: jump(0) };
      case "if":
        return {
          kind: "if",
          args: this.pair(args),
          test: exit.test,
          type: exit.type,
          ifTrue: jump(0),
          ifFalse: jump(1),
        };
      case "switch": {
        const cases = exit.cases.map(({ key }, index) => ({ key, jump: jump(index) }));
        return { kind: "switch", args: [this.value(args, 0)], cases, otherwise: jump(cases.length) };
      }
      case "return":
        return { kind: "return", args: args.length === 0 ? [] : [this.value(args, 0)] };
      case "throw":
        return { kind: "throw", args: [this.value(args, 0)] };
      case "try":
        return { kind: "try", operation: this.operation(exit.action, args), next: jump(0), handler: jump(1) };
      case "jsr":
        return { kind: "jsr", subroutine: jump(0), next: jump(1) };
      case "resume":
        return { kind: "resume", args: [this.value(args, 0), ...this.values(at(edges, 0).args)] };
    }
  }

  private jump({ to, args, thrown }: Edge): Jump {
    const values = thrown ? this.values([thrown]) : [];
    for (let index = 0; index < args.length; index++) {
      if (at(to.parameters, index).used) values.push(this.value(args, index));
    }
    return { target: to.name, args: values };
  }
}

function located<Node extends { origin?: Origin }>(node: Node, origin: Origin | undefined): Node {
  if (origin) node.origin = origin;
  return node;
}

/** `baload` and `bastore` serve arrays of booleans too. */
function elementKind(element: ElementKind, args: readonly Term[]): ElementKind {
  return element === "B" && at(args, 0).type === "[Z" ? "Z" : element;
}
