/** Rewrites of data entries. */
import type { Program, SignClause } from "../../core/ast/index.js";
import { isGroup, Items, type Item } from "../common/items.js";
import type { Parsing } from "../standard/parsing.js";
import type { Scope } from "../standard/scope.js";

const usualSigns = new WeakMap<Scope, SignClause>();

/** NUMERIC SIGN in SPECIAL-NAMES. */
export function setUsualSign({ scope }: Parsing, sign: SignClause): [] {
  usualSigns.set(scope, sign);
  return [];
}

function usualSign(scope: Scope | undefined): SignClause | undefined {
  return scope && (usualSigns.get(scope) ?? usualSign(scope.outer));
}

export function applyUsualSign(program: Program, { scope }: Parsing): void {
  const sign = usualSign(scope);
  if (!sign) return;
  const hasSign = (item?: Item): boolean => !!item && (!!item.entry.sign || hasSign(item.parent));
  for (const item of new Items(program).all) {
    const isSigned = item.usage === "display" && /^S/i.test(item.entry.picture ?? "");
    if (isSigned && !hasSign(item)) item.entry.sign = { ...sign };
  }
}

/** In the File and Linkage Sections a VALUE only documents. */
export function dropIdleValues(program: Program): void {
  const linkage = new Set(program.data.linkage);
  for (const { entry, record, file } of new Items(program).all) {
    if (file || linkage.has(record)) delete entry.value;
  }
}

/** Only an unsigned COMP-6 item goes without a sign digit. */
export function signedComp6IsPacked(program: Program): void {
  for (const { entry, usage } of new Items(program).all) {
    const isSigned = !isGroup(entry) && /^S/i.test(entry.picture ?? "");
    if (usage === "comp-6" && isSigned) entry.usage = "packed";
  }
}

/** COMP-0 is a word only up to five digits. With a larger picture it means DISPLAY. */
export function wideComp0IsDisplay(program: Program, p: Parsing): void {
  if (!p.mentions("COMP-0") && !p.mentions("COMPUTATIONAL-0")) return;
  for (const { entry, usage } of new Items(program).all) {
    const symbols = entry.picture?.replace(/9\((\d+)\)/g, (_, count) => "9".repeat(Number(count)));
    if (usage === "comp-0" && /(9V?){6}/i.test(symbols ?? "")) entry.usage = "display";
  }
}
