import type { TextLiteral } from "../../core/ast/index.js";
import type { Maybe, Parsing } from "../standard/parsing.js";
import * as names from "../standard/special-names.js";
import * as messages from "./messages.js";

type Point = "comma" | "decimal-point";

/** Pictures are written with one sign, and editing may store another. */
export function currency(p: Parsing, written: TextLiteral, stored: Maybe<TextLiteral>): [] {
  if (stored && stored.value.length !== 1)
    p.report(messages.longObjectSign(stored.at, stored.value));
  else if (stored) p.scope.machine.editedCurrency = stored.value;
  return names.currency(p, written);
}

export function decimalPoint(p: Parsing, written: Point, stored: Maybe<Point>): [] {
  if (stored && stored !== written) p.scope.machine.editedDecimalComma = stored === "comma";
  return written === "comma" ? names.decimalComma(p) : [];
}
