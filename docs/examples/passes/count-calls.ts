// Counts how often each method is called. Calls.java keeps the counts, and prints them when the program ends.
//
//   grail build app.jar Calls.java --plugin count-calls.ts --to jar -o counted.jar
//   java -jar counted.jar

import { definePass } from "grail-toolkit";
import { type Binding, rewriteMethods } from "grail-toolkit/ljvm";
import { binaryName } from "grail-toolkit/model";

const COUNT = { owner: "Calls", name: "count", descriptor: "(Ljava/lang/String;)V" };

export default definePass({
  name: "count-calls",
  from: "ljvm",
  to: "ljvm",
  purpose: "counts the calls of each method",
  run(program) {
    if (!program.classes.some(({ name }) => name === COUNT.owner)) throw new Error("give Calls.java as an input too");
    return rewriteMethods(program, (blocks, method, owner) => {
      const [entry, ...rest] = blocks;
      if (!entry || owner.name === COUNT.owner) return blocks;
      const value = `${binaryName(owner.name)}.${method.name}${method.descriptor}`;
      const count: Binding = { kind: "invoke", dispatch: "static", method: COUNT, args: [{ kind: "string", value }] };
      // Nothing jumps to a method's first block, so it runs once for each call.
      return [{ ...entry, body: [count, ...entry.body] }, ...rest];
    });
  },
});
