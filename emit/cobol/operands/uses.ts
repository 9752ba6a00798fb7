import type * as Ast from "../../../core/ast/index.js";
import type { Node } from "../../../core/ast/walk.js";
import { eachInHeader, isArithmetic } from "../tree/shape.js";
import type { Work } from "../work.js";
import { isNumber, takesNumber } from "./classes.js";

/** How a statement uses one of its operands. */
export interface Role {
  /**
   * `digits` is a number taken as text, `shown` one that DISPLAY writes, `tested` the subject of a
   * NUMERIC test, and `size` an item of which only the length or the name counts.
   */
  as: "number" | "digits" | "shown" | "tested" | "bytes" | "size";
  reads: boolean;
  writes: boolean;
  /** A `formula` may be any arithmetic expression; an `operand` only an item or a literal. */
  place: "formula" | "operand" | "subscript";
}

export interface Use extends Role {
  node: Ast.Expression;
}

/** Every operand in the header of a statement, those inside an operand before it. */
export function usesOf(statement: Ast.Statement, work: Work): Use[] {
  const roles = new Map<object | undefined, Partial<Role>>();
  const give: Give = (role, ...nodes) => {
    for (const node of nodes.flat()) roles.set(node, { ...roles.get(node), ...role });
  };
  statementRoles(statement, give, work);
  const uses: Use[] = [];
  eachInHeader(statement, (node) => {
    partRoles(node, give, work);
    if (!isOperand(node)) return;
    const role = roles.get(node);
    const whole = isNumber(node, work) ? (role?.as ?? "number") : "bytes";
    const edited = role?.as === "number" && takesNumber(node, work);
    const as = role?.as === "size" ? "size" : edited ? "number" : whole;
    uses.push({ reads: true, writes: false, place: "operand", ...role, as, node });
  });
  return uses.reverse();
}

type Give = (
  role: Partial<Role>,
  ...nodes: (object | undefined | (object | undefined)[])[]
) => void;

const operandKinds = new Set([
  "number",
  "text",
  "figurative",
  "all",
  "reference",
  "function",
  "arithmetic",
  "negation",
  "address-of",
]);

function isOperand(node: Node): node is Ast.Expression {
  return operandKinds.has(node.kind);
}

const stored = { reads: false, writes: true } as const;
const changed = { reads: true, writes: true } as const;
const bytes = { as: "bytes" } as const;
const formula = { place: "formula" } as const;

function statementRoles(statement: Ast.Statement, give: Give, work: Work): void {
  if (isArithmetic(statement)) {
    const keeps = statement.onException ?? statement.onSuccess;
    give(
      { ...(keeps || isInPlace(statement) ? changed : stored), as: "number" },
      statement.receivers.map(({ item }) => item),
    );
    if (statement.kind === "divide")
      give({ ...(keeps ? changed : stored), as: "number" }, statement.remainder?.item);
    if (statement.kind === "compute") give(formula, statement.value);
    return;
  }
  switch (statement.kind) {
    case "move":
      return moveRoles(statement.source, statement.targets, give, work);
    case "initialize":
    case "set-condition":
      return give(stored, statement.targets);
    case "set":
      return give(statement.operation === "to" ? stored : changed, statement.targets);
    case "display":
      return give({ as: "shown" }, statement.operands);
    case "accept":
      return give(stored, statement.target);
    case "call":
      for (const { by, value } of statement.args)
        give(by === "value" ? {} : by === "content" ? bytes : { ...changed, ...bytes }, value);
      return give(stored, statement.returning);
    case "inspect":
      give(
        { as: "digits", writes: Boolean(statement.replacing ?? statement.converting) },
        statement.subject,
      );
      return give(
        changed,
        statement.tallying?.map(({ counter }) => counter),
      );
    case "string":
      for (const { sources, delimiter } of statement.parts) give(bytes, sources, delimiter);
      give({ ...changed, ...bytes }, statement.into);
      return give(changed, statement.pointer);
    case "unstring":
      give(bytes, statement.source);
      for (const { item, delimiter, count } of statement.targets)
        give(changed, item, delimiter, count);
      return give(changed, statement.pointer, statement.tallying);
    case "read":
      give({ as: "size" }, statement.key);
      return give(stored, statement.into);
    case "return":
    case "receive":
      return give(stored, statement.into);
    case "write":
    case "rewrite":
    case "release":
      if (statement.from) moveRoles(statement.from, [statement.record], give, work);
      return give({ as: "size" }, statement.record);
    case "search":
      give({ as: "size" }, statement.table);
      return give(changed, statement.varying);
    case "sort":
      return give(
        { as: "size" },
        statement.keys.map(({ item }) => item),
      );
    case "start":
      return give({ as: "size" }, statement.key?.item);
    case "evaluate":
      give(formula, statement.subjects);
  }
}

export function isInPlace(statement: Ast.ArithmeticStatement): boolean {
  switch (statement.kind) {
    case "add":
      return !statement.giving;
    case "subtract":
      return !statement.from;
    case "multiply":
      return !statement.by;
    case "divide":
      return !statement.dividend;
    case "compute":
      return false;
  }
}

function moveRoles(source: Ast.Expression, targets: Ast.Reference[], give: Give, work: Work): void {
  const isGroup = (operand: Ast.Expression): boolean =>
    operand.kind === "reference" && !operand.slice && work.itemOf(operand)?.category === "group";
  const fills = source.kind === "all" || (source.kind === "figurative" && source.name !== "zero");
  const translated = work.machine.groupMoves === "translated";
  const asText = targets.some((target) => !takesNumber(target, work));
  const raw =
    targets.some(isGroup) && !(translated && work.itemOf(source)?.format.kind !== "characters");
  give(raw ? bytes : asText ? { as: "digits" } : { as: "number" }, source);
  const filled = fills && work.machine.figurativesToNumber === "codes";
  give({ ...stored, as: isGroup(source) || filled ? "bytes" : "number" }, targets);
}

function partRoles(node: Node, give: Give, work: Work): void {
  switch (node.kind) {
    case "reference":
      give({ place: "subscript" }, node.subscripts);
      return give(formula, node.slice?.start, node.slice?.length);
    case "function":
      give(node.name.includes("LENGTH") ? { as: "size", reads: false } : formula, node.args);
      return give(formula, node.slice?.start, node.slice?.length);
    case "arithmetic":
      return give(formula, node.left, node.right);
    case "negation":
      return give(formula, node.operand);
    case "address-of":
      return give({ as: "size" }, node.item);
    case "varying":
      return give(
        stored,
        node.levels.map(({ item }) => item),
      );
    case "value-match":
      return give(formula, node.from, node.through);
    case "relation": {
      const numbers = isNumber(node.left, work) && isNumber(node.right, work);
      const raw = [node.left, node.right].some((side) => work.itemOf(side)?.category === "group");
      return give(numbers ? formula : { as: raw ? "bytes" : "digits" }, node.left, node.right);
    }
    case "class-test":
      return give({ as: node.test === "numeric" ? "tested" : "bytes" }, node.subject);
    case "sign-test":
      return give(formula, node.subject);
  }
}
