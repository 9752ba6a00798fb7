// Gives a table's element a name where several statements in a row use it:
//
//     part.name = stock.line(ws.i).name;          const line = stock.line(ws.i);
//     part.cost = stock.line(ws.i).cost;    ->    part.name = line.name;
//     ...                                         part.cost = line.cost;
import { mayOverlap } from "../../../core/analysis/aliasing.js";
import type { DataItem } from "../../../core/analysis/model.js";
import { descendants } from "../../../core/analysis/records.js";
import { constant, identifier, isSame, withOperands } from "../build.js";
import type { Names } from "../names.js";
import { itemAt } from "../places.js";
import type { Expr, Stmt } from "../tree.js";
import { withBodies } from "./jumps.js";

const FEWEST_USES = 3;
/** In statements. It keeps the search linear. */
const LONGEST_RUN = 40;

/** Calls that change no item. */
const pureFunctions = new Set(["dec", "equal", "isNumeric"]);
const pureProgramMethods = new Set(["display", "compare"]);
const pureMethods = new Set(
  "plus minus times div round truncate toInteger eq lt lte gt gte trunc includes textAt is".split(
    " ",
  ),
);
const tableStores = new Set(["set", "add", "subtract"]);

interface Element {
  view: Expr;
  table: DataItem;
  /** Its subscripts, and the counts of the tables in its record that vary. */
  placedBy: DataItem[];
}

export function nameElements(body: Stmt[], names: Names, outer: string[] = []): Stmt[] {
  const [list, taken] = [[...body], [...outer]];
  for (let index = 0; index < list.length; index++) {
    for (const element of elementsReached(list[index])) {
      const ahead = list.slice(index, index + LONGEST_RUN);
      const end = ahead.findIndex((stmt) => !keeps(stmt, element.placedBy));
      const run = end < 0 ? ahead : ahead.slice(0, end);
      const uses = run
        .flatMap(expressionsOf)
        .flatMap(partsOf)
        .filter((part) => isView(part, element));
      const name = uses.length >= FEWEST_USES && names.element(element.table);
      if (!name || taken.includes(name)) continue;
      const [first, ...others] = run.map((stmt) => renamed(stmt, element, identifier(name)));
      const declaration = {
        ...constant(name, element.view),
        at: first.at,
        comments: first.comments,
      };
      list.splice(index, run.length, declaration, { ...first, comments: undefined }, ...others);
      taken.push(name);
      break;
    }
  }
  return list.map((stmt) => withBodies(stmt, (inner) => nameElements(inner, names, taken)));
}

/** Only those that the statement is sure to look up, so that no subscript is checked too early. */
function elementsReached(stmt: Stmt): Element[] {
  if (stmt.kind !== "if" && stmt.kind !== "expression") return [];
  let certain = stmt.kind === "if" ? stmt.test : stmt.expression;
  while (certain.kind === "binary" && isLogical(certain)) certain = certain.left;
  const parts = partsOf(certain);
  if (parts.some(isLogical)) return [];
  return parts.filter(({ kind }) => kind === "call").flatMap((part) => elementOf(part) ?? []);
}

function isLogical(expr: Expr): boolean {
  return expr.kind === "binary"
    ? ["&&", "||", "??"].includes(expr.operator)
    : expr.kind === "conditional";
}

/** One whose place depends on nothing but plain items as subscripts. */
function elementOf(view: Expr): Element | undefined {
  const table = itemAt(view);
  if (view.kind !== "call" || !table?.children.length) return undefined;
  const written = partsOf(view).flatMap((part) => (part.kind === "call" ? part.args : []));
  const variables = written.filter(({ kind }) => kind !== "number");
  const subscripts = variables.flatMap((variable) => itemAt(variable) ?? []);
  const isPlain = subscripts.length > 0 && subscripts.length === variables.length;
  return isPlain
    ? { view, table, placedBy: [...subscripts, ...countsIn(table.record)] }
    : undefined;
}

function countsIn(record: DataItem): DataItem[] {
  return (record.varyingTable ? descendants(record) : []).flatMap(({ entry, program }) =>
    entry.occurs?.dependingOn ? [program.item(entry.occurs.dependingOn)] : [],
  );
}

function isView(expr: Expr, { table, view }: Element): boolean {
  return itemAt(expr) === table && isSame(expr, view);
}

/** Whether a statement is known to leave these items as they are. */
function keeps(stmt: Stmt, items: DataItem[]): boolean {
  if (stmt.kind === "if") {
    const arms = [...stmt.whenTrue, ...(stmt.whenFalse ?? [])];
    if (!arms.every((inner) => keeps(inner, items))) return false;
  } else if (!["expression", "return", "break", "continue", "empty"].includes(stmt.kind)) {
    return false;
  }
  const isElsewhere = (target: Expr): boolean => {
    const stored = itemAt(target);
    return stored !== undefined && !items.some((item) => mayOverlap(item, stored));
  };
  const isHarmless = (part: Expr): boolean => {
    if (part.kind === "assignment") return isElsewhere(part.target);
    if (part.kind !== "call") return !["arrow", "new", "object", "conditional"].includes(part.kind);
    const { callee } = part;
    if (itemAt(part)) return true;
    if (callee.kind === "imported") return pureFunctions.has(callee.name);
    if (callee.kind !== "property") return false;
    const { object, name } = callee;
    if (object.kind === "identifier" && object.name === "this") return pureProgramMethods.has(name);
    return tableStores.has(name) ? isElsewhere(object) : pureMethods.has(name);
  };
  return expressionsOf(stmt).flatMap(partsOf).every(isHarmless);
}

function expressionsOf(stmt: Stmt): Expr[] {
  if (stmt.kind === "expression") return [stmt.expression];
  if (stmt.kind !== "if") return [];
  return [stmt.test, ...[...stmt.whenTrue, ...(stmt.whenFalse ?? [])].flatMap(expressionsOf)];
}

function renamed(stmt: Stmt, element: Element, name: Expr): Stmt {
  const rename = (expr: Expr): Expr => (isView(expr, element) ? name : withOperands(expr, rename));
  if (stmt.kind === "expression") return { ...stmt, expression: rename(stmt.expression) };
  if (stmt.kind !== "if") return stmt;
  return withBodies({ ...stmt, test: rename(stmt.test) }, (arm) =>
    arm.map((inner) => renamed(inner, element, name)),
  );
}

/** The expression and all within it, outermost first. */
function partsOf(expr: Expr): Expr[] {
  const parts: Expr[] = [];
  const visit = (part: Expr): void => {
    parts.push(part);
    operandsOf(part).forEach(visit);
  };
  visit(expr);
  return parts;
}

function operandsOf(expr: Expr): Expr[] {
  switch (expr.kind) {
    case "property":
      return [expr.object];
    case "call":
      return [expr.callee, ...expr.args];
    case "unary":
      return [expr.operand];
    case "binary":
      return [expr.left, expr.right];
    case "assignment":
      return [expr.target, expr.value];
    case "array":
      return expr.elements;
    default:
      return [];
  }
}
