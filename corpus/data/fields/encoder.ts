import type { DataItem } from "../../../core/analysis/model.js";
import type { Cells } from "../../../core/runtime/data/cells.js";
import type { Field } from "../../../core/runtime/data/index.js";
import { smallestRecord } from "../../../emit/typescript/files/shape.js";
import { RecordImage } from "../../records/image.js";
import type { StoredRecord } from "../../records/image.js";
import type { Choice, Column, Described } from "../layout/columns.js";
import type { Layout } from "../layout/layout.js";
import { applyPatches } from "./patches.js";
import { BadRow, rowKeys, type Row } from "../row.js";
import type { Values } from "./values.js";
import { Walk } from "../layout/walk.js";

interface Placed {
  column: Column;
  field: Field;
  /** Why its value could not be stored. */
  misfit: string | undefined;
}

/** Makes a record of a row. */
export class Encoder {
  private readonly image: RecordImage;
  private readonly walk: Walk;
  private readonly smallest: number | undefined;
  private placed: Placed[] = [];

  constructor(
    private readonly layout: Layout,
    private readonly values: Values,
  ) {
    this.image = new RecordImage(layout.file);
    this.walk = new Walk(layout.columns, this.image);
    this.smallest = layout.varies ? smallestRecord(layout.file) : undefined;
  }

  /** The record that the values alone give, and the length that they imply. The cells are lent. */
  draft(row: Row): { cells: Cells; length: number } {
    const { image, smallest } = this;
    const { values } = row;
    this.placed = [];
    const described = this.walk.through(values, {
      choose: (choice) => filledOption(choice, values) ?? choice.options[0],
      column: (column, field) => void this.placed.push({ column, field, misfit: undefined }),
    });
    const length = smallest === undefined ? image.size : Math.max(described, smallest);
    image.cells.fill(image.space);
    for (const placed of this.placed) {
      const { column, field } = placed;
      const value = values[column.first] ?? "";
      if (value === "" && field.offset >= (row.length ?? length) * 8) continue;
      placed.misfit = this.values.write(column, field, value);
    }
    return { cells: image.cells, length };
  }

  /** A value outranks the bytes that came with it, so that a row can be edited. The cells are lent. */
  encode(row: Row): StoredRecord {
    const { cells, length: usual } = this.draft(row);
    const length = row.length ?? usual;
    this.demandLength(length);
    this.demandColumns(row, length);
    if (row.bytes) applyPatches(row.bytes, cells);
    for (const placed of this.placed) {
      const { column, field, misfit } = placed;
      const value = row.values[column.first] ?? "";
      if (misfit === undefined && !row.bytes) continue;
      if (value === "" && this.mayBeAbsent(placed, row, length)) continue;
      if (this.values.holds(column, field, value)) continue;
      const reason = this.values.write(column, field, value);
      if (reason === undefined) continue;
      const target = `${column.name} (${clausesOf(column.item)})`;
      throw new BadRow(`${JSON.stringify(value)} does not fit ${target}: ${reason}`);
    }
    if (cells.subarray(length).some((cell) => cell !== this.image.space)) {
      throw new BadRow(`the values reach beyond the record's ${length} characters`);
    }
    return { cells: cells.subarray(0, length), number: row.number };
  }

  /** The empty numbers of the row last encoded that became zero, as they cannot be blank. */
  zeroedIn({ values, bytes }: Row): Column[] {
    if (bytes) return [];
    return this.placed
      .map(({ column }) => column)
      .filter(
        ({ numeric, item, first }) =>
          numeric && item.format.kind !== "characters" && values[first] === "",
      );
  }

  private demandLength(length: number): void {
    const { size } = this.image;
    const { smallest = size } = this;
    if (length >= smallest && length <= size) return;
    const allowed = smallest === size ? size : `${smallest} to ${size}`;
    throw new BadRow(`${rowKeys.length} is ${length}, but records have ${allowed} characters`);
  }

  /** No value may be dropped, and no field may be left blank by an oversight. */
  private demandColumns(row: Row, length: number): void {
    const { values } = row;
    const { all, choices } = this.layout.columns;
    const used = new Set(this.placed.map(({ column }) => column));
    const dropped = all.find((column) => values[column.first] && !used.has(column));
    if (dropped) {
      const chosen = choices
        .filter((choice) => holds(choice, dropped))
        .flatMap((choice) => filledOption(choice, values) ?? [])
        .find((option) => !holds(option, dropped));
      const cause = chosen
        ? `${chosen.item.name ?? "FILLER"} has one in the same storage`
        : "it lies beyond the count of its table";
      throw new BadRow(`${dropped.name} has a value, but ${cause}`);
    }
    const missing = this.placed.find(
      (placed) =>
        values[placed.column.first] === undefined && !this.mayBeAbsent(placed, row, length),
    );
    if (missing) throw new BadRow(`${missing.column.name} is missing`);
  }

  /** It lies beyond the record's end, or in a description that only stands in for a blank one. */
  private mayBeAbsent({ column, field }: Placed, { values }: Row, length: number): boolean {
    const isBlank = (choice: Choice): boolean =>
      holds(choice, column) && !filledOption(choice, values);
    return field.offset >= length * 8 || this.layout.columns.choices.some(isBlank);
  }
}

function filledOption({ options }: Choice, values: Row["values"]): Described | undefined {
  return options.find(({ first, end }) => values.slice(first, end).some(Boolean));
}

function holds({ first, end }: Choice | Described, column: Column): boolean {
  return column.first >= first && column.first < end;
}

/** Such as `PIC S9(5)V99 packed`. */
export function clausesOf({ entry, usage }: DataItem): string {
  const picture = entry.picture === undefined ? [] : [`PIC ${entry.picture}`];
  return [...picture, ...(usage === "display" ? [] : [usage])].join(" ");
}
