// Neither a long run nor a long program may grow a stack: the converted program's, or ours.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { outputOf, program } from "../../../corpus/testing.js";

const data = "01 N PIC 9(8) VALUE 0.";
const finish = "DISPLAY N STOP RUN";

const loops = [
  ["a loop", 1e7, `A. ADD 1 TO N. IF N < LIMIT GO TO A. ${finish}.`],
  [
    "a loop with two ways in",
    1e7,
    `IF N > 0 GO TO B.\nA. ADD 1 TO N.\nB. IF N < LIMIT GO TO A. ${finish}.`,
  ],
  [
    "an altered GO TO",
    1e7,
    `S. GO TO A.\nA. ADD 1 TO N. IF N = LIMIT ALTER S TO Z. GO TO S.\nZ. ${finish}.`,
  ],
  [
    "jumps out of two performed paragraphs",
    1e7,
    `A. PERFORM B. ${finish}.\nB. PERFORM C.\nC. ADD 1 TO N. IF N < LIMIT GO TO A.`,
  ],
  [
    "jumps out of a paragraph that the main line falls into",
    1e7,
    `A. PERFORM B.\nB. ADD 1 TO N. IF N = LIMIT ${finish}. IF N > 0 GO TO A.`,
  ],
  [
    "an abort paragraph that performs what aborts",
    1e5,
    `PERFORM B. STOP RUN.\nA. PERFORM B. ${finish}.\nB. ADD 1 TO N. IF N < LIMIT GO TO A.`,
  ],
  [
    "a menu that is performed again for ever",
    1e6,
    `MENU. IF N = LIMIT ${finish}. IF N >= 0 PERFORM ITEM.
ITEM. ADD 1 TO N. PERFORM MENU.`,
  ],
  [
    "a menu that never returns",
    1e7,
    `PERFORM MENU.\nMENU. IF N = LIMIT ${finish}. PERFORM ITEM. GO TO MENU.
ITEM. ADD 1 TO N. IF N > 5 PERFORM MENU.`,
  ],
];

for (const [name, limit, procedure] of loops) {
  test(`${limit} times round ${name}`, async () => {
    const source = program({ data, procedure: procedure.replaceAll("LIMIT", limit) });
    assert.is(Number(await outputOf(source, { format: "free", seconds: 600 })), limit);
  });
}

test("a USE procedure jumps back into the main loop", async () => {
  const source = program({
    environment: `INPUT-OUTPUT SECTION. FILE-CONTROL.\nSELECT F ASSIGN "ABSENT".`,
    files: "FD F.\n01 R PIC X.",
    data,
    procedure: `DECLARATIVES.\nD SECTION. USE AFTER ERROR PROCEDURE ON F.
D1. IF N > 0 GO TO A.\nEND DECLARATIVES.\nM SECTION.
A. ADD 1 TO N. IF N < 30000 OPEN INPUT F. ${finish}.`,
  });
  assert.is(Number(await outputOf(source)), 30000);
});

const COUNT = 2000;
const each = (line) => Array.from({ length: COUNT }, (_, index) => line(index)).join("\n");

const shapes = [
  ["a line of guards", each((i) => `P${i}. ADD 1 TO N. IF N > ${COUNT} GO TO Z.`)],
  ["skips", each((i) => `P${i}. ADD 1 TO N. IF N = 0 GO TO P${Math.min(i + 2, COUNT - 1)}.`)],
  ["loops within loops", each((i) => `P${i}. ADD 1 TO N. IF N = 0 GO TO P${COUNT - 1 - i}.`)],
  [
    "ranges that jump to the main line",
    `${each((i) => `P${i}. PERFORM Q${i}.`)}\nGO TO Z.\n${each((i) => `Q${i}. ADD 1 TO N. IF N = 0 GO TO P0.`)}`,
  ],
];

for (const [name, paragraphs] of shapes) {
  test(`${COUNT} paragraphs: ${name}`, async () => {
    const source = program({ data, procedure: `${paragraphs}\nZ. ${finish}.` });
    assert.is(Number(await outputOf(source)), COUNT);
  });
}

test.run();
