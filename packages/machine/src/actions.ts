// The JVM's instructions as actions on the machine. Each resolves its names once, and takes operands in stack order.

import { entry } from "@grail/core";
import {
  type BinaryOperator,
  binaryFunction,
  binaryName,
  type ClassName,
  type Descriptor,
  elementOf,
  is,
  isArray,
  isPrimitive,
  isReference,
  type MemberRef,
  type NumericType,
  needsDivisor,
  OBJECT,
  type PrimitiveType,
  selectMethod,
  showClass,
  THROWABLE,
} from "@grail/model";
import { stuck } from "./ending.ts";
import type { Machine } from "./machine.ts";
import {
  ArrayObject,
  arraySize,
  asNumber,
  asNumeric,
  asReference,
  elementSize,
  Instance,
  instanceSize,
  narrowing,
  type Reference,
  type RuntimeClass,
  storageFor,
  type Word,
} from "./objects.ts";
import { type Action, type RuntimeMethod, Thrown } from "./tasks.ts";

/** The value as a constructed instance of a class, or null. */
function instanceOfClass(machine: Machine, value: unknown, type: RuntimeClass, constructed = true): Reference | null {
  const object = asReference(value);
  if (object === null) return null;
  if (constructed && object instanceof Instance && !object.constructed) stuck("no constructor has run on this object");
  if (machine.classes.isSubtype(object.class, type)) return object;
  return stuck("an object is of the wrong class", {
    expected: showClass(type.name),
    found: showClass(object.class.name),
  });
}

export function binary(machine: Machine, operator: BinaryOperator, type: NumericType): Action {
  const compute = binaryFunction(operator, type);
  const divides = needsDivisor(operator, type);
  return (args) => {
    const right = asNumeric(args[1]);
    return divides && !right ? machine.fault("divisionByZero") : compute(asNumeric(args[0]), right);
  };
}

export function initialise(machine: Machine, name: ClassName): Action {
  return machine.initialising(machine.classes.named(name), () => undefined);
}

/** A zeroed object, which waits for its constructor unless it is to count as `constructed`. */
export function allocate(machine: Machine, name: ClassName, constructed = false): Action {
  const type = machine.classes.named(name);
  if (!type.declaration || is("abstract", type.declaration) || is("interface", type.declaration)) {
    stuck(`${showClass(name)} can have no instance of its own`);
  }
  const size = instanceSize(type.blank.length);
  return machine.initialising(type, () =>
    machine.admits(size) ? new Instance(type, constructed) : machine.fault("outOfMemory"),
  );
}

export function getStatic(machine: Machine, ref: MemberRef): Action {
  const field = machine.classes.resolve("field", ref, true);
  const cell = machine.cell(field);
  return machine.initialising(machine.classes.named(field.owner), () => cell.value);
}

export function putStatic(machine: Machine, ref: MemberRef): Action {
  const field = machine.classes.resolve("field", ref, true);
  const [cell, narrow] = [machine.cell(field), narrowing(ref.descriptor)];
  return machine.initialising(machine.classes.named(field.owner), (args) => {
    cell.value = narrow(args[0]);
    return undefined;
  });
}

export function getField(machine: Machine, ref: MemberRef): Action {
  const field = machine.classes.resolve("field", ref, false);
  const [owner, position] = [machine.classes.named(field.owner), machine.classes.position(field)];
  return (args) => {
    const object = instanceOfClass(machine, args[0], owner);
    return object instanceof Instance ? object.fields[position] : machine.fault("nullPointer");
  };
}

export function putField(machine: Machine, ref: MemberRef): Action {
  const field = machine.classes.resolve("field", ref, false);
  const [owner, position] = [machine.classes.named(field.owner), machine.classes.position(field)];
  const narrow = narrowing(ref.descriptor);
  return (args) => {
    const object = instanceOfClass(machine, args[0], owner, false);
    if (!(object instanceof Instance)) return machine.fault("nullPointer");
    object.fields[position] = narrow(args[1]);
    return undefined;
  };
}

