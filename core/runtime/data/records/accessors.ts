// The source of an item's getter and setter. For `balance`, PIC S9(7)V99 held in slot 3:
//
//     get balance() { return this.$held[3] ?? f0(this); }
//     set balance(value) {
//       if (value.scale === 2 && value.units >= -999999999 && value.units <= 999999999
//           && this.$held[3] !== null) this.$held[3] = value;
//       else f1(this, value);
//     }
//
// Only the everyday case is spelled out. All others go to the item's `NumberAccess` or
// `StoredText`, which hold the rules.
import { Decimal, toDecimal } from "../decimal/decimal.js";
import { isSafe } from "../decimal/powers-of-ten.js";
import { HeldNumber, StoredNumber } from "../numbers/number-access.js";
import { decoding, readText, writeText } from "../text/characters.js";
import type { StoredText } from "../text/text-access.js";
import type { ClassSource } from "./class-source.js";
import type { Condition } from "./conditions.js";
import { handleOf } from "./field.js";
import type { Member } from "./member.js";
import type { Occurs } from "./occurs.js";
import type { Slot } from "./slot.js";

/** Flags and codes are decoded in their own getters, where the engine can see the comparison too. */
const LONGEST_INLINE_TEXT = 4;

/** The source of a place: an area and an offset in it. */
export interface Place {
  area: string;
  offset: string;
}

/** Bodies of functions. `set` takes `value`. */
export interface Accessors {
  get: string;
  set: string;
}

export function at({ area, offset }: Place): string {
  return `${area}, ${offset}`;
}

/** How one kind of item is read and written. */
interface Recipe {
  /** The accessors that are right for any value, wherever the item lives. */
  general(place: Place): Accessors;
  shortcut?: Shortcut;
}

/** The way to and from a slot. */
interface Shortcut {
  /** Whether `value` can go into the slot with no more ado, and in what form. */
  fits: string;
  kept: string;
  /** The item's value from `held`, where it is kept in another form. */
  restored?: string;
  /** An integer that has none but these bits fits for certain. */
  mask?: number;
}

/** The rest is out of line: the engine always inlines a getter as small as these. */
export function accessorsOf(member: Member, place: Place, source: ClassSource): Accessors {
  const { slot } = member;
  const recipe = recipeFor(member, source);
  if (!slot || !recipe.shortcut) return recipe.general(place);
  const { get, set } = recipe.general(place);
  const [read, write] = [source.outOfLine(get), source.outOfLine(set, "value")];
  const held = slot.rows
    ? `this.$values[this.$row + ${slot.position}]`
    : `this.$held[${slot.index}]`;
  return throughSlot(recipe.shortcut, held, slot.rows ? "undefined" : "null", read, write);
}

/** For a number that is held in a variable, and so is known not to be pinned. */
export function variableAccessors(
  member: Member,
  place: Place,
  source: ClassSource,
  variable: string,
): Accessors | undefined {
  const { general, shortcut } = recipeFor(member, source);
  if (!shortcut) return undefined;
  const { get, set } = general(place);
  const [read, write] = [source.outOfLine(get), source.outOfLine(set, "value")];
  const accessors = throughSlot(shortcut, variable, undefined, read, write);
  if (shortcut.mask === undefined) return accessors;
  // The engine inlines a setter for certain only up to 27 bytes of code, and this is 27.
  const [rest, mask] = [`$rest${member.id}`, source.variable(String(shortcut.mask))];
  source.setter(rest, accessors.set);
  return {
    get: accessors.get,
    set: `if (value === (value & ${mask})) ${variable} = value | 0; else this.${rest} = value;`,
  };
}

