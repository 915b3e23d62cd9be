// Turns `invokedynamic` into plain classes and calls, for the bootstrap methods that Java compilers use.

import type { Block, Class, Method, Operation, Program } from "@grail/ljvm/syntax";
import { Hierarchy, type Library } from "@grail/model";
import { mapOperations } from "../replace.ts";
import { expandConcat } from "./concat.ts";
import { expandLambda } from "./lambda.ts";
import { expandPatternSwitch } from "./patterns.ts";
import { expandRecordMethod } from "./records.ts";
import { type Home, type Site, serialsAfter } from "./site.ts";

/** Each gives the call that replaces a site, or nothing if the site's arguments make no sense. */
const BOOTSTRAPS = new Map<string, (site: Site) => Operation | undefined>([
  ["java/lang/invoke/LambdaMetafactory.metafactory", expandLambda],
  ["java/lang/invoke/LambdaMetafactory.altMetafactory", expandLambda],
  ["java/lang/invoke/StringConcatFactory.makeConcat", expandConcat],
  ["java/lang/invoke/StringConcatFactory.makeConcatWithConstants", expandConcat],
  ["java/lang/runtime/ObjectMethods.bootstrap", expandRecordMethod],
  ["java/lang/runtime/SwitchBootstraps.typeSwitch", expandPatternSwitch],
  ["java/lang/runtime/SwitchBootstraps.enumSwitch", expandPatternSwitch],
]);

/** The pass by itself, whose output is still fit for a JVM. A site with any other bootstrap method stays as it is. */
export function expandDynamic(program: Program, library: Library): Program {
  const hierarchy = new Hierarchy(program.classes, library);
  const serial = serialsAfter(program.classes.flatMap((each) => [each, ...each.methods]).map(({ name }) => name));
  const classes = program.classes.flatMap((original) => {
    const helpers: Method[] = [];
    const closures: Class[] = [];
    const home: Home = {
      class: original,
      hierarchy,
      linked: program.linked !== undefined,
      serial,
      host: () => original,
      addMethod: (method) => helpers.push(method),
      addClass: (added) => closures.push(added),
    };
    const methods = original.methods.map((method) =>
      method.blocks ? { ...method, blocks: expandSites(method.blocks, home) } : method,
    );
    return [{ ...original, methods: [...methods, ...helpers] }, ...closures];
  });
  return { ...program, classes };
}

export function expandSites(blocks: readonly Block[], home: Home): readonly Block[] {
  return mapOperations(blocks, (operation, origin) => {
    if (operation.kind !== "invokedynamic") return undefined;
    const { owner, name } = operation.site.bootstrap.member;
    return BOOTSTRAPS.get(`${owner}.${name}`)?.({ ...operation.site, home, args: operation.args, origin });
  });
}
