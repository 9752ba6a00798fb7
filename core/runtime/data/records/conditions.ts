import { RuntimeFault } from "../../fault.js";
import { Decimal, toDecimal } from "../decimal/decimal.js";
import { move } from "../operations/move.js";
import { Range } from "../text/alphabets.js";
import { Figurative, ZEROS } from "../text/figuratives.js";
import type { Area } from "./area.js";
import type { ConditionValues, Constant } from "./declarations.js";
import { type Field, handleOf } from "./field.js";
import type { Member } from "./member.js";

/** A level 88. */
export class Condition {
  private readonly ranges: Range<Constant>[];
  /** Where the item is plain text and every value is a single one: those, padded. */
  readonly texts: string[] | undefined;
  /** Where the item is a number and every value is one. */
  private readonly numbers: Range<Decimal>[] | undefined;
  /** The same, where the item is declared as an integer and no value needs a `Decimal`. */
  readonly integers: Range<number>[] | undefined;

  constructor(
    private readonly name: string,
    values: ConditionValues,
    private readonly member: Member,
  ) {
    this.ranges = [values].flat().map((v) => (v instanceof Range ? v : new Range(v, v)));
    const texts = this.ranges.flatMap(({ from, through }) =>
      from === through ? (paddedText(from, member) ?? []) : [],
    );
    const numbers = this.ranges.flatMap(({ from, through }) => {
      const [low, high] = [numberOf(from, member), numberOf(through, member)];
      return low && high ? [new Range(low, high)] : [];
    });
    this.texts = texts.length === this.ranges.length ? texts : undefined;
    this.numbers = numbers.length === this.ranges.length ? numbers : undefined;
    const areIntegers = numbers.every(({ from, through }) => isInteger(from) && isInteger(through));
    this.integers =
      areIntegers && member.clauses.kind === "integer"
        ? this.numbers?.map(({ from, through }) => new Range(from.units, through.units))
        : undefined;
  }

  holds(area: Area, offset: number): boolean {
    const { member, texts, numbers } = this;
    if (texts && member.text && area.collation.isNative) {
      const text = member.text.text(area, offset);
      for (let i = 0; i < texts.length; i++) if (text === texts[i]) return true;
      return false;
    }
    if (numbers && member.number) {
      const value = member.number.value(area, offset);
      for (const { from, through } of numbers)
        if (value.gte(from) && value.lte(through)) return true;
      return false;
    }
    const field = handleOf(member, area, offset);
    return this.ranges.some(
      ({ from, through }) => compare(field, from) >= 0 && compare(field, through) <= 0,
    );
  }

  /** Stores as a VALUE clause would, so that the condition then holds. */
  set(area: Area, offset: number, truth: boolean): void {
    const { member, name } = this;
    if (truth && this.texts) return member.text?.store(area, offset, this.texts[0]);
    const value = truth ? this.ranges[0].from : member.clauses.whenFalse?.[name];
    if (value === undefined) {
      throw new RuntimeFault("no-false-value", `${name} has no value for when it is set to false`);
    }
    const field = handleOf(member, area, offset);
    if (typeof value === "string") field.overwrite(value);
    else move(value, field);
  }
}

/** The level 88s of an item, by name. */
export function conditionsOf(member: Member): Map<string, Condition> {
  return new Map(
    Object.entries(member.clauses.conditions ?? {}).map(([name, values]) => [
      name,
      new Condition(name, values, member),
    ]),
  );
}

function paddedText(value: Constant, { text, size, charset, machine }: Member): string | undefined {
  const length = size / charset.bits;
  const given = value instanceof Figurative ? value.textFor(length, machine, charset) : value;
  return text && typeof given === "string" && given.length <= length
    ? given.padEnd(length)
    : undefined;
}

function numberOf(value: Constant, { number, category }: Member): Decimal | undefined {
  if (!number || category === "numeric-edited") return undefined;
  if (value === ZEROS) return toDecimal(0);
  return typeof value === "number" || value instanceof Decimal ? toDecimal(value) : undefined;
}

function isInteger({ scale, large }: Decimal): boolean {
  return scale === 0 && large === undefined;
}

function compare(field: Field, value: Constant): number {
  const number = numberOf(value, field.member);
  if (number) return field.value.compare(number);
  const text = typeof value === "number" || value instanceof Decimal ? String(value) : value;
  return field.area.collation.compare(field, text);
}
