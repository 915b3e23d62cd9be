// Sends the calls that find and instantiate classes by name to corelib's `grail.Loading`.

import { at } from "@grail/core";
import { call, text } from "@grail/link/code";
import type { World } from "@grail/link/world";
import type { Operation } from "@grail/ljvm/syntax";
import {
  binaryName,
  type ClassName,
  descriptorOf,
  type MemberRef,
  memberKey,
  methodDescriptor,
  STRING,
  signatureOf,
} from "@grail/model";

const LOADING: ClassName = "grail/Loading";
const [CLASS, CONSTRUCTOR] = ["java/lang/Class", "java/lang/reflect/Constructor"];
const ACCESSIBLE = "java/lang/reflect/AccessibleObject";

/** `Loading` has a static method of the same name for each, which takes the receiver first and the caller's name last. */
const REDIRECTED: ReadonlySet<string> = new Set([
  `${CLASS}.forName;(L${STRING};)L${CLASS};`,
  `${CLASS}.newInstance;()Ljava/lang/Object;`,
  `${CLASS}.getConstructor;([L${CLASS};)L${CONSTRUCTOR};`,
  `${CLASS}.getDeclaredConstructor;([L${CLASS};)L${CONSTRUCTOR};`,
  `${CONSTRUCTOR}.newInstance;([Ljava/lang/Object;)Ljava/lang/Object;`,
  `${CONSTRUCTOR}.setAccessible;(Z)V`,
  `${CONSTRUCTOR}.getDeclaringClass;()L${CLASS};`,
]);

/** A `Constructor` is the JDK's own class. `Loading` has a native method for each use of its fields. */
const FIELDS: ReadonlyMap<string, MemberRef> = new Map([
  ["declarer", { owner: CONSTRUCTOR, name: "clazz", descriptor: `L${CLASS};` }],
  ["unchecked", { owner: ACCESSIBLE, name: "override", descriptor: "Z" }],
]);

/** Whether the class is a part of corelib that loads classes. */
export function isLoader(name: ClassName): boolean {
  return name === LOADING || /^java\/util\/ServiceLoader(?:$|\$)/.test(name);
}

export function redirected(operation: Operation, caller: ClassName): Operation | undefined {
  if (operation.kind !== "invoke") return undefined;
  const { dispatch, method, args } = operation;
  if (method.owner === LOADING) return intrinsic(operation);
  if (!REDIRECTED.has(memberKey(method))) return undefined;
  const { parameters, result } = signatureOf(method.descriptor);
  const receiver = dispatch === "static" ? [] : [descriptorOf(method.owner)];
  const descriptor = methodDescriptor([...receiver, ...parameters, descriptorOf(STRING)], result);
  return call("static", { owner: LOADING, name: method.name, descriptor }, ...args, text(binaryName(caller)));
}

function intrinsic({ method, args }: Operation & { kind: "invoke" }): Operation | undefined {
  if (method.name === "blankConstructor") return { kind: "allocate", class: CONSTRUCTOR, args: [] };
  const field = FIELDS.get(method.name);
  if (!field) return undefined;
  return args.length === 1
    ? { kind: "getfield", field, args: [at(args, 0)] }
    : { kind: "putfield", field, args: [at(args, 0), at(args, 1)] };
}

/** Whether an operation that a whole program is refused goes through in code that may load classes. */
export function isSuppliedByLoading(world: World, operation: Operation, caller: ClassName): boolean {
  if (caller === LOADING) return true;
  if (operation.kind === "new" || operation.kind === "allocate") return isLoader(operation.class);
  const member = "field" in operation ? operation.field : operation.kind === "invoke" ? operation.method : undefined;
  return member !== undefined && isLoader(member.owner) && world.resolve(member) !== undefined;
}
