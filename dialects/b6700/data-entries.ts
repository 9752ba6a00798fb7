/** Turns SIZE, the pictures with J, K and L, and the usages of the host into standard clauses. */
import type { DataEntry, Program, Reference } from "../../core/ast/index.js";
import type { CompilerOptions } from "../../core/source/token.js";
import { Items, isGroup } from "../common/items.js";
import type { Item } from "../common/items.js";
import { figurative } from "../common/nodes.js";
import type { Parsing } from "../standard/parsing.js";
import { declared } from "./declared.js";
import * as messages from "./messages.js";

/** An entry as the grammar gives it. */
export interface WrittenEntry extends DataEntry {
  size?: number;
  lengthItem?: Reference;
  recordArea?: true;
  reach?: "local" | "own";
  received?: "reference" | "ref" | "content";
}

/** The options at the declaration decide what COMP is. */
export function computational(options: CompilerOptions): string {
  if (options.B2500) return "packed";
  return options.ANSI74 || options.USASI ? "binary" : "word";
}

/** `PIC LX(9) DEPENDING ON N`. The L takes no room, and N may be zero. */
export function variablePicture(
  p: Parsing,
  picture: string,
  lengthItem: Reference,
): Partial<WrittenEntry> {
  p.scope.machine.emptySlices = true;
  return { picture: picture.replace(/^L/, ""), lengthItem };
}

/** Tells the parser of the names that change how statements read. */
export function declare(p: Parsing, entry: WrittenEntry): WrittenEntry {
  const { level, name } = entry;
  if (level === 1 || level === 77) declared(p).recordUsage = entry.usage;
  const usage = entry.usage ?? declared(p).recordUsage;
  if (name && entry.recordArea) declared(p).recordAreas.add(name);
  if (name && usage === "event") p.scope.declareCondition(name, []);
  if (name && usage === "control-point") declared(p).controlPoints.add(name);
  if (name && usage === "switch-file") declared(p).files.set(name, "direct");
  return entry;
}

/** One task needs no more than a flag, or a number, for each of these. */
const hostUsages = new Set(["event", "lock", "control-point", "switch-file"]);

export function standardizeEntries(program: Program, p: Parsing): void {
  for (const item of new Items(program).all) standardize(item, p);
}

function standardize(item: Item, p: Parsing): void {
  const entry: WrittenEntry = item.entry;
  const { size, lengthItem } = entry;
  if (entry.usage === "comp-1") entry.usage = "word";
  if (lengthItem) declared(p).lengths.set(entry, lengthItem);
  if (hostUsages.has(item.usage)) standInForHost(item, p);
  else if (entry.picture) takeSignFromPicture(item, entry.picture, p);
  else if (size !== undefined && !isGroup(entry) && !/float|double|index/.test(item.usage)) {
    entry.picture = `${/display|ascii/.test(item.usage) ? "X" : "9"}(${size})`;
  }
  if (!entry.name) splitLongFiller(item);
  if (entry.occurs?.dependingOn && !p.optionsAt(entry.at).ANSI74) entry.occurs.fixedSize = true;
  if (!item.parent && !item.file) settleReach(entry, p);
  delete entry.size;
  delete entry.lengthItem;
  delete entry.recordArea;
  delete entry.reach;
  delete entry.received;
}

const mostDigits = 18;

/** A numeric FILLER may have any number of digits, where no other item may. */
function splitLongFiller({ entry, parent, usage }: Item): void {
  let digits = Number(/^9\((\d+)\)$/.exec(entry.picture ?? "")?.[1] ?? 0);
  const siblings = parent?.entry.children;
  const isPlain = !entry.value && !entry.occurs && !entry.redefines && !entry.conditions;
  if (!siblings || !isPlain || !/^(packed|display)/.test(usage)) return;
  for (; digits > mostDigits; digits -= mostDigits) {
    const { level, at } = entry;
    const part: DataEntry = { kind: "data-entry", level, picture: `9(${mostDigits})`, usage, at };
    siblings.splice(siblings.indexOf(entry) + 1, 0, part);
    entry.picture = `9(${digits - mostDigits})`;
  }
}

function standInForHost({ entry, usage }: Item, p: Parsing): void {
  delete entry.usage;
  if (isGroup(entry)) return;
  entry.picture = usage === "control-point" ? "9(4)" : "9";
  if (!entry.global) entry.value = figurative("zero", entry.at);
  if (usage === "event") declared(p).events.add(entry);
}

/** `J` puts the sign at the other end from `S`, and `K` gives it a character of its own. */
function takeSignFromPicture({ entry, usage }: Item, picture: string, p: Parsing): void {
  const [letter] = picture;
  if (letter === p.scope.machine.currency) return;
  if (!/^[JK][9VP()\d]+$/.test(picture)) {
    if (letter === "K" && p.optionsAt(entry.at).B2500) entry.picture = `+${picture.slice(1)}`;
    return;
  }
  entry.picture = `S${picture.slice(1)}`;
  if (usage === "packed") {
    if (letter === "J") entry.sign = { place: "trailing" };
  } else if (usage.startsWith("display")) {
    entry.sign = letter === "J" ? { place: "leading" } : { place: "leading", separate: true };
  } else p.report(messages.signLetter(entry.at, letter));
}

/** GLOBAL means the host's item of this name. The `$` options GLOBAL and OWN give the default. */
function settleReach(entry: WrittenEntry, p: Parsing): void {
  const options = p.optionsAt(entry.at);
  const byDefault = options.GLOBAL ? "global" : options.OWN ? "own" : "local";
  const reach = entry.global ? "global" : (entry.reach ?? byDefault);
  delete entry.global;
  if (reach === "own") declared(p).own.add(entry);
  if (reach === "global" && entry.name && !entry.redefines) entry.external = true;
}
