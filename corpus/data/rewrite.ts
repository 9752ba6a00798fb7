// A whole file into another layout of the same fields, such as the one that normalizing gave it.
import type { DataItem } from "../../core/analysis/model.js";
import { descendants } from "../../core/analysis/records.js";
import { dec, type Field } from "../../core/runtime/data/index.js";
import { InputError, UsageError } from "../errors.js";
import { isLaidOutAlike } from "../records/compare.js";
import { RecordImage } from "../records/image.js";
import type { Spot, StoredRecord } from "../records/image.js";
import { pairFields, type Chooser, type FieldPair } from "../records/pairing.js";
import { translateRecord } from "../records/translate.js";
import { readRecords, RecordWriter } from "./data-file.js";
import { Decoder } from "./fields/decoder.js";
import type { Layout } from "./layout/layout.js";
import { BadRow } from "./row.js";
import { unruled, type Rule } from "./layout/rules.js";
import { valuesFor, type FaultReport } from "./transfer.js";
import { trimmed } from "./fields/values.js";

export interface Side {
  layout: Layout;
  path: string;
}

/** Gives the number of records, or `undefined` if a field was bad: then there is no new file. */
export function rewriteRecords(
  from: Side,
  to: Side,
  rules: Rule[],
  report: FaultReport,
): number | undefined {
  const alike = isLaidOutAlike(from.layout.file, to.layout.file);
  const translate = alike ? undefined : translator(from.layout, to.layout, rules);
  const writer = new RecordWriter(to.layout, to.path);
  let [count, place, faults] = [0, 0, 0];
  const reportHere: FaultReport = (fault) => {
    faults++;
    report(`record ${place}: ${fault}`);
  };
  try {
    for (const record of readRecords(from.layout, from.path)) {
      count++;
      place = record.number ?? count;
      const translated = translate?.(record, reportHere) ?? record;
      if (faults === 0) writer.write(translated);
    }
    if (faults > 0) return undefined;
    writer.finish();
    return count;
  } catch (thrown) {
    if (!(thrown instanceof BadRow)) throw thrown;
    throw new InputError(`${from.path}: error: record ${place}: ${thrown.message}`);
  } finally {
    writer.discard();
  }
}

type Translator = (record: StoredRecord, report: FaultReport) => StoredRecord;

function translator(from: Layout, to: Layout, rules: Rule[]): Translator {
  demandRules(from, rules);
  const [source, target] = [new RecordImage(from.file), new RecordImage(to.file)];
  const decoder = new Decoder(from, valuesFor(from, "jsonl"), rules);
  const indexes = new Map<DataItem, Map<number, number>>();
  for (const { item, shift, first } of from.columns.all) {
    indexes.set(item, (indexes.get(item) ?? new Map<number, number>()).set(shift, first));
  }
  const placeOf = ({ item, shift }: Spot): number => indexes.get(item)?.get(shift) ?? -1;

  return (record, report) => {
    const { values } = decoder.valuesOf(record, report);
    const isUsed = ({ left }: { left: Spot }): boolean => values[placeOf(left)] !== undefined;
    const choose: Chooser = (descriptions) =>
      descriptions.reduce((best, fields) =>
        fields.filter(isUsed).length > best.filter(isUsed).length ? fields : best,
      );
    const pairs = pairFields(source, target, choose);
    const partners = new Map(pairs.map(({ left, right }) => [placeOf(left), right]));
    const translated = translateRecord(record, source, target, () => pairs);
    for (const column of from.columns.all) {
      const { first, name } = column;
      const [value, partner] = [values[first], partners.get(first)];
      if (value === undefined || (!partner && pairs.some((pair) => carries(pair, column))))
        continue;
      if (!partner) throw new UsageError(`the new layout has nothing in the place of ${name}`);
      const field = target.field(partner);
      // Normalizing leaves a number as text, in its old bytes, where the program looks at those.
      const keepsBytes = column.numeric && field.member.number === undefined;
      const isKept = keepsBytes
        ? field.text === source.field(column).text
        : holdsValue(field, value, column.numeric);
      if (!isKept) report(`${name} is ${JSON.stringify(value)}, which the new layout cannot hold`);
    }
    return translated;
  };
}

/** Whether the bytes of a field go over as they are, in a FILLER that took its place. */
function carries({ left, right }: FieldPair, { item, shift }: Spot): boolean {
  const start = item.offset + shift - (left.item.offset + left.shift);
  const isFiller = !left.item.name && !right.item.name && left.item.size === right.item.size;
  return isFiller && start >= 0 && start + item.size <= left.item.size;
}

function holdsValue(field: Field, value: string, numeric: boolean): boolean {
  if (!numeric) return trimmed(field.text) === value;
  if (value === "") return true;
  const isFloating = field.placement.format.kind === "float" || value.includes("e");
  return isFloating ? field.value.toNumber() === Number(value) : field.value.eq(dec(value));
}

/** Characters are translated alike under any description. Other storage must not be guessed at. */
function demandRules({ columns }: Layout, rules: Rule[]): void {
  const isPlain = ({ format, picture }: DataItem): boolean =>
    format.kind === "characters" && !format.charset && !picture?.signed;
  const open = unruled(columns, rules).find(
    (items) => !items.flatMap((item) => descendants(item)).every(isPlain),
  );
  if (!open) return;
  const names = open.map(({ name }) => name ?? "FILLER").join(", ");
  throw new UsageError(`the same storage is described as ${names}; say which holds with --use`);
}
