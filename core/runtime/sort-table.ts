import { copyBits, newCells } from "./data/cells.js";
import { fieldOf, type Collation, type Decimal, type Item } from "./data/index.js";

export interface TableKey {
  /** The key of the element with this subscript. */
  key: (subscript: number) => Item;
  descending?: boolean;
}

type Order = (left: number, right: number) => number;

/** Sorts the current elements of a table in place. Those with equal keys keep their order. */
export function sortTable(table: Item, keys: TableKey[], collation: Collation): void {
  const whole = fieldOf(table);
  const places = Array.from({ length: whole.count }, (_, index) => index);
  if (places.length < 2) return;
  const orders = keys.map((key) => orderBy(key, places, collation));
  const sorted = [...places].sort((left, right) => {
    for (const order of orders) {
      const outcome = order(left, right);
      if (outcome !== 0) return outcome;
    }
    return 0;
  });

  const [first, second] = [whole.at(1), whole.at(2)];
  const [stride, size] = [second.offset - first.offset, first.size];
  const span = stride * (places.length - 1) + size;
  const start = first.locate(span);
  const { cells } = whole.area;
  const before = newCells(span, whole.machine.traits.byteBits);
  copyBits(cells, start, before, 0, span);
  sorted.forEach((from, to) => copyBits(before, from * stride, cells, start + to * stride, size));
}

function orderBy({ key, descending }: TableKey, places: number[], collation: Collation): Order {
  const fields = places.map((place) => fieldOf(key(place + 1)));
  const sign = descending ? -1 : 1;
  if (fields[0].category !== "numeric") {
    return (left, right) => sign * collation.compare(fields[left], fields[right]);
  }
  const values = fields.map(({ value }) => value);
  return (left, right) => sign * compareNumbers(values[left], values[right]);
}

function compareNumbers(left: Decimal, right: Decimal): number {
  return left.lt(right) ? -1 : left.gt(right) ? 1 : 0;
}
