// The figures are those of the vendors' manuals. No original compiler was run.
import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  dec,
  decimal,
  defineMachine,
  edited,
  fieldOf,
  group,
  HIGH_VALUES,
  integer,
  move,
  SPACES,
  text,
  textOf,
} from "../core/runtime/data/index.js";
import { layOut } from "../core/runtime/data/layout/index.js";
import { shown } from "../core/runtime/data/operations/shown.js";
import { b6700Machine } from "./b6700/machine.js";
import { compaqMachine } from "./compaq/machine.js";
import { microFocusMachine } from "./microfocus/machine.js";
import { machine as multics } from "./multics/machine.js";
import { nd100, nd500 } from "./nd/machine.js";

const burroughs = defineMachine(b6700Machine);
const item = (traits, declaration) => defineMachine(traits).fields({ it: declaration }).$.it;

function hex(item) {
  const { cells, start, size } = fieldOf(item);
  const bytes = [...cells.slice(start, start + Math.ceil(size / 8))];
  return bytes.map((cell) => cell.toString(16).padStart(2, "0")).join("");
}

/** Each item as `name offset/size`, in bytes. */
function map(traits, members) {
  const lines = (item, { offset, size, members }) => [
    `${item.name} ${offset / 8}/${size / 8}`,
    ...members.flatMap((member, i) => lines(item.members[i], member)),
  ];
  const record = { name: "all", members };
  return lines(record, layOut(record, traits)).join(", ");
}

const pic = (name, picture, usage, more) => ({ name, picture, usage, ...more });

test("Burroughs layout", () => {
  const row = [pic("g", "XX"), pic("h", "99", "packed")];
  assert.is(
    map(b6700Machine, [
      pic("a", "X(9)"),
      pic("b", "9(6)", "packed"),
      pic("c", "9(11)", "word"),
      pic("d", "XXX"),
      pic("e", "9(11)", "word"),
      { name: "f", occurs: 10, members: row },
    ]),
    "all 0/57, a 0/9, b 9/3, c 12/6, d 18/3, e 21/6, f 27/3, g 27/2, h 29/1",
  );
  assert.is(
    map(b6700Machine, [
      pic("a", "9", "packed"),
      pic("b", "S9", "packed"),
      pic("c", "X"),
      pic("d", "XX", "display", { sync: "default" }),
      pic("e", "X"),
    ]),
    "all 0/13, a 0/0.5, b 0.5/1, c 2/1, d 10/2, e 12/1",
  );
});

test("Multics layout", () => {
  assert.is(
    map(multics, [
      pic("b", "X"),
      { name: "c", occurs: 2, members: [pic("d", "X"), pic("e", "", "word")] },
      pic("f", "", "half-word"),
      pic("g", "", "half-word", { sync: "left" }),
      pic("h", "999", "digits", { occurs: 3 }),
      pic("i", "S99", "digits"),
      pic("j", "9(4)", "packed"),
      pic("k", "X(4)"),
      pic("l", "", "word", { redefines: "k" }),
    ]),
    "all 0/36, b 0/1, c 1/7, d 1/1, e 4/4, f 16/2, g 22/2, h 24/1.5, i 28.5/1.5, j 30/2, k 32/4, l 32/4",
  );
});

test("Norsk Data layout", () => {
  const record = [pic("a", "X(71)"), pic("b", "9(11)", "packed"), pic("c", "", "binary")];
  assert.is(map(nd100, record), "all 0/80, a 0/71, b 71/6, c 78/2");
  assert.is(map(nd500, record), "all 0/81, a 0/71, b 71/6, c 77/4");
  assert.is(
    map(nd500, [
      pic("a", "X"),
      pic("b", "XXX", "display", { sync: "right", occurs: 2 }),
      pic("c", "X"),
    ]),
    "all 0/11, a 0/1, b 3/3, c 10/1",
  );
});

test("Micro Focus and Compaq layout", () => {
  const record = [
    pic("a", "99", "binary"),
    pic("b", "X"),
    pic("c", "S9(5)", "binary", { sync: "default" }),
  ];
  assert.is(map(microFocusMachine(), record), "all 0/5, a 0/1, b 1/1, c 2/3");
  assert.is(map(microFocusMachine({ wordSizes: true }), record), "all 0/8, a 0/2, b 2/1, c 4/4");
});

const microFocus = microFocusMachine();

