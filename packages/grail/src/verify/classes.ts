// The rules on a class's header: its name, its supertypes and the methods that they oblige it to have.

import type { Diagnostic } from "@grail/core";
import { type ClassName, type Declared, is, memberKey, selectMethod } from "@grail/model";
import { showClass, showMember } from "../notation.ts";
import type { Class } from "../syntax.ts";
import { type Context, checkClassName, hasSoundAncestry, RUNTIME_CLASSES, report, type Site, siteOf } from "./site.ts";

export function checkClassHeader(context: Context, declared: Class): readonly Diagnostic[] {
  const site = siteOf(context, declared);
  const { name } = declared;
  if (name.startsWith("java/") || RUNTIME_CLASSES.includes(name)) {
    report(site, "reserved-name", `the name ${showClass(name)} is reserved for the library`);
  } else if (context.hierarchy.isCyclic(name)) {
    reportCycle(site);
  } else {
    checkSuperclass(site);
    checkInterfaces(site);
  }
  if (site.diagnostics.length === 0 && !is("abstract", declared) && hasSoundAncestry(site, name))
    checkObligations(site);
  return site.diagnostics;
}

/** A cycle is reported once, at the first of its classes. */
function reportCycle(site: Site): void {
  const { hierarchy, owner, declared } = site;
  const [first, ...others] = [...declared].filter(
    (each) => hierarchy.isSubtype(owner.name, each) && hierarchy.isSubtype(each, owner.name),
  );
  if (first !== owner.name) return;
  const through = others.length > 0 ? `, by way of ${others.map(showClass).join(", ")}` : "";
  report(site, "inheritance-cycle", `${showClass(first)} inherits from itself${through}`);
}

/** A superclass is a class, and is not final. */
function checkSuperclass(site: Site): void {
  const header = checkClassName(site, site.owner.superclass);
  const name = showClass(site.owner.superclass);
  if (header && is("interface", header)) {
    report(site, "wrong-supertype", `${name} is an interface, and a class extends a class`, { hint: "use implements" });
  } else if (header && is("final", header)) {
    const hint = site.declared.has(header.name) ? `declare it as: open class ${name}` : undefined;
    report(site, "final-superclass", `${name} is final, so it cannot be extended`, { hint });
  }
}

/** The interfaces are interfaces, and are listed once each. */
function checkInterfaces(site: Site): void {
  const seen = new Set<ClassName>();
  for (const name of site.owner.interfaces) {
    const header = checkClassName(site, name);
    if (seen.has(name)) report(site, "wrong-supertype", `${showClass(name)} is listed twice`);
    else if (header && !is("interface", header))
      report(site, "wrong-supertype", `${showClass(name)} is not an interface`);
    seen.add(name);
  }
}

/** In a concrete class every inherited method selects one body, which is public if an interface asks for it. */
function checkObligations(site: Site): void {
  const { hierarchy, owner } = site;
  const reported = new Set<string>();
  for (const method of obligations(site)) {
    const key = memberKey({ ...method, owner: owner.name });
    const selected = selectMethod(hierarchy, owner.name, method);
    if (reported.has(key)) continue;
    if (typeof selected === "string") {
      reported.add(key);
      // A method that the class itself declares abstract is blamed where it stands.
      if (owner.methods.some((each) => is("abstract", each) && memberKey({ ...each, owner: owner.name }) === key))
        continue;
      const hint = "give it a public instance method of exactly that name and those types, or declare it abstract";
      report(site, "missing-method", `${showClass(owner.name)} does not implement ${showMember(method)}`, { hint });
    } else if (hierarchy.isInterface(method.owner) && !is("public", selected)) {
      if (hierarchy.isSubtype(selected.owner, method.owner)) continue;
      reported.add(key);
      report(site, "weaker-access", `${showMember(selected)} implements ${showMember(method)}, so it must be public`);
    }
  }
}

/** The inherited methods that need a body. Those that a concrete superclass has were checked with that class. */
function obligations({ hierarchy, owner }: Site): Declared[] {
  const concrete = hierarchy.superclasses(owner.superclass).find((header) => !is("abstract", header));
  const settled = hierarchy.supertypes(concrete?.name ?? owner.superclass);
  return [...hierarchy.supertypes(owner.name)]
    .filter((name) => name !== owner.name && !settled.has(name))
    .flatMap((name) =>
      (hierarchy.header(name)?.methods ?? [])
        .filter((method) => (hierarchy.isInterface(name) ? is("public", method) : is("abstract", method)))
        .filter((method) => !is("static", method))
        .map(({ access, name: method, descriptor }) => ({ access, owner: name, name: method, descriptor })),
    );
}
