import { correspondingPairs } from "../../../core/analysis/corresponding.js";
import type { DataItem } from "../../../core/analysis/model.js";
import { descendants } from "../../../core/analysis/records.js";
import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { conditionItem, forEachElementary, referenceTo } from "../operands/references.js";
import { type Builder, builder } from "../tree/build.js";
import { become, copy, entriesUnder, phrasesOf, recordLists } from "../tree/shape.js";
import type { Work } from "../work.js";

const shorthands = ["corresponding", "initialize", "conditions", "transfers"] as const;

type Shorthand = (typeof shorthands)[number];

function shorthandOf({ kind }: Ast.Statement): Shorthand {
  if (kind === "move" || kind === "add" || kind === "subtract") return "corresponding";
  return kind === "initialize" ? kind : kind === "set-condition" ? "conditions" : "transfers";
}

/**
 * Spells out the statements that reach items without naming them, where they reach a chosen one:
 * CORRESPONDING, INITIALIZE, INTO and FROM, and the uses of condition-names.
 */
export function nameEachItem(
  work: Work,
  chosen: (item: DataItem) => boolean,
  forms: readonly Shorthand[] = shorthands,
): void {
  const reaches = (...operands: (Ast.Expression | undefined)[]): boolean =>
    operands.some((operand) => {
      const item = work.itemOf(operand);
      return item !== undefined && descendants(item).some(chosen);
    });
  const isChosen = (operand: Ast.Expression | undefined): boolean =>
    reaches(operand) && work.itemOf(operand)?.category !== "group";
  const ofChosen = (reference: Ast.Reference): boolean => {
    const meaning = work.model.meaning(reference);
    return meaning.kind === "condition" && chosen(meaning.item);
  };
  walk(work.ast.procedure, {
    "named-condition": (node) => {
      if (forms.includes("conditions") && ofChosen(node.reference))
        become<Ast.Condition>(node, asRelations(node.reference, work));
      return false;
    },
  });
  work.rewrite((statement, b) => {
    if (!forms.includes(shorthandOf(statement))) return undefined;
    switch (statement.kind) {
      case "move":
        return statement.corresponding && reaches(statement.source, ...statement.targets)
          ? pairByPair(statement, work, b)
          : undefined;
      case "add":
      case "subtract":
        return statement.corresponding &&
          reaches(statement.operands[0], statement.receivers[0].item)
          ? sumsByPair(statement, work, b)
          : undefined;
      case "initialize":
        return reaches(...statement.targets) ? initializeByMoves(statement, work, b) : undefined;
      case "set-condition":
        return statement.targets.some(ofChosen) ? setByMoves(statement, work, b) : undefined;
      case "read":
      case "return":
        return isChosen(statement.into) ? intoByMove(statement, work, b) : undefined;
      case "write":
      case "rewrite":
      case "release":
        return statement.from && (isChosen(statement.from) || isChosen(statement.record))
          ? fromByMove(statement, b)
          : undefined;
      default:
        return undefined;
    }
  });
  work.source.forgetAnalysis();
}

function asRelations(name: Ast.Reference, work: Work): Ast.Condition {
  const b = builder(name);
  const found = conditionItem(name, work, b);
  const tests = (found?.entry.values ?? []).flatMap(({ from, through }) =>
    found
      ? [
          through
            ? b.all(b.is(found.item, ">=", from), b.is(found.item, "<=", through))
            : b.is(found.item, "=", from),
        ]
      : [],
  );
  return b.any(...tests);
}

function pairsOf(
  from: Ast.Expression,
  to: Ast.Reference,
  use: "move" | "arithmetic",
  work: Work,
  b: Builder,
): Ast.Reference[][] {
  if (from.kind !== "reference") return [];
  return correspondingPairs(work.model, { from, to }, use).map((pair) =>
    [pair.from, pair.to].map((side) =>
      referenceTo(work.model.item(side), work, b, side.subscripts),
    ),
  );
}

function pairByPair({ source, targets }: Ast.Move, work: Work, b: Builder): Ast.Statement[] {
  return targets
    .flatMap((target) => pairsOf(source, target, "move", work, b))
    .map(([from, to]) => b.move(from, to));
}

function sumsByPair(statement: Ast.Add | Ast.Subtract, work: Work, b: Builder): Ast.Statement[] {
  const { kind, operands, receivers, onException, onSuccess, at } = statement;
  const failed = (onException ?? onSuccess) && work.scratch("SIZE-ERROR-SEEN", { picture: "X" });
  const sums = pairsOf(operands[0], receivers[0].item, "arithmetic", work, b).map(
    ([from, item]): Ast.Statement => {
      const sum = { kind, operands: [from], receivers: [{ ...receivers[0], item }], at };
      return failed ? { ...sum, onException: [b.move("Y", failed)] } : sum;
    },
  );
  return failed
    ? [b.move("N", failed), ...sums, b.if(b.is(failed, "=", "Y"), onException ?? [], onSuccess)]
    : sums;
}

