// The source of an item's getter and setter. For `balance`, PIC S9(7)V99 held in slot 3:
//
//     get balance() { return this.$held[3] ?? this.$read3(); }
//     set balance(value) {
//       if (value.scale === 2 && value.units >= -999999999 && value.units <= 999999999
//           && this.$held[3] !== null) this.$held[3] = value;
//       else this.$write3(value);
//     }
//
// Only the everyday case is spelled out. All others go to the item's `NumberAccess` or
// `StoredText`, which hold the rules.
import { Decimal, toDecimal } from "../decimal/decimal.js";
import { isSafe } from "../decimal/powers-of-ten.js";
import { StoredNumber } from "../numbers/number-access.js";
import { readText, writeText } from "../text/characters.js";
import type { StoredText } from "../text/text-access.js";
import type { ClassSource } from "./class-source.js";
import type { Condition } from "./conditions.js";
import { handleOf } from "./field.js";
import type { Member } from "./member.js";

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

export function accessorsOf(member: Member, place: Place, source: ClassSource): Accessors {
  const { number, text, clauses } = member;
  if (text) return textAccessors(member, text, place, source);
  const isPlain = number instanceof StoredNumber && (clauses.kind !== "integer" || number.isWhole);
  if (!isPlain) {
    const access = source.constant(number);
    const reading = clauses.kind === "integer" ? "integer" : "value";
    return {
      get: `return ${access}.${reading}(${at(place)});`,
      set: `${access}.set(${at(place)}, value);`,
    };
  }
  if (clauses.kind === "integer") return integerAccessors(member, number, place, source);
  const accessors = decimalAccessors(member, number, place, source);
  if (clauses.kind === "decimal") return accessors;
  const edited = `${source.constant(handleOf)}(${source.constant(member)}, ${at(place)}).text`;
  return {
    get: `return ${edited};`,
    set: `if (typeof value === "string") ${edited} = value; else { ${accessors.set} }`,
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

function integerAccessors(
  member: Member,
  number: StoredNumber,
  place: Place,
  source: ClassSource,
): Accessors {
  const stored = {
    get: `return ${source.constant(number.codec)}.read(${bytes(member, place)});`,
    set: `const units = Math.trunc(value) + 0; ${storing(member, number, place, source, "units")}`,
  };
  // A 32-bit integer is the engine's cheapest value.
  const whole = number.capacity.most < 2 ** 31 ? "(value | 0)" : "(Math.trunc(value) + 0)";
  const fits = `${whole} === value && ${inRange("value", number)}`;
  return held(member, source, stored, fits, whole);
}

function decimalAccessors(
  member: Member,
  number: StoredNumber,
  place: Place,
  source: ClassSource,
): Accessors {
  const { scale } = number.capacity;
  const made = `new ${source.constant(Decimal)}(units, ${scale}, undefined)`;
  const wide = `${source.constant(number)}.value(${at(place)})`;
  const stored = {
    get:
      `const units = ${source.constant(number.codec)}.read(${bytes(member, place)}); ` +
      `return ${source.constant(isSafe)}(units) ? ${made} : ${wide};`,
    set:
      `const units = ${source.constant(toDecimal)}(value).unitsAt(${scale}); ` +
      storing(member, number, place, source, made),
  };
  const fits = `value.scale === ${scale} && ${inRange("value.units", number)}`;
  return held(member, source, stored, fits, "value");
}

/** Stores `units` if they fit as they are. A slot takes them in the form `kept`. */
function storing(
  member: Member,
  number: StoredNumber,
  place: Place,
  source: ClassSource,
  kept: string,
): string {
  const slot = slotOf(member);
  return (
    `if (!(${inRange("units", number)})) ${source.constant(number)}.set(${at(place)}, value); ` +
    (member.slot > 0 ? `else if (${slot} !== null) ${slot} = ${kept}; ` : "") +
    `else ${source.constant(number.codec)}.write(${bytes(member, place)}, units);`
  );
}

function textAccessors(
  member: Member,
  text: StoredText,
  place: Place,
  source: ClassSource,
): Accessors {
  const characters = `${bytes(member, place)}, ${text.length}, ${source.constant(member.charset)}`;
  const general = `${source.constant(text)}.setText(${at(place)}, value);`;
  const plain = `${source.constant(writeText)}(${characters}, value);`;
  const pinned =
    member.slot > 0 ? `if (${slotOf(member)} !== null) ${general} else ${plain}` : plain;
  const stored = {
    get: `return ${source.constant(readText)}(${characters});`,
    set: text.isPlain ? pinned : general,
  };
  return held(member, source, stored, `value.length === ${text.length}`, "value");
}

/** Puts the slot, if there is one, in front. The rest is out of line, so that these get inlined. */
function held(
  member: Member,
  source: ClassSource,
  stored: Accessors,
  fits: string,
  kept: string,
): Accessors {
  if (member.slot === 0) return stored;
  const [slot, read, write] = [slotOf(member), `$read${member.slot}`, `$write${member.slot}`];
  source.method(read, "", stored.get);
  source.method(write, "value", stored.set);
  return {
    get: `return ${slot} ?? this.${read}();`,
    set: `if (${fits} && ${slot} !== null) ${slot} = ${kept}; else this.${write}(value);`,
  };
}

function slotOf({ slot }: Member): string {
  return `this.$held[${slot}]`;
}

function bytes({ size }: Member, { area, offset }: Place): string {
  return `${area}.cells, ${area}.locate(${offset}, ${size})`;
}

function inRange(units: string, { capacity }: StoredNumber): string {
  return `${units} >= ${capacity.least} && ${units} <= ${capacity.most}`;
}
