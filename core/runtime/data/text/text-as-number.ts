import { dec, type Decimal } from "../decimal/decimal.js";
import type { Machine } from "../machine.js";

/** Text as the sender of a numeric move. The standard defines this for digits alone. */
export function textAsNumber(text: string, machine: Machine): Decimal | number {
  let value = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 0x30;
    if (digit < 0 || digit > 9 || i === 15) return unusualText(text, machine);
    value = value * 10 + digit;
  }
  return value;
}

function unusualText(text: string, { traits, charset, zones }: Machine): Decimal | number {
  if (traits.textToNumber === "zones") {
    let digits = "";
    for (let i = 0; i < text.length; i++)
      digits += zones.digits[charset.encode(text.charCodeAt(i))];
    return dec(digits);
  }
  const plain = traits.decimalComma
    ? text.replace(/[ .]/g, "").replace(",", ".")
    : text.replace(/[ ,]/g, "");
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? dec(plain) : 0;
}