/** For a table of elementary items. Both take `subscript`, which `locate` turns into `place`. */
export function elementAccessors(
  { element, max }: Occurs,
  locate: string,
  place: Place,
  source: ClassSource,
): Accessors {
  const recipe = recipeFor(element, source);
  const general = recipe.general(place);
  const [get, set] = [`${locate} ${general.get}`, `${locate} ${general.set}`];
  if (!element.slot || !recipe.shortcut) return { get, set };
  const read = source.outOfLine(get, "subscript");
  const write = source.outOfLine(set, "subscript, value");
  // A table that lies in no other has its values to itself, and finds none for a wrong subscript.
  if (element.rows?.dimensions.length === 1) {
    return throughSlot(recipe.shortcut, "this.$values[subscript - 1]", "undefined", read, write);
  }
  const held = "this.$values[this.$row + subscript - 1]";
  const quick = throughSlot(recipe.shortcut, held, "undefined", read, write);
  const isOutside = `!(subscript > 0 && subscript <= ${max})`;
  return {
    get: `if (${isOutside}) return ${read}; ${quick.get}`,
    set: `if (${isOutside}) return ${write}; ${quick.set}`,
  };
}

/** A level 88. Where it can, it tests the value that the item's own getter gives. */
export function conditionAccessors(
  condition: Condition,
  member: Member,
  place: Place,
  source: ClassSource,
): Accessors {
  const own = source.constant(condition);
  const set = `${own}.set(${at(place)}, value);`;
  const general = `${own}.holds(${at(place)})`;
  const { texts, integers } = condition;
  const tests = texts
    ? texts.map((text) => `value === ${JSON.stringify(text)}`)
    : integers?.map(({ from, through }) => `value >= ${from} && value <= ${through}`);
  if (!tests || member.isFiller || member.category === "group") {
    return { get: `return ${general};`, set };
  }
  const guard = texts ? `if (!${place.area}.collation.isNative) return ${general}; ` : "";
  const value = `this[${JSON.stringify(member.name)}]`;
  return { get: `${guard}const value = ${value}; return ${tests.join(" || ")};`, set };
}

/** `barred` is what `held` shows when the item may be pinned. */
function throughSlot(
  shortcut: Shortcut,
  held: string,
  barred: string | undefined,
  read: string,
  write: string,
): Accessors {
  const { fits, kept, restored } = shortcut;
  const isFree = barred === undefined ? "" : ` && ${held} !== ${barred}`;
  return {
    get: restored
      ? `const held = ${held}; return held === undefined ? ${read} : ${restored};`
      : `return ${held} ?? ${read};`,
    set: `if (${fits}${isFree}) ${held} = ${kept}; else ${write};`,
  };
}

function recipeFor(member: Member, source: ClassSource): Recipe {
  const { number, text, clauses } = member;
  if (text) return textRecipe(member, text, source);
  if (!(number instanceof StoredNumber)) return unusualRecipe(member, source);
  if (clauses.kind === "decimal") return decimalRecipe(member, number, source);
  if (clauses.kind === "edited") return editedRecipe(member, number, source);
  return number.isWhole ? integerRecipe(member, number, source) : unusualRecipe(member, source);
}

/** A floating item, or an integer with P in its picture. */
function unusualRecipe({ number, clauses }: Member, source: ClassSource): Recipe {
  const access = source.constant(number);
  const general = (place: Place): Accessors => ({
    get: `return ${access}.${clauses.kind === "integer" ? "integer" : "value"}(${at(place)});`,
    set: `${access}.set(${at(place)}, value);`,
  });
  return { general };
}

function editedRecipe(member: Member, number: StoredNumber, source: ClassSource): Recipe {
  const general = (place: Place): Accessors => {
    const text = `${source.constant(handleOf)}(${source.constant(member)}, ${at(place)}).text`;
    const { set } = decimalRecipe(member, number, source).general(place);
    return {
      get: `return ${text};`,
      set: `if (typeof value === "string") ${text} = value; else { ${set} }`,
    };
  };
  return { general };
}

