import type { Item } from "../../data/index.js";
import type { Program } from "../../program.js";
import { CobolFile } from "../cobol-file.js";
import { Recoder, type CodeSet } from "./code-set.js";
import type { Connection, Opening } from "../connector.js";
import { FileWindow } from "../system/file-window.js";
import { linesIn, Pages, type Linage } from "./linage.js";
import type {
  CloseOption,
  FileOptions,
  OpenOptions,
  ReadOptions,
  WriteOptions,
} from "../options.js";
import type { FileKind } from "../outcome.js";
import { openBytes, type Place } from "../place.js";
import type { RecordStream } from "./record-stream.js";
import { RunFiles } from "../run-files.js";
import { FileFailure, type Status } from "../status.js";
import { StreamMaker, type Content } from "./stream-maker.js";
import { TextLines } from "./text-lines.js";
import type { PlainWrite } from "../traits.js";

export interface SequentialOptions extends FileOptions {
  linage?: Linage;
  codeSet?: CodeSet;
}

export class Sequence implements Connection {
  pages: Pages | undefined;
  /** Where the records that are still to come start, in a file that is read backwards. */
  remaining: number[] | undefined;
  written = 0;
  /** The bytes of the listings that the run printed on this file before. */
  earlier = 0;

  constructor(public stream: RecordStream) {}

  flush(): void {
    this.stream.window.flush();
  }

  refresh(): void {
    this.stream.window.forget();
  }

  close(): void {
    try {
      if (this.written > 0) this.stream.finish();
    } finally {
      this.stream.window.close();
    }
  }
}

/** Records one after another, in the machine's own bytes. */
export class SequentialFile extends CobolFile<Sequence> {
  protected readonly kind: FileKind = "sequential";
  protected readonly holds: Content = "records";
  private readonly streams: StreamMaker;
  private readonly linage: Linage | undefined;
  private readonly recoder: Recoder | undefined;

  constructor(
    program: Program,
    name: string | Item,
    records: Item | Item[],
    options: SequentialOptions = {},
  ) {
    super(program, name, records, options);
    this.streams = new StreamMaker(program.unit, this.area, this.traits, options.codeSet);
    this.linage = options.linage;
    this.recoder = options.codeSet && new Recoder(options.codeSet, this.area);
  }

  /** Whether the last WRITE reached the footing or overflowed the page. */
  get endOfPage(): boolean {
    return this.succeeded && this.connector.opening?.records?.pages?.endOfPage === true;
  }

  /** The lines of a page. A file without LINAGE has none. */
  get pageSize(): number {
    return this.linage ? linesIn(this.linage.lines) : 0;
  }

  set pageSize(lines: number) {
    const pages = this.connector.opening?.records?.pages;
    if (this.linage) this.linage.lines = lines;
    if (pages) pages.lines = lines;
  }

  override close(option?: CloseOption): void {
    const records = this.connector.opening?.records;
    if (option === "here") this.statement("close", "none", () => this.turnToOutput());
    else if (option === "purge" && records?.earlier) {
      // Purging a listing leaves those before it.
      records.stream.window.truncate(records.earlier);
      records.stream.seekEnd();
      super.close();
    } else super.close(option);
  }

  protected connect(place: Place, how: OpenOptions): Sequence {
    const { unit, machine } = this.program;
    const window = new FileWindow(openBytes(unit, place, machine.traits.codePage));
    try {
      const sequence = new Sequence(this.streams.open(window, place, this.holds));
      const { stream } = sequence;
      if (place.mode === "extend") stream.seekEnd();
      if (place.mode === "output" && this.holds !== "records") this.startListing(sequence, place);
      if (how.reversed) sequence.remaining = this.recordStarts(stream);
      if (this.linage && stream instanceof TextLines && place.mode !== "input") {
        sequence.pages = new Pages(this.linage, stream);
      }
      return sequence;
    } catch (error) {
      window.file.close();
      throw error;
    }
  }

  protected readNext(
    { stream, remaining }: Sequence,
    { locks }: Opening<Sequence>,
    how: ReadOptions,
  ): Status {
    if (remaining) {
      const start = remaining.pop();
      if (start === undefined) return "10";
      stream.position = start;
    }
    if (locks) {
      if (!locks.admit(String(stream.position), how.lock)) return "51";
      stream.window.forget();
    }
    const status = stream.read(this.area);
    if (status === "04" && stream.damage && !this.outcome.shows(status)) {
      throw new FileFailure("30", stream.damage);
    }
    if (this.recoder && status !== "10" && !(stream instanceof TextLines)) this.recoder.decode();
    return status;
  }

