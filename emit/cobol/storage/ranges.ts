import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { overflowChanges } from "../messages.js";
import { itemsOf } from "../operands/references.js";
import { oneTargetEach } from "../operands/stand-ins.js";
import { isInPlace } from "../operands/uses.js";
import { formulaOf } from "../rewrites/formulas.js";
import { nameEachItem } from "../rewrites/shorthands.js";
import { type Builder, numberPicture, scaled } from "../tree/build.js";
import { copy, isArithmetic, isSame, phrasesOf } from "../tree/shape.js";
import type { Work } from "../work.js";
import { spellOutBinaryStores } from "./counters.js";
import { Estimates, limitOf, storedBy } from "./estimates.js";
import { bitsOf, digitsOf, isWide, wrapsNegatives } from "./forms.js";
import { hasForeignStorage } from "./plan.js";

const WIDEST = 18;
/** Storage of more bits than this holds more than a work item could wrap round. */
const MOST_WRAPPED_BITS = 36;

/**
 * A binary item that was limited by its storage gets a picture that holds all of it. SIZE ERROR
 * then needs a test of the old limit, and a value that may overflow must wrap round as it did.
 */
export function keepBinaryRanges(work: Work): void {
  if (!hasForeignStorage(work)) return;
  const wide = itemsOf(work.model).find(isWide);
  if (!wide && !work.parent) return;
  nameEachItem(work, isWide, ["corresponding"]);
  spellOutBinaryStores(work);
  const estimates = new Estimates(work);
  const mayWrap = (statement: Ast.Statement, receiver: Ast.Reference): boolean => {
    const item = work.itemOf(receiver);
    const value = isWide(item) && !receiver.slice ? storedBy(statement, receiver) : undefined;
    if (
      !item ||
      !value ||
      item.format.kind !== "binary" ||
      work.itemOf(value)?.category === "group"
    )
      return false;
    if (value.kind === "figurative" || value.kind === "all") return false;
    const { bound, signed } = estimates.measure(value);
    const wraps = item.format.coding === "twos-complement" && bitsOf(item) <= MOST_WRAPPED_BITS;
    const fits =
      value.kind === "number"
        ? Number(value.value) <= limitOf(item) && bound <= limitOf(item) + 1
        : bound <= limitOf(item);
    const isTotal = isArithmetic(statement) && isInPlace(statement);
    // A byte is soon full, and is often meant to wrap round.
    const guarded =
      wraps && (!fits || (signed && wrapsNegatives(item)) || (isTotal && bitsOf(item) <= 8));
    if (!guarded && (!fits || isTotal))
      work.reportOnce(overflowChanges(receiver.at, receiver.name));
    return guarded;
  };
  work.rewrite((statement, b) => {
    if (
      statement.kind === "move" &&
      statement.targets.some((target) => mayWrap(statement, target))
    ) {
      return (oneTargetEach(statement) ?? [statement]).flatMap((move) =>
        move.kind === "move" && mayWrap(move, move.targets[0])
          ? wrappedMove(move, estimates, work, b)
          : [move],
      );
    }
    if (!isArithmetic(statement)) return undefined;
    const receivers = [
      ...statement.receivers,
      ...(statement.kind === "divide" && statement.remainder ? [statement.remainder] : []),
    ];
    if (statement.onException ?? statement.onSuccess) {
      const limited = receivers.filter(({ item }) => hasOwnLimit(work.itemOf(item), work));
      return limited.length > 0 ? withOldLimits(statement, limited, work, b) : undefined;
    }
    const wrapping = receivers.filter(({ item }) => mayWrap(statement, item));
    if (wrapping.length === 0) return undefined;
    const held = holdResults(statement, wrapping, work, b);
    return [
      ...held.flatMap(({ before }) => before),
      statement,
      ...held.map(({ item, result }) => wrapped(result, item, work, b)),
    ];
  });
}

function hasOwnLimit(item: DataItem | undefined, work: Work): boolean {
  if (!isWide(item)) return false;
  const { most } = limitsOf(item);
  return most < 10n ** BigInt(digitsOf(item, work.batch)) - 1n;
}

/** In units of the item's scale. */
function limitsOf(item: DataItem): { least: bigint; most: bigint; byPicture: boolean } {
  const { format, picture } = item;
  const held = 2n ** BigInt(bitsOf(item)) - 1n;
  const nines = 10n ** BigInt(picture?.digits ?? 0) - 1n;
  if (format.kind === "binary" && format.sizeError === "picture" && nines < held)
    return { least: -nines, most: nines, byPicture: true };
  return {
    least: format.kind === "binary" && format.coding === "twos-complement" ? -held - 1n : -held,
    most: held,
    byPicture: false,
  };
}

