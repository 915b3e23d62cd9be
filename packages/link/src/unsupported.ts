// What a linked program cannot do, and the code that throws in its place.

import { entry } from "@grail/core";
import type { Block, Operation } from "@grail/ljvm/syntax";
import {
  binaryName,
  type ClassName,
  type Declared,
  HOST,
  is,
  type MemberRef,
  showClass,
  showMember,
} from "@grail/model";
import { call, text, writeBody } from "./code.ts";
import { isIntrinsic } from "./intrinsics/index.ts";
import { patchFor } from "./patches.ts";
import { cutAt, type Report } from "./replace.ts";
import { isPlatform, type World } from "./world.ts";

export interface Obstacle {
  readonly code: "unsupported-feature" | "missing-class" | "missing-member" | "incompatible-member";
  readonly message: string;
}

/** Where each feature that we lack lives in the JDK. Stopping at its door also keeps the rest of the JDK out. */
const FEATURES: readonly (readonly [feature: string, classes: RegExp])[] = [
  ["threads", /^java\/(lang\/Thread(Group)?$|util\/Timer$)/],
  ["threads", /^java\/util\/concurrent\/(ForkJoin|CountedCompleter|CompletableFuture|Executors|\w*PoolExecutor)/],
  ["threads", /^java\/util\/concurrent\/locks\/(LockSupport|Abstract)/],
  ["class loading", /^java\/(lang\/(ClassLoader|Module|Package)|util\/(ServiceLoader|ResourceBundle))/],
  ["reflection", /^java\/lang\/(Class$|StackWalker|reflect\/|invoke\/)/],
  ["serialisation", /^java\/io\/Object(Input|Output)Stream/],
  ["files", /^java\/(io\/(File|RandomAccess)|nio\/(file|channels)\/)/],
  ["networking", /^java\/net\//],
  ["processes", /^java\/lang\/Process/],
  ["the security API", /^javax?\/(security|crypto)\//],
  ["the JDK's internals", /^(sun\/|jdk\/internal\/(?!util\/|math\/))/],
];

/** Classes behind those doors that do work, because corelib has its own or because they are harmless. */
const SUPPLIED = [
  /^java\/lang\/(Class|Thread|reflect\/Array)$/,
  /^java\/io\/File(Descriptor|InputStream|OutputStream)$/,
  /^jdk\/internal\/(misc\/(CDS|Unsafe|ScopedMemoryAccess)|access\/[\w$]+)$/,
  /(Exception|Error)$/,
];

/** Members that corelib leaves out of classes that it has. */
const ABSENT = new Map([
  ["java/lang/Class.forName", "class loading"],
  ["java/lang/Class.getClassLoader", "class loading"],
  ["java/lang/System.load", "JNI"],
  ["java/lang/System.loadLibrary", "JNI"],
]);

const UNSUPPORTED: MemberRef = {
  owner: "grail/Faults",
  name: "unsupported",
  descriptor: "(Ljava/lang/String;)Ljava/lang/Throwable;",
};

/** Makes the error that library code throws in place of what it cannot do. */
function failure(message: string): Operation {
  return call("static", UNSUPPORTED, text(message));
}

export function failingBody(method: Declared, message: string): readonly Block[] {
  return writeBody(method.owner, method, (code) => code.throw(failure(message)));
}

function obstacleTo(world: World, operation: Operation): Obstacle | undefined {
  switch (operation.kind) {
    case "new":
    case "allocate":
      return classObstacle(world, operation.class) ?? abstractObstacle(world, operation.class);
    case "getstatic":
    case "putstatic":
      return memberObstacle(world, operation.field, true);
    case "getfield":
    case "putfield":
      return memberObstacle(world, operation.field, false);
    case "invoke":
      return memberObstacle(world, operation.method, operation.dispatch === "static");
    case "invokedynamic":
      return lacking("dynamic call sites", `the bootstrap method ${showMember(operation.site.bootstrap.member)}`);
    case "ldc":
      return lacking("reflection", `a ${operation.constant.kind} constant`);
    default:
      return undefined;
  }
}

function lacking(feature: string, what: string): Obstacle {
  return { code: "unsupported-feature", message: `${what} needs ${feature}, which a linked program does not have` };
}

const featuresOfClasses = new Map<ClassName, string | null>();

function featureOf(name: ClassName): string | undefined {
  return (
    entry(featuresOfClasses, name, () => FEATURES.find(([, classes]) => classes.test(name))?.[0] ?? null) ?? undefined
  );
}

/** The feature that a member would belong to, were it in the class that is named or one above it. */
function missingFeatureOf(world: World, { owner, name }: MemberRef): string | undefined {
  const owners = [owner, ...world.hierarchy.superclasses(owner).map((header) => header.name)];
  return owners.map((each) => ABSENT.get(`${each}.${name}`) ?? featureOf(each)).find((feature) => feature);
}

function closedFeatureOf(name: ClassName): string | undefined {
  const feature = featureOf(name);
  return feature && !SUPPLIED.some((classes) => classes.test(name)) ? feature : undefined;
}

function classObstacle(world: World, name: ClassName): Obstacle | undefined {
  const chain = world.hierarchy.superclasses(name);
  const feature = [name, ...chain.map((header) => header.name)].map(closedFeatureOf).find((each) => each);
  if (feature) return lacking(feature, showClass(name));
  const known = chain.at(-1);
  const missing = known ? known.superclass : name;
  return missing === undefined
    ? undefined
    : { code: "missing-class", message: `there is no class ${binaryName(missing)}` };
}

function abstractObstacle(world: World, name: ClassName): Obstacle | undefined {
  const declared = world.class(name);
  if (!declared || !is("abstract", declared)) return undefined;
  return { code: "incompatible-member", message: `${binaryName(name)} is abstract, and can have no instances` };
}

function memberObstacle(world: World, ref: MemberRef, isStatic: boolean): Obstacle | undefined {
  const declared = world.resolve(ref);
  const feature = declared ? closedFeatureOf(ref.owner) : missingFeatureOf(world, ref);
  if (feature) return lacking(feature, showMember(ref));
  if (!declared) {
    const message = `${isPlatform(ref.owner) ? "the library has" : "there is"} no ${showMember(ref)}`;
    return classObstacle(world, ref.owner) ?? { code: "missing-member", message };
  }
  if (is("static", declared) !== isStatic) {
    return { code: "incompatible-member", message: `${showMember(declared)} is ${isStatic ? "not " : ""}static` };
  }
  const isNative = ref.descriptor.startsWith("(") && is("native", declared);
  if (!isNative || declared.owner === HOST || isIntrinsic(declared) || patchFor(world, declared)) return undefined;
  return nativeObstacle(declared);
}

export function nativeObstacle(method: MemberRef): Obstacle {
  return lacking("JNI", `the native method ${showMember(method)}`);
}

export function cutAtObstacles(
  world: World,
  blocks: readonly Block[],
  report: Report<Obstacle>,
  isSupplied: (operation: Operation) => boolean = () => false,
): readonly Block[] {
  return cutAt(
    blocks,
    (operation) => (isSupplied(operation) ? undefined : obstacleTo(world, operation)),
    ({ message }) => failure(message),
    report,
  );
}
