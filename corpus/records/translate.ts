import type { FileModel } from "../../core/analysis/model.js";
import { isLaidOutAlike } from "./compare.js";
import type { DataFile } from "./compare.js";
import { RecordImage } from "./image.js";
import type { StoredRecord } from "./image.js";
import { bestFit, pairFields } from "./pairing.js";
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
  from.load(cells);
  to.load(new Uint8Array());
  let end = 0;
  for (const { left, right } of pairsOf()) {
    if (!from.holds(left)) continue;
    if (from.hasNumber(left)) to.field(right).set(from.field(left).value);
    else to.field(right).overwrite(from.field(left).text);
    const beyond = Math.max(0, left.item.offset + left.shift + left.item.size - from.length * 8);
    end = Math.max(end, right.item.offset + right.shift + right.item.size - beyond);
  }
  to.length = from.length === from.size ? to.size : Math.ceil(end / 8);
  return { cells: to.stored(), number };
}
