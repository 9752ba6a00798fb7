import { descendants } from "../../core/analysis/records.js";
import type { DataItem, FileModel } from "../../core/analysis/model.js";
import { isDeepStrictEqual } from "node:util";
import type { Labelled } from "../harness/compare-text.js";
import { RecordImage } from "./image.js";
import type { StoredRecord } from "./image.js";
import { bestFit, keepsBytes, pairFields } from "./pairing.js";
import type { Chooser, FieldPair } from "./pairing.js";

/** A data file, with the description by which its way wrote it. */
export interface DataFile {
  file: FileModel;
  records: StoredRecord[];
}

const mostShown = 50;

/** Names each record and field whose values differ, or gives `undefined` if none does. */
export function compareRecords(
  left: Labelled<DataFile>,
  right: Labelled<DataFile>,
): string | undefined {
  const [a, b] = [left, right].map(({ content }) => new RecordImage(content.file));
  const alike = isLaidOutAlike(a.file, b.file);
  const both = (one: string, other: string): string =>
    `${left.label} ${one}, ${right.label} ${other}`;
  const [ours, theirs] = [
    keyed(a, left.content.records, a.file),
    keyed(b, right.content.records, a.file),
  ];
  const lines: string[] = [];
  for (const place of new Set([...ours.keys(), ...theirs.keys()])) {
    if (lines.length >= mostShown) {
      lines.push("and perhaps more");
      break;
    }
    const [one, other] = [ours.get(place), theirs.get(place)];
    if (one && other && alike && Buffer.compare(bytesOf(one), bytesOf(other)) === 0) continue;
    if (one) a.load(one.cells);
    if (other) b.load(other.cells);
    if (!one || !other) {
      const [image, { label }] = one ? [a, left] : [b, right];
      lines.push(`record ${place} is only in ${label}: ${image.textFrom(0)}`);
      continue;
    }
    if (alike && one.cells.length !== other.cells.length) {
      lines.push(
        `record ${place}, its length: ${both(`${one.cells.length}`, `${other.cells.length}`)}`,
      );
    }
    for (const [name, x, y] of differingFields(a, b, alike)) {
      lines.push(`record ${place}, ${name}: ${both(x, y)}`);
    }
  }
  return lines.length > 0 ? lines.join("\n") : undefined;
}

/** Whether the same bytes mean the same under both descriptions. */
export function isLaidOutAlike(left: FileModel, right: FileModel): boolean {
  const storage = ({ records, program }: FileModel): unknown => {
    const { charset, overpunch, byteBits } = program.traits.machine;
    return [charset, overpunch, byteBits, records.map(({ placement }) => placement)];
  };
  return left === right || isDeepStrictEqual(storage(left), storage(right));
}

/**
 * Where storage has several descriptions, nothing says which one a record was written by. Across
 * machines only that one can agree, so one is enough. In one layout, all must.
 */
function differingFields(a: RecordImage, b: RecordImage, alike: boolean): string[][] {
  const differs = (pair: FieldPair): boolean =>
    keepsBytes(pair) && a.holds(pair.left) && b.holds(pair.right)
      ? a.field(pair.left).text !== b.field(pair.right).text
      : a.valueAt(pair.left) !== b.valueAt(pair.right);
  const choose: Chooser = (descriptions) => {
    const differing = descriptions.filter((fields) => fields.some(differs));
    const agreeing = descriptions.find((fields) => !differing.includes(fields));
    return agreeing && (!alike || differing.length === 0) ? agreeing : bestFit(a)(differing);
  };
  const fields = pairFields(a, b, choose);
  const found = fields
    .filter(differs)
    .map(({ name, left, right }) => [name, a.valueAt(left), b.valueAt(right)]);
  const [restOfA, restOfB] = [a, b].map((image) =>
    image.textFrom(
      fields.length === 0 ? 0 : Math.max(...image.file.records.map(({ length }) => length)),
    ),
  );
  return restOfA === restOfB ? found : [...found, ["what no field describes", restOfA, restOfB]];
}

/** An indexed file's records go by their key, since its order depends on the character set. */
function keyed(
  image: RecordImage,
  records: StoredRecord[],
  first: FileModel,
): Map<string, StoredRecord> {
  // Normalizing may index the file by a copy of the key, in another code.
  const items = image.file.records.flatMap((record) => descendants(record));
  const namesakes = keyOf(first)?.flatMap(
    ({ name }) => items.find((item) => name && item.name === name) ?? [],
  );
  const own = keyOf(image.file);
  const isCopy =
    own?.every(({ record }) => record === image.file.records.at(-1)) &&
    image.file.records.length > first.records.length;
  const leaves = isCopy ? namesakes : own;
  const places = new Map<string, StoredRecord>();
  for (const [index, record] of records.entries()) {
    if (leaves) image.load(record.cells);
    const values = leaves?.map((item) => image.valueAt({ item, shift: 0 }));
    const place = values ? `with key ${values.join(" ")}` : String(record.number ?? index + 1);
    let unique = place;
    for (let count = 2; places.has(unique); count++) unique = `${place} (${count})`;
    places.set(unique, record);
  }
  return places;
}

function keyOf({ control: { recordKey }, program }: FileModel): DataItem[] | undefined {
  return (recordKey && (recordKey.parts ?? [recordKey.item]))
    ?.flatMap((part) => descendants(program.item(part)))
    .filter(({ children }) => children.length === 0);
}

function bytesOf({ cells }: StoredRecord): Uint8Array {
  return new Uint8Array(cells.buffer, cells.byteOffset, cells.byteLength);
}
