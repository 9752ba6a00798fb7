import { fieldOf, type Field, type Item } from "../../data/index.js";
import type { Program } from "../../program.js";
import type { Opening } from "../connector.js";
import { KeyedFile, type Positioned, type Relation } from "./keyed-file.js";
import type { FileOptions, ReadOptions } from "../options.js";
import { openBytes, type Place } from "../place.js";
import { openSlots, type Slots } from "./slots.js";
import type { Status } from "../status.js";

export interface RelativeOptions extends FileOptions {
  access?: "random" | "dynamic";
  /** The record's number, from 1. */
  key?: Item;
}

class Numbers implements Positioned<number> {
  position = 0;
  inclusive = true;
  current: number | undefined;
  image: string | undefined;

  constructor(readonly slots: Slots) {}

  flush(): void {
    this.slots.flush();
  }

  refresh(): void {
    this.slots.refresh();
  }

  close(): void {
    this.slots.close();
  }
}

/** Numbered places, each of which may hold a record. */
export class RelativeFile extends KeyedFile<number, Numbers> {
  protected readonly kind = "relative";
  protected readonly inSequence: boolean;
  private readonly key: Field | undefined;

  constructor(
    program: Program,
    name: string | Item,
    records: Item | Item[],
    options: RelativeOptions = {},
  ) {
    super(program, name, records, options);
    this.inSequence = options.access === undefined;
    this.key = options.key && fieldOf(options.key);
  }

  /** Of the record last read or written. */
  get recordNumber(): number | undefined {
    return this.connector.opening?.records?.current;
  }

  protected connect(place: Place): Numbers {
    return new Numbers(this.slotsAt(place));
  }

  protected slotsAt(place: Place): Slots {
    return openSlots(openBytes(this.program.unit, place), place, this.area, this.traits);
  }

  protected neighbour(
    { slots, position, inclusive }: Numbers,
    backwards: boolean,
  ): number | undefined {
    return slots.nearest(inclusive ? position : position + (backwards ? -1 : 1), backwards);
  }

  protected search({ slots }: Numbers, relation: Relation): number | undefined {
    const number = this.addressed();
    if (relation === "=") return slots.has(number) ? number : undefined;
    const step = relation === ">" ? 1 : relation === "<" ? -1 : 0;
    return slots.nearest(number + step, relation[0] === "<");
  }

  protected lookUp(): number {
    return this.addressed();
  }

  protected primary(_: Numbers, number: number): number {
    return number;
  }

  protected load(
    { slots }: Numbers,
    number: number,
    _: number,
    _how: ReadOptions,
    byKey: boolean,
  ): Status {
    if (!byKey && this.key?.trySet(number) === false) return "14";
    return slots.load(number);
  }

  protected imageOf({ slots }: Numbers, number: number): string | undefined {
    return slots.imageOf(number);
  }

  protected addressed(): number {
    return this.key?.integer ?? 0;
  }

  protected insert(
    records: Numbers,
    length: number,
    inSequence: boolean,
    { locks }: Opening<Numbers>,
  ): Status {
    const { slots } = records;
    const last = locks ? undefined : records.current;
    const number = inSequence ? (last ?? slots.nearest(Infinity, true) ?? 0) + 1 : this.addressed();
    if (number < 1 || number > slots.limit) return "24";
    if (slots.has(number)) return "22";
    if (inSequence && this.key?.trySet(number) === false) return "24";
    slots.store(number, this.area.bytesOf(length));
    records.current = number;
    records.image = undefined;
    return "00";
  }

  protected overwrite({ slots }: Numbers, number: number, length: number): Status {
    if (!slots.has(number)) return "23";
    slots.store(number, this.area.bytesOf(length));
    return "00";
  }

  protected erase({ slots }: Numbers, number: number): Status {
    if (!slots.has(number)) return "23";
    slots.clear(number);
    return "00";
  }
}
