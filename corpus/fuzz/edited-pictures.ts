import type { Dice } from "./dice.js";
import type { EditedFormat } from "./model/editing.js";
import type { Item, Snippet } from "./snippet.js";

export interface EditedItem extends Item {
  editing: EditedFormat;
}

export function editedItem(snippet: Snippet): EditedItem {
  const editing = anyEditedFormat(snippet.dice);
  const blank = editing.blankWhenZero ? " BLANK WHEN ZERO" : "";
  return { ...snippet.declare(`PIC ${editing.symbols.join("")}${blank}`), editing };
}

/** Any PICTURE that the standard's rules of precedence allow, short of P. */
function anyEditedFormat(dice: Dice): EditedFormat {
  const suppressor = dice.pick([undefined, "Z", "Z", "*", "$", "+", "-"]);
  const floats = suppressor !== undefined && "+-$".includes(suppressor);
  const signFloats = floats && suppressor !== "$";
  const withInsertions = (symbol: string, count: number): string[] =>
    Array.from({ length: count }).flatMap((_, index) =>
      index > 0 && dice.percent(15) ? [dice.pick([...",,,B0/"]), symbol] : [symbol],
    );

  const suppressed = suppressor ? dice.between(1, 6) : 0;
  const nines = dice.between(suppressor ? 0 : 1, 3);
  const scale = dice.pick([0, 0, 1, 2, 2, 4]);
  const inFraction = suppressor && nines === 0 && dice.percent(50) ? suppressor : "9";
  // GnuCOBOL refuses a trailing sign after a currency symbol that floats past the point.
  const trailing = inFraction === "$" ? [] : ["CR", "DB"];
  const sign = signFloats ? undefined : dice.pick([undefined, "+", "-", ...trailing]);
  const signLeads = sign?.length === 1 && (inFraction === "$" || dice.percent(50));
  const symbols = [
    signLeads && sign,
    !floats && dice.percent(15) && "$",
    ...withInsertions(suppressor ?? "", suppressed + Number(floats)),
    suppressor && nines > 0 && dice.percent(15) && ",",
    ...withInsertions("9", nines),
    scale > 0 && dice.pick([..."....V"]),
    ...withInsertions(inFraction, scale),
    !signLeads && sign,
  ].filter((symbol) => typeof symbol === "string");
  // It also refuses a sign with just two currency symbols that an insertion parts.
  const isRefused = sign?.length === 1 && /^[-+]?\$[,B0/]\$[-+]?$/.test(symbols.join(""));
  return {
    symbols: isRefused ? symbols.filter((symbol) => !",B0/".includes(symbol)) : symbols,
    suppressor,
    digits: suppressed + nines + scale,
    scale,
    signed: signFloats || sign !== undefined,
    // A picture of nines alone would be numeric, and this clause makes it edited.
    blankWhenZero: suppressor !== "*" && (dice.percent(12) || /^[9V]+$/.test(symbols.join(""))),
  };
}