export function initializeByMoves(
  statement: Ast.Initialize,
  work: Work,
  b: Builder,
): Ast.Statement[] {
  const {
    targets,
    replacing,
    withFiller,
    toValue,
    toDefault = !(replacing ?? toValue),
  } = statement;
  const valueFor = (category: string, entry?: Ast.DataEntry): Ast.Expression | undefined => {
    const given =
      (toValue === "all" || toValue === category ? entry?.value : undefined) ??
      replacing?.find((phrase) => phrase.category === category)?.by;
    if (given ?? !toDefault) return given;
    if (category === "index") return undefined;
    return b.figurative(
      category === "pointer" ? "null" : category.startsWith("numeric") ? "zero" : "space",
    );
  };
  const takesPart = ({ redefines, name, children }: DataItem): boolean =>
    !redefines && (withFiller === true || name !== undefined || children.length > 0);
  const moveTo = (
    target: Ast.Reference,
    category: string,
    entry?: Ast.DataEntry,
  ): Ast.Statement[] => {
    const value = valueFor(category, entry);
    if (!value) return [];
    // The text of a VALUE clause is neither edited nor justified.
    const asWritten =
      value === entry?.value &&
      value.kind === "text" &&
      (category.endsWith("edited") || entry.justified);
    return [
      category === "pointer"
        ? b.set(target, value)
        : b.move(value, asWritten ? b.slice(target, 1) : target),
    ];
  };
  return targets.flatMap((target) =>
    target.slice
      ? moveTo(target, "alphanumeric")
      : forEachElementary(target, work, b, takesPart, (item, { category, entry }) =>
          moveTo(item, category, entry),
        ),
  );
}

/** The phrases of 2002 are spelled out while the VALUE clauses are still as they were written. */
export function initializeToValues(work: Work): void {
  work.rewrite((statement, b) =>
    statement.kind === "initialize" &&
    (statement.withFiller ?? statement.toValue ?? statement.toDefault)
      ? initializeByMoves(statement, work, b)
      : undefined,
  );
}

export function setByMoves(
  { targets, value }: Ast.SetCondition,
  work: Work,
  b: Builder,
): Ast.Statement[] {
  return targets.flatMap((target) => {
    const found = conditionItem(target, work, b);
    const stored = value ? found?.entry.values[0].from : found?.entry.whenFalse;
    return found && stored ? [b.move(stored, found.item)] : [];
  });
}

/** The longest record stands for the whole record area. */
export function intoByMove(
  statement: Ast.Read | Ast.Return,
  work: Work,
  b: Builder,
): Ast.Statement[] {
  const { into, ...rest } = statement;
  const record = work.model
    .file(statement.file)
    .records.reduce((one, other) => (other.size > one.size ? other : one));
  if (into)
    phrasesOf(rest).onSuccess = [
      b.move(referenceTo(record, work, b), into),
      ...(rest.onSuccess ?? []),
    ];
  return [rest];
}

export function fromByMove(
  { from, ...rest }: Ast.Write | Ast.Rewrite | Ast.Release,
  b: Builder,
): Ast.Statement[] {
  return from ? [b.move(from, copy(rest.record)), rest] : [rest];
}

/** Statements that the standard at hand lacks, or has in a narrower form, as several that it has. */
export function spellOutLaterStatements(work: Work): void {
  const { std } = work;
  work.rewrite((statement, b) => {
    switch (statement.kind) {
      case "move": {
        const several = statement.corresponding && statement.targets.length > 1;
        return several
          ? statement.targets.map((target) => ({ ...copy(statement), targets: [target] }))
          : undefined;
      }
      case "set-condition":
        return std === "74" || (std === "85" && !statement.value)
          ? setByMoves(statement, work, b)
          : undefined;
      case "initialize":
        return std === "74" ? initializeByMoves(statement, work, b) : undefined;
      case "inspect":
        return std === "74" ? convertByReplacing(statement, b) : undefined;
      case "write":
      case "rewrite":
      case "release":
        return statement.from && statement.from.kind !== "reference"
          ? fromByMove(statement, b)
          : undefined;
      default:
        return undefined;
    }
  });
  if (std === "2014") return;
  for (const { conditions = [] } of entriesUnder(recordLists(work.ast).flat())) {
    for (const condition of conditions) delete condition.whenFalse;
  }
}

function convertByReplacing(
  { subject, converting }: Ast.Inspect,
  b: Builder,
): Ast.Statement[] | undefined {
  if (!converting) return undefined;
  const { from, to, ...bounds } = converting;
  if (
    subject.kind !== "reference" ||
    from.kind !== "text" ||
    (to.kind !== "text" && to.kind !== "figurative")
  )
    return undefined;
  const pairs = Array.from(from.value, (character, place): Ast.Replacement => {
    const by = to.kind === "text" ? { ...to, value: to.value[place] } : to;
    return { mode: "all", pattern: { ...from, value: character }, by, ...bounds };
  });
  return [b.replace(subject, ...pairs)];
}
