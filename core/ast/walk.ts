import type * as Ast from "./index.js";

/** Every node that has a `kind`. */
export type Node =
  | Ast.SourceUnit
  | Ast.Program
  | Ast.SpecialName
  | Ast.FileControl
  | Ast.FileDescription
  | Ast.DataEntry
  | Ast.ConditionEntry
  | Ast.CommunicationDescription
  | Ast.ReportDescription
  | Ast.ReportEntry
  | Ast.ScreenEntry
  | Ast.Section
  | Ast.Use
  | Ast.Paragraph
  | Ast.Statement
  | Ast.Branch
  | Ast.When
  | Ast.Truth
  | Ast.Anything
  | Ast.ValueMatch
  | Ast.Repetition
  | Ast.Condition
  | Ast.Expression
  | Ast.Name
  | Ast.ProcedureName;

export type NodeOf<Kind extends Node["kind"]> = Extract<Node, { kind: Kind }>;

/** A function for each kind of interest. One that returns `false` skips what is under its node. */
export type Visitor = { [Kind in Node["kind"]]?: (node: NodeOf<Kind>) => boolean | void };

/** Visits each node under `root`, parents before children. */
export function walk(root: object, visitor: Visitor): void {
  const visits = visitor as Record<string, ((node: Node) => boolean | void) | undefined>;
  eachNode(root, (node) => visits[node.kind]?.(node));
}

export function eachNode(root: object, visit: (node: Node) => boolean | void): void {
  if (Array.isArray(root)) {
    for (let i = 0; i < root.length; i++) if (isBranch(root[i])) eachNode(root[i], visit);
    return;
  }
  const node = root as Node;
  if (node.kind !== undefined && (visit(node) === false || isLeaf(node))) return;
  for (const key in root) {
    const child = (root as Record<string, unknown>)[key];
    if (typeof child === "object" && child !== null && !isOpaque(key)) eachNode(child, visit);
  }
}

/** Gives all nodes of one kind, parents before children. */
export type Census = <Kind extends Node["kind"]>(kind: Kind) => readonly NodeOf<Kind>[];

/** One walk, at the first question, answers all the others. */
export function censusOf(root: object): Census {
  let byKind: Map<string, Node[]> | undefined;
  return <Kind extends Node["kind"]>(kind: Kind) =>
    ((byKind ??= nodesByKind(root)).get(kind) ?? []) as NodeOf<Kind>[];
}

function nodesByKind(root: object): Map<string, Node[]> {
  const byKind = new Map<string, Node[]>();
  eachNode(
    root,
    (node) => void (byKind.get(node.kind)?.push(node) ?? byKind.set(node.kind, [node])),
  );
  return byKind;
}

/** The commonest nodes with no node under them. Listing their properties would be most of a walk. */
export function isLeaf(node: Node): boolean {
  const { kind } = node;
  if (kind === "reference") return !node.subscripts && !node.slice;
  return kind === "number" || kind === "text" || kind === "procedure-name";
}

/** A function for each kind to replace. In a list, a node may become several nodes or none. */
export type Rewriter = {
  [Kind in Node["kind"]]?: (node: NodeOf<Kind>) => Node | Node[] | undefined;
};

/** Replaces nodes under `root` in place, children before parents. `undefined` keeps a node. */
export function rewrite(root: object, rewriter: Rewriter): void {
  const rules = rewriter as Record<string, ((node: Node) => Node | Node[] | undefined) | undefined>;
  const replaced = (value: unknown): unknown => {
    if (!isBranch(value)) return value;
    if (Array.isArray(value)) {
      return value.flatMap((element: unknown) =>
        Array.isArray(element) ? [replaced(element)] : replaced(element),
      );
    }
    rewrite(value, rewriter);
    return ("kind" in value && rules[(value as Node).kind]?.(value as Node)) || value;
  };
  const fields = root as Record<string, unknown>;
  for (const key in fields) if (!isOpaque(key)) fields[key] = replaced(fields[key]);
}

function isBranch(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isOpaque(key: string): boolean {
  return key === "at" || key === "traits" || key === "comments";
}
