// Lambdas and method references: closure conversion, with a class for each call site and a field for each capture.

import { at } from "@grail/core";
import type { Dispatch, Method, Operation, Value } from "@grail/ljvm/syntax";
import {
  Access,
  type ClassName,
  classOf,
  type Descriptor,
  descriptorOf,
  is,
  type Loadable,
  type MemberRef,
  type MethodDescriptor,
  type MethodHandle,
  methodDescriptor,
  OBJECT,
  resolveMethod,
  type Signature,
  signatureOf,
} from "@grail/model";
import { type Code, call, writeMethod } from "../code.ts";
import { adapt } from "./adapt.ts";
import { helper, type Site } from "./site.ts";

const DISPATCH: Partial<Record<MethodHandle["behaviour"], Dispatch>> = {
  invokestatic: "static",
  invokevirtual: "virtual",
  invokeinterface: "interface",
  invokespecial: "special",
  newinvokespecial: "special",
};

/** What a handle stands for, as a static function whose first parameter is the receiver, if there is one. */
interface Target extends Signature {
  /** Writes the call, and gives its result unless that is void. */
  run(code: Code, args: readonly Value[]): Value | undefined;
}

export function expandLambda(site: Site): Operation | undefined {
  const [erased, handle, instantiated, ...extra] = site.arguments;
  if (erased?.kind !== "methodType" || handle?.kind !== "methodHandle") return undefined;
  const dispatch = DISPATCH[handle.behaviour];
  if (instantiated?.kind !== "methodType" || !dispatch) return undefined;

  const { home } = site;
  const { parameters: captured, result: functional } = signatureOf(site.descriptor);
  const { markers, bridges } = alternatives(extra);
  const descriptors = [...new Set([erased.descriptor, ...bridges])];
  const target = accessibleTarget(site, handle, dispatch);
  const arity = target.parameters.length - captured.length;
  if ([instantiated.descriptor, ...descriptors].some((each) => signatureOf(each).parameters.length !== arity)) {
    return undefined;
  }

  const owner = `${home.class.name}$$Lambda$${home.serial()}`;
  const captures = captured.map((descriptor, index) => ({ owner, name: `captured${index}`, descriptor }));
  const create = { owner, name: "create", descriptor: site.descriptor };
  const { source, classVersion, library } = home.class;
  home.addClass({
    access: Access.final | Access.super | Access.synthetic,
    name: owner,
    superclass: OBJECT,
    interfaces: [...new Set([classOf(functional), ...markers])],
    fields: captures.map(({ name, descriptor }) => ({ access: Access.private, name, descriptor })),
    methods: [
      emptyConstructor(owner),
      factory(site, create, captures),
      ...descriptors.map((each) => implementation(site, owner, each, instantiated.descriptor, captures, target)),
    ],
    ...(source !== undefined && { source }),
    ...(classVersion && { classVersion }),
    ...(library && { library }),
  });
  if (home.linked && captures.length === 0) return { kind: "allocate", class: owner, args: [] };
  return call("static", create, ...site.args);
}

/** The further arguments of `altMetafactory`: flags, then counted lists of interfaces and of method types. */
function alternatives([flags, ...lists]: readonly Loadable[]): { markers: ClassName[]; bridges: MethodDescriptor[] } {
  const serialisable = flags?.kind === "int" && (flags.value & 1) !== 0;
  const markers = lists.flatMap((each) => (each.kind === "class" ? [each.name] : []));
  return {
    markers: serialisable ? [...markers, "java/io/Serializable"] : markers,
    bridges: lists.flatMap((each) => (each.kind === "methodType" ? [each.descriptor] : [])),
  };
}

function emptyConstructor(owner: ClassName): Method {
  return writeMethod(owner, { access: Access.private, name: "<init>", descriptor: "()V" }, (code) =>
    code.returnResult("V", call("special", { owner: OBJECT, name: "<init>", descriptor: "()V" }, code.parameter(0))),
  );
}

function factory(site: Site, { owner, name, descriptor }: MemberRef, captures: readonly MemberRef[]): Method {
  const { linked } = site.home;
  const write = (code: Code): void => {
    const closure = code.bind("closure", { kind: linked ? "allocate" : "new", class: owner, args: [] });
    if (!linked) code.perform(call("special", { owner, name: "<init>", descriptor: "()V" }, closure));
    for (const [index, field] of captures.entries()) {
      code.perform({ kind: "putfield", field, args: [closure, code.parameter(index)] });
    }
    code.return(closure);
  };
  return writeMethod(owner, { access: Access.static | Access.synthetic, name, descriptor }, write, site.origin);
}

/** Arguments go from their erased types, through the types that the lambda was written at, to the target's. */
function implementation(
  site: Site,
  owner: ClassName,
  descriptor: MethodDescriptor,
  instantiated: MethodDescriptor,
  captures: readonly MemberRef[],
  target: Target,
): Method {
  const { hierarchy } = site.home;
  const erased = signatureOf(descriptor);
  const written = signatureOf(instantiated).parameters;
  const types = [...captures.map((field) => field.descriptor), ...written];
  const write = (code: Code): void => {
    const args = [
      ...captures.map((field) => code.bind(field.name, { kind: "getfield", field, args: [code.parameter(0)] })),
      ...written.map((type, index) =>
        adapt(code, hierarchy, code.parameter(index + 1), at(erased.parameters, index), type),
      ),
    ].map((value, index) => adapt(code, hierarchy, value, at(types, index), at(target.parameters, index)));
    const result = target.run(code, args);
    if (result === undefined || erased.result === "V") code.return();
    else code.return(adapt(code, hierarchy, result, target.result, erased.result));
  };
  return writeMethod(owner, { access: Access.public, name: site.name, descriptor }, write, site.origin);
}

/** On a JVM the closure's class has not the rights of the class that made it, so it may have to call through that. */
function accessibleTarget(site: Site, handle: MethodHandle, dispatch: Dispatch): Target {
  const { home } = site;
  const declared = resolveMethod(home.hierarchy, handle.member);
  const needsHome = handle.behaviour === "invokespecial" || (declared !== undefined && is("protected", declared));
  const restricted = !home.linked && (needsHome || (declared !== undefined && is("private", declared)));
  const direct = directTarget(handle, dispatch, restricted && needsHome ? home.class.name : handle.member.owner);
  if (!restricted) return direct;
  const descriptor = methodDescriptor(direct.parameters, direct.result);
  const access = helper(site, "access", descriptor, (code) => code.return(direct.run(code, code.parameters)));
  return { ...direct, run: (code, args) => resultOf(code, direct.result, access(args)) };
}

function directTarget(
  { behaviour, member, onInterface }: MethodHandle,
  dispatch: Dispatch,
  receiver: ClassName,
): Target {
  const { parameters, result } = signatureOf(member.descriptor);
  if (behaviour === "newinvokespecial") {
    const run = (code: Code, args: readonly Value[]): Value => {
      const made = code.bind("made", { kind: "new", class: member.owner, args: [] });
      code.perform(call("special", member, made, ...args));
      return made;
    };
    return { parameters, result: descriptorOf(member.owner), run };
  }
  const marked = onInterface && dispatch !== "interface" ? { onInterface } : {};
  return {
    parameters: dispatch === "static" ? parameters : [descriptorOf(receiver), ...parameters],
    result,
    run: (code, args) => resultOf(code, result, { kind: "invoke", dispatch, method: member, args, ...marked }),
  };
}

function resultOf(code: Code, type: Descriptor, operation: Operation): Value | undefined {
  if (type !== "V") return code.bind("result", operation);
  code.perform(operation);
  return undefined;
}
