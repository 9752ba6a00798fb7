import { type Field, fieldOf, type Item, move } from "../data/index.js";
import { storeConverted } from "./accept-line.js";
import type { Editor } from "./editor.js";
import type { ScreenItem } from "./items.js";

/** Edits characters, passing over those that the picture inserts. */
export class TextEditor implements Editor {
  isFinished = false;
  private readonly template: string[];
  /** The places that can be typed into, each with its picture symbol. */
  private readonly slots: { place: number; symbol: string }[];
  private characters: string[];
  private slot = 0;
  private inserting = false;

  constructor(
    private readonly item: ScreenItem,
    symbols: string,
    initial: string,
    private readonly charset: Field["charset"],
  ) {
    this.template = symbols.split("").map((symbol) => (symbol === "B" ? " " : symbol));
    this.slots = symbols
      .split("")
      .map((symbol, place) => ({ place, symbol }))
      .filter(({ symbol }) => "XA9".includes(symbol));
    const characters = this.slots.map(({ place }) => initial[place] ?? " ");
    this.characters = characters
      .join("")
      .replace(/[ \0]+$/, "")
      .split("");
  }

  get width(): number {
    return this.template.length;
  }

  get cursor(): number {
    return this.slots[Math.min(this.slot, this.slots.length - 1)].place;
  }

  get length(): number {
    return this.characters.length;
  }

  get isEmpty(): boolean {
    return this.characters.every((character) => character === " ");
  }

  get isFull(): boolean {
    return this.length === this.slots.length;
  }

  enter(place: number = 0): void {
    this.slot = Math.max(
      0,
      this.slots.findIndex((slot) => slot.place >= place),
    );
    this.isFinished = false;
  }

  shown(active: boolean): string {
    const { secure, prompt = " ", unbounded } = this.item;
    if (secure) return unbounded ? "" : (active ? prompt : " ").repeat(this.width);
    if (unbounded) return this.characters.join("");
    return this.laidOut(active ? this.characters : this.aligned(), active ? prompt : " ");
  }

  type(typed: string): boolean {
    const { letterCase } = this.item;
    const cased = letterCase === "upper" ? typed.toUpperCase() : typed.toLowerCase();
    const character = letterCase && cased.length === 1 ? cased : typed;
    const symbol = this.slots[this.slot]?.symbol;
    if (!symbol || (this.inserting && this.isFull)) return false;
    if (!admits(symbol, character) || !this.charset.has(character.charCodeAt(0))) return false;
    while (this.length < this.slot) this.characters.push(" ");
    this.characters.splice(this.slot++, this.inserting ? 0 : 1, character);
    this.isFinished = this.slot === this.slots.length;
    return true;
  }

  edit(key: string): boolean {
    const last = this.slots.length - 1;
    this.isFinished = false;
    if (key === "backspace" && this.slot > 0) this.characters.splice(--this.slot, 1);
    else if (key === "delete") this.characters.splice(this.slot, 1);
    else if (key === "insert") this.inserting = !this.inserting;
    else if (key === "left" && this.slot > 0) this.slot = Math.min(this.slot, last || 1) - 1;
    else if (key === "right" && this.slot < last) this.slot++;
    else if (key === "home" && this.slot > 0) this.slot = 0;
    else if (key === "end") this.slot = this.length;
    else if (key === "clear") [this.characters, this.slot] = [[], 0];
    else return false;
    return true;
  }

  fill(text: string): boolean {
    this.edit("clear");
    // A script may write the inserted characters or leave them out.
    const inserted = (character: string, place: number): boolean =>
      character === this.template[place] && !this.slots.some((slot) => slot.place === place);
    const typed = text.split("").filter((character, place) => !inserted(character, place));
    return typed.slice(0, this.slots.length).every((character) => this.type(character));
  }

  store(target: Item): boolean {
    const field = fieldOf(target);
    const { raw, convert, zeroFill, justified } = this.item;
    const { category } = field.placement;
    if (convert && category.startsWith("numeric")) return this.storeNumber(field);
    const text = this.laidOut(this.aligned(), zeroFill ? "0" : " ");
    const whole = text.padEnd(field.length).slice(0, field.length);
    if (raw || category === "alphanumeric-edited") field.overwrite(whole);
    else if (category.startsWith("numeric")) return this.storeNumber(field);
    else move(justified ? text : text.trimEnd(), field);
    return true;
  }

  private storeNumber(field: Field): boolean {
    return storeConverted(this.characters.join(""), field);
  }

  private aligned(): (string | undefined)[] {
    const gap = this.item.justified ? this.slots.length - this.length : 0;
    return [...Array.from({ length: gap }, () => undefined), ...this.characters];
  }

  private laidOut(characters: (string | undefined)[], empty: string): string {
    const places = [...this.template];
    this.slots.forEach(({ place }, slot) => (places[place] = characters[slot] ?? empty));
    return places.join("");
  }
}

function admits(symbol: string, character: string): boolean {
  if (symbol === "9") return /\d/.test(character);
  return symbol === "X" || /[\p{L} ]/u.test(character);
}
