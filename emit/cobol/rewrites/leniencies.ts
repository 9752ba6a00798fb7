import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { cannotKeep } from "../messages.js";
import { takesNumber } from "../operands/classes.js";
import { oneTargetEach } from "../operands/stand-ins.js";
import { type Builder, textPicture } from "../tree/build.js";
import { isArithmetic } from "../tree/shape.js";
import type { Work } from "../work.js";
import { formulaOf } from "./formulas.js";

/** Operands that only lenient compilers take in their place. */
export function tightenOperands(work: Work): void {
  // A compiler that compares two literals by itself may not heed the collating sequence.
  walk(work.ast.procedure, {
    relation(node) {
      const orders = node.operator !== "=" && node.operator !== "<>";
      if (orders && node.right.kind === "text") node.left = asItem(node.left, work);
    },
  });
  work.rewrite((statement, b) => {
    switch (statement.kind) {
      case "go-to":
        return goToByLiteral(statement);
      case "inspect":
        statement.subject = asItem(statement.subject, work);
        if (statement.converting) spellOutAll(statement.converting, work, b);
        return undefined;
      case "unstring":
        statement.source = asItem(statement.source, work);
        return undefined;
      case "move":
        return lenientMove(statement, work, b);
      default:
        return isArithmetic(statement) ? indexArithmetic(statement, work, b) : undefined;
    }
  });
}

function goToByLiteral({ targets, dependingOn, at }: Ast.GoTo): Ast.Statement[] | undefined {
  if (dependingOn?.kind !== "number") return undefined;
  const target: Ast.ProcedureName | undefined = targets[Math.trunc(Number(dependingOn.value)) - 1];
  return target
    ? [{ kind: "go-to", targets: [target], at }]
    : [{ kind: "continue", verb: "continue", at }];
}

function asItem<Operand extends Ast.Expression>(
  operand: Operand,
  work: Work,
): Operand | Ast.Reference {
  if (operand.kind !== "text") return operand;
  return work.scratch("LITERAL", { picture: textPicture(operand.value.length), value: operand });
}

/** CONVERTING takes no ALL. */
function spellOutAll(phrase: NonNullable<Ast.Inspect["converting"]>, work: Work, b: Builder): void {
  const { from, to } = phrase;
  if (to.kind !== "all" || to.literal.kind !== "text") return;
  const isWhole = from.kind === "reference" && !from.slice && !work.itemOf(from)?.varyingTable;
  const length =
    from.kind === "text"
      ? from.value.length
      : isWhole
        ? work.itemOf(from)?.length
        : from.kind === "figurative" && 1;
  if (!length) throw new Refusal(cannotKeep(to.at, "one character for a text of varying length"));
  phrase.to = b.text("".padEnd(length, to.literal.value));
}

function isIndexName(operand: Ast.Expression, work: Work): boolean {
  return work.itemOf(operand)?.indexOf !== undefined;
}

/** An index is moved by SET, and a literal with a point is no text. */
function lenientMove(move: Ast.Move, work: Work, b: Builder): Ast.Statement[] | undefined {
  const { source } = move;
  const strict = (target: Ast.Reference): Ast.Statement[] | undefined => {
    if (
      source.kind === "number" &&
      source.value.includes(".") &&
      !takesNumber(target, work) &&
      !isIndexName(target, work)
    )
      return [b.move(source.value.replaceAll(/\D/g, ""), target)];
    if (isIndexName(target, work) && isIndexName(source, work)) return [b.set(target, source)];
    if (!isIndexName(target, work) && !isIndexName(source, work)) return undefined;
    const held = work.scratch("OCCURRENCE", { picture: "9(9)" });
    return isIndexName(source, work)
      ? [b.set(held, source), b.move(held, target)]
      : [b.move(source, held), b.set(target, held)];
  };
  if (move.corresponding || !move.targets.some(strict)) return undefined;
  return (oneTargetEach(move) ?? [move]).flatMap(
    (one) => (one.kind === "move" && strict(one.targets[0])) || [one],
  );
}

/** `ADD 1 TO IX` is `SET IX UP BY 1`. */
function indexArithmetic(
  statement: Ast.ArithmeticStatement,
  work: Work,
  b: Builder,
): Ast.Statement[] | undefined {
  const [{ item }, more] = statement.receivers;
  if (more || !isIndexName(item, work) || statement.onException || statement.onSuccess)
    return undefined;
  const value = formulaOf(statement, b);
  if (value?.kind !== "arithmetic" || work.itemOf(value.left) !== work.itemOf(item))
    return undefined;
  const { operator, right } = value;
  if ((operator !== "+" && operator !== "-") || isIndexName(right, work)) return undefined;
  return [b.set(item, right, operator === "+" ? "up" : "down")];
}
