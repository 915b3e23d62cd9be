// A suite in LILC, with the names that our translation chose, which a student's functions must agree with.

import { required } from "@grail/core";
import type * as Lilc from "@grail/lilc";
import type * as Ljvm from "@grail/ljvm";
import { castRoutine, storableRoutine } from "@grail/lower/ljvm-to-lilc/cast-routine";
import { faultRoutine } from "@grail/lower/ljvm-to-lilc/faults";
import { type Context, ljvmToLilc, translateMethod } from "@grail/lower/ljvm-to-lilc/index";
import { type ClassHeader, type MemberHeader, type MemberRef, memberKey } from "@grail/model";
import { CHECKED_FAULTS, type ObjectTables } from "../kit/index.ts";
import { headerOnly, PRINT } from "./grail-questions.ts";
import { CHOOSER, type TestProgram } from "./suite.ts";

export interface OwnFunction {
  readonly name: string;
  readonly owner: Ljvm.Class;
  readonly method: Ljvm.Method;
}

export interface Lowered {
  readonly program: Lilc.Program;
  readonly tables: ObjectTables;
  /** The function that calls each member's `main`. */
  readonly chooser: string;
  /** Those of the member's methods that the linker kept, without any that it added. */
  functionsOf(member: TestProgram): OwnFunction[];
}

function refTo(owner: ClassHeader, { name, descriptor }: MemberHeader): MemberRef {
  return { owner: owner.name, name, descriptor };
}

export function lowerToLilc(linked: Ljvm.Program): Lowered {
  const functions = new Map<string, OwnFunction>();
  let tables: ObjectTables | undefined;
  const program = ljvmToLilc(linked, (context, owner, method) => {
    tables ??= tablesOf(context);
    const func = translateMethod(context, owner, method);
    functions.set(memberKey(refTo(owner, method)), { name: func.name, owner, method });
    return func;
  });
  const chooser = [...functions.values()].find(({ owner }) => owner.name === CHOOSER)?.name;
  const functionsOf = ({ classes }: TestProgram): OwnFunction[] =>
    classes
      .filter(({ name }) => name !== PRINT)
      .flatMap((owner) => owner.methods.flatMap((method) => functions.get(memberKey(refTo(owner, method))) ?? []));
  return { program, tables: required(tables, "a method"), chooser: required(chooser, "the chooser"), functionsOf };
}

/** Also asks for every routine, since a student's code may call one that ours does not. */
function tablesOf(context: Context): ObjectTables {
  const { program, symbols, slots } = context;
  const fields = program.classes.flatMap((owner) => owner.fields.map((field) => refTo(owner, field)));
  const methods = program.classes.flatMap((owner) =>
    owner.methods.filter(({ blocks }) => blocks).map((method) => refTo(owner, method)),
  );
  const nameOf = (routine: Lilc.Constant): string => (routine.kind === "function" ? routine.name : "");
  return {
    classes: program.classes.map(headerOnly),
    functions: new Map(methods.map((method) => [memberKey(method), symbols.function(method)])),
    labels: new Map([...fields, ...slots.of.values()].map((member) => [memberKey(member), symbols.label(member)])),
    slots: new Map([...slots.of].map(([key, { owner, name, descriptor }]) => [key, { owner, name, descriptor }])),
    routines: new Map([
      ["cast", nameOf(castRoutine(context))],
      ["storable", nameOf(storableRoutine(context))],
      ...CHECKED_FAULTS.map((fault) => [fault, faultRoutine(context, fault).name] as const),
    ]),
  };
}
