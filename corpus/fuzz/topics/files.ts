import type { Departure } from "../departures.js";
import { FileModel, type Fields, type KeyName, type Mode, type Reading } from "../model/file.js";
import type { Sight, Snippet } from "../snippet.js";

/** A random sequence of statements on one file, whether they are in order or not. */
export function files(snippet: Snippet): void {
  const { dice } = snippet;
  const file = new FuzzedFile(snippet);
  if (dice.percent(10)) file.anyStatement();
  file.open("OUTPUT");
  dice.several(0, 6, () => file.write());
  file.close();
  file.open(dice.pick(["I-O", "I-O", "I-O", "INPUT"]));
  dice.several(5, 25, () => file.anyStatement());
  // What the statements left in the file shows when it is read through.
  file.close();
  file.open("INPUT");
  while (file.model.mode && file.model.position) file.readNext();
  file.close();
}

class FuzzedFile {
  readonly model: FileModel;
  private readonly names: Record<"file" | "record" | "status" | KeyName, string>;
  private lastRead?: Fields;
  /** What GnuCOBOL may have got wrong without showing it yet: in the file, and in its position. */
  private damage?: Departure;
  private displacement?: Departure;

  constructor(private readonly snippet: Snippet) {
    const { dice } = snippet;
    const organization = dice.pick(["SEQUENTIAL", "RELATIVE", "INDEXED", "INDEXED"]);
    const sequential = organization === "SEQUENTIAL" || dice.percent(30);
    const alternates = (["shared", "unique"] as const).filter(
      () => organization === "INDEXED" && dice.percent(55),
    );
    this.model = new FileModel(organization, sequential, alternates);
    const [file, record, status, prime, shared, unique] = [..."FRSKDU"].map((letter) =>
      snippet.newName(letter),
    );
    this.names = { file, record, status, prime, shared, unique };
    this.declare();
  }

  anyStatement(): void {
    const { dice } = this.snippet;
    const { organization, sequentialAccess, mode } = this.model;
    const modes: Mode[] = ["INPUT", "I-O", "I-O", "I-O", sequentialAccess ? "EXTEND" : "I-O"];
    if (dice.percent(mode ? 3 : 70)) return this.open(dice.pick(modes));
    if (dice.percent(6)) return this.close();
    const statements = [
      ...[this.readNext, this.readNext, this.readNext, this.rewrite, this.write],
      ...(organization === "SEQUENTIAL" ? [] : [this.start, this.delete]),
      ...(sequentialAccess ? [] : [this.read, this.write]),
    ];
    dice.pick(statements).call(this);
  }

  open(mode: Mode): void {
    if (!this.model.mode) this.displacement = undefined;
    if (this.model.mode === "I-O" && this.model.sequentialAccess) {
      this.damage ??= "update after a refused OPEN";
    }
    this.check(`OPEN ${mode} ${this.names.file}`, this.model.open(mode));
  }

  close(): void {
    this.check(`CLOSE ${this.names.file}`, this.model.close());
  }

  readNext(): void {
    if (this.displacement) this.snippet.mayDepart(this.displacement);
    this.checkRead(`READ ${this.names.file} NEXT`, this.model.readNext());
  }

  write(): void {
    const fields = this.filled();
    const status = this.model.write(fields);
    if (status === "22" && this.model.sequentialAccess) this.damage ??= "key of a refused write";
    if (status === "21" && this.model.mode === "EXTEND") this.damage ??= "key order after EXTEND";
    this.checkUpdate(`WRITE ${this.names.record}`, status);
  }

  private read(): void {
    const [fields, key] = [this.filled(), this.anyKey()];
    const phrase = key === "prime" ? "" : ` KEY IS ${this.names[key]}`;
    const reading = this.model.read(key, fields[key]);
    this.displacement = reading.status === "23" ? "next after a failed read" : undefined;
    this.checkRead(`READ ${this.names.file}${phrase}`, reading);
  }

  private start(): void {
    const [fields, key] = [this.filled(), this.anyKey()];
    const relation = this.snippet.dice.pick(["=", ">", "NOT <"]);
    const status = this.model.start(key, relation, fields[key]);
    this.displacement = undefined;
    this.check(`START ${this.names.file} KEY ${relation} ${this.names[key]}`, status);
  }

