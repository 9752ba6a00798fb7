import { dec, type Decimal, type Field, fieldOf, type Item } from "../data/index.js";
import { checkNumber, parseNumber } from "../functions/number-text.js";
import { pointOf } from "./appearance.js";
import type { Editor } from "./editor.js";
import type { ScreenItem } from "./items.js";

/** Edits a number as a calculator does: the first digit starts a new one, and it stays aligned. */
export class NumberEditor implements Editor {
  isFinished = false;
  private readonly wholeRoom: number;
  private readonly fractionRoom: number;
  /** The picture, with a symbol for each place on the screen. */
  private readonly symbols: string;
  private readonly point: string;
  private whole = "";
  /** Given once the point is passed. */
  private fraction: string | undefined;
  private negative = false;
  private typing = false;

  constructor(
    private readonly item: ScreenItem,
    private readonly shape: Field,
    initial: Decimal | undefined,
  ) {
    const { digits = 0, scale = 0, symbols = "" } = shape.placement.picture ?? {};
    this.fractionRoom = Math.max(0, scale);
    this.wholeRoom = Math.max(0, digits - scale);
    this.symbols = symbols.replace(/[SVP]/g, "");
    this.point = pointOf(shape.machine);
    if (initial) this.load(initial);
  }

  get width(): number {
    return this.shape.length;
  }

  get cursor(): number {
    const places = this.digitPlaces();
    const fractionStart = places.length - this.fractionRoom;
    let digit = fractionStart - 1;
    if (this.typing && this.fraction !== undefined) digit = fractionStart + this.fraction.length;
    else if (this.fillsFromLeft) digit = this.typing ? this.whole.length : 0;
    return places[Math.max(0, Math.min(digit, places.length - 1))];
  }

  get length(): number {
    return this.whole.length + (this.fraction?.length ?? 0);
  }

  get isEmpty(): boolean {
    return this.typing ? this.length === 0 : this.value.isZero();
  }

  get isFull(): boolean {
    return !this.typing || this.length === this.wholeRoom + this.fractionRoom;
  }

  enter(): void {
    this.typing = this.isFinished = false;
  }

  shown(active: boolean): string {
    const { secure, prompt } = this.item;
    if (secure) return (active ? (prompt ?? " ") : " ").repeat(this.width);
    this.shape.set(this.value);
    const { text } = this.shape;
    if (!active || (this.length === 0 && !prompt)) return text;
    if (this.length === 0) return (prompt ?? " ").repeat(this.width);
    if (!this.typing || !this.fillsFromLeft || this.fraction !== undefined) return text;
    const places = text.split("");
    this.digitPlaces().forEach(
      (place, digit) => (places[place] = this.whole[digit] ?? prompt ?? " "),
    );
    return places.join("");
  }

  type(character: string): boolean {
    if ("+-".includes(character)) {
      if (!/[+-]|CR|DB/.test(this.symbols)) return false;
      this.begin();
      this.negative = character === "-";
      return true;
    }
    if (character === this.point && this.fractionRoom > 0) {
      this.begin();
      this.fraction ??= "";
      return true;
    }
    // Typing a separator that the picture inserts, as in a date, does no harm.
    if (!/\d/.test(character)) return "/,.".includes(character) && this.symbols.includes(character);
    this.begin();
    if (this.fraction === undefined && this.whole.length < this.wholeRoom) this.whole += character;
    else if (this.fraction !== undefined && this.fraction.length < this.fractionRoom) {
      this.fraction += character;
    } else if (this.fraction === undefined && this.fractionRoom > 0) this.fraction = character;
    else return false;
    this.isFinished =
      this.fractionRoom > 0 ? this.fraction?.length === this.fractionRoom : this.isFull;
    return true;
  }

  edit(key: string): boolean {
    if (!["backspace", "delete", "clear"].includes(key)) return false;
    this.typing = key === "backspace";
    this.isFinished = false;
    if (!this.typing) this.begin();
    else if (this.fraction === undefined) this.whole = this.whole.slice(0, -1);
    else this.fraction = this.fraction === "" ? undefined : this.fraction.slice(0, -1);
    return true;
  }

  /** A number that does not fit is refused whole: to drop a digit would change an amount. */
  fill(text: string): boolean {
    const { currency, decimalComma } = this.shape.machine.traits;
    const digits = this.symbols.includes("/") ? text.replaceAll("/", "") : text;
    if (checkNumber(digits, { currency, decimalComma }) !== 0) return false;
    const value = parseNumber(digits, { currency, decimalComma });
    this.shape.set(value);
    if (!this.shape.value.eq(value)) return false;
    this.load(value);
    // The zeros that were written count as typed, for a field that must be full.
    const [whole, fraction] = digits.split(this.point).map((part) => part.replace(/\D/g, ""));
    this.whole = whole.slice(Math.max(0, whole.length - this.wholeRoom));
    this.fraction = fraction?.slice(0, this.fractionRoom);
    this.typing = true;
    return true;
  }

  store(target: Item): boolean {
    const field = fieldOf(target);
    this.shape.set(this.value);
    if (field.category === "numeric" && !this.item.picture) return storeWhole(this.value, field);
    if (field.category.startsWith("numeric")) field.set(this.value);
    else field.text = this.shape.text;
    return true;
  }

  private get value(): Decimal {
    return dec(`${this.negative ? "-" : ""}${this.whole || "0"}.${this.fraction || "0"}`);
  }

  /** Where no zero is suppressed, as in a date or a code, digits show from the left until left. */
  private get fillsFromLeft(): boolean {
    return this.symbols.split("9").length - 1 === this.wholeRoom + this.fractionRoom;
  }

  private digitPlaces(): number[] {
    const repeated = (symbol: string): boolean => this.symbols.split(symbol).length > 2;
    const floating = ["+", "-", this.shape.machine.traits.currency].filter(repeated);
    return this.symbols
      .split("")
      .flatMap((symbol, place) => (["9", "Z", "*", ...floating].includes(symbol) ? [place] : []))
      .slice(-(this.wholeRoom + this.fractionRoom));
  }

  private load(value: Decimal): void {
    const [whole, fraction = ""] = value.abs().truncate(this.fractionRoom).toString().split(".");
    this.whole = whole.replace(/^0+/, "");
    this.fraction = fraction.replace(/0+$/, "") || undefined;
    this.negative = value.lt(0);
  }

  private begin(): void {
    if (this.typing) return;
    this.load(dec(0));
    this.typing = true;
  }
}

/** A binary item may hold less than its digits suggest. It then stays as it was. */
function storeWhole(value: Decimal, field: Field): boolean {
  const before = field.value;
  field.set(value);
  if (field.value.eq(value)) return true;
  field.set(before);
  return false;
}
