import type { DataItem } from "../../../core/analysis/model.js";
import type { Field } from "../../../core/runtime/data/index.js";
import type { RecordImage, Spot } from "../../records/image.js";
import type { Choice, Column, Columns, Described, Member, Part, Table } from "./columns.js";
import type { Row } from "../row.js";

export interface Visitor {
  column(column: Column, field: Field): void;
  choose(choice: Choice): Described;
  /** A DEPENDING ON count that the table cannot have. */
  badCount?(count: Column, table: Table): void;
}

/** Goes through the columns that one record has, which depend on its counts and its choices. */
export class Walk {
  private readonly counts = new Map<DataItem, Column>();
  private readonly fields: Field[];
  /** The tables met so far that are not full: where each would end, and by how many bits it is short. */
  private shortfalls: { end: number; bits: number }[] = [];
  private record: DataItem;

  constructor(
    private readonly columns: Columns,
    private readonly image: RecordImage,
  ) {
    this.fields = columns.all.map((column) => image.field(column));
    this.record = image.file.records[0];
    const byItem = new Map(columns.all.map((column) => [column.item, column]));
    for (const table of new Set(columns.all.flatMap(({ item }) => item.tables))) {
      const { dependingOn, fixedSize } = table.entry.occurs ?? {};
      const count = dependingOn && !fixedSize && byItem.get(table.program.item(dependingOn));
      if (count) this.counts.set(table, count);
    }
  }

  /** Gives the length that the record's description comes to, in characters. */
  through(values: Row["values"], visitor: Visitor): number {
    this.shortfalls = [];
    this.visit(this.columns.root, values, visitor);
    const short = this.shortfalls.reduce((sum, { bits }) => sum + bits, 0);
    const hasTail = this.shortfalls.some(({ end }) => end < this.record.size);
    return Math.ceil((this.record.size - (this.slides || !hasTail ? short : 0)) / 8);
  }

  /** Where the tables before it leave an item. */
  field(spot: Spot): Field {
    return this.image.field({ item: spot.item, shift: spot.shift - this.slideAt(spot) });
  }

  private get slides(): boolean {
    return this.image.file.program.traits.machine.slidingItems;
  }

  private slideAt({ item, shift }: Spot): number {
    if (this.shortfalls.length === 0 || !this.slides) return 0;
    const before = this.shortfalls.filter(({ end }) => end <= item.offset + shift);
    return before.reduce((sum, { bits }) => sum + bits, 0);
  }

  private visit(node: Part | Member, values: Row["values"], visitor: Visitor): void {
    switch (node.kind) {
      case "column":
        return visitor.column(
          node,
          this.slideAt(node) === 0 ? this.fields[node.first] : this.field(node),
        );
      case "group":
        for (const member of node.members) this.visit(member, values, visitor);
        return;
      case "choice":
        return this.visit(visitor.choose(node), values, visitor);
      case "described":
        if (!node.item.parent) this.record = node.item;
        return this.visit(node.part, values, visitor);
      case "table":
        return this.visitTable(node, values, visitor);
    }
  }

  private visitTable(table: Table, values: Row["values"], visitor: Visitor): void {
    const { item, shift, elements } = table;
    const column = this.counts.get(item);
    const given = column && values[column.first];
    const wanted = given === undefined ? elements.length : Math.trunc(Number(given)) || 0;
    const count = Math.max(0, Math.min(wanted, elements.length));
    if (column && count !== wanted) visitor.badCount?.(column, table);
    for (let at = 0; at < count; at++) this.visit(elements[at], values, visitor);
    if (count === elements.length) return;
    const end = item.offset + shift + elements.length * item.stride;
    this.shortfalls.push({ end, bits: (elements.length - count) * item.stride });
  }
}