  private rewrite(): void {
    const fields = this.filled(this.snippet.dice.percent(75) ? this.lastRead?.prime : undefined);
    const status = this.model.rewrite(fields);
    const { alternates, sequentialAccess } = this.model;
    if (alternates.length > 0 && (sequentialAccess ? status < "4" : status === "23")) {
      this.damage ??= "rewrite with alternate keys";
    }
    this.checkUpdate(`REWRITE ${this.names.record}`, status);
  }

  private delete(): void {
    const { prime } = this.filled(this.snippet.dice.percent(50) ? this.lastRead?.prime : undefined);
    this.checkUpdate(`DELETE ${this.names.file}`, this.model.delete(prime));
  }

  private anyKey(): KeyName {
    return this.snippet.dice.pick(["prime", ...this.model.alternates]);
  }

  /** Fills the record area and the key. There are few values, so keys often meet. */
  private filled(prime = `0${this.snippet.dice.between(1, 8)}`): Fields {
    const { snippet, names } = this;
    const [shared, unique] = ["ABC", "PQRSTUVW"].map((letters) => snippet.dice.text(1, letters));
    const fields = { prime, shared, unique, data: snippet.dice.text(2, "abcdefgh") };
    snippet.prepare(`MOVE "${this.textOf(fields)}" TO ${names.record}`);
    if (this.model.organization === "RELATIVE") snippet.prepare(`MOVE ${prime} TO ${names.prime}`);
    return fields;
  }

  private textOf({ prime, shared, unique, data }: Fields): string {
    return (this.model.organization === "INDEXED" ? prime : "") + shared + unique + data;
  }

  private checkRead(statement: string, { status, record }: Reading): void {
    if (record === undefined) return this.check(statement, status);
    this.lastRead = record;
    this.snippet.mayDepart("duplicate ahead", status === "02");
    const sights: Sight[] = [[{ name: this.names.record }, this.textOf(record)]];
    if (this.model.organization === "RELATIVE")
      sights.push([{ name: this.names.prime }, record.prime]);
    this.check(statement, status, sights);
  }

  private checkUpdate(statement: string, status: string): void {
    const { organization, sequentialAccess, mode } = this.model;
    const isRelative = organization === "RELATIVE";
    if (isRelative && status === "23") this.damage ??= "missing relative record";
    // It acts on the slot that the RELATIVE KEY names, not on the one just read.
    if (isRelative && sequentialAccess && mode === "I-O" && status === "00") {
      this.damage ??= "relative key under sequential access";
    }
    if (mode === "I-O" && !sequentialAccess) this.displacement ??= "position after an update";
    this.check(statement, status);
  }

  private check(statement: string, status: string, sights: Sight[] = []): void {
    if (this.damage) this.snippet.mayDepart(this.damage);
    this.snippet.check(statement, [[{ name: this.names.status }, status], ...sights]);
  }

  private declare(): void {
    const { organization, sequentialAccess, alternates } = this.model;
    const { file, record, status, prime, shared, unique } = this.names;
    const clauses = [
      `SELECT ${file} ASSIGN TO "${file.replace("-", "X")}" ORGANIZATION ${organization}`,
      `ACCESS ${sequentialAccess ? "SEQUENTIAL" : "DYNAMIC"} FILE STATUS ${status}`,
      organization === "RELATIVE" && `RELATIVE KEY ${prime}`,
      organization === "INDEXED" && `RECORD KEY ${prime}`,
      alternates.includes("shared") && `ALTERNATE RECORD KEY ${shared} WITH DUPLICATES`,
      alternates.includes("unique") && `ALTERNATE RECORD KEY ${unique}`,
    ];
    const key = organization === "INDEXED" ? `05 ${prime} PIC XX. ` : "";
    this.snippet.selects.push(`${clauses.filter(Boolean).join("\n")}.`);
    this.snippet.files.push(
      `FD ${file}.\n01 ${record}. ${key}05 ${shared} PIC X. 05 ${unique} PIC X. 05 FILLER PIC XX.`,
    );
    this.snippet.data.push(`01 ${status} PIC XX.`);
    if (organization === "RELATIVE") this.snippet.data.push(`01 ${prime} PIC 99.`);
  }
}
