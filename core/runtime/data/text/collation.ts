import { sameCells } from "../cells.js";
import type { Machine } from "../machine.js";
import { Field, fieldOf, type Source } from "../records/field.js";
import { type Alphabet, placesOf } from "./alphabets.js";
import type { Charset } from "./charsets.js";
import { Figurative, HIGH_VALUES, LOW_VALUES } from "./figuratives.js";

const SPACE = 0x20;

/** An order of characters, and nonnumeric comparison by it. */
export class Collation {
  /** The place of each native code, from 0. */
  readonly weights: Uint16Array;
  /** What HIGH-VALUE and LOW-VALUE mean in a program with this collating sequence. */
  readonly highValue: Figurative = HIGH_VALUES;
  readonly lowValue: Figurative = LOW_VALUES;
  readonly isNative: boolean;
  private readonly charWeights: Uint16Array;

  constructor(
    private readonly machine: Machine,
    alphabet?: Alphabet,
  ) {
    const { charset, traits } = machine;
    const weights = charset.toChar.map((_, code) => code);
    if (alphabet) {
      const places = placesOf(alphabet, machine);
      places.forEach((codes, weight) => codes.forEach((code) => (weights[code] = weight)));
      const limit = alphabet === "ebcdic" ? 0xff : traits.highValue;
      const ordered = places.flat().filter((code) => code <= limit);
      this.highValue = new Figurative(ordered.slice(-1), true);
      this.lowValue = new Figurative(ordered.slice(0, 1), true);
    }
    this.weights = weights;
    this.isNative = !alphabet;
    this.charWeights = charset.toCell.map((code, char) => weights[code] ?? 0x8000 | char);
  }

  /** Negative, zero or positive. The shorter operand is padded with spaces. */
  compare(a: Source, b: Source): number {
    const { charWeights } = this;
    if (typeof a === "string" && typeof b === "string") {
      return compareTexts(a, b, SPACE, charWeights);
    }
    const left = operandOf(a);
    const right = operandOf(b);
    if (this.isNative && this.isPlain(left) && this.isPlain(right) && left.room === right.room) {
      return compareCodes(left, right);
    }
    if (left instanceof Field && this.liesInCells(left, right))
      return this.compareField(left, right);
    if (right instanceof Field && this.liesInCells(right, left)) {
      return 0 - this.compareField(right, left);
    }
    return this.compareAsTexts(left, right);
  }

  private isPlain(operand: Operand): operand is Field {
    return (
      operand instanceof Field && operand.isInCells && operand.charset === this.machine.charset
    );
  }

  /** Whether the field can be compared where it lies, with no string made of it. */
  private liesInCells(field: Field, other: Operand): boolean {
    if (field.charset !== this.machine.charset || field.mayBeHeld) return false;
    return !isNumber(field) || (other instanceof Field && other.category === "group");
  }

  private compareField(field: Field, other: Operand): number {
    const { weights, charWeights, machine } = this;
    const { cells, start, length } = field;
    let i = 0;
    let padding = weights[machine.charset.space];
    if (other instanceof Field && this.liesInCells(other, field)) {
      const { cells: others, start: otherStart, length: otherLength } = other;
      const common = Math.min(length, otherLength);
      for (i = sameCells(cells, start, others, otherStart, common); i < common; i++) {
        const cell = cells[start + i];
        const otherCell = others[otherStart + i];
        if (cell !== otherCell && weights[cell] !== weights[otherCell]) {
          return weights[cell] - weights[otherCell];
        }
      }
      for (; i < otherLength; i++) {
        const order = padding - weights[others[otherStart + i]];
        if (order !== 0) return order;
      }
    } else {
      const once = other instanceof Figurative && other.repeated ? other.text(machine) : "";
      if (once.length === 1) padding = weightOf(once.charCodeAt(0), charWeights);
      const text = once.length === 1 ? "" : this.textOf(other, field);
      for (; i < text.length; i++) {
        const own = i < length ? weights[cells[start + i]] : padding;
        const order = own - weightOf(text.charCodeAt(i), charWeights);
        if (order !== 0) return order;
      }
    }
    for (; i < length; i++) {
      const order = weights[cells[start + i]] - padding;
      if (order !== 0) return order;
    }
    return 0;
  }

  private compareAsTexts(left: Operand, right: Operand): number {
    const foreign = this.foreignCharset(left, right);
    const weights = foreign?.toCell ?? this.charWeights;
    const inDigits = [left, right].some((side) => side instanceof Field && isDigitString(side));
    const a = this.textOf(left, right);
    return compareTexts(a, this.textOf(right, left), inDigits ? 0x30 : SPACE, weights);
  }

  /** An item in another set of whole bytes brings its own order, unless it meets a native one. */
  private foreignCharset(left: Operand, right: Operand): Charset | undefined {
    const a = left instanceof Field && left.charset.bits === 8 ? left.charset : undefined;
    const b = right instanceof Field && right.charset.bits === 8 ? right.charset : undefined;
    return a === this.machine.charset || b === this.machine.charset ? undefined : (a ?? b);
  }

  private textOf(operand: Operand, other: Operand): string {
    if (typeof operand === "string") return operand;
    if (operand instanceof Figurative) {
      if (other instanceof Figurative) return operand.text(this.machine);
      if (typeof other === "string") return operand.textFor(other.length, this.machine);
      const length = isNumber(other) ? this.textOf(other, operand).length : other.length;
      return operand.textFor(length, this.machine, other.charset);
    }
    if (!isNumber(operand)) return operand.text;
    const { signInTextComparison, groupMoves } = this.machine.traits;
    const inCharacters = operand.placement.format.kind === "characters";
    const besideGroup = other instanceof Field && other.category === "group";
    const asStored = inCharacters
      ? signInTextComparison || besideGroup
      : (besideGroup && groupMoves === "copied") || other instanceof Figurative;
    return asStored ? operand.text : operand.digits;
  }
}

type Operand = string | Figurative | Field;

function operandOf(source: Source): Operand {
  return typeof source === "string" || source instanceof Figurative ? source : fieldOf(source);
}

/** Of two fields of one length that are in their cells. */
function compareCodes({ area, offset, room }: Field, other: Field): number {
  const start = area.locate(offset, room) >>> 3;
  const at = other.area.locate(other.offset, room) >>> 3;
  const same = sameCells(area.cells, start, other.area.cells, at, room >> 3);
  return same === room >> 3 ? 0 : area.cells[start + same] - other.area.cells[at + same];
}

function isNumber(field: Field): boolean {
  return field.category === "numeric";
}

function isDigitString(field: Field): boolean {
  return field.charset.bits === 4;
}

/** A character that storage lacks comes after all that it has. */
function weightOf(char: number, weights: Uint16Array): number {
  return char < weights.length ? weights[char] : char;
}

function compareTexts(a: string, b: string, padding: number, weights: Uint16Array): number {
  const length = Math.max(a.length, b.length);
  for (let i = 0; i < length; i++) {
    const left = i < a.length ? a.charCodeAt(i) : padding;
    const right = i < b.length ? b.charCodeAt(i) : padding;
    if (left === right) continue;
    const order = weightOf(left, weights) - weightOf(right, weights);
    if (order !== 0) return order;
  }
  return 0;
}
