import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { isLoop, isPlain, spelledOut } from "../flow/loops.js";
import { cannotKeep } from "../messages.js";
import { isNumber, measure, takesNumber } from "../operands/classes.js";
import { withStandIns } from "../operands/stand-ins.js";
import { isInPlace, type Use } from "../operands/uses.js";
import { limits } from "../standard.js";
import { type Builder, numberPicture, scaled } from "../tree/build.js";
import { isArithmetic } from "../tree/shape.js";
import type { Work } from "../work.js";

/** A formula that stands where the standard wants an item or a literal is computed beforehand. */
export function computeFormulasFirst(work: Work): void {
  const isFormula = (operand: Ast.Expression): boolean =>
    operand.kind === "arithmetic" ||
    operand.kind === "negation" ||
    (operand.kind === "function" && work.std !== "2014" && isNumber(operand, work));
  work.rewrite((statement, b) => {
    if (isLoop(statement) && statement.repetition?.kind === "varying") {
      return statement.repetition.levels.every(({ from, by }) => isPlain(from) && isPlain(by))
        ? undefined
        : spelledOut(statement, work);
    }
    if (
      statement.kind === "move" &&
      isFormula(statement.source) &&
      statement.targets.every((target) => takesNumber(target, work))
    ) {
      return [
        {
          ...b.compute(statement.targets[0], statement.source),
          receivers: statement.targets.map((item) => ({ item })),
        },
      ];
    }
    if (
      !isArithmetic(statement) ||
      statement.kind === "compute" ||
      !operandsOf(statement).some(isFormula)
    )
      return undefined;
    const value = formulaOf(statement, b);
    const { receivers, onException, onSuccess, terminated, at } = statement;
    return value && [{ kind: "compute", receivers, value, onException, onSuccess, terminated, at }];
  });
  work.source.forgetAnalysis();
  withStandIns(work, (use, statement) => {
    const { node, place } = use;
    if (
      place === "subscript"
        ? isSubscript(node, work)
        : place === "formula" || !isFormula(node) || mayBeFunction(use)
    )
      return false;
    const whole =
      place === "subscript" ||
      ["go-to", "perform", "inline-perform", "set", "write"].includes(statement.kind);
    return ({ b, temporary }) => {
      const held =
        place === "subscript"
          ? temporary("SUBSCRIPT", { picture: "S9(9)" })
          : temporary("FORMULA", { picture: whole ? "S9(18)" : pictureFor(node, work) });
      return { operand: held, before: [b.compute(held, node)] };
    };
  });
}

/** How a function's value is shown or compared with text is left to the compiler, as it was. */
function mayBeFunction({ node, as }: Use): boolean {
  return node.kind === "function" && as === "shown";
}

function isSubscript(node: Ast.Expression, work: Work): boolean {
  const isName = (operand: Ast.Expression): boolean => {
    if (operand.kind !== "reference" || operand.subscripts || operand.slice) return false;
    const item = work.itemOf(operand);
    return item?.format.kind !== "float" && (item?.picture?.scale ?? 0) <= 0;
  };
  const isWhole = (operand: Ast.Expression): boolean =>
    operand.kind === "number" && /^\+?\d+$/.test(operand.value);
  if (isName(node) || isWhole(node)) return true;
  if (node.kind !== "arithmetic" || (node.operator !== "+" && node.operator !== "-")) return false;
  const relative = work.std !== "74" || work.itemOf(node.left)?.category === "index";
  return relative && !node.parenthesized && isName(node.left) && isWhole(node.right);
}

/** The picture of a work item that holds every value of a formula exactly. */
export function pictureFor(formula: Ast.Expression, work: Work): string {
  const { bound, scale } = measure(formula, work);
  const most = limits[work.std].digits;
  const whole = Number.isFinite(bound) ? Math.max(1, Math.ceil(Math.log10(bound + 1))) : most;
  if (scale === 0 || whole + scale <= most)
    return numberPicture(Math.min(whole + scale, most), scale, true);
  throw new Refusal(
    cannotKeep(
      formula.at,
      "this formula, whose value no work item can hold exactly",
      "compute it into an item of your own first",
    ),
  );
}

function operandsOf(statement: Exclude<Ast.ArithmeticStatement, Ast.Compute>): Ast.Expression[] {
  if (statement.kind === "add") return statement.operands;
  if (statement.kind === "subtract")
    return [...statement.operands, ...(statement.from ? [statement.from] : [])];
  const pair =
    statement.kind === "multiply"
      ? [statement.operand, statement.by]
      : [statement.divisor, statement.dividend];
  return pair.filter((operand) => operand !== undefined);
}

/** What an arithmetic statement stores, where that is the same for all its receivers. */
export function formulaOf(
  statement: Ast.ArithmeticStatement,
  b: Builder,
  receiver?: Ast.Reference,
): Ast.Expression | undefined {
  const own = receiver ?? statement.receivers[0].item;
  if (
    !receiver &&
    ((isInPlace(statement) && statement.receivers.length > 1) ||
      (statement.kind === "divide" && statement.remainder))
  )
    return undefined;
  const chain = (operator: "+" | "-", operands: Ast.Expression[]): Ast.Expression =>
    operands.reduce((total, operand) => b.formula(total, operator, operand));
  switch (statement.kind) {
    case "add":
      return chain("+", statement.giving ? statement.operands : [own, ...statement.operands]);
    case "subtract":
      return chain("-", [statement.from ?? own, ...statement.operands]);
    case "multiply":
      return b.formula(statement.operand, "*", statement.by ?? own);
    case "divide":
      return b.formula(statement.dividend ?? own, "/", statement.divisor);
    case "compute":
      return statement.value;
  }
}

/** `1.25E2` is written out as 125. */
export function writeOutExponents(node: Ast.NumberLiteral): void {
  const parts = /^([+-]?)(\d*)\.?(\d*)E([+-]?\d{1,2})$/i.exec(node.value);
  if (!parts) return;
  const [, sign, whole, fraction, exponent] = parts;
  node.value = sign + scaled(BigInt(whole + fraction), fraction.length - Number(exponent));
}
