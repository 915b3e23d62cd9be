// The instructions that compute, with what each takes from the stack and what it leaves there (JVMS 4.10.1.9).

import type { Instruction } from "@grail/classfile";
import { required } from "@grail/core";
import {
  arrayOf,
  binarySignature,
  type ClassName,
  type Descriptor,
  descriptorOf,
  type Signature,
  signatureOf,
  typeOfLoadable,
} from "@grail/model";

type Bookkeeping = "nop" | "null" | "load" | "store" | "iinc" | "shuffle";
type Control = "if" | "goto" | "switch" | "return" | "athrow" | "jsr" | "ret";
/** The instructions of the given kinds, even where several kinds share one shape. */
export type InstructionOf<Kind> = Instruction & { readonly kind: Kind };

/** What becomes an operation. */
export type Action =
  | InstructionOf<Exclude<Instruction["kind"], Bookkeeping | Control>>
  | { readonly kind: "coerce"; readonly class: ClassName }
  | { readonly kind: "nullcheck" };

export const ANY_OBJECT: Descriptor = "Ljava/lang/Object;";
/** A demand that any array meets. */
export const ANY_ARRAY = "[";
/** The demand of `baload` and `bastore`, which a `boolean[]` meets too. */
export const BYTES_OR_BOOLEANS = "[B or [Z";

function signature(parameters: readonly Descriptor[], result: Descriptor): Signature {
  return { parameters, result };
}

/** The results of `new` and `aaload` have types that no descriptor gives, and appear here as objects. */
export function signatureOfAction(action: Action, current: ClassName): Signature {
  switch (action.kind) {
    case "constant":
      return signature([], typeOfLoadable(action.constant));
    case "binary": {
      const { left, right, result } = required(binarySignature(action.operator, action.type), "the operator");
      return signature([left, right], result);
    }
    case "negate":
      return signature([action.type], action.type);
    case "convert":
      return signature([action.from], action.to);
    case "new":
      return signature([], ANY_OBJECT);
    case "getstatic":
      return signature([], action.field.descriptor);
    case "putstatic":
      return signature([action.field.descriptor], "V");
    case "getfield":
      return signature([descriptorOf(action.field.owner)], action.field.descriptor);
    case "putfield":
      return signature([descriptorOf(action.field.owner), action.field.descriptor], "V");
    case "invoke": {
      const { dispatch, method } = action;
      const declared = signatureOf(method.descriptor);
      if (dispatch === "static") return declared;
      const receiver = dispatch === "special" && method.name !== "<init>" ? current : method.owner;
      return signature([descriptorOf(receiver), ...declared.parameters], declared.result);
    }
    case "invokedynamic":
      return signatureOf(action.site.descriptor);
    case "newarray":
      return signature(new Array(action.dimensions).fill("I"), action.type);
    case "arraylength":
      return signature([ANY_ARRAY], "I");
    case "arrayload":
      return signature([arrayDemand(action.element), "I"], elementDemand(action.element));
    case "arraystore":
      return signature([arrayDemand(action.element), "I", elementDemand(action.element)], "V");
    case "checkcast":
    case "coerce":
      return signature([ANY_OBJECT], descriptorOf(action.class));
    case "instanceof":
      return signature([ANY_OBJECT], "I");
    case "nullcheck":
    case "monitorenter":
    case "monitorexit":
      return signature([ANY_OBJECT], "V");
  }
}

function elementDemand(element: string): Descriptor {
  return element === "L" ? ANY_OBJECT : element;
}

function arrayDemand(element: string): Descriptor {
  return element === "B" ? BYTES_OR_BOOLEANS : arrayOf(elementDemand(element));
}
