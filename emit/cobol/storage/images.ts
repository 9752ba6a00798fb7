import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { formParts, numberReader, numberWriter } from "../helpers/numbers.js";
import { cannotKeep } from "../messages.js";
import { referenceTo } from "../operands/references.js";
import { type Site, type StandIn, withStandIns } from "../operands/stand-ins.js";
import type { Use } from "../operands/uses.js";
import { nameEachItem } from "../rewrites/shorthands.js";
import { type Builder, numberPicture, textPicture } from "../tree/build.js";
import { entriesUnder, recordLists } from "../tree/shape.js";
import type { Work } from "../work.js";
import { digitsOf, isOnBytes, machineOf } from "./forms.js";
import { charsetOf } from "./observations.js";

const MOST_DIGITS = 18;

export function isImage(item: DataItem | undefined, { batch }: Work): item is DataItem {
  const renamed = item?.renames && !item.renames.through ? item.renames.from : item;
  return renamed !== undefined && batch.storage.images.has(renamed.entry);
}

/** Each use of a number that keeps its old bytes goes through a work item, which a helper fills or stores. */
export function accessImages(work: Work): void {
  if (work.batch.storage.images.size === 0) return;
  refuseImplicitUses(work);
  nameEachItem(work, (item) => isImage(item, work));
  withStandIns(work, (use, statement) => {
    const item = work.itemOf(use.node);
    if (!isImage(item, work) || use.node.kind !== "reference") return false;
    const { node } = use;
    if (use.as !== "bytes" && use.as !== "size")
      return (site) => standIn(node, item, use, site, work);
    if (statement.kind === "sort" || !isOnBytes(item) || item.category === "pointer")
      throw new Refusal(keepsBytes(node, item, "this use of"));
    return false;
  });
}

function keepsBytes(
  { at }: Ast.Located,
  item: DataItem,
  how: string,
): ReturnType<typeof cannotKeep> {
  return cannotKeep(
    at,
    `${how} ${item.name}, whose bytes the program also uses as other data`,
    "give the number an item of its own, which nothing redefines or moves as a group",
  );
}

/** A clause cannot call a helper. */
function refuseImplicitUses(work: Work): void {
  const { data, environment } = work.ast;
  const keys = entriesUnder(recordLists(work.ast).flat()).flatMap(({ occurs, renames }) => [
    ...(occurs?.keys ?? []).map(({ item }) => item),
    renames?.from,
    renames?.through,
  ]);
  const indexes = environment.files.flatMap(({ recordKey, alternateKeys = [] }) =>
    [recordKey, ...alternateKeys].flatMap((key) => [key?.item, ...(key?.parts ?? [])]),
  );
  const harmless = new Set([...keys, ...indexes]);
  walk([data, environment], {
    reference(node) {
      const item = work.itemOf(node);
      if (isImage(item, work) && !harmless.has(node))
        work.report(keepsBytes(node, item, "this clause about"));
    },
  });
}

function standIn(
  node: Ast.Reference,
  item: DataItem,
  { as, reads, writes }: Use,
  { b, temporary }: Site,
  work: Work,
): StandIn {
  const { scale = 0, signed = false } = item.picture ?? {};
  const digits = digitsOf(item, work.batch);
  const { stored, skipped } = storageOf(node, item, b, work);
  const spelled = `${codingOf(item, node)}${pad(item.size / (item.format.kind === "packed" ? 4 : 8), 2)}${pad(digits, 2)}${signPlaceOf(item)}`;
  const start = skipped.kind === "number" ? Number(skipped.value) : 0;
  const text = `${spelled}${pad(start, formParts.skipped.length)}0`;
  const name = item.name ?? "NUMBER";
  const form = temporary(
    name,
    { picture: textPicture(text.length), value: work.b.text(text) },
    "-FORM",
  );
  const sign = signed ? { sign: { place: "leading", separate: true } as const } : {};
  const value = temporary(
    name,
    { picture: numberPicture(digits, scale, signed), ...sign },
    "-VALUE",
  );
  if (digits > MOST_DIGITS) throw new Refusal(keepsBytes(node, item, `the ${digits} digits of`));
  const aim: Ast.Statement[] = [];
  if (skipped.kind !== "number") {
    const place = work.scratch("HALF-BYTES", { picture: `9(${formParts.skipped.length})` });
    aim.push(
      b.compute(place, skipped),
      b.move(place, b.slice(form, formParts.skipped.start, formParts.skipped.length)),
    );
  }
  const call = (helper: typeof numberReader): Ast.Statement[] => [
    ...aim,
    b.call(work.helper(helper(machineOf(item)), node), stored, form, value),
  ];
  if (as === "tested")
    return {
      operand: b.slice(form, formParts.verdict.start, formParts.verdict.length),
      before: call(numberReader),
    };
  return {
    operand: value,
    before: reads ? call(numberReader) : [],
    after: writes ? call(numberWriter) : [],
  };
}

