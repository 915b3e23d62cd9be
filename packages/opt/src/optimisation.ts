// What the lists of passes are made of.

export interface Optimisation<Program, Library = unknown> {
  readonly name: string;
  /** One line, as `grail passes` shows it. */
  readonly purpose: string;
  run(program: Program, library: Library): Program;
}