function integerRecipe(member: Member, number: StoredNumber, source: ClassSource): Recipe {
  // A 32-bit integer is the engine's cheapest value.
  const whole = number.capacity.most < 2 ** 31 ? "(value | 0)" : "(Math.trunc(value) + 0)";
  // The largest run of one bits that the item holds: 8191 for four digits.
  const mask = 2 ** (31 - Math.clz32(Math.min(number.capacity.most + 1, 2 ** 31))) - 1;
  return {
    general: (place) => ({
      get: `return ${source.constant(number.codec)}.read(${bytes(member, place)});`,
      set: `const units = Math.trunc(value) + 0; ${storing(member, number, place, source)}`,
    }),
    shortcut: { fits: `${whole} === value && ${inRange("value", number)}`, kept: whole, mask },
  };
}

function decimalRecipe(member: Member, number: StoredNumber, source: ClassSource): Recipe {
  const { scale } = number.capacity;
  const made = (units: string): string =>
    `new ${source.constant(Decimal)}(${units}, ${scale}, undefined)`;
  const asUnits = number instanceof HeldNumber && number.asUnits;
  return {
    general: (place) => ({
      get:
        `const units = ${source.constant(number.codec)}.read(${bytes(member, place)}); ` +
        `if (${source.constant(isSafe)}(units)) return ${made("units")}; ` +
        `return ${source.constant(number)}.value(${at(place)});`,
      set:
        `const units = ${source.constant(toDecimal)}(value).unitsAt(${scale}); ` +
        storing(member, number, place, source, asUnits ? "units" : made("units")),
    }),
    shortcut: {
      fits: `value.scale === ${scale} && ${inRange("value.units", number)}`,
      kept: asUnits ? "value.units" : "value",
      restored: asUnits ? made("held") : undefined,
    },
  };
}

/** Stores `units` if they fit as they are. A slot takes them in the form `kept`. */
function storing(
  member: Member,
  number: StoredNumber,
  place: Place,
  source: ClassSource,
  kept = "units",
): string {
  const slot = source.constant(member.slot);
  return (
    `if (!(${inRange("units", number)})) ${source.constant(number)}.set(${at(place)}, value); ` +
    (member.slot
      ? `else if (${isFree(member.slot, place)}) ${slot}.put(${at(place)}, ${kept}); `
      : "") +
    `else ${source.constant(number.codec)}.write(${bytes(member, place)}, units);`
  );
}

function textRecipe(member: Member, text: StoredText, source: ClassSource): Recipe {
  const { slot, charset, size } = member;
  const general = (place: Place): Accessors => {
    const set = source.constant(charset);
    const characters = `${bytes(member, place)}, ${text.length}, ${set}`;
    const located = `const cells = ${place.area}.cells, start = ${place.area}.locate(${place.offset}, ${size}) >>> 3;`;
    const isShort = charset.bits === 8 && text.length <= LONGEST_INLINE_TEXT;
    const byRule = `${source.constant(text)}.setText(${at(place)}, value);`;
    const copied =
      isShort && text.length === 1
        ? `{ ${located} cells[start] = ${set}.encode(value === "" ? 32 : value.charCodeAt(0)); }`
        : `${source.constant(writeText)}(${characters}, value);`;
    const plain = slot ? `if (${isFree(slot, place)}) ${byRule} else ${copied}` : copied;
    return {
      get: isShort
        ? `${located} const toChar = ${source.constant(charset.toChar)}; return ${decoding(text.length, charset)};`
        : `return ${source.constant(readText)}(${characters});`,
      set: text.isPlain ? plain : byRule,
    };
  };
  return { general, shortcut: { fits: `value.length === ${text.length}`, kept: "value" } };
}

function isFree({ index }: Slot, { area }: Place): string {
  return `${area}.held[${index}] !== null`;
}

function bytes({ size }: Member, { area, offset }: Place): string {
  return `${area}.cells, ${area}.locate(${offset}, ${size})`;
}

function inRange(units: string, { capacity }: StoredNumber): string {
  return `${units} >= ${capacity.least} && ${units} <= ${capacity.most}`;
}
