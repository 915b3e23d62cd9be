// The combinations of access flags that Grail's modifiers can spell.

import { Access } from "@grail/model";

export const CLASS_FLAGS: readonly number[] = [
  Access.final,
  0,
  Access.abstract,
  Access.interface | Access.abstract,
].map((kind) => Access.public | kind);

export const FIELD_FLAGS: readonly number[] = [0, Access.public, Access.protected, Access.private]
  .flatMap((flags) => [flags, flags | Access.static])
  .flatMap((flags) => [flags, flags | Access.final]);

export const METHOD_FLAGS: readonly number[] = FIELD_FLAGS.flatMap((flags) => [flags, flags | Access.abstract]);
