// What `LambdaMetafactory` asks of the classes in a call site, which may have changed since a compiler found them to fit.

import {
  type Bootstrapped,
  type ClassName,
  classOf,
  type Descriptor,
  descriptorOf,
  type Hierarchy,
  is,
  isArray,
  isReference,
  type MethodHandle,
  packageOf,
  resolveMethod,
  signatureOf,
} from "@grail/model";
import type { LinkageError } from "./errors.ts";

const REFUSED: LinkageError = { kind: "BootstrapMethodError", message: "bootstrap method initialization exception" };

/** A lambda is an instance of an interface. The types that it is written at fit that interface's, and its target's. */
export function checkLambda(
  hierarchy: Hierarchy,
  caller: ClassName | undefined,
  { bootstrap, descriptor, arguments: [erased, target, instantiated] }: Bootstrapped,
): LinkageError | undefined {
  if (bootstrap.member.owner !== "java/lang/invoke/LambdaMetafactory") return undefined;
  const { parameters: captured, result: functional } = signatureOf(descriptor);
  if (!hierarchy.isInterface(classOf(functional))) return REFUSED;
  if (erased?.kind !== "methodType" || target?.kind !== "methodHandle" || instantiated?.kind !== "methodType") {
    return undefined;
  }
  const [written, declared] = [signatureOf(instantiated.descriptor), signatureOf(erased.descriptor)];
  const fits =
    allFit(hierarchy, [...captured, ...written.parameters], parametersOf(hierarchy, caller, target)) &&
    allFit(hierarchy, [written.result, ...written.parameters], [declared.result, ...declared.parameters]);
  return fits ? undefined : REFUSED;
}

/** A handle to a protected method of another package takes only a receiver of the caller's class (JVMS 5.4.3.5). */
function parametersOf(
  hierarchy: Hierarchy,
  caller: ClassName | undefined,
  { behaviour, member }: MethodHandle,
): readonly Descriptor[] {
  const { parameters } = signatureOf(member.descriptor);
  if (behaviour === "invokestatic" || behaviour === "newinvokespecial") return parameters;
  const method = resolveMethod(hierarchy, member);
  const isNarrowed = caller && method && is("protected", method) && packageOf(method.owner) !== packageOf(caller);
  return [descriptorOf(isNarrowed && !isArray(member.owner) ? caller : member.owner), ...parameters];
}

/** Only classes change, so a pair with a primitive type in it fits as it did. */
function allFit(hierarchy: Hierarchy, given: readonly Descriptor[], wanted: readonly Descriptor[]): boolean {
  return given.every((type, index) => {
    const other = wanted[index] ?? type;
    return !isReference(type) || !isReference(other) || hierarchy.isSubtype(classOf(type), classOf(other));
  });
}
