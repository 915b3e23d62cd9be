// A method being generated: λJVM in which a variable may be assigned many times, but keeps one declared type.

import { required } from "@grail/core";
import { BlockBuilder, type Parameter, type Variable } from "@grail/ljvm";
import { type Descriptor, widened } from "@grail/model";

export class Code extends BlockBuilder {
  private readonly types = new Map<Variable, Descriptor>();
  /** Roughly the most instructions that it runs, over all the turns of the loops around its first call. */
  cost = 0;

  declare(hint: string, type: Descriptor): Parameter {
    const parameter = this.parameter(hint, widened(type));
    this.types.set(parameter.name, widened(type));
    return parameter;
  }

  typeOf(name: Variable): Descriptor {
    return required(this.types.get(name), `the type of ${name}`);
  }
}
