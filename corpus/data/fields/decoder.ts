import { dec } from "../../../core/runtime/data/index.js";
import type { Field } from "../../../core/runtime/data/index.js";
import { RecordImage } from "../../records/image.js";
import type { StoredRecord } from "../../records/image.js";
import { shiftOf, type Choice, type Column, type Described } from "../layout/columns.js";
import { clausesOf, Encoder } from "./encoder.js";
import type { Layout } from "../layout/layout.js";
import { hexOf, patchesBetween } from "./patches.js";
import { noValues, type Row } from "../row.js";
import type { Rule } from "../layout/rules.js";
import { cellsOf, trimmed, type Values } from "./values.js";
import { Walk } from "../layout/walk.js";

/** Makes a row of a record. */
export class Decoder {
  private readonly image: RecordImage;
  private readonly walk: Walk;
  private readonly encoder: Encoder;

  constructor(
    private readonly layout: Layout,
    private readonly values: Values,
    private readonly rules: Rule[],
  ) {
    this.image = new RecordImage(layout.file);
    this.walk = new Walk(layout.columns, this.image);
    this.encoder = new Encoder(layout, values);
  }

  /** A bad field is told to `report`, and is blank in the row. */
  valuesOf({ cells, number }: StoredRecord, report: (fault: string) => void): Row {
    const { image } = this;
    const values = noValues(this.layout.columns);
    image.load(cells);
    const end = (this.layout.varies ? image.length : image.size) * 8;
    this.walk.through(values, {
      choose: (choice) => this.choose(choice),
      column: (column, field) => {
        if (field.offset >= end) return;
        const value = this.values.read(column, field);
        values[column.first] = value ?? "";
        if (value === undefined) report(`${located(column, field)}, which is not a number`);
        else if (column.numeric && field.offset + field.size > end) {
          report(`${located(column, field)}, but the record ends at byte ${image.length}`);
        }
      },
      badCount: (count, { item, elements }) => {
        const limit = `${item.name} has at most ${elements.length} elements`;
        report(`${located(count, this.walk.field(count))}, but ${limit}`);
      },
    });
    return { values, number };
  }

  /** With all that it takes to make the very same record again. */
  decode(record: StoredRecord, report: (fault: string) => void): Row {
    const { image } = this;
    const row = this.valuesOf(record, report);
    if (this.layout.varies) row.length = image.length;
    const draft = this.encoder.draft(row);
    if (draft.length === row.length) row.length = undefined;
    row.bytes = patchesBetween(draft.cells, image.cells);
    return row;
  }

  /** By the first rule that applies; else a record by its length; else the first description. */
  private choose({ options, subscripts }: Choice): Described {
    for (const { option, when } of this.rules) {
      const chosen = options.find(({ item }) => item === option);
      if (chosen && (!when || this.isMet(when, subscripts))) return chosen;
    }
    const hasLength = ({ item }: Described): boolean =>
      !item.parent && item.length === this.image.length;
    return (this.layout.varies ? options.find(hasLength) : undefined) ?? options[0];
  }

  private isMet({ item, values }: NonNullable<Rule["when"]>, subscripts: number[]): boolean {
    const field = this.walk.field({ item, shift: shiftOf(item, subscripts) });
    const numeric = item.category === "numeric";
    const found = this.values.read({ item, numeric }, field);
    const isNumber = (text: string): boolean => numeric && /^[+-]?\d+(\.\d+)?$/.test(text);
    if (found === undefined) return false;
    return values.some((value) =>
      isNumber(value) && isNumber(found) ? dec(value).eq(dec(found)) : trimmed(value) === found,
    );
  }
}

/** Such as `AMOUNT (PIC 9(3), bytes 5-7) holds 31 41 33`. */
function located({ name, item }: Column, field: Field): string {
  const cells = cellsOf(field);
  const first = (field.offset >> 3) + 1;
  const place = cells.length === 1 ? `byte ${first}` : `bytes ${first}-${first + cells.length - 1}`;
  const hex = Array.from(cells, (_, at) => hexOf(cells.subarray(at, at + 1))).join(" ");
  return `${name} (${clausesOf(item)}, ${place}) holds ${hex}`;
}
