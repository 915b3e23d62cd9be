// Where each standard attribute keeps its indices into the constant pool (JVMS 4.7).

import { malformed } from "./bytes.ts";
import { Tag } from "./opcodes.ts";

/** What an attribute can belong to. `component` is a record's. */
export type Location = "class" | "field" | "method" | "component";

/** Goes through an attribute's contents as a layout directs. */
export interface Walker {
  u1(): number;
  u2(): number;
  /** Plain bytes, to the end. */
  rest(): void;
  /** An index of an entry with this tag. An optional one may be zero. */
  index(tag: number, optional?: boolean): void;
  attributes(location: Location): void;
}

export type Layout = (walker: Walker) => void;

const u1: Layout = (walker) => walker.u1();
const u2: Layout = (walker) => walker.u2();
const rest: Layout = (walker) => walker.rest();
const nothing = sequence();
const text = index(Tag.utf8);
const type = index(Tag.class);
const moduleName = index(Tag.module);
const packageName = index(Tag.package);

function index(tag: number): Layout {
  return (walker) => walker.index(tag);
}

function optional(tag: number): Layout {
  return (walker) => walker.index(tag, true);
}

function sequence(...layouts: readonly Layout[]): Layout {
  return (walker) => {
    for (const layout of layouts) layout(walker);
  };
}

function counted(count: "u1" | "u2", item: Layout): Layout {
  return (walker) => {
    for (let left = walker[count](); left > 0; left--) item(walker);
  };
}

function list(...layouts: readonly Layout[]): Layout {
  return counted("u2", sequence(...layouts));
}

const DEEPEST_ANNOTATION = 200;

/** The element values that are one index, by their tag. */
const SIMPLE_ELEMENTS: Readonly<Record<string, number>> = {
  ...{ B: Tag.int, C: Tag.int, I: Tag.int, S: Tag.int, Z: Tag.int },
  ...{ J: Tag.long, F: Tag.float, D: Tag.double, s: Tag.utf8, c: Tag.utf8 },
};

function annotation(walker: Walker, depth = 0): void {
  text(walker);
  for (let left = walker.u2(); left > 0; left--) {
    text(walker);
    elementValue(walker, depth);
  }
}

function elementValue(walker: Walker, depth = 0): void {
  if (depth > DEEPEST_ANNOTATION) malformed("bad-attribute", `annotations nest more than ${DEEPEST_ANNOTATION} deep`);
  const tag = String.fromCharCode(walker.u1());
  if (tag === "e") sequence(text, text)(walker);
  else if (tag === "@") annotation(walker, depth + 1);
  else if (tag === "[") for (let left = walker.u2(); left > 0; left--) elementValue(walker, depth + 1);
  else walker.index(SIMPLE_ELEMENTS[tag] ?? malformed("bad-attribute", "an annotation holds a value of no known kind"));
}

/** The targets of type annotations on declarations. The others belong in a Code attribute. */
const TYPE_TARGETS: Readonly<Record<number, Layout>> = {
  ...{ 0: u1, 1: u1, 16: u2, 17: u2, 18: u2 },
  ...{ 19: nothing, 20: nothing, 21: nothing, 22: u1, 23: u2 },
  // Some versions of javac put these on a method as well as on its code.
  ...{ 64: list(u2, u2, u2), 65: list(u2, u2, u2), 66: u2, 67: u2, 68: u2, 69: u2, 70: u2 },
  ...Object.fromEntries([71, 72, 73, 74, 75].map((target) => [target, sequence(u2, u1)])),
};

const typeTarget: Layout = (walker) =>
  (TYPE_TARGETS[walker.u1()] ?? malformed("bad-attribute", "a type annotation has a target of no known kind"))(walker);

const annotations = list(annotation);
/** The path into the type, and the annotation itself. */
export const annotationAfterTarget = sequence(counted("u1", u2), annotation);
const typeAnnotations = list(typeTarget, annotationAfterTarget);
const grants = list(packageName, u2, list(moduleName));
const moduleHead = sequence(moduleName, u2, optional(Tag.utf8));

const ANYWHERE: readonly Location[] = ["class", "field", "method", "component"];

function on(locations: readonly Location[], layouts: Readonly<Record<string, Layout>>): [string, Known][] {
  return Object.entries(layouts).map(([name, layout]) => [name, { locations, layout }]);
}

interface Known {
  readonly locations: readonly Location[];
  readonly layout: Layout;
}

export const ATTRIBUTE_LAYOUTS: ReadonlyMap<string, Known> = new Map([
  ...on(ANYWHERE, {
    Signature: text,
    Synthetic: nothing,
    Deprecated: nothing,
    RuntimeVisibleAnnotations: annotations,
    RuntimeInvisibleAnnotations: annotations,
    RuntimeVisibleTypeAnnotations: typeAnnotations,
    RuntimeInvisibleTypeAnnotations: typeAnnotations,
  }),
  ...on(["method"], {
    Exceptions: list(type),
    MethodParameters: counted("u1", sequence(optional(Tag.utf8), u2)),
    AnnotationDefault: elementValue,
    RuntimeVisibleParameterAnnotations: counted("u1", annotations),
    RuntimeInvisibleParameterAnnotations: counted("u1", annotations),
  }),
  ...on(["class"], {
    InnerClasses: list(type, optional(Tag.class), optional(Tag.utf8), u2),
    EnclosingMethod: sequence(type, optional(Tag.nameAndType)),
    NestHost: type,
    NestMembers: list(type),
    PermittedSubclasses: list(type),
    Record: list(text, text, (walker) => walker.attributes("component")),
    SourceDebugExtension: rest,
    Module: sequence(moduleHead, list(moduleHead), grants, grants, list(type), list(type, list(type))),
    ModulePackages: list(packageName),
    ModuleMainClass: type,
    // The JDK's own tools write these.
    ModuleTarget: optional(Tag.utf8),
    ModuleResolution: u2,
    ModuleHashes: sequence(text, list(moduleName, list(u1))),
    SourceID: text,
    CompilationID: text,
    // Scala's compiler writes this, with no index in it, and reads its annotations only where it is present.
    ScalaSig: rest,
  }),
]);
