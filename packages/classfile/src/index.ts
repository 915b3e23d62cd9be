// Class files and their archives, as plain data.

export {
  ARCHIVE_LIMITS,
  type Archive,
  type ArchiveOptions,
  type ByteSource,
  type Inflater,
  sourceOfBytes,
  type Zip,
  type ZipEntry,
} from "./archive/archive.ts";
export { openImage } from "./archive/image.ts";
export { forRelease, openJar, openJmod, versionedPath } from "./archive/jar.ts";
export { isManifest, MANIFEST, mainAttributes, manifestOf, withAttribute, withoutDigests } from "./archive/manifest.ts";
export { type JarEntry, manifestFirst, withFolders, writeJar } from "./archive/write-jar.ts";
export { type JarOptions, writeZip } from "./archive/write-zip.ts";
export { constantValueOf, portableAttributes, sourceFileOf } from "./attributes.ts";
export { blaming } from "./bytes.ts";
export { codeOf, placeOf } from "./code.ts";
export {
  type CodeTarget,
  type SignedVariable,
  type Stretch,
  signedVariablesOf,
  TargetSort,
  type TypeAnnotation,
  typeAnnotationsOf,
} from "./code-types.ts";
export { disassemble } from "./disassemble.ts";
export { checkFormat } from "./format.ts";
export { argumentSlots } from "./names.ts";
export { mnemonicOf, opcodeOf } from "./opcodes.ts";
export type { ConstantPool } from "./pool.ts";
export { findAttribute, headerFault, headerOf, readClass } from "./read.ts";
export * from "./syntax.ts";
