import type { Area } from "../records/area.js";
import type { Slot } from "../records/slot.js";
import { readText, writeText } from "./characters.js";
import type { Charset } from "./charsets.js";

/** Reads and writes an elementary text item that lives in its bytes. */
export class StoredText {
  protected readonly size: number;

  /** `pattern` is the picture of an alphanumeric-edited item. */
  constructor(
    protected readonly charset: Charset,
    readonly length: number,
    private readonly justified: boolean,
    private readonly pattern: string | undefined,
  ) {
    this.size = length * charset.bits;
  }

  /** Whether a move into it only pads or cuts on the right. */
  get isPlain(): boolean {
    return !this.justified && this.pattern === undefined;
  }

  text(area: Area, offset: number): string {
    return readText(area.cells, area.locate(offset, this.size), this.length, this.charset);
  }

  setText(area: Area, offset: number, text: string): void {
    this.store(area, offset, this.isPlain ? text : this.arranged(text));
  }

  /** Without justifying or editing, as a VALUE is stored. */
  store(area: Area, offset: number, text: string): void {
    writeText(area.cells, area.locate(offset, this.size), this.length, this.charset, text);
  }

  /** Brings the bytes up to date. */
  flush(_area: Area, _offset: number): void {}

  justify(text: string): string {
    return this.justified ? text.padStart(this.length).slice(-this.length) : text;
  }

  private arranged(text: string): string {
    if (this.pattern === undefined) return this.justify(text);
    let edited = "";
    let next = 0;
    for (const symbol of this.pattern) {
      if (symbol === "X" || symbol === "9" || symbol === "A") edited += text[next++] ?? " ";
      else edited += symbol === "B" ? " " : symbol;
    }
    return edited;
  }
}

/** Keeps a string in the area's slot until the item is pinned. */
export class HeldText extends StoredText {
  /** A statement mostly stores the same literal each time, so the last one is kept padded. */
  private given: string | undefined = undefined;
  private fitted = "";

  constructor(
    charset: Charset,
    length: number,
    justified: boolean,
    private readonly slot: Slot,
  ) {
    super(charset, length, justified, undefined);
  }

  override text(area: Area, offset: number): string {
    const held = this.slot.get(area, offset);
    return typeof held === "string" ? held : super.text(area, offset);
  }

  override store(area: Area, offset: number, text: string): void {
    const { slot, length } = this;
    if (slot.isPinned(area)) super.store(area, offset, text);
    else slot.put(area, offset, text.length >= length ? text.slice(0, length) : this.padded(text));
  }

  override flush(area: Area, offset: number): void {
    const held = this.slot.get(area, offset);
    if (typeof held === "string") super.store(area, offset, held);
  }

  private padded(text: string): string {
    if (text === this.given) return this.fitted;
    this.given = text;
    return (this.fitted = text + blanks(this.length - text.length));
  }
}

const runsOfBlanks: string[] = [];

function blanks(count: number): string {
  return (runsOfBlanks[count] ??= " ".repeat(count));
}
