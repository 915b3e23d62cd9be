// Gives separate compilation the library, the cache and the threads of this machine.

import { existsSync, readdirSync } from "node:fs";
import { type Diagnostic, entry } from "@grail/core";
import { isPlatform } from "@grail/link/world";
import type { Class } from "@grail/ljvm/syntax";
import type { ClassName } from "@grail/model";
import type { Encoding } from "@grail/objects/link/unit";
import { ordersFor } from "@grail/separate/orders";
import type { Pipeline, Stock, Workshop } from "@grail/separate/workshop";
import { join } from "pathe";
import type { ClassPath } from "../../class-path.ts";
import { unitPipeline } from "../../units.ts";
import { digestOf, stampOf } from "../cache/store.ts";
import { UnitCache } from "../cache/units.ts";
import { isClassPath, jdkImage, openContainer } from "../containers.ts";
import { isFolder } from "../files.ts";
import { classPathOf } from "../inputs.ts";
import { Crew, type Sharing, threadsAvailable } from "../threads.ts";
import type { Form } from "./forms.ts";
import { LibraryCompiler, libraryTask } from "./library.ts";

export interface WorkshopOptions extends Sharing {
  readonly classPath: readonly string[];
  /** Of all the toolkit's code. Without it, no unit is kept. */
  readonly digest?: string;
  /** For the units of the inputs. The library's always have the built-in one. */
  readonly pipeline?: Pipeline;
  onWarning?(warning: Diagnostic): void;
  /** Told how many of the library's functions have just been compiled, and in how many milliseconds. */
  onLibrary?(functions: number, time: number): void;
}

export class HostWorkshop<Code> implements Workshop<Code> {
  readonly library: ClassPath;
  readonly platform: ClassPath = classPathOf([], false);
  readonly encoding: Encoding<Code>;
  readonly pipeline: Pipeline;
  private readonly form: Form<Code>;
  private readonly options: WorkshopOptions;
  private readonly dependencies: Iterable<ClassName>[] = [];

  constructor(form: Form<Code>, options: WorkshopOptions) {
    this.form = form;
    this.options = options;
    this.library = classPathOf(options.classPath, false);
    this.encoding = form.encoding;
    this.pipeline = options.pipeline ?? unitPipeline();
  }

  /** The classes outside the platform that the links so far have depended on. */
  lookups(): ClassName[] {
    return [...new Set([this.library.lookups(), ...this.dependencies].flatMap((names) => [...names]))];
  }

  placeOf(name: ClassName): string {
    return this.library.locate(name)?.file ?? "the class path";
  }

  onWarning(warning: Diagnostic): void {
    this.options.onWarning?.(warning);
  }

  stockBehind(declared: readonly Class[]): Stock<Code> {
    const { form, options } = this;
    const setup = { classPath: options.classPath, declared };
    const compiler = new LibraryCompiler(setup, form.encoding, this.platform);
    const cache = this.cacheBehind(declared);
    return {
      sources: compiler.sources,
      kept: (owner) => cache?.unitsWith(owner) ?? [],
      compile: (items, meanwhile) => {
        const started = performance.now();
        const orders = ordersFor(items, threadsAvailable(options));
        const crew = new Crew(libraryTask(form), setup, options, orders.length);
        const compiled = crew.run(orders, (order) => compiler.compile(order), meanwhile);
        cache?.keep(compiled.filter((_, index) => orders[index]?.isExact));
        this.dependencies.push(compiled.flatMap(({ dependencies }) => dependencies));
        options.onLibrary?.(
          orders.reduce((sum, { functions }) => sum + functions.length, 0),
          performance.now() - started,
        );
        return compiled.map(({ unit }) => unit);
      },
    };
  }

  private cacheBehind(declared: readonly Class[]): UnitCache<Code> | undefined {
    const { digest } = this.options;
    if (digest === undefined) return undefined;
    const [byName, digests, image] = [
      new Map(declared.map((each) => [each.name, each])),
      new Map<ClassName, string>(),
      jdkImage(),
    ];
    const digestOfClass = (name: ClassName): string =>
      entry(digests, name, () => digestOf([byName.get(name), this.library.locate(name)?.bytes]));
    const cache = new UnitCache<Code>([digest, this.form.name, image && stampOf(image)], digestOfClass);
    this.dependencies.push(cache.dependencies);
    return cache;
  }
}

const PLATFORM_ROOTS = ["java", "jdk", "sun", "grail"];

/** A class on the class path that is in the platform's packages. Units take those to be the platform's alone. */
export function intruderOn(classPath: readonly string[]): string | undefined {
  const listed = (path: string): readonly string[] =>
    isFolder(path)
      ? PLATFORM_ROOTS.filter((root) => existsSync(join(path, root)) && isFolder(join(path, root))).flatMap((root) =>
          readdirSync(join(path, root), { recursive: true, encoding: "utf8" }).map((inside) => join(root, inside)),
        )
      : openContainer(path).paths();
  for (const path of classPath) {
    const found = listed(path).find((inside) => isPlatform(inside) && isClassPath(inside));
    if (found !== undefined) return join(path, found);
  }
  return undefined;
}
