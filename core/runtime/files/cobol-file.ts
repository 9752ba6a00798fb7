import { textOf, type Item } from "../data/index.js";
import type { Program } from "../program.js";
import { Connector, type Connection, type Opening } from "./connector.js";
import { pathOf } from "./naming.js";
import type {
  CloseOption,
  FileOptions,
  Handlers,
  OpenMode,
  OpenOptions,
  ReadOptions,
  WriteOptions,
} from "./options.js";
import { Outcome, type FileKind, type Phrase } from "./outcome.js";
import type { Place } from "./place.js";
import { RecordArea } from "./record-area.js";
import { isSuccess, type Status, type Verb } from "./status.js";
import { fileTraitsOf, type FileTraits } from "./traits.js";

export const plain: ReadOptions & WriteOptions & OpenOptions & { lock?: undefined } = {};

/**
 * The statements that every file has. A method that gives a boolean stands for a statement with
 * AT END or INVALID KEY, and gives false when that phrase is to be taken. Any other failure goes
 * to the USE procedure, or to the FILE STATUS item, or else ends the run.
 */
export abstract class CobolFile<Records extends Connection = Connection> {
  readonly area: RecordArea;
  protected abstract readonly kind: FileKind;
  protected readonly traits: FileTraits;
  protected readonly outcome: Outcome;
  protected readonly connector: Connector<Records>;
  private endsWithRun = false;

  constructor(
    protected readonly program: Program,
    private name: string | Item,
    records: Item | Item[],
    protected readonly options: FileOptions = {},
  ) {
    const { unit } = program;
    this.traits = fileTraitsOf(program.machine.traits);
    this.area = new RecordArea(program, records, options);
    this.outcome = new Outcome(() => this.kind, options, this.traits);
    const shared = options.external ?? options.sharedAs;
    const connector = (): Connector<Records> => new Connector(unit, this.traits);
    this.connector = shared ? unit.shared(`file ${shared}`, connector) : connector();
    if (!shared) program.onCancel(() => this.end());
  }

  /** Whether the last statement succeeded, so that its NOT phrase is to be taken. */
  get succeeded(): boolean {
    return this.outcome.succeeded;
  }

  /** Where names are titles, it ends with a period. */
  get title(): string {
    return this.traits.names === "title" ? this.givenName.replace(/\.?$/, ".") : this.givenName;
  }

  /** Takes effect at the next OPEN. */
  set title(name: string) {
    this.name = this.withoutRest(name);
  }

  get isOpen(): boolean {
    return this.connector.opening !== undefined;
  }

  get isPresent(): boolean {
    return this.connector.isPresent(this.path());
  }

  get atEnd(): boolean {
    return this.connector.opening?.ended !== undefined;
  }

  /** Whether a text file has a zero byte before each control character, from now on. */
  escapeControls(on: boolean): void {
    this.traits.escapesControls = on;
  }

  /** For a statement of a contained program, whose own USE procedures come first. */
  onError(handlers: Handlers): this {
    this.outcome.borrowed = handlers;
    return this;
  }

  open(mode: OpenMode, how: OpenOptions = plain): void {
    const name = this.path();
    const options = { ...this.options, ...how };
    this.outcome.path = name;
    this.outcome.mode = mode;
    if (this.connector.opening) this.connector.opening.justRead = false;
    this.program.unit.host.onOpen?.(name, mode, this, this.program);
    this.statement("open", "none", () =>
      this.connector.open({
        name,
        mode,
        options,
        indexed: this.kind === "indexed",
        connect: (place) => this.connect(place, how),
        flush: () => this.flush(),
      }),
    );
    if (this.endsWithRun) return;
    this.endsWithRun = true;
    // No statement closes the file then, so a failure takes the line of this OPEN.
    const opened = new Error("the file was opened here");
    this.program.unit.onEnd(() => {
      try {
        this.end();
      } catch (thrown) {
        if (thrown instanceof Error) thrown.stack += `\n${opened.stack}`;
        throw thrown;
      }
    });
  }

  close(option?: CloseOption): void {
    const { opening } = this.connector;
    this.describe();
    if (opening) opening.justRead = false;
    this.statement("close", "none", () => this.connector.close(option));
  }

  /** READ with AT END. */
  read(how: ReadOptions = plain): boolean {
    return this.finish("read", this.next(how), "at-end");
  }

  /** READ without AT END. */
  mustRead(how: ReadOptions = plain): void {
    this.finish("read", this.next(how), "none");
  }

  write(how: WriteOptions = plain): void {
    this.writeLength(this.area.prepare(how), how);
  }

  /** WRITE with INVALID KEY. */
  tryWrite(how: WriteOptions = plain): boolean {
    return this.finish("write", this.put(this.area.prepare(how), how, false), "invalid-key");
  }

  rewrite(how: WriteOptions = plain): void {
    this.rewriteRecord(how, "none");
  }

  /** REWRITE with INVALID KEY. */
  tryRewrite(how: WriteOptions = plain): boolean {
    return this.rewriteRecord(how, "invalid-key");
  }

  unlock(): void {
    this.statement("unlock", "none", () => {
      this.connector.unlock();
      return "00";
    });
  }

  /** DELETE FILE. */
  remove(): void {
    this.statement("delete", "none", () => this.connector.remove(this.path()));
  }

