import { RuntimeFault } from "../../fault.js";
import { dec, Decimal, toDecimal } from "../decimal/decimal.js";
import { bigUnits, defined, roughUnits } from "../decimal/large.js";
import { isSafe, tenTo } from "../decimal/powers-of-ten.js";
import type { Placement } from "../description.js";
import { magnitudeBits } from "../layout/elementary.js";

/** What values a numeric item holds, and what becomes of one that is too large. */
export class Capacity {
  readonly scale: number;
  readonly digits: number;
  /** Whether every value is a safe integer of units. */
  readonly isNarrow: boolean;
  private readonly signed: boolean;
  private readonly overflow: "cut" | "wrap" | "fault";
  private readonly wrapsNegatives: boolean;
  /** Of magnitude, in a binary item. */
  private readonly bits: number;
  /** Safe units from `least` to `most` are stored as they are. */
  readonly least: number;
  readonly most: number;
  /** Outside these, in the item's own scale, is a size error. */
  private readonly lowest: Decimal;
  private readonly highest: Decimal;
  /** Units of less magnitude, even by a double's rough reckoning, lie between those two. */
  private readonly roughLimit: number;

  constructor(placement: Placement) {
    const { format, picture } = placement;
    const binary = format.kind === "binary" ? format : undefined;
    const byStorage = binary ? binary.range === "storage" : !picture;
    const inWords = binary?.coding === "magnitude-words";
    this.scale = picture?.scale ?? 0;
    this.digits = picture?.digits ?? 9;
    this.signed = picture?.signed ?? format.kind === "index";
    this.overflow = !byStorage ? "cut" : inWords ? "fault" : "wrap";
    this.wrapsNegatives = byStorage && (binary?.wrapsNegatives ?? false);
    this.bits = magnitudeBits(placement, placement.byteBits);

    const nines = Decimal.of(1, -this.digits).minus(1);
    const largest = byStorage ? dec(2n ** BigInt(this.bits) - 1n) : nines;
    const smallest = this.overflow === "wrap" ? largest.negated().minus(1) : largest.negated();
    const byPicture = binary?.sizeError === "picture" && nines.lt(largest);
    this.highest = (byPicture ? nines : largest).shifted(-this.scale);
    this.lowest = (byPicture ? nines.negated() : smallest).shifted(-this.scale);
    this.roughLimit = roughUnits(this.highest) * (1 - 2 ** -40);
    this.isNarrow = isSafe(smallest.units);
    this.most = this.isNarrow ? largest.units : Number.MAX_SAFE_INTEGER;
    this.least = !this.signed ? 0 : this.isNarrow ? smallest.units : -this.most;
  }

  /** False for NaN, and for units that are not safe. */
  takes(units: number): boolean {
    return units >= this.least && units <= this.most;
  }

  /** The units that a narrow item stores for a value. */
  unitsOf(value: Decimal): number {
    const units = value.unitsAt(this.scale);
    return this.takes(units) ? units : this.fitted(value).units;
  }

  unitsOfNumber(value: number): number {
    // A fraction is spelled out first: 0.29 * 100 is not 29.
    const units = this.scale === 0 || value === 0 ? Math.trunc(value) + 0 : NaN;
    if (this.takes(units)) return units;
    const isCut = this.overflow === "cut" && units > 0 && isSafe(units);
    return isCut ? lowDigits(units, this.digits) : this.unitsOf(toDecimal(value));
  }

  /** The value that the item stores, at its scale. */
  fitted(value: Decimal): Decimal {
    const { scale } = this;
    let exact = value.scale === scale && value.large === undefined ? value : value.withScale(scale);
    if (this.takes(exact.units)) return exact;
    const rough = roughUnits(defined(exact));
    if (Math.abs(rough) < this.roughLimit && (rough > 0 || this.signed)) return exact;
    if (!this.signed && !this.wrapsNegatives) exact = exact.abs();
    if (this.overflow === "cut") {
      const units = (exact.units % tenTo(this.digits)) + 0;
      if (isSafe(units)) return Decimal.of(units, scale);
      return this.isWithin(exact) ? exact : exact.minus(exact.truncate(scale - this.digits));
    }
    if (this.overflow === "wrap") {
      const units = bigUnits(exact);
      const kept = this.signed
        ? BigInt.asIntN(this.bits + 1, units)
        : BigInt.asUintN(this.bits, units);
      return Decimal.of(kept, scale);
    }
    if (
      exact
        .abs()
        .shifted(scale)
        .lt(dec(2n ** BigInt(this.bits)))
    )
      return exact;
    throw new RuntimeFault(
      "integer-overflow",
      `${exact} is too large for the words of a binary item`,
    );
  }

  /** False where storing the value is a size error. */
  holds(value: Decimal): boolean {
    const magnitude = Math.abs(value.unitsAt(this.scale));
    if (magnitude < this.roughLimit) return true;
    if (magnitude > this.roughLimit * (1 + 2 ** -30) + 2 || !value.isDefined()) return false;
    const exact = value.truncate(this.scale);
    return this.isWithin(this.signed ? exact : exact.abs());
  }

  private isWithin(value: Decimal): boolean {
    return value.lte(this.highest) && value.gte(this.lowest);
  }
}

/** Of a positive safe integer. Dividing is exact here, and much quicker than `%` on doubles. */
function lowDigits(units: number, digits: number): number {
  const modulus = tenTo(digits);
  return units - Math.floor(units / modulus) * modulus;
}