function resultItem(item: DataItem, turn: number, work: Work, signed: boolean): Ast.Reference {
  return work.scratch(
    "RESULT",
    { picture: numberPicture(WIDEST, item.picture?.scale ?? 0, signed) },
    "",
    turn + 1,
  );
}

/** Has a statement store into wide work items, in place of some of its receivers. */
function holdResults(
  statement: Ast.ArithmeticStatement,
  receivers: Ast.Receiver[],
  work: Work,
  b: Builder,
): { item: Ast.Reference; result: Ast.Reference; before: Ast.Statement[] }[] {
  const keepsValue =
    isInPlace(statement) || (statement.onException ?? statement.onSuccess) !== undefined;
  const items = receivers.map(({ item }) => item);
  return items.flatMap((item, place) => {
    const old = work.model.item(item);
    // A receiver that is named twice has one work item.
    const turn = items.findIndex((other) => isSame(other, item));
    const result = resultItem(old, turn, work, old.picture?.signed === true || wrapsNegatives(old));
    receivers[place].item = copy(result);
    return turn < place ? [] : [{ item, result, before: keepsValue ? [b.move(item, result)] : [] }];
  });
}

function withOldLimits(
  statement: Ast.ArithmeticStatement,
  limited: Ast.Receiver[],
  work: Work,
  b: Builder,
): Ast.Statement[] {
  const { onException, onSuccess = [], receivers, at } = statement;
  const [{ item, rounded }] = limited;
  const old = work.model.item(item);
  const value =
    receivers.length === 1 && limitsOf(old).byPicture && !wrapsNegatives(old)
      ? formulaOf(statement, b)
      : undefined;
  if (value && old.picture) {
    const result = work.scratch(
      item.name,
      { picture: numberPicture(old.picture.digits, old.picture.scale, old.picture.signed) },
      "-RESULT",
    );
    return [
      {
        kind: "compute",
        receivers: [{ item: result, rounded }],
        value,
        onException,
        onSuccess: [b.move(result, item), ...onSuccess],
        terminated: true,
        at,
      },
    ];
  }
  const failed = work.scratch("SIZE-ERROR-SEEN", { picture: "X" });
  const held = holdResults(statement, limited, work, b);
  const checks = held.map(({ item: receiver, result }): Ast.Statement => {
    const target = work.model.item(receiver);
    const { least, most } = limitsOf(target);
    const bound = (units: bigint): Ast.Expression =>
      b.number(scaled(units, target.picture?.scale ?? 0));
    const tests = [
      b.is(result, ">", bound(most)),
      ...(target.picture?.signed || wrapsNegatives(target)
        ? [b.is(result, "<", bound(target.picture?.signed ? least : -most))]
        : []),
    ];
    return b.if(
      b.any(...tests),
      [b.move("Y", failed)],
      [wrapsNegatives(target) ? wrapped(result, receiver, work, b) : b.move(result, receiver)],
    );
  });
  Object.assign(phrasesOf(statement), {
    onException: [b.move("Y", failed)],
    onSuccess: undefined,
    terminated: true,
  });
  return [
    b.move("N", failed),
    ...held.flatMap(({ before }) => before),
    statement,
    ...checks,
    b.if(b.is(failed, "=", "Y"), onException ?? [], onSuccess),
  ];
}

function wrappedMove(
  { source, targets: [target] }: Ast.Move,
  estimates: Estimates,
  work: Work,
  b: Builder,
): Ast.Statement[] {
  const item = work.model.item(target);
  const keepsSign = item.picture?.signed === true || wrapsNegatives(item);
  const { scale, signed } = estimates.measure(source);
  const isNumber =
    source.kind !== "reference" || (!source.slice && work.itemOf(source)?.category === "numeric");
  if (isNumber && scale === 0 && (keepsSign || !signed)) return [wrapped(source, target, work, b)];
  const result = resultItem(item, 0, work, keepsSign);
  return [b.move(source, result), wrapped(result, target, work, b)];
}

/** `COMPUTE N = FUNCTION MOD (VALUE + 32768, 65536) - 32768` */
function wrapped(
  value: Ast.Expression,
  target: Ast.Reference,
  work: Work,
  b: Builder,
): Ast.Statement {
  const item = work.model.item(target);
  const { scale = 0, signed = false } = item.picture ?? {};
  const half = 2n ** BigInt(bitsOf(item));
  const unit = b.number(scaled(1n, -scale));
  const units = scale === 0 ? value : b.formula(value, "*", unit);
  const kept = signed
    ? b.formula(b.apply("MOD", b.formula(units, "+", half), 2n * half), "-", half)
    : b.apply("MOD", units, half);
  return b.compute(target, scale === 0 ? kept : b.formula(kept, "/", unit));
}
