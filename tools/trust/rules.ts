// Finds each place where a verifier reports an error, and rewrites its source so that the report can be switched off.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

/** Each verifier's files and folders, under packages/. */
export const VERIFIERS: Readonly<Record<string, readonly string[]>> = {
  Grail: ["grail/src/verify"],
  λJVM: ["ljvm/src/verify"],
  LILC: ["lilc/src/verify.ts", "lilc/src/verify"],
  "class tables": ["tables/src/check"],
  TAL: ["tal/src/check"],
  "the link check": ["objects/src/link"],
};

export interface Rule {
  /** `FILE:LINE:COLUMN`, under packages/. */
  readonly place: string;
  readonly text: string;
}

export interface Switchable {
  readonly rules: readonly Rule[];
  /** By path. Before each report, it asks `globalThis.isRuleOff`. Every line keeps its number. */
  readonly sources: ReadonlyMap<string, string>;
}

export function switchable(packages: string, paths: readonly string[]): Switchable {
  const files = paths
    .flatMap((path) =>
      path.endsWith(".ts") ? path : readdirSync(join(packages, path)).map((name) => `${path}/${name}`),
    )
    .map((path) => ts.createSourceFile(path, readFileSync(join(packages, path), "utf8"), ts.ScriptTarget.Latest, true));
  const { names, forwarded } = reporters(files.flatMap(descendants));
  const rules: Rule[] = [];
  const sources = new Map<string, string>();
  for (const file of files) {
    const reports = descendants(file).filter(
      (node) => (isCallTo(names, node) || isProblem(node)) && !forwarded.has(node),
    );
    const insertions = [...new Set(reports.map(wholeReport))].flatMap((node): [number, string][] => {
      const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
      const place = `${file.fileName}:${line + 1}:${character + 1}`;
      rules.push({ place, text: node.getText().replace(/\s+/g, " ").slice(0, 100) });
      const isListed = ts.isArrayLiteralExpression(node.parent);
      const [before, off, on, after] = isListed ? ["...(", "[]", "[", "])"] : ["(", "undefined", "", ")"];
      return [
        [node.getStart(), `${before}globalThis.isRuleOff(${JSON.stringify(place)}) ? ${off} : ${on}`],
        [node.end, after],
      ];
    });
    const rewritten = insertions
      .sort(([a], [b]) => b - a)
      .reduce((text, [position, inserted]) => text.slice(0, position) + inserted + text.slice(position), file.text);
    sources.set(join(packages, file.fileName), rewritten);
  }
  return { rules, sources };
}

function descendants(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}

/**
 * The names of `error` and of every function that does nothing but pass a report on to it. The rules are the calls
 * of these, and not the calls `forwarded` inside them.
 */
function reporters(nodes: readonly ts.Node[]): { names: Set<string>; forwarded: Set<ts.Node> } {
  const [names, forwarded] = [new Set(["error"]), new Set<ts.Node>()];
  for (let known = 0; known < names.size; ) {
    known = names.size;
    for (const node of nodes) {
      const name = isCallTo(names, node) ? functionThatAlwaysRuns(node) : undefined;
      if (name === undefined) continue;
      names.add(name);
      forwarded.add(node);
    }
  }
  return { names, forwarded };
}

/** The name of the function around a node, if every call of it gets to that node. */
function functionThatAlwaysRuns(node: ts.Node): string | undefined {
  for (let inner = node, outer = node.parent; outer; inner = outer, outer = outer.parent) {
    if (ts.isFunctionDeclaration(outer) || ts.isMethodDeclaration(outer)) return outer.name?.getText();
    if (ts.isArrowFunction(outer))
      return ts.isVariableDeclaration(outer.parent) ? outer.parent.name.getText() : undefined;
    const isStraight = ts.isBlock(outer)
      ? outer.statements.every((each) => each.pos >= inner.pos || ts.isVariableStatement(each))
      : ts.isCallExpression(outer) ||
        ts.isReturnStatement(outer) ||
        ts.isExpressionStatement(outer) ||
        (ts.isBinaryExpression(outer) && outer.left === inner);
    if (!isStraight) break;
  }
  return undefined;
}

function isCallTo(names: ReadonlySet<string>, node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return false;
  const callee = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression;
  return names.has(callee.getText());
}

/** A pair of a code and a message, which some rules return for their caller to report. */
function isProblem(node: ts.Node): boolean {
  const [code, message, ...rest] = ts.isArrayLiteralExpression(node) ? node.elements.map((each) => each.getText()) : [];
  return rest.length === 0 && /^"[a-z]+(-[a-z]+)+"$/.test(code ?? "") && /^["`].* /.test(message ?? "");
}

/** A diagnostic together with the `yield`, the `reject` or the `push` that delivers it. */
function wholeReport(node: ts.Node): ts.Node {
  const { parent } = node;
  if (ts.isSpreadAssignment(parent)) return wholeReport(parent.parent);
  return ts.isYieldExpression(parent) || isCallTo(new Set(["reject", "push"]), parent) ? parent : node;
}
