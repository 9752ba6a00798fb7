import type { DataItem, FileModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { defineMachine } from "../../../core/runtime/data/index.js";
import { largestRecord } from "../../typescript/files/shape.js";
import { cannotKeep } from "../messages.js";
import { everyCharacter } from "../rewrites/literals.js";
import { fromByMove, intoByMove } from "../rewrites/shorthands.js";
import { isZoned } from "../storage/forms.js";
import { leavesOf } from "../storage/overlays.js";
import { type Builder, builder, numberPicture, scaled, textPicture } from "../tree/build.js";
import { contains, copy } from "../tree/shape.js";
import type { Batch, Work } from "../work.js";
import { descriptionsOf, fileTraits } from "./kinds.js";
import { rewriteFile } from "./statements.js";

/**
 * An index is in the order of one item's characters. A key that is split, descending, in the order
 * of another code, or a number ordered by value, gets a copy in that form at the end of the record.
 */
export function addOrderKeys(batch: Batch): void {
  const programs = batch.programs.filter(({ ast }) =>
    ast.environment.files.some(({ recordKey }) => recordKey),
  );
  const plans = programs.map((work) => {
    const inOrder = (file: FileModel): boolean => descriptionsOf(file, work).some(isReadInOrder);
    return {
      work,
      files: work.model.files.map((file) => ({
        file,
        keys: keysOf(file).filter((key) => needsCopy(key, inOrder(file), work)),
      })),
    };
  });
  for (const { work, files } of plans) {
    work.source.guarded(() =>
      files.forEach(({ file, keys }) => keys.length > 0 && addKeys(file, keys, work)),
    );
  }
  for (const { source } of programs) source.forgetAnalysis();
}

function keysOf({ control: { recordKey, alternateKeys = [] } }: FileModel): Ast.RecordKey[] {
  return recordKey ? [recordKey, ...alternateKeys] : [];
}

function isReadInOrder({ control, name, program }: FileModel): boolean {
  return (
    control.access === "sequential" ||
    contains(
      program.ast.procedure,
      (node) =>
        (node.kind === "start" || (node.kind === "read" && node.direction !== undefined)) &&
        node.file.name === name,
    )
  );
}

function isPlainDigits(item: DataItem): boolean {
  return leavesOf(item).every((leaf) => isZoned(leaf) && !leaf.picture?.signed);
}

function isByValue(item: DataItem, work: Work): boolean {
  return fileTraits(work).keysByValue && item.category === "numeric" && !isPlainDigits(item);
}

function needsCopy(
  { item, parts, descending }: Ast.RecordKey,
  inOrder: boolean,
  work: Work,
): boolean {
  if (parts ?? descending) return true;
  const key = work.model.item(item);
  return (
    inOrder && (isByValue(key, work) || (work.machine.charset !== "ascii" && !isPlainDigits(key)))
  );
}

interface Copy {
  key: Ast.RecordKey;
  entry: Ast.DataEntry;
  fill(b: Builder): Ast.Statement[];
}

function copyOf(key: Ast.RecordKey, work: Work): Copy {
  const parts = key.parts ?? [copy(key.item)];
  const name = key.parts ? key.item.name : work.fresh(key.item.name, "-ORDER");
  const fields = parts.map((part) => {
    const item = work.model.item(part);
    const { digits = 0, scale = 0, signed = false } = item.picture ?? {};
    const byValue = isByValue(item, work);
    const picture = byValue
      ? numberPicture(digits + (signed ? 1 : 0), scale, false)
      : textPicture(item.length);
    const field = builder(part).entry(10, work.fresh(part.name, "-IN-KEY"), { picture });
    const fill = (b: Builder): Ast.Statement => {
      const target = b.item(field.name ?? "");
      if (byValue)
        return signed
          ? b.compute(target, b.formula(part, "+", b.number(scaled(10n ** BigInt(digits), scale))))
          : b.move(part, target);
      return b.move(
        item.category === "numeric" && (signed || scale !== 0 || !isZoned(item))
          ? b.slice(part, 1)
          : part,
        target,
      );
    };
    return { field, fill };
  });
  const { toCell } = defineMachine({ ...work.machine, codePage: undefined }).charset;
  const codes = Array.from(
    everyCharacter,
    (_, code) => everyCharacter[key.descending ? 255 - toCell[code] : toCell[code]],
  ).join("");
  const recoding = (b: Builder): Ast.Statement[] => {
    if (codes === everyCharacter) return [];
    const table = (hint: string, text: string): Ast.Reference =>
      work.scratch(hint, { picture: "X(256)", value: work.b.text(text) });
    return [
      b.convert(b.item(name), table("EVERY-CHARACTER", everyCharacter), table("KEY-CODES", codes)),
    ];
  };
  const entry = builder(key.item).entry(5, name, { children: fields.map(({ field }) => field) });
  return { key, entry, fill: (b) => [...fields.map(({ fill }) => fill(b)), ...recoding(b)] };
}

function addKeys(file: FileModel, keys: Ast.RecordKey[], work: Work): void {
  const { description, name } = file;
  if (description.size?.dependingOn)
    throw new Refusal(
      cannotKeep(keys[0].item.at, "the order of this key, in records whose length an item gives"),
    );
  walk(work.ast.procedure, {
    sort: ({ giving = [], at }) => {
      if (giving.some((given) => given.name === name))
        throw new Refusal(
          cannotKeep(at, `GIVING ${name}, whose keys need a copy in another order`),
        );
    },
  });
  const copies = keys.map((key) => copyOf(key, work));
  const { b: own } = work;
  const record = builder(description).entry(1, work.fresh(name, "-KEYED"), {
    comments: [" The record, and then its keys in a form that sorts as before."],
    children: [
      own.entry(5, undefined, { picture: textPicture(largestRecord(file)) }),
      ...copies.map(({ entry }) => entry),
    ],
  });
  const keyFor = (named: Ast.Reference | undefined, b: Builder): Ast.Reference | undefined => {
    const found = named && copies.find(({ key }) => key.item.name === named.name);
    if (!named || found) return found && b.item(found.entry.name ?? "");
    if (keysOf(file).some((key) => key.item.name === named.name)) return named;
    const part = work.model.item(named);
    const whole = copies.find(
      ({ key }) => work.model.item(key.parts?.[0] ?? key.item).offset === part.offset,
    );
    if (!whole) return named;
    const start = own.entry(5, work.fresh(named.name, "-ORDER"), {
      redefines: whole.entry.name,
      picture: textPicture(part.length),
    });
    record.children?.splice(record.children.indexOf(whole.entry) + 1, 0, start);
    return b.item(start.name ?? "");
  };
  rewriteFile(file, work, (statement, b) => {
    const filled = (): Ast.Statement[] => copies.flatMap(({ fill }) => fill(b));
    switch (statement.kind) {
      case "write":
      case "rewrite":
        return [
          ...fromByMove(statement, b).slice(0, -1),
          ...filled(),
          { ...statement, from: undefined, record: b.item(record.name ?? "") },
        ];
      case "read": {
        const inSequence =
          statement.direction !== undefined || file.control.access === "sequential";
        return [
          ...(inSequence ? [] : filled()),
          ...intoByMove({ ...statement, key: keyFor(statement.key, b) }, work, b),
        ];
      }
      case "start":
        return [
          ...filled(),
          {
            ...statement,
            key: statement.key && {
              ...statement.key,
              item: keyFor(statement.key.item, b) ?? statement.key.item,
            },
          },
        ];
      case "delete":
        return [...filled(), statement];
      default:
        return undefined;
    }
  });
  for (const { key, entry } of copies) {
    key.item = builder(key.item).item(entry.name ?? "");
    delete key.parts;
    delete key.descending;
  }
  description.records.push(record);
  delete description.size;
}
