import { test } from "uvu";
import * as assert from "uvu/assert";
import { layOut, LayoutError, parsePicture } from "../layout/index.js";
import { standardTraits } from "../standard-traits.js";

// picture, category, length, digits, scale, signed
const pictures = [
  ["x(3)9", "alphanumeric", 4, 0, 0, false],
  ["A(5)", "alphabetic", 5, 0, 0, false],
  ["XXBX/0", "alphanumeric-edited", 6, 0, 0, false],
  ["S9(7)V99", "numeric", 9, 9, 2, true],
  ["99PP", "numeric", 2, 2, -2, false],
  ["SVPP9", "numeric", 1, 1, 3, true],
  ["P", "numeric", 0, 0, 1, false],
  ["$$,$$9.99cr", "numeric-edited", 11, 6, 2, true],
  ["-(4)9", "numeric-edited", 5, 4, 0, true],
  ["ZZZPP", "numeric-edited", 3, 3, -2, false],
  ["99/99/99", "numeric-edited", 8, 6, 0, false],
  ["+$$$V$$", "numeric-edited", 6, 4, 2, true],
];

test("a picture gives its category and measures", () => {
  for (const [text, ...expected] of pictures) {
    const { category, length, digits, scale, signed } = parsePicture(text, standardTraits);
    assert.equal([category, length, digits, scale, signed], expected, text);
  }
});

test("the decimal point and the currency sign are the program's", () => {
  const traits = { ...standardTraits, decimalComma: true, currency: "K" };
  const { digits, scale } = parsePicture("KK.KK9,99", traits);
  assert.equal([digits, scale], [6, 2]);
  assert.throws(() => parsePicture("$9", traits), /holds "\$", which is not a picture symbol/);
});

const faults = [
  ["9(0)", "repeats a symbol zero times"],
  ["X(A)", "needs a symbol before each parenthesis and a whole number inside, as in X(5)"],
  ["99:99", 'holds ":", which is not a picture symbol'],
  ["XV9", "mixes A or X with V, which only a number can have"],
  ["9S9", "can have only one S, at its start"],
  ["SZ9", "is edited, so its sign is +, -, CR or DB, not S"],
  ["9V9V9", "has more than one decimal point"],
  ["9.9V9", "has more than one decimal point"],
  ["9P9", "must have its Ps together, between the digits and the decimal point"],
  ["9(39)", "has more than 38 digits"],
  ["SV", "has no position for a digit or a character"],
  ["+9CR", "has more than one sign"],
  ["Z*9", "can have only one of Z, * and a floating sign or currency sign"],
  ["9Z", "has Z after a 9; only leading zeros can be suppressed"],
  ["Z.Z9", "suppresses zeros after the decimal point, so it cannot have a 9"],
  ["CR9", "must have CR or DB after all its digits"],
  ["99-99", "has - between its digits"],
];

test("a faulty picture is refused with the reason", () => {
  for (const [text, reason] of faults) {
    assert.throws(
      () => parsePicture(text, standardTraits),
      (error) => error.message === `PICTURE ${text} ${reason}`,
      text,
    );
  }
});

test("a layout error names the item at fault", () => {
  const items = [
    [{ name: "a" }, "an elementary item needs a PICTURE"],
    [
      { name: "a", picture: "X", usage: "packed" },
      "USAGE PACKED needs a PICTURE of 9, S, V and P only",
    ],
    [{ name: "a", picture: "9(19)", usage: "binary" }, "USAGE BINARY holds at most 18 digits"],
    [
      { name: "a", picture: "X", redefines: "b" },
      "REDEFINES must name an earlier item of the same group",
    ],
    [{ name: "a", picture: "X(999)", occurs: 999999 }, "the record is larger than 256 megabytes"],
  ];
  for (const [item, message] of items) {
    assert.throws(
      () => layOut({ name: "record", members: [item] }, standardTraits),
      (error) =>
        error instanceof LayoutError && error.description === item && error.message === message,
      message,
    );
  }
});

test.run();
