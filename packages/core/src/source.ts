// Source text, positions in it, and the origins that instructions carry through every stage.

export interface Source {
  readonly file: string;
  /** Decoded text whose lines end in `\n` alone. */
  readonly text: string;
}

/** A stretch of one line. Lines and columns count from 1. */
export interface Span {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly length: number;
}

/** Where in the user's program an instruction came from. The file is that of the enclosing method or function. */
export interface Origin {
  readonly line: number;
  readonly column?: number;
  /** Present when the line belongs to another method, whose body was copied here. */
  readonly inlined?: Inlining;
}

export interface Inlining {
  /** The copied method, as a stack trace names it: `java.lang.Math.max`. */
  readonly method: string;
  readonly file: string;
  /** The call that the copy replaced. */
  readonly call: Origin;
}

/** One line of a stack trace. */
export interface Frame {
  readonly method: string;
  readonly file: string;
  readonly line?: number;
}

export function sourceOf(file: string, text: string): Source {
  return { file, text: text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n") };
}

/** The stack frames that an origin in the given method stands for, innermost first. */
export function framesOf(method: string, file: string, origin: Origin | undefined): Frame[] {
  const frames: Frame[] = [];
  let rest = origin;
  for (; rest?.inlined; rest = rest.inlined.call) {
    frames.push({ method: rest.inlined.method, file: rest.inlined.file, line: rest.line });
  }
  return [...frames, { method, file, line: rest?.line }];
}

/** A frame as the JVM prints it: `Shapes.area(Shapes.gr:12)`. */
export function showFrame({ method, file, line }: Frame): string {
  if (file === "") return `${method}(Unknown Source)`;
  return line === undefined ? `${method}(${file})` : `${method}(${file}:${line})`;
}
