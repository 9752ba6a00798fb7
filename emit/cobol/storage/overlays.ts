import type { DataItem } from "../../../core/analysis/model.js";
import { descendants } from "../../../core/analysis/records.js";
import type { Batch } from "../work.js";
import { isOnBytes, storageKey, valueForm, type ValueForm } from "./forms.js";

/** One occurrence of an elementary item, in bits from the start of an operand. */
interface Cell {
  item: DataItem;
  start: number;
}

/** `other` lies over an item, and starts `shift` bits after it. */
interface Overlap {
  other: DataItem;
  shift: number;
  /** Bytes can come from the other item into this one. */
  inbound: boolean;
}

/** Beyond these sizes the search gives up, and takes all bytes as seen. */
const MOST_CELLS = 20_000;
const MOST_STEPS = 5_000;

export function leavesOf(item: DataItem): DataItem[] {
  const { renames, offset, size, record } = item;
  if (!renames) return descendants(item).filter(({ children }) => children.length === 0);
  return renames.through
    ? leavesOf(record).filter(
        (leaf) => leaf.offset < offset + size && offset < leaf.offset + leaf.size,
      )
    : leavesOf(renames.from);
}

/**
 * Follows where the bytes of each item can go: through redefinitions, group moves, parameters and
 * files. An item whose bytes are ever taken for something else is exposed, and must keep them.
 */
export class Overlays {
  /** The records whose offsets can matter. */
  readonly shared = new Set<DataItem>();
  private readonly exposed = new Set<DataItem>();
  /** Items that are used for what they say, and not only to carry bytes from one place to another. */
  private readonly seen = new Set<DataItem>();
  /** The literals that are stored in an item. `undefined` among them stands for any text. */
  private readonly typed = new Map<DataItem, (string | undefined)[]>();
  private readonly overlaps = new Map<DataItem, Map<string, Overlap>>();
  private readonly twins = new Map<DataItem, Set<DataItem>>();
  private readonly linked = new Set<string>();
  private readonly numbers = new Map<DataItem, number>();
  private readonly forms = new Map<DataItem, ValueForm & { key: string }>();

  constructor(private readonly batch: Batch) {}

  formOf(item: DataItem): ValueForm & { key: string } {
    const form = this.forms.get(item) ?? {
      ...valueForm(item, this.batch),
      key: storageKey(item, this.batch),
    };
    this.forms.set(item, form);
    return form;
  }

  /** The bytes of an operand are looked at, or with `written` come from any text or from a literal. */
  observe(item: DataItem, written: boolean | string = false): void {
    if (item.category === "group") this.shared.add(item.record);
    for (const leaf of leavesOf(item)) {
      this.seen.add(leaf);
      if (written) this.type(leaf, written === true ? undefined : partOf(written, item, leaf));
      if (!this.formOf(leaf).native) this.exposed.add(leaf);
    }
  }

  /** Only the length of an operand is looked at. An address has no length that could be kept. */
  measure(item: DataItem): void {
    this.shared.add(item.record);
    for (const leaf of leavesOf(item))
      if (!this.formOf(leaf).keepsSize && leaf.category !== "pointer") this.expose(leaf);
  }

  /** An elementary item is used by its own description. */
  use(item: DataItem): void {
    for (const leaf of leavesOf(item)) this.seen.add(leaf);
  }

  expose(leaf: DataItem): void {
    this.exposed.add(leaf);
  }

  /** Bytes go from one operand to the other, or both name one place. `whole` takes in all occurrences. */
  link(from: DataItem, to: DataItem, how: "copied" | "same", whole = false): void {
    const id = `${this.numberOf(from)} ${this.numberOf(to)} ${how}`;
    if (from === to || this.linked.has(id)) return;
    this.linked.add(id);
    this.shared.add(from.record).add(to.record);
    const [sent, received] = [cellsOf(from, whole), cellsOf(to, whole)];
    if (!sent || !received) return this.linkLarge(from, to, how);
    const [sentEnd, receivedEnd] = [spanOf(from, whole), spanOf(to, whole)];
    const matched = new Set<Cell>();
    let open: Cell[] = [];
    let next = 0;
    for (const one of sent) {
      while (next < received.length && received[next].start < one.start + one.item.size)
        open.push(received[next++]);
      open = open.filter(({ item, start }) => start + item.size > one.start);
      for (const other of open.filter(({ start }) => start < one.start + one.item.size)) {
        this.overlap(one.item, other.item, other.start - one.start, how);
        if (this.areTwins(one.item, other.item, other.start - one.start))
          matched.add(one).add(other);
      }
    }
    // What follows an item of a new size moves, unless it moves alike on both sides.
    for (const cell of [...sent, ...received]) {
      if (
        cell.start < Math.min(sentEnd, receivedEnd) &&
        !matched.has(cell) &&
        !this.formOf(cell.item).keepsSize
      )
        this.expose(cell.item);
    }
    for (const { item, start } of how === "copied" ? received : [])
      if (start + item.size > sentEnd) this.type(item, undefined);
  }

  /** The items that must keep their old bytes. */
  images(candidates: readonly DataItem[]): Set<DataItem> {
    const waiting = [
      ...this.exposed,
      ...candidates.filter((leaf) => !this.formOf(leaf).native && this.meetsStranger(leaf)),
    ];
    const found = new Set<DataItem>();
    for (let leaf = waiting.pop(); leaf; leaf = waiting.pop()) {
      if (found.has(leaf)) continue;
      found.add(leaf);
      if (!this.formOf(leaf).native) waiting.push(...(this.twins.get(leaf) ?? []));
      // Items that share bytes stay together.
      if (!isOnBytes(leaf))
        waiting.push(...leavesOf(leaf.record).filter((other) => !isOnBytes(other)));
    }
    return found;
  }

