import { fieldOf, type Collation, type Field, type Item } from "../../data/index.js";
import { RuntimeFault } from "../../fault.js";
import type { Program } from "../../program.js";
import { plain, type CobolFile } from "../cobol-file.js";
import { keyPart } from "../keyed/key-bytes.js";
import type { AreaOptions, CloseOption, ReadOptions, WriteOptions } from "../options.js";
import { RecordArea } from "../record-area.js";
import { Sorter } from "./sorter.js";
import { asFailure } from "../status.js";
import { fileTraitsOf } from "../traits.js";

class Descending {
  constructor(readonly key: Item) {}
}

export function descending(key: Item): Descending {
  return new Descending(key);
}

/** What SORT needs of the files that it reads and writes. */
type Attendant = Pick<CobolFile, "area" | "succeeded" | "unattended" | "read" | "append">;
type Party = Attendant | { file: Attendant; close: CloseOption };

export interface SortPlan {
  keys: (Item | Descending)[];
  collation?: Collation;
  using?: Party[];
  input?: () => void;
  giving?: Party[];
  output?: () => void;
  /** Starts at 0. Once it is 16, the next RELEASE or RETURN ends the sort. */
  stopItem?: Item;
}

/** Thrown to leave the input or output procedure. */
const abandoned = Symbol("SORT stopped");
const stopCode = 16;

const defaultBudget = 128 * 2 ** 20;
const largestBudget = 2 ** 31 - 1;

/** An SD. Records with equal keys always keep the order in which they came. */
export class SortFile {
  /** False after a RETURN that met the end. */
  succeeded = true;
  private readonly area: RecordArea;
  private readonly status: Field | undefined;
  private readonly wholeArea: boolean;
  private taking: Sorter | undefined;
  private giving: Sorter | undefined;
  private stopItem: Field | undefined;

  constructor(
    private readonly program: Program,
    records: Item | Item[],
    options: AreaOptions & { status?: Item } = {},
  ) {
    this.area = new RecordArea(program, records, { ...options, workFile: true });
    this.status = options.status && fieldOf(options.status);
    this.wholeArea = fileTraitsOf(program.machine.traits).readInto === "area";
  }

  sort({
    keys,
    collation = this.program.collation,
    using = [],
    input,
    giving = [],
    output,
    stopItem,
  }: SortPlan): void {
    if (this.taking || this.giving) {
      throw new RuntimeFault("sort-order", "this sort file is already being sorted");
    }
    const parts = keys.map((key) => {
      const reversed = key instanceof Descending;
      const order = { byValue: true, descending: reversed, weights: collation.weights };
      return keyPart(fieldOf(reversed ? key.key : key), order);
    });
    const sorter = new Sorter(this.area, parts, this.program.unit.host.files, this.budget());
    this.stopItem = stopItem && fieldOf(stopItem);
    this.stopItem?.set(0);
    try {
      this.taking = sorter;
      for (const party of using) this.readAll(party, sorter);
      input?.();
      this.taking = undefined;
      sorter.sort();
      this.giving = sorter;
      if (this.status) this.status.text = "00";
      for (const party of giving) this.writeAll(party, sorter);
      output?.();
    } catch (error) {
      if (error === abandoned) return;
      const cause = asFailure(error).message;
      throw new RuntimeFault("file-error", `the work file of SORT cannot be used: ${cause}`);
    } finally {
      this.taking = this.giving = undefined;
      sorter.close();
    }
  }

  /** A sort that keeps equal keys in order merges, and does not go wrong on unsorted input. */
  merge(plan: SortPlan): void {
    this.sort(plan);
  }

  release(how: WriteOptions = plain): void {
    const { area, taking } = this;
    if (!taking)
      throw new RuntimeFault("sort-order", "RELEASE is outside an input procedure of this file");
    if (this.stopItem?.integer === stopCode) throw abandoned;
    const length = area.prepare(how);
    if (!area.allows(length)) {
      const message = `RELEASE of ${length} characters, where records have ${area.min} to ${area.size}`;
      throw new RuntimeFault("file-error", message);
    }
    taking.add(area.bytesOf(length));
  }

  /** RETURN, which gives false at the end. */
  read(how: ReadOptions = plain): boolean {
    const { giving, status } = this;
    if (!giving)
      throw new RuntimeFault("sort-order", "RETURN is outside an output procedure of this file");
    if (this.stopItem?.integer === stopCode) throw abandoned;
    this.succeeded = giving.next();
    if (status) status.text = this.succeeded ? "00" : "10";
    if (this.succeeded) this.area.deliver(how.into, this.wholeArea);
    return this.succeeded;
  }

  /** RETURN without AT END. */
  mustRead(how: ReadOptions = plain): void {
    if (!this.read(how) && !this.status)
      throw new RuntimeFault("file-error", "RETURN finds no more records");
  }

  private readAll(party: Party, sorter: Sorter): void {
    const { area } = this;
    const { file, close } = withClosing(party);
    file.unattended("input", close, () => {
      while (file.read() && file.succeeded) sorter.add(area.bytesOf(area.take(file.area)));
    });
  }

  private writeAll(party: Party, sorter: Sorter): void {
    const { file, close } = withClosing(party);
    file.unattended("output", close, () => {
      while (file.succeeded && sorter.next()) file.append(this.area);
    });
    sorter.rewind();
  }

  private budget(): number {
    const setting = this.program.unit.host.env.COB_SORT_MEMORY;
    if (!setting) return defaultBudget;
    const [, count, unit] = /^(\d+)([KMG]?)$/i.exec(setting) ?? [];
    if (count === undefined) {
      throw new RuntimeFault(
        "bad-setting",
        `COB_SORT_MEMORY is "${setting}", not a size such as 64M`,
      );
    }
    const bytes = Number(count) * 1024 ** (unit ? "KMG".indexOf(unit.toUpperCase()) + 1 : 0);
    return Math.min(bytes, largestBudget);
  }
}

function withClosing(party: Party): { file: Attendant; close?: CloseOption } {
  return "file" in party ? party : { file: party };
}
