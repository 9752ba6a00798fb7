/** Finds where a word, a number, a literal or a picture ends. Each takes a text and a start. */

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** Control characters are not white space: outside a literal they are a fault to report. */
export function isSpace(code: number): boolean {
  return code === 32 || code === 9 || code === 11 || code === 12 || code === 0xa0;
}

export function isWordCharacter(code: number, extraLetters: string): boolean {
  const lower = code | 32;
  if ((lower >= 97 && lower <= 122) || isDigit(code)) return true;
  if (!(code > 32)) return false;
  const character = String.fromCharCode(code);
  return code < 128 ? extraLetters.includes(character) : /[\p{L}\p{M}]/u.test(character);
}

/** A word neither starts nor ends with a hyphen. */
export function wordEnd(text: string, start: number, extraLetters: string): number {
  let end = start;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (isWordCharacter(code, extraLetters)) end = index + 1;
    else if (code !== 45 || index === start) break;
  }
  return end;
}

function digitsEnd(text: string, start: number): number {
  let end = start;
  while (isDigit(text.charCodeAt(end))) end++;
  return end;
}

const exponent = /E[+-]?\d+/iy;

/** Gives `start` where there is no unsigned number, or where the digits only begin a word. */
export function numberEnd(text: string, start: number, point: string, letters: string): number {
  const whole = digitsEnd(text, start);
  if (text[whole] !== point || !isDigit(text.charCodeAt(whole + 1))) {
    // The point may end a mantissa: 2.E40.
    exponent.lastIndex = whole + 1;
    if (whole > start && text[whole] === point && exponent.test(text)) return exponent.lastIndex;
    return wordEnd(text, start, letters) > whole ? start : whole;
  }
  const end = digitsEnd(text, whole + 1);
  exponent.lastIndex = end;
  return exponent.test(text) ? exponent.lastIndex : end;
}

/** The index after the closing quote, or -1. */
export function literalEnd(text: string, start: number): number {
  const quote = text[start];
  let end = text.indexOf(quote, start + 1);
  while (end >= 0 && text[end + 1] === quote) end = text.indexOf(quote, end + 2);
  return end < 0 ? -1 : end + 1;
}

export function pictureEnd(text: string, start: number): number {
  let end = start;
  while (end < text.length && !isSpace(text.charCodeAt(end))) {
    if (text[end] === ";" || text[end] === '"' || text.startsWith("==", end)) break;
    end++;
  }
  const last = text[end - 1];
  const isSeparator = (last === "." || last === ",") && text[end] !== ";";
  return end > start && isSeparator ? end - 1 : end;
}