// machine, picture, options, value stored, bytes, value read, what DISPLAY shows
const numbers = [
  [b6700Machine, "S999", {}, -427, "f4f2d7", "-427", "-427"],
  [b6700Machine, "S999", { sign: "leading" }, 427, "c4f2f7", "427", "+427"],
  [b6700Machine, "S9", { usage: "packed" }, 8, "c8", "8", "+8"],
  [b6700Machine, "S9", { usage: "packed", sign: "trailing" }, -8, "8d", "-8", "-8"],
  [b6700Machine, "99", { usage: "word" }, -104, "400000000068", "-104", "-104"],
  [b6700Machine, "99", { usage: "binary" }, -104, "000000000004", "4", "04"],
  [
    b6700Machine,
    "9(23)",
    { usage: "word" },
    2n ** 77n + 1n,
    "004000000000000000000001",
    "151115727451828646838273",
    "151115727451828646838273",
  ],
  [b6700Machine, "S9(4)", { usage: "display-1" }, -1231, "0420e1", "-1231", "-1231"],
  [b6700Machine, "", { usage: "float" }, 0.1, "3fb99999999a", "0.1", "0.1"],
  [multics, "9(4)", { usage: "packed" }, 4142, "4142", "4142", "4142"],
  [multics, "", { usage: "word" }, 2 ** 35 - 1, "ff1ff1ff1ff", "34359738367", "3435973836G"],
  [multics, "", { usage: "half-word" }, 131072, "10000", "-131072", "13107K"],
  [nd100, "9(4)", { usage: "binary" }, -7, "fff9", "-7", "0007-"],
  [nd100, "", { usage: "binary" }, 16706, "4142", "16706", "16706+"],
  [nd100, "S9V9", {}, 2, "327b", "2.0", "20+"],
  [microFocus, "99", { usage: "binary" }, 263, "3f", "63", "63"],
  [microFocusMachine({ noTruncation: true }), "99", { usage: "binary" }, 263, "07", "7", "07"],
  [microFocus, "X", { usage: "comp-x" }, 255, "ff", "255", "255"],
  [microFocus, "9(4)", { usage: "comp-5" }, -2, "feff", "65534", "65534"],
  [microFocus, "999", { usage: "comp-6" }, 123, "0123", "123", "123"],
  [
    microFocus,
    "",
    { usage: "binary-double-unsigned" },
    2n ** 64n - 1n,
    "ffffffffffffffff",
    "18446744073709551615",
    "18446744073709551615",
  ],
  [microFocus, "", { usage: "float-short" }, 0.1, "cdcccc3d", "0.1", "0.1"],
  [compaqMachine(), "S9(4)", { usage: "binary" }, 16706, "4241", "16706", "BA"],
  [compaqMachine(), "S999", {}, 123, "313243", "123", "12C"],
];

test("numbers in each machine's storage", () => {
  for (const [traits, picture, options, value, ...expected] of numbers) {
    const field = item(traits, decimal(picture, options));
    field.set(dec(value));
    assert.equal(
      [hex(field), String(field.value), shown(field)],
      expected,
      `${picture} ${options.usage}`,
    );
  }
});

test("the size error of a binary item follows its picture or its storage", () => {
  const limits = [
    [b6700Machine, "99", "word", 549755813887],
    [multics, "", "half-word", 131071],
    [nd100, "9(4)", "binary", 32767],
    [microFocus, "99", "comp-x", 99],
    [microFocus, "XX", "comp-x", 65535],
    [compaqMachine(), "S9(4)", "binary", 9999],
  ];
  for (const [traits, picture, usage, most] of limits) {
    const field = item(traits, decimal(picture, { usage }));
    assert.ok(field.trySet(most) && !field.trySet(most + 1), usage);
  }
  const word = item(b6700Machine, integer("9", { usage: "word" }));
  assert.throws(() => word.set(2 ** 39), /too large for the words/);
});

test("Micro Focus storage without VALUE is spaces", () => {
  assert.is(item(microFocus, integer("9(4)", { usage: "binary" })).integer, 8224);
});

test("Multics: nine bits survive a group move, and HIGH-VALUE is 7F", () => {
  const word = group({ n: integer("", { usage: "word" }) });
  const ws = defineMachine(multics).fields({
    a: word,
    b: word,
    c: text(4),
    d: text(1).value(HIGH_VALUES),
  });
  ws.a.n = -2;
  move(ws.a, ws.$.c);
  move(ws.c, ws.b);
  assert.equal([ws.b.n, ws.d], [-2, "\x7f"]);
});

test("Burroughs EBCDIC maps every code, and orders letters before digits", () => {
  const { toCell, toChar } = burroughs.charset;
  assert.equal(
    [...toCell].map((code) => toChar[code]),
    [...toCell.keys()],
  );
  assert.is(hex(item(b6700Machine, text(8).value("[]!^|\xa0\xc3\xff"))), "4a5a4f5f6a4180ff");
  assert.ok(burroughs.collation.compare("Z", "0") < 0);
});

const digitGroup = group(
  { a: integer("999", { usage: "packed" }).value(123) },
  { usage: "packed" },
);

// sender, receiver, the receiver's characters afterwards
const burroughsMoves = [
  ["A 3Z", integer("9(4)"), "1039"],
  [SPACES, integer("99"), "00"],
  [HIGH_VALUES, integer("99"), "99"],
  [123174, edited("99-99-99"), "12-31-74"],
  [930, edited("Z9:99"), " 9:30"],
  [0, edited("**9", { blankWhenZero: true }), "**0"],
  [integer("S9(4)", { usage: "packed" }).value(-124), text(4), "0124"],
  [integer("99", { usage: "word" }).value(7), group({ a: text(3) }), "07 "],
  [digitGroup, text(4), "123 "],
  [text(2).value("C1"), digitGroup, "C10"],
  ["Ab$", text(4, { usage: "display-1" }), "A?$ "],
  [
    group({ a: text(2).value("Ab") }),
    group({ a: text(2, { usage: "ascii" }) }, { usage: "ascii" }),
    "Ab",
  ],
];

test("Burroughs moves", () => {
  for (const [sender, receiver, after] of burroughsMoves) {
    const ws = burroughs.fields({ to: receiver, from: sender.clauses ? sender : text(1) });
    move(sender.clauses ? ws.$.from : sender, ws.$.to);
    assert.is(textOf(ws.$.to), after);
  }
});

test("Burroughs comparisons", () => {
  const ascii = (value) => text(1, { usage: "ascii" }).value(value);
  const { $ } = burroughs.fields({
    a: ascii("A"),
    one: ascii("1"),
    own: text(1).value("1"),
    n: integer("S999").value(-427),
  });
  assert.ok(burroughs.collation.compare($.a, $.one) > 0);
  assert.ok(burroughs.collation.compare($.a, $.own) < 0);
  assert.is(burroughs.collation.compare($.n, "42P"), 0);
});

test.run();
