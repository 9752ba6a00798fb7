import type { NumberLiteral } from "../../core/ast/index.js";
import { number } from "../common/nodes.js";
import type { Parsing } from "../standard/parsing.js";
import { linkerConstants } from "./linker-constants.js";
import * as messages from "./messages.js";

const known = new Map(
  Object.entries(linkerConstants).flatMap(([prefix, constants]) =>
    Object.entries(constants).map(([name, value]) => [prefix + name, value]),
  ),
);

/** The number behind VALUE EXTERNAL. A compiler option of the symbol's name gives or overrides it. */
export function valueOf(p: Parsing, index: number): NumberLiteral {
  const { text, options, at } = p.tokens[index];
  const symbol = text.replaceAll("-", "_");
  const given = options[symbol] ?? options[text] ?? known.get(symbol);
  const value = Number(String(given).replace(/^%X/i, "0x"));
  if (given === undefined) p.report(messages.unknownSymbol(at, symbol));
  else if (given === "" || !Number.isSafeInteger(value)) {
    p.report(messages.badSymbolValue(at, symbol, String(given)));
  }
  return number(value || 0, at);
}
