import type { Area } from "../records/area.js";
import { readText, writeText } from "./characters.js";
import type { Charset } from "./charsets.js";

/** Reads and writes an elementary text item that lives in its bytes. */
export class StoredText {
  protected readonly size: number;

  /** `pattern` is the picture of an alphanumeric-edited item. */
  constructor(
    protected readonly charset: Charset,
    protected readonly length: number,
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
  constructor(
    charset: Charset,
    length: number,
    justified: boolean,
    private readonly slot: number,
  ) {
    super(charset, length, justified, undefined);
  }

  override text(area: Area, offset: number): string {
    return area.texts[this.slot] ?? super.text(area, offset);
  }

  override store(area: Area, offset: number, text: string): void {
    const { slot, length } = this;
    if (area.unpinned[slot] === 0) super.store(area, offset, text);
    else if (text.length === length) area.texts[slot] = text;
    else area.texts[slot] = text.length < length ? text.padEnd(length) : text.slice(0, length);
  }

  override flush(area: Area, offset: number): void {
    const held = area.texts[this.slot];
    if (held !== undefined) super.store(area, offset, held);
  }
}
