export type Organization = "SEQUENTIAL" | "RELATIVE" | "INDEXED";
export type Mode = "INPUT" | "OUTPUT" | "I-O" | "EXTEND";
export type KeyName = "prime" | "shared" | "unique";

/** `prime` is the record key, or the record number with leading zeros. The others are alternates. */
export type Fields = Record<KeyName | "data", string>;

/** Records with the same `shared` key come in the order of `since`. */
type Stored = Fields & { since: number };

export interface Reading {
  status: string;
  record?: Fields;
}

/** A file and its connector. Each statement gives its I-O status. */
export class FileModel {
  mode?: Mode;
  records?: Stored[];
  /** The key of reference. */
  key: KeyName = "prime";
  /** The file position indicator. Without it there is no valid next record. */
  position?: { at: string; inclusive: boolean };
  /** Only while the last statement was a successful READ. */
  private justRead?: Stored;
  private clock = 0;

  constructor(
    readonly organization: Organization,
    readonly sequentialAccess: boolean,
    readonly alternates: readonly KeyName[],
  ) {}

  open(mode: Mode): string {
    this.justRead = undefined;
    if (this.mode) return "41";
    if (mode === "OUTPUT") this.records = [];
    if (!this.records) return "35";
    [this.mode, this.key, this.position] = [mode, "prime", { at: "", inclusive: true }];
    return "00";
  }

  close(): string {
    const status = this.mode ? "00" : "42";
    [this.mode, this.justRead] = [undefined, undefined];
    return status;
  }

  readNext(): Reading {
    const { position } = this;
    this.justRead = undefined;
    if (!this.isIn("INPUT", "I-O")) return { status: "47" };
    if (!position) return { status: "46" };
    const follows = (place: string): boolean =>
      place > position.at || (position.inclusive && place === position.at);
    return this.deliver((record) => follows(this.placeOf(record)), "10");
  }

  read(key: KeyName, value: string): Reading {
    if (!this.isIn("INPUT", "I-O")) return { status: "47" };
    this.key = key;
    return this.deliver((record) => record[key] === value, "23");
  }

  start(key: KeyName, relation: "=" | ">" | "NOT <", value: string): string {
    this.justRead = undefined;
    if (!this.isIn("INPUT", "I-O")) return "47";
    this.key = key;
    const found = this.inOrder().find((record) =>
      record[key] === value ? relation !== ">" : relation !== "=" && record[key] > value,
    );
    this.position = found && { at: found[key], inclusive: true };
    return found ? "00" : "23";
  }

  write(fields: Fields): string {
    this.justRead = undefined;
    if (!this.isIn("OUTPUT", this.sequentialAccess ? "EXTEND" : "I-O")) return "48";
    const records = this.records ?? [];
    const highest = records.reduce((most, { prime }) => (prime > most ? prime : most), "");
    const numbered = this.sequentialAccess && this.organization !== "INDEXED";
    const prime = numbered ? String(Number(highest) + 1).padStart(2, "0") : fields.prime;
    if (this.sequentialAccess && prime <= highest) return "21";
    return this.find(prime) ? "22" : this.store({ ...fields, prime });
  }

  rewrite(fields: Fields): string {
    const old = this.target(fields.prime);
    if (typeof old === "string") return old;
    if (this.organization === "INDEXED" && old.prime !== fields.prime) return "21";
    return this.store({ ...fields, prime: old.prime }, old);
  }

  delete(prime: string): string {
    const old = this.target(prime);
    if (typeof old === "string") return old;
    this.records = this.records?.filter((record) => record !== old);
    return "00";
  }

  /** The record that a REWRITE or DELETE means, or the status that refuses it. */
  private target(prime: string): Stored | string {
    const { justRead } = this;
    this.justRead = undefined;
    if (!this.isIn("I-O")) return "49";
    return this.sequentialAccess ? (justRead ?? "43") : (this.find(prime) ?? "23");
  }

  private store(fields: Fields, old?: Stored): string {
    const others = this.records?.filter((record) => record !== old) ?? [];
    const isTaken = (key: KeyName): boolean =>
      this.alternates.includes(key) && others.some((record) => record[key] === fields[key]);
    if (isTaken("unique")) return "22";
    const stays = old?.shared === fields.shared;
    this.records = [...others, { ...fields, since: stays ? old.since : ++this.clock }];
    return !stays && isTaken("shared") ? "02" : "00";
  }

  private deliver(isWanted: (record: Stored) => boolean, otherwise: string): Reading {
    const records = this.inOrder();
    const index = records.findIndex(isWanted);
    const record = index < 0 ? undefined : records[index];
    this.justRead = record;
    this.position = record && { at: this.placeOf(record), inclusive: false };
    if (!record) return { status: otherwise };
    return { status: records[index + 1]?.[this.key] === record[this.key] ? "02" : "00", record };
  }

  private placeOf(record: Stored): string {
    return record[this.key] + (this.key === "shared" ? String(record.since).padStart(4, "0") : "");
  }

  private inOrder(): Stored[] {
    return (this.records ?? []).toSorted((a, b) => (this.placeOf(a) < this.placeOf(b) ? -1 : 1));
  }

  private find(prime: string): Stored | undefined {
    return this.records?.find((record) => record.prime === prime);
  }

  private isIn(...modes: Mode[]): boolean {
    return this.mode !== undefined && modes.includes(this.mode);
  }
}