  /** SORT's own use of the file, where a failure that no USE procedure sees would go unnoticed. */
  unattended(mode: OpenMode, closing: CloseOption | undefined, work: () => void): void {
    this.outcome.unattended = true;
    try {
      this.open(mode);
      if (!this.succeeded) return;
      work();
      this.close(closing);
    } finally {
      this.outcome.unattended = false;
    }
  }

  /** Writes the record of a sort file as the next in sequence. */
  append(from: RecordArea): void {
    this.finish("write", this.put(this.area.take(from), plain, true), "none");
  }

  protected abstract connect(place: Place, how: OpenOptions): Records;

  protected abstract readNext(
    records: Records,
    opening: Opening<Records>,
    how: ReadOptions,
  ): Status;

  protected abstract add(
    records: Records,
    opening: Opening<Records>,
    length: number,
    how: WriteOptions,
    inSequence: boolean,
  ): Status;

  protected abstract replace(
    records: Records,
    opening: Opening<Records>,
    length: number,
    how: WriteOptions,
  ): Status;

  protected writeLength(length: number, how: WriteOptions): void {
    this.finish("write", this.put(length, how, false), "none");
  }

  protected statement(verb: Verb, phrase: Phrase, work: () => Status): boolean {
    let status: Status;
    try {
      status = work();
    } catch (error) {
      status = this.outcome.statusOf(error);
    }
    return this.finish(verb, status, phrase);
  }

  /** REWRITE and DELETE, which need I-O mode. */
  protected update(
    verb: Verb,
    phrase: Phrase,
    change: (records: Records, opening: Opening<Records>) => Status,
  ): boolean {
    return this.statement(verb, phrase, () => {
      const { opening } = this.connector;
      const records = opening?.records;
      if (!records || opening.place.mode !== "i-o") return "49";
      try {
        return this.changing(records, opening, () => change(records, opening));
      } finally {
        opening.justRead = false;
      }
    });
  }

  protected readable(): Opening<Records> | undefined {
    const { opening } = this.connector;
    const mode = opening?.place.mode;
    if (!opening || (mode !== "input" && mode !== "i-o")) return undefined;
    if (opening.locks) opening.records?.refresh();
    return opening;
  }

  protected received(opening: Opening<Records>, status: Status, how: ReadOptions): Status {
    opening.justRead = isSuccess(status);
    if (opening.justRead) {
      opening.ended = undefined;
      this.area.deliver(how.into, this.traits.readInto === "area");
    } else if (status === "10") opening.ended = how.previous ? "previous" : "next";
    else if (status !== "51") opening.ended = "both";
    return status;
  }

  private next(how: ReadOptions): Status {
    try {
      const opening = this.readable();
      if (!opening) return "47";
      const { ended, records } = opening;
      if (ended === "both" || ended === (how.previous ? "previous" : "next")) {
        opening.justRead = false;
        return this.traits.endRepeats ? "10" : "46";
      }
      return this.received(opening, records ? this.readNext(records, opening, how) : "10", how);
    } catch (error) {
      return this.outcome.statusOf(error);
    }
  }

  private put(length: number, how: WriteOptions, inSequence: boolean): Status {
    const { opening } = this.connector;
    const records = opening?.records;
    if (!records || opening.place.mode === "input") return "48";
    try {
      this.area.demandStorable(length);
      if (!opening.immediate) return this.add(records, opening, length, how, inSequence);
      return this.changing(records, opening, () =>
        this.add(records, opening, length, how, inSequence),
      );
    } catch (error) {
      const status = this.outcome.statusOf(error);
      return status === "34" && (this.kind === "relative" || this.kind === "indexed")
        ? "24"
        : status;
    } finally {
      opening.justRead = false;
    }
  }

  private rewriteRecord(how: WriteOptions, phrase: Phrase): boolean {
    const length = this.area.prepare(how);
    return this.update("rewrite", phrase, (records, opening) => {
      this.area.demandStorable(length);
      return this.replace(records, opening, length, how);
    });
  }

  private changing(
    records: Records,
    { locks, immediate }: Opening<Records>,
    change: () => Status,
  ): Status {
    if (!immediate) return change();
    const saved = (): Status => {
      if (locks) records.refresh();
      const status = change();
      records.flush();
      return status;
    };
    return locks ? locks.alone(saved) : saved();
  }

  private finish(verb: Verb, status: Status, phrase: Phrase): boolean {
    // OPEN and CLOSE answer to the USE procedure of the mode that they are entering or leaving.
    if (status !== "00" && verb !== "open" && verb !== "close") this.describe();
    return this.outcome.finish(verb, status, phrase);
  }

  /** Another program may have opened or closed a shared file. */
  private describe(): void {
    const place = this.connector.opening?.place;
    this.outcome.path = place?.name ?? this.path();
    this.outcome.mode = place?.mode;
  }

  private path(): string {
    return pathOf(this.givenName, this.options, this.traits, this.program.unit.host);
  }

  private flush(): void {
    this.describe();
    this.outcome.insist("write", () => this.connector.opening?.records?.flush());
  }

  private end(): void {
    this.endsWithRun = false;
    if (this.isOpen) this.describe();
    this.outcome.insist("close", () => this.connector.close("release"));
  }

  private get givenName(): string {
    return typeof this.name === "string" ? this.name : this.withoutRest(textOf(this.name));
  }

  /** A title that is made as the program runs ends at its period, whatever follows. */
  private withoutRest(name: string): string {
    return this.traits.names === "title" ? name.split(".")[0].trimEnd() : name;
  }
}
