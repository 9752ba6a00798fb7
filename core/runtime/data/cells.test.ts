// The quick paths change with the length, so each is tried at every length around its limits.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { copyCells, findCell, newCells, sameCells, translateCells } from "./cells.js";
import { readText, writeText } from "./text/characters.js";
import { charsetNamed } from "./text/charsets.js";

const lengths = Array.from({ length: 140 }, (_, length) => length);

function counting(byteBits, from = 0) {
  const cells = newCells(400 * 8, byteBits);
  cells.forEach((_, i) => (cells[i] = (from + i * 7) % 2 ** byteBits));
  return cells;
}

for (const bits of [8, 9]) {
  test(`cells of ${bits} bits are copied, also onto themselves`, () => {
    for (const count of lengths) {
      for (const [start, at, apart] of [
        [3, 5, true],
        [3, 5],
        [5, 3],
        [1, 200],
      ]) {
        const from = counting(bits);
        const to = apart ? counting(bits, 1) : from;
        const expected = [...to].toSpliced(at, count, ...from.slice(start, start + count));
        copyCells(from, start, to, at, count);
        assert.equal([...to], expected, `${count} from ${start} to ${at}`);
      }
    }
  });

  test(`the first difference between cells of ${bits} bits is found`, () => {
    for (const place of lengths) {
      const other = counting(bits);
      other[1 + place] ^= 1 << (bits - 1);
      assert.is(sameCells(counting(bits), 1, other, 1, 99), Math.min(place, 99));
    }
  });
}

test("only the given cells are translated", () => {
  const codes = new Uint16Array(256).map((_, code) => code ^ 1);
  for (const count of lengths) {
    const cells = counting(8);
    const expected = [...cells].map((cell, i) => (i >= 2 && i < 2 + count ? cell ^ 1 : cell));
    translateCells(cells, 2, count, codes);
    assert.equal([...cells], expected);
  }
});

const beyondLatin = String.fromCharCode(...Array.from({ length: 128 }, (_, i) => 0x400 + i));
const alphabets = {
  "aZ 9é": charsetNamed("ascii", 8),
  "Za9 é": charsetNamed("ebcdic", 8),
  "a Zé9": charsetNamed("ascii", 9),
  "A9 Z": charsetNamed("six-bit", 8),
  "aЖ 9": charsetNamed("ascii", 8, beyondLatin),
};

test("text of any length reads back as it was written", () => {
  for (const [alphabet, charset] of Object.entries(alphabets)) {
    for (const length of lengths) {
      const cells = newCells(200 * 8, charset.toChar.length > 256 ? 9 : 8);
      writeText(cells, 24, length, charset, "".padEnd(length, alphabet));
      assert.is(readText(cells, 24, length, charset), "".padEnd(length, alphabet));
    }
  }
});

test("a character that storage lacks is a fault", () => {
  const write = () => writeText(newCells(80, 8), 0, 3, charsetNamed("ascii", 8), "aЖb");
  assert.throws(write, /U\+0416/);
});

test("a code is found at any place, and not past the end", () => {
  const cells = counting(8);
  for (let end = 2; end < 16; end++) {
    for (let place = 0; place < 20; place++) {
      assert.is(findCell(cells, 2, end, cells[place]), place >= 2 && place < end ? place : end);
    }
  }
});

test.run();