  protected add(
    sequence: Sequence,
    opening: Opening<Sequence>,
    length: number,
    how: WriteOptions,
  ): Status {
    const { area, options } = this;
    const { stream } = sequence;
    if (opening.place.mode === "i-o") return "48";
    if (!area.allows(length)) return "44";
    if (opening.isNew && sequence.written === options.capacity) return "24";
    if (opening.locks) stream.seekEnd();

    if (stream instanceof TextLines || how.after !== undefined || how.before !== undefined) {
      this.putLine(sequence, length, how);
    } else if (this.recoder) this.recoder.encoded(() => stream.write(area, length));
    else stream.write(area, length);
    sequence.written++;
    return "00";
  }

  protected replace(
    { stream }: Sequence,
    opening: Opening<Sequence>,
    length: number,
    how: WriteOptions,
  ): Status {
    if (!opening.justRead) return "43";
    if (!this.area.allows(length)) return "44";
    const write = (): Status => stream.rewrite(this.area, length);
    const change = (): Status => (this.recoder ? this.recoder.encoded(write) : write());
    if (!opening.locks) return change();
    return opening.locks.update(String(stream.last), how.lock === true, () => {
      const status = change();
      // Whoever gets the lock next must find the change.
      stream.window.flush();
      return status;
    });
  }

  private startListing(sequence: Sequence, { name, access }: Place): void {
    const { stream } = sequence;
    if (this.traits.listingsAddUp) RunFiles.of(this.program.unit).listings.add(name);
    if (access !== "update" || !(stream instanceof TextLines)) return;
    stream.seekEnd();
    sequence.earlier = stream.position;
    if (sequence.earlier > 0 && this.holds === "printer") stream.advance("page");
  }

  private putLine(sequence: Sequence, length: number, { after, before }: WriteOptions): void {
    const paper = this.paperOf(sequence);
    const mover = sequence.pages ?? paper;
    if (after !== undefined) mover.advance(after);
    else if (before === undefined) {
      const usual = this.plainWrite(sequence);
      if (usual === "line") return paper.write(this.area, length);
      if (usual === "after") mover.advance(1);
      else before = 1;
    }
    paper.print(this.area, length);
    if (before !== undefined) mover.advance(before);
  }

  /** The program that opened an EXTERNAL file may not know that another prints on it. */
  private paperOf(sequence: Sequence): TextLines {
    const { stream } = sequence;
    if (stream instanceof TextLines) return stream;
    const paper = this.streams.lines(stream.window, "printer");
    paper.position = stream.position;
    sequence.stream = paper;
    return paper;
  }

  private plainWrite({ pages }: Sequence): PlainWrite {
    const usual = this.holds === "printer" ? this.traits.printerWrite : this.traits.textWrite;
    return pages && usual === "line" ? "after" : usual;
  }

  private recordStarts(stream: RecordStream): number[] {
    const before = this.area.cells.slice();
    const starts: number[] = [];
    while (stream.read(this.area) !== "10") starts.push(stream.last);
    this.area.cells.set(before);
    return starts;
  }

  /** Writing goes on from the end if that was met, and otherwise over the record last read. */
  private turnToOutput(): Status {
    const { opening } = this.connector;
    const stream = opening?.records?.stream;
    if (!opening || !stream) return "42";
    if (opening.place.mode !== "input") return "00";
    const cut = opening.ended || !opening.justRead ? stream.position : stream.last;
    this.connector.close(undefined);
    this.open("extend");
    const output = this.connector.opening?.records?.stream;
    output?.window.truncate(cut);
    output?.seekEnd();
    return "00";
  }
}

/** LINE SEQUENTIAL: a text file with a record to a line. */
export class TextFile extends SequentialFile {
  protected override readonly kind = "text";
  protected override readonly holds = "text";
}

/** Text with a printer's spacing: line feeds, form feeds, and a carriage return to overprint. */
export class PrintFile extends SequentialFile {
  protected override readonly holds = "printer";

  /** Whether anything is on this paper, so that a report must start a page of its own. */
  get hasPrinted(): boolean {
    const records = this.connector.opening?.records;
    if (!records) return false;
    return records.earlier > 0 ? records.written > 0 : records.stream.position > 0;
  }

  /** Prints a line that is none of the file's records, as a report's lines are. */
  print(text: string, how: WriteOptions): void {
    const { cells, size, field } = this.area;
    const before = cells.slice();
    const length = Math.min(text.length, size);
    for (let at = 0; at < length; at++) cells[at] = field.charset.encode(text.charCodeAt(at));
    this.writeLength(length, how);
    cells.set(before);
  }
}