/** An item that shares bytes with its neighbours is reached through the nearest group that does not. */
function storageOf(
  node: Ast.Reference,
  item: DataItem,
  b: Builder,
  work: Work,
): { stored: Ast.Reference; skipped: Ast.Expression } {
  if (isOnBytes(item)) return { stored: node, skipped: b.number(0) };
  let group = item;
  while (group.parent && (group === item || !isOnBytes(group))) group = group.parent;
  if (group === item) return { stored: node, skipped: b.number(0) };
  const subscripts = node.subscripts ?? [];
  const outer = group.tables.length;
  const skipped = item.tables
    .slice(outer)
    .reduce(
      (sum: Ast.Expression, { stride }, place) =>
        b.formula(
          sum,
          "+",
          b.formula(b.formula(subscripts[outer + place], "-", 1), "*", stride / 4),
        ),
      b.number((item.offset - group.offset) / 4),
    );
  return { stored: referenceTo(group, work, b, subscripts.slice(0, outer)), skipped };
}

function codingOf(item: DataItem, node: Ast.Located): string {
  const { format, placement, category } = item;
  if (format.kind === "characters" && charsetOf(item) === machineOf(item).charset) return "Z";
  if (format.kind === "packed" && category === "numeric") return "P";
  if (format.kind !== "binary" || placement.byteBits !== 8)
    throw new Refusal(keepsBytes(node, item, "the value of"));
  return format.coding === "magnitude-words" ? "W" : format.byteOrder === "big" ? "B" : "L";
}

function signPlaceOf({ format, placement, picture }: DataItem): string {
  if (picture?.signed) return placement.sign?.place === "leading" ? "L" : "T";
  return format.kind === "packed" && format.unsignedMark ? "F" : "U";
}

function pad(number: number, width: number): string {
  return `${number}`.padStart(width, "0");
}

/** The old machine took a space in a number for a zero. The standard leaves that undefined. */
export function readBlanksAsZeros(work: Work): void {
  const { blankable } = work.batch.storage;
  if (blankable.size === 0) return;
  const checked = new Set<DataItem | undefined>();
  walk(work.ast.procedure, {
    "class-test": ({ subject, test }) =>
      void (test === "numeric" && checked.add(work.itemOf(subject))),
  });
  const guarded = new Set([...checked].map((item) => item?.entry));
  const chosen = (item: DataItem | undefined): item is DataItem =>
    item !== undefined && blankable.has(item.entry) && !isImage(item, work);
  nameEachItem(work, chosen, ["conditions", "corresponding"]);
  withStandIns(work, ({ node, as, reads, writes }, statement) => {
    const item = work.itemOf(node);
    if (!chosen(item) || as !== "number" || !reads || node.kind !== "reference") return false;
    // A move between such numbers keeps the spaces for a later test.
    if (
      statement.kind === "move" &&
      statement.source === node &&
      statement.targets.every((target) => guarded.has(work.itemOf(target)?.entry))
    )
      return false;
    return ({ b, temporary }) => {
      const held = temporary(
        item.name ?? "NUMBER",
        { picture: item.entry.picture, sign: item.placement.sign && item.sign },
        "-VALUE",
      );
      const zeros = b.replace(held, {
        mode: "all",
        pattern: b.figurative("space"),
        by: b.figurative("zero"),
      });
      return {
        operand: held,
        before: [b.move(node, held), zeros],
        after: writes ? [b.move(held, node)] : [],
      };
    };
  });
}