/** A `special` call runs the method just as it resolves. */
export function invoke(
  machine: Machine,
  dispatch: "static" | "special" | "virtual" | "interface",
  ref: MemberRef,
): Action {
  const { classes } = machine;
  const resolved = classes.resolve("method", ref, dispatch === "static");
  const [owner, method] = [classes.named(resolved.owner), classes.method(resolved)];
  if (dispatch === "static") return machine.initialising(owner, (args) => machine.call(method, args));
  if (dispatch === "special") {
    const constructs = ref.name === "<init>";
    return (args) => {
      const receiver = instanceOfClass(machine, args[0], owner, !constructs);
      if (constructs && owner.name === OBJECT && receiver instanceof Instance) receiver.constructed = true;
      return receiver ? machine.call(method, args) : machine.fault("nullPointer");
    };
  }
  type Selected = RuntimeMethod | "abstractMethod" | "incompatibleClassChange";
  const selections = new Map<RuntimeClass, Selected>();
  const select = ({ name }: RuntimeClass): Selected => {
    const found = selectMethod(classes.hierarchy, name, resolved);
    if (typeof found !== "string") return classes.method(found);
    return found === "java/lang/AbstractMethodError" ? "abstractMethod" : "incompatibleClassChange";
  };
  return (args) => {
    const type = instanceOfClass(machine, args[0], owner)?.class;
    if (!type) return machine.fault("nullPointer");
    const selected = selections.get(type) ?? entry(selections, type, () => select(type));
    return typeof selected === "string" ? machine.fault(selected) : machine.call(selected, args);
  };
}

/** `type` is the array's own, and there is an operand for each leading dimension. */
export function newArray(machine: Machine, type: Descriptor): Action {
  function build(name: Descriptor, lengths: readonly number[], depth: number): ArrayObject {
    if (!isArray(name)) stuck(`${showClass(type)} has fewer dimensions than that`);
    const elements = storageFor(elementOf(name), lengths[depth] ?? 0);
    if (depth + 1 < lengths.length && Array.isArray(elements)) {
      for (const index of elements.keys()) elements[index] = build(elementOf(name), lengths, depth + 1);
    }
    return new ArrayObject(machine.classes.named(name), elements);
  }
  return (args) => {
    const lengths = args.map(asNumber);
    const negative = lengths.find((length) => length < 0);
    if (negative !== undefined) return machine.fault("negativeSize", negative);
    const size = lengths.reduceRight(
      (inner, length, depth) => arraySize(type.slice(depth + 1), length) + (length && length * inner),
      0,
    );
    const leaf = type.slice(lengths.length);
    const packed = isPrimitive(leaf) ? lengths.reduce((bytes, length) => bytes * length, elementSize(leaf)) : 0;
    return machine.admits(size, packed) ? build(type, lengths, 0) : machine.fault("outOfMemory");
  };
}

function asArray(value: unknown, kind?: PrimitiveType | "L"): ArrayObject | null {
  if (value === null) return null;
  if (!(value instanceof ArrayObject)) return stuck("an array was expected");
  const { element = "" } = value.class;
  if (kind === undefined || (kind === "L" ? isReference(element) : element === kind)) return value;
  return stuck(`this access does not fit the elements of ${showClass(value.class.name)}`);
}

export function arrayLength(machine: Machine): Action {
  return (args) => asArray(args[0])?.elements.length ?? machine.fault("nullPointer");
}

export function load(machine: Machine, element: PrimitiveType | "L"): Action {
  return (args) => {
    const elements = asArray(args[0], element)?.elements;
    const index = asNumber(args[1]);
    if (!elements) return machine.fault("nullPointer");
    return index >= 0 && index < elements.length
      ? elements[index]
      : machine.fault("indexOutOfBounds", index, elements.length);
  };
}

export function store(machine: Machine, element: PrimitiveType | "L"): Action {
  const { classes } = machine;
  const narrow = narrowing(element);
  return (args) => {
    const array = asArray(args[0], element);
    const [index, value] = [asNumber(args[1]), narrow(args[2])];
    if (!array) return machine.fault("nullPointer");
    const elements: { [index: number]: Word; readonly length: number } = array.elements;
    if (index < 0 || index >= elements.length) return machine.fault("indexOutOfBounds", index, elements.length);
    if (typeof value === "object" && value !== null) {
      const wanted = classes.elementClass(array.class);
      if (!wanted || !classes.isSubtype(value.class, wanted)) return machine.fault("arrayStore", value);
    }
    elements[index] = value;
    return undefined;
  };
}

export function checkCast(machine: Machine, name: ClassName): Action {
  const type = machine.classes.named(name);
  return (args) => {
    const object = asReference(args[0]);
    if (!object || machine.classes.isSubtype(object.class, type)) return object;
    return machine.fault("classCast", object, machine.intern(binaryName(name)));
  };
}

export function instanceOf(machine: Machine, name: ClassName): Action {
  const type = machine.classes.named(name);
  return (args) => {
    const object = asReference(args[0]);
    return object && machine.classes.isSubtype(object.class, type) ? 1 : 0;
  };
}

/** With one thread, this is also all that a monitor does. */
export function nullCheck(machine: Machine): Action {
  return (args) => (asReference(args[0]) ? undefined : machine.fault("nullPointer"));
}

export function throwException(machine: Machine): Action {
  return (args) => {
    const exception = instanceOfClass(machine, args[0], machine.classes.named(THROWABLE));
    if (exception) throw new Thrown(exception);
    return machine.fault("nullPointer");
  };
}