  /** Whether spaces can come into an item with text. */
  mayHoldSpaces(leaf: DataItem): boolean {
    const bringsSpaces = (item: DataItem, shift: number): boolean => {
      const [from, to] = [Math.max(0, -shift), Math.min(item.size, leaf.size - shift)];
      return (this.typed.get(item) ?? []).some(
        (text) => text?.slice(from / 8, to / 8).includes(" ") ?? true,
      );
    };
    let found = bringsSpaces(leaf, 0);
    const complete = this.follow(leaf, ({ other, inbound }, shift) => {
      found ||= inbound && bringsSpaces(other, shift);
      return inbound && !found;
    });
    return found || !complete;
  }

  private type(leaf: DataItem, text: string | undefined): void {
    this.typed.set(leaf, [...new Set(this.typed.get(leaf)).add(text)]);
  }

  private meetsStranger(leaf: DataItem): boolean {
    let found = false;
    const complete = this.follow(leaf, ({ other }, shift) => {
      if (this.areTwins(leaf, other, shift)) return this.pair(leaf, other);
      const carries =
        !this.seen.has(other) && this.formOf(other).native && this.formOf(leaf).keepsSize;
      found ||= !carries;
      return !found;
    });
    return found || !complete;
  }

  /** Visits what can hold bytes of an item, and goes on from those that the visitor accepts. */
  private follow(leaf: DataItem, visit: (overlap: Overlap, shift: number) => boolean): boolean {
    const waiting: Cell[] = [{ item: leaf, start: 0 }];
    const done = new Set([`${this.numberOf(leaf)} 0`]);
    for (let cell = waiting.pop(); cell && done.size < MOST_STEPS; cell = waiting.pop()) {
      for (const overlap of this.overlaps.get(cell.item)?.values() ?? []) {
        const { other } = overlap;
        const start = cell.start + overlap.shift;
        const id = `${this.numberOf(other)} ${start}`;
        if (start >= leaf.size || start + other.size <= 0 || done.has(id) || !visit(overlap, start))
          continue;
        done.add(id);
        waiting.push({ item: other, start });
      }
    }
    return done.size < MOST_STEPS;
  }

  private areTwins(one: DataItem, other: DataItem, shift: number): boolean {
    return shift === 0 && this.formOf(one).key === this.formOf(other).key;
  }

  private pair(one: DataItem, other: DataItem): false {
    this.twins.set(one, (this.twins.get(one) ?? new Set<DataItem>()).add(other));
    this.twins.set(other, (this.twins.get(other) ?? new Set<DataItem>()).add(one));
    return false;
  }

  private overlap(from: DataItem, to: DataItem, shift: number, how: "copied" | "same"): void {
    const add = (item: DataItem, overlap: Overlap): void => {
      const known = this.overlaps.get(item) ?? new Map<string, Overlap>();
      this.overlaps.set(
        item,
        known.set(`${this.numberOf(overlap.other)} ${overlap.shift} ${overlap.inbound}`, overlap),
      );
    };
    add(from, { other: to, shift, inbound: how === "same" });
    add(to, { other: from, shift: -shift, inbound: true });
    if (this.areTwins(from, to, shift)) this.pair(from, to);
  }

  /** Operands with large tables are matched by their descriptions alone. */
  private linkLarge(from: DataItem, to: DataItem, how: "copied" | "same"): void {
    const shape = (root: DataItem): string =>
      JSON.stringify(
        leavesOf(root).map((leaf) => [
          leaf.offset - root.offset,
          this.formOf(leaf).key,
          tablesUnder(leaf, root, true).map(({ stride, entry }) => [stride, entry.occurs?.max]),
        ]),
      );
    if (shape(from) !== shape(to)) return [from, to].forEach((item) => this.observe(item));
    const others = leavesOf(to);
    leavesOf(from).forEach((leaf, place) => this.overlap(leaf, others[place], 0, how));
  }

  private numberOf(item: DataItem): number {
    if (!this.numbers.has(item)) this.numbers.set(item, this.numbers.size);
    return this.numbers.get(item) ?? 0;
  }
}

function tablesUnder(leaf: DataItem, root: DataItem, whole: boolean): DataItem[] {
  return leaf.tables.slice(root.tables.length - (whole && root.entry.occurs ? 1 : 0));
}

function spanOf({ size, stride, entry }: DataItem, whole: boolean): number {
  return whole && entry.occurs ? stride * entry.occurs.max : size;
}

/** In the order of their offsets, or `undefined` if there are too many. */
function cellsOf(root: DataItem, whole: boolean): Cell[] | undefined {
  const cells: Cell[] = [];
  for (const item of leavesOf(root)) {
    let starts = [item.offset - root.offset];
    for (const { stride, entry } of tablesUnder(item, root, whole)) {
      const count = entry.occurs?.max ?? 1;
      if (cells.length + starts.length * count > MOST_CELLS) return undefined;
      starts = starts.flatMap((start) =>
        Array.from({ length: count }, (_, place) => start + place * stride),
      );
    }
    for (const start of starts) cells.push({ item, start });
  }
  return cells.sort((one, other) => one.start - other.start);
}

/** What an item gets of a literal that is stored in its group. An element of a table may get any part. */
function partOf(literal: string, group: DataItem, leaf: DataItem): string | undefined {
  const text = literal.padEnd(group.length);
  if (leaf.tables.length > group.tables.length && text.includes(" ")) return undefined;
  return text.slice((leaf.offset - group.offset) / 8);
}
