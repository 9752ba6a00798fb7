import type * as Ast from "../../../core/ast/index.js";
import { bodyFields } from "../../../core/ast/kinds.js";
import { eachNode, type Node } from "../../../core/ast/walk.js";
import type { Position } from "../../../core/diagnostics/diagnostic.js";

const arithmeticKinds = new Set(["add", "subtract", "multiply", "divide", "compute"]);

export function isArithmetic(node: { kind: string }): node is Ast.ArithmeticStatement {
  return arithmeticKinds.has(node.kind);
}

/** The conditional phrases of a statement, whatever its verb. */
export function phrasesOf(statement: Ast.Statement): Ast.Branching {
  return statement;
}

/** The lists of statements directly inside a statement. They may be changed in place. */
export function bodiesOf(statement: Ast.Statement): Ast.Statement[][] {
  return listsOf(statement).filter((list) => list !== undefined);
}

function listsOf(statement: Ast.Statement): (Ast.Statement[] | undefined)[] {
  switch (statement.kind) {
    case "sentence":
      return [statement.statements];
    case "if":
      return [statement.whenTrue, statement.whenFalse];
    case "evaluate":
      return [...statement.whens.map(({ body }) => body), statement.other];
    case "search":
      return [statement.atEnd, ...statement.branches.map(({ body }) => body)];
    case "inline-perform":
      return [statement.body];
    default:
      return [phrasesOf(statement).onException, phrasesOf(statement).onSuccess];
  }
}

export function refill<Element>(list: Element[], elements: readonly Element[]): void {
  const kept = [...elements];
  list.length = 0;
  for (const element of kept) list.push(element);
}

export function paragraphsOf({ procedure }: Ast.Program): Ast.Paragraph[] {
  return procedure.sections.flatMap(({ paragraphs }) => paragraphs);
}

/** Whether the test holds for any of these statements, or for one inside them. */
export function someStatement(
  list: readonly Ast.Statement[],
  test: (statement: Ast.Statement) => boolean,
): boolean {
  return list.some(
    (node) => test(node) || bodiesOf(node).some((body) => someStatement(body, test)),
  );
}

export function eachStatement(
  program: Ast.Program,
  visit: (statement: Ast.Statement) => void,
): void {
  for (const { sentences } of paragraphsOf(program))
    someStatement(sentences, (node) => Boolean(void visit(node)));
}

/** Visits the operands and conditions of a statement, but not the statements inside it. */
export function eachInHeader(statement: object, visit: (node: Node) => boolean | void): void {
  for (const [field, value] of Object.entries(statement)) {
    if (typeof value !== "object" || value === null || field === "at" || bodyFields.has(field))
      continue;
    if (field === "whens" || field === "branches")
      for (const arm of value) eachInHeader(arm, visit);
    else eachNode(value, visit);
  }
}

export function contains(root: object, test: (node: Node) => boolean): boolean {
  let found = false;
  eachNode(root, (node) => !(found ||= test(node)));
  return found;
}

/** Every entry under these, parents first. */
export function entriesUnder(entries: readonly Ast.DataEntry[]): Ast.DataEntry[] {
  return entries.flatMap((entry) => [entry, ...entriesUnder(entry.children ?? [])]);
}

/** The lists of level 01 and 77 entries. */
export function recordLists({ data }: Ast.Program): Ast.DataEntry[][] {
  const areas = [...data.files, ...(data.communications ?? [])].map(({ records }) => records);
  return [...areas, data.workingStorage, data.localStorage, data.linkage];
}

/** A copy that shares no node with the original. Positions and traits never change, and are shared. */
export function copy<Value>(value: Value): Value {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(copy) as Value;
  const fields: Record<string, unknown> = {};
  for (const field in value) {
    fields[field] = field === "at" || field === "traits" ? value[field] : copy(value[field]);
  }
  return fields as Value;
}

/** Turns a node into another where it stands, so that whatever holds it need not be known. */
export function become<Kind extends Ast.Expression | Ast.Condition>(node: Kind, other: Kind): void {
  const fields = copy(other);
  for (const field of Object.keys(node)) Reflect.deleteProperty(node, field);
  Object.assign(node, fields);
}

/** Whether two operands are written alike, wherever they stand. */
export function isSame(one: object, other: object): boolean {
  const text = (node: object): string =>
    JSON.stringify(node, (field, value: unknown) => (field === "at" ? undefined : value));
  return text(one) === text(other);
}

export function addComments(node: Ast.Commented, comments: readonly string[] | undefined): void {
  if (comments?.length) node.comments = [...comments, ...(node.comments ?? [])];
}

/** The first statement that needs a name, itself or through a record whose entries hold it. */
export function firstUse(name: string, { data, procedure, at }: Ast.Program): Position | undefined {
  const mentions = (root: object, names: (string | undefined)[]): boolean =>
    contains(root, (node) => node.kind === "reference" && names.includes(node.name));
  const holders = data.workingStorage.filter((entry) => mentions(entry, [name]));
  const names = [name, ...holders.map((entry) => entry.name)];
  let found = holders.find((entry) => entry.at !== at)?.at;
  for (const { sentences } of procedure.sections.flatMap(({ paragraphs }) => paragraphs))
    found ??= sentences
      .flatMap(({ statements }) => statements)
      .find((one) => one.at !== at && mentions(one, names))?.at;
  return found;
}
