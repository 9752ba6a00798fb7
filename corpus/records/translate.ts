import type { FileModel } from "../../core/analysis/model.js";
import { InputError } from "../errors.js";
import { isLaidOutAlike } from "./compare.js";
import type { DataFile } from "./compare.js";
import { RecordImage } from "./image.js";
import type { StoredRecord } from "./image.js";
import { bestFit, keepsBytes, pairFields } from "./pairing.js";
import type { FieldPair } from "./pairing.js";

/** The same values in another layout, each record by the description that it fits best. */
export function translateRecords({ file, records }: DataFile, target: FileModel): StoredRecord[] {
  if (isLaidOutAlike(file, target)) return records;
  const [from, to] = [new RecordImage(file), new RecordImage(target)];
  const pairsOf = (): FieldPair[] => pairFields(from, to, bestFit(from));
  return records.map((record) => translateRecord(record, from, to, pairsOf));
}

/** `pairsOf` is asked once `from` holds the record. */
export function translateRecord(
  { cells, number }: StoredRecord,
  from: RecordImage,
  to: RecordImage,
  pairsOf: () => FieldPair[],
): StoredRecord {
  refuseAddedKeys(from.file, to.file);
  from.load(cells);
  to.load(new Uint8Array());
  let end = 0;
  for (const pair of pairsOf()) {
    const { left, right } = pair;
    if (!from.holds(left)) continue;
    if (from.hasNumber(left) && !keepsBytes(pair)) to.field(right).set(from.field(left).value);
    else to.field(right).overwrite(from.field(left).text);
    const beyond = Math.max(0, left.item.offset + left.shift + left.item.size - from.length * 8);
    end = Math.max(end, right.item.offset + right.shift + right.item.size - beyond);
  }
  to.length = from.length === from.size ? to.size : Math.ceil(end / 8);
  return { cells: to.stored(), number };
}

/** Only the normalized program knows how to fill a key that normalizing added. */
function refuseAddedKeys(from: FileModel, { control, records, program }: FileModel): void {
  const added = records.length > from.records.length ? records.at(-1) : undefined;
  const keys = [control.recordKey, ...(control.alternateKeys ?? [])];
  const key =
    added && keys.find((one) => one && !one.parts && program.item(one.item).record === added);
  if (!key) return;
  throw new InputError(
    `error: the key ${key.item.name} is a copy that the normalized program makes, so load the file through a program`,
  );
}
