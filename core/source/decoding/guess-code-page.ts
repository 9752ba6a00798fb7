import { upperHalf } from "./encodings.js";

/** Of two that read a file equally well, the first wins. */
const candidates = ["windows-1252", "cp437", "cp850"];

const commonLetter = /[àáâãäåæçèéêëíîïñóôõöøùúûüß]/i;
const drawing = /[\u2500-\u25a0]/;
const commonSign = /[£€§°ºª«»“”‘’–—]/;

/** The code page under which the bytes above 127 most look like words and boxes. */
export function guessCodePage(bytes: Uint8Array): string {
  const scores = candidates.map((name) => score(bytes, upperHalf(name) ?? ""));
  return candidates[scores.indexOf(Math.max(...scores))];
}

function score(bytes: Uint8Array, upper: string): number {
  const at = (index: number): string =>
    bytes[index] > 127 ? upper[bytes[index] - 128] : String.fromCharCode(bytes[index] ?? 32);
  let total = 0;
  let seen = 0;
  for (let index = 0; index < bytes.length && seen < 5000; index++) {
    if (bytes[index] < 128) continue;
    seen++;
    const [character, neighbours] = [at(index), at(index - 1) + at(index + 1)];
    const inWord = /[a-z]/i.test(neighbours);
    const repeats = bytes[index] === bytes[index - 1] && bytes[index] === bytes[index + 1];
    if (commonLetter.test(character)) total += inWord ? 4 : repeats ? -4 : 2;
    else if (drawing.test(character)) total += inWord ? 0 : repeats ? 4 : 1;
    else if (commonSign.test(character)) total += 1;
  }
  return total;
}
