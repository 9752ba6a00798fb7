/** Operands that only a statement can fetch, such as the time, are read into items beforehand. */
import type * as Ast from "../../core/ast/index.js";
import { eachNode, rewrite } from "../../core/ast/walk.js";
import { inPlaceOf } from "../common/nodes.js";

/** Gives the statements that bring an item up to date, as new nodes each time. */
export type Update = () => Ast.Statement[];

const reportVerbs = new Set(["initiate", "generate", "terminate"]);

/**
 * Puts updates before each statement that needs them. `take` gives those of the operands under a
 * node, and is to give each operand's only once.
 */
export function updateBeforeUse(program: Ast.Program, take: (root: object) => Update[]): void {
  const ofReports = take(program.data);
  const updated = (statement: Ast.Statement): Ast.Statement[] | undefined => {
    const needed = [...take(statement), ...(reportVerbs.has(statement.kind) ? ofReports : [])];
    if (needed.length === 0) return undefined;
    const update: Update = () => needed.flatMap((each) => each());
    return inPlaceOf(statement, [...update(), repeated(statement, update)]);
  };
  // Children come first, so a statement no longer sees the operands of those inside it.
  const rules = statementKinds(program).map((kind) => [kind, updated]);
  rewrite(program.procedure, Object.fromEntries(rules));
}

function statementKinds({ procedure }: Ast.Program): string[] {
  const kinds = new Set<string>();
  const note = (...lists: (Ast.Statement[] | undefined)[]): void => {
    for (const list of lists) for (const { kind } of list ?? []) kinds.add(kind);
  };
  eachNode(procedure, (node) => {
    if (node.kind === "sentence") note(node.statements);
    if (node.kind === "if") note(node.whenTrue, node.whenFalse);
    if (node.kind === "search") note(node.atEnd, ...node.branches.map(({ body }) => body));
    if (node.kind === "inline-perform") note(node.body);
    if ("onException" in node) note(node.onException, node.onSuccess);
  });
  return [...kinds];
}

/** A loop whose condition has such an operand must fetch it again after each pass. */
function repeated(statement: Ast.Statement, update: Update): Ast.Statement {
  if (statement.kind === "inline-perform") {
    return { ...statement, body: [...statement.body, ...update()] };
  }
  if (statement.kind !== "perform" || statement.repetition?.kind === "times") return statement;
  const { range, repetition, at } = statement;
  const body: Ast.Statement[] = [{ kind: "perform", range, at }, ...update()];
  return { kind: "inline-perform", repetition, body, at };
}
