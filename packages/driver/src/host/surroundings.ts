// Gives each class that is checked the hierarchy that a JVM would show it: the inputs first, then the class path.

import { type ClassFile, headerOf, readClass, versionedPath } from "@grail/classfile";
import { attempt, entry } from "@grail/core";
import { type ClassHeader, type ClassName, Hierarchy, type Library } from "@grail/model";
import { type Container, classAt, isClassPath } from "./containers.ts";

interface Candidate {
  readonly container: Container;
  readonly path: string;
  /** The release of Java that it is for, or 0 outside `META-INF/versions`. */
  readonly release: number;
  /** A slash, any folders such as `BOOT-INF/classes/`, and the name of the class that it should hold. */
  readonly key: string;
}

/** The classes as one release of Java sees them. */
interface View {
  readonly hierarchy: Hierarchy;
  /** The file that each input class was found in. */
  readonly files: Map<ClassName, string>;
}

export class Surroundings {
  private readonly library: Library;
  /** By the last part of a class's name, the newest release first. */
  private readonly candidates = new Map<string, Candidate[]>();
  private readonly views = new Map<number, View>();
  /** A corrupt input is reported once, when its turn comes. To the classes that use it, it is as good as missing. */
  private readonly corrupt = new Set<ClassName>();

  constructor(containers: readonly Container[], library: Library) {
    this.library = library;
    const all = containers.flatMap(candidatesIn).sort((a, b) => b.release - a.release);
    for (const each of all) entry(this.candidates, simpleName(each.key), () => []).push(each);
  }

  /** A class that another of its name hides is still checked against its own declarations. */
  hierarchyFor(classFile: ClassFile, path: string): Hierarchy {
    const { hierarchy, files } = this.viewFor(releaseOf(path));
    if (!files.has(classFile.name)) hierarchy.header(classFile.name);
    return files.get(classFile.name) === classFile.file ? hierarchy : new Hierarchy([classFile], hierarchy);
  }

  /** The classes that have been asked for, and are nowhere. */
  missing(): ClassName[] {
    const names = [...this.views.values()].flatMap(({ hierarchy }) => [...hierarchy.missing]);
    return names.filter((name) => !this.corrupt.has(name));
  }

  private viewFor(release: number): View {
    return entry(this.views, release, () => {
      const files = new Map<ClassName, string>();
      const header = (name: ClassName): ClassHeader | undefined => {
        const found = this.find(name, release);
        if (found) files.set(name, found.file);
        return found ? headerOf(found) : this.corrupt.has(name) ? undefined : this.library.header(name);
      };
      return { hierarchy: new Hierarchy([], { header }), files };
    });
  }

  private find(name: ClassName, newest: number): ClassFile | undefined {
    for (const { container, path, release, key } of this.candidates.get(simpleName(name)) ?? []) {
      if (release > newest || !key.endsWith(`/${name}`)) continue;
      const classFile = tryReading(container, path);
      if (classFile?.name === name) return classFile;
      if (!classFile) this.corrupt.add(name);
    }
    return undefined;
  }
}

/** A loose class file is known by the name inside it, wherever it lies. */
function candidatesIn(container: Container): Candidate[] {
  return container
    .paths()
    .filter(isClassPath)
    .map((path) => {
      const inside = container.kind === "archive" ? undefined : tryReading(container, path)?.name;
      const name = inside ?? (container.kind === "class" ? container.fileOf(path) : path).slice(0, -".class".length);
      return { container, path, release: releaseOf(path), key: `/${name}` };
    });
}

function tryReading(container: Container, path: string): ClassFile | undefined {
  const outcome = attempt(() => {
    const { bytes, file } = classAt(container, path);
    return readClass(bytes, file);
  });
  return outcome.ok ? outcome.value : undefined;
}

function releaseOf(path: string): number {
  return versionedPath(path)?.release ?? 0;
}

function simpleName(name: string): string {
  return name.slice(name.lastIndexOf("/") + 1);
}
