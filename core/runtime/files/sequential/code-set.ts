import { charsetNamed } from "../../data/text/charsets.js";
import type { RecordArea } from "../record-area.js";

export type CodeSet = "ascii" | "ebcdic";

/** CODE-SET: the file's characters are in another code than the machine's. */
export class Recoder {
  private readonly inward: Uint8Array;
  private readonly outward: Uint8Array;

  constructor(
    codeSet: CodeSet,
    private readonly area: RecordArea,
  ) {
    const [own, foreign] = [area.field.charset.octets, charsetNamed(codeSet, 8)];
    this.inward = Uint8Array.from({ length: 256 }, (_, code) => own.toCell[foreign.toChar[code]]);
    this.outward = Uint8Array.from({ length: 256 }, (_, code) => foreign.toCell[own.toChar[code]]);
  }

  decode(): void {
    this.translate(this.inward, this.area.length);
  }

  /** Runs a write while the record area holds the file's code. */
  encoded<Result>(write: () => Result): Result {
    this.translate(this.outward, this.area.size);
    try {
      return write();
    } finally {
      this.translate(this.inward, this.area.size);
    }
  }

  private translate(table: Uint8Array, length: number): void {
    const { cells } = this.area;
    for (let at = 0; at < length; at++) cells[at] = table[cells[at]];
  }
}
