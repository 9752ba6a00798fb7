// The short forms: each must appear where it is exact, and only there.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { outputOf, program, typescriptOf } from "../../corpus/testing.js";

const data = `01 I PIC 9 VALUE 1.
01 I-TEXT REDEFINES I PIC X.
01 C PIC X VALUE "B".
01 CODES PIC X(3).
01 PAIRS VALUE "a1b2c3".
   05 PAIR OCCURS 3.
      10 LETTER PIC X.
      10 DIGIT PIC 9.
01 SUMS.
   05 COUNTED PIC 9 VALUE 8 OCCURS 2.
   05 AMOUNT PIC S9V9 VALUE 1.5 OCCURS 2.
01 GRID VALUE "abcdefghijklmnop".
   05 GRID-ROW OCCURS 2.
      10 CELL OCCURS 2.
         15 FRONT PIC XX.
         15 BACK PIC XX.
01 J PIC 9 VALUE 2.
01 SHOWN PIC -9.9.`;

const thrice = (between) =>
  `DISPLAY LETTER (I). DISPLAY DIGIT (I).\n${between}\nDISPLAY LETTER (I).`;

const rows = [
  [
    "an element that is used often gets a name",
    thrice(""),
    "a 1 a",
    { has: "const pair = this.ws.pairs.pair(this.ws.i);" },
  ],
  [
    "so does an element of that element, until its own subscript changes",
    `DISPLAY GRID-ROW (I).\nDISPLAY FRONT (I J) BACK (I J) FRONT (I J).\nMOVE 1 TO J. DISPLAY BACK (I J).`,
    "abcdefgh efghef cd",
    { has: "const cell = gridRow.cell(ws.j);" },
  ],
  [
    "but not across a change of its subscript",
    thrice("ADD 1 TO I."),
    "a 1 b",
    { lacks: "const pair" },
  ],
  [
    "nor of what redefines the subscript",
    thrice('MOVE "3" TO I-TEXT.'),
    "a 1 c",
    { lacks: "const pair" },
  ],
  [
    "nor across a PERFORM",
    `${thrice("PERFORM PLUS-1.")}\nSTOP RUN.\nPLUS-1. ADD 1 TO I.`,
    "a 1 b",
    { lacks: "const pair" },
  ],
  [
    "nor ahead of the test that guards its subscript",
    `MOVE 4 TO I. IF I < 4 AND DIGIT (I) > 0\nDISPLAY LETTER (I) DIGIT (I) ELSE DISPLAY "NONE".`,
    "NONE",
    { lacks: "const pair" },
  ],
  [
    "adding to an element names it once, and still cuts the sum",
    `ADD 3 TO COUNTED (I). SUBTRACT 2.25 FROM AMOUNT (I).\nMOVE AMOUNT (I) TO SHOWN. DISPLAY COUNTED (I) SHOWN.`,
    "1-0.7",
    { has: "sums.counted.add(ws.i, 3);\n    sums.amount.subtract(ws.i, 2.25);" },
  ],
  [
    "a negative step is a subtraction",
    "PERFORM VARYING I FROM 2 BY -1 UNTIL I = 0\nDISPLAY I END-PERFORM.",
    "2 1",
    { has: "ws.i -= 1" },
  ],
  [
    "an item that is tested against several values is named once",
    `IF C = "A" OR "B" OR "C" DISPLAY "IN".\nIF C NOT = "A" AND "B" AND "C" DISPLAY "OUT".`,
    "IN",
    { has: 'if (!["A", "B", "C"].includes(' },
  ],
  [
    "two comparisons of the same operands are one",
    `IF I < 1 OR = 1 DISPLAY "LE".\nIF I NOT < 1 AND I NOT = 1 DISPLAY "GT".
IF I < 1 OR = 2 DISPLAY "NO".\nIF I < 1 OR NOT < 1 DISPLAY "ANY".`,
    "LE ANY",
    { has: 'if (ws.i <= 1) this.display("LE");\n    if (ws.i > 1) this.display("GT");' },
  ],
  [
    "a short run of one character is written out",
    `MOVE ZEROS TO CODES. IF CODES = ZEROS DISPLAY CODES.\nMOVE ALL "XY" TO CODES. DISPLAY CODES.`,
    "000 XYX",
    { has: 'ws.codes = "000";\n    if (ws.codes === "000")' },
  ],
  [
    "a literal divisor lets whole numbers stay numbers",
    `COMPUTE I = FUNCTION REM (I + 6, 4)\n+ FUNCTION INTEGER-PART (I / 2). DISPLAY I.`,
    "3",
    { has: "(ws.i + 6) % 4" },
  ],
];

for (const [about, procedure, shows, { has, lacks }] of rows) {
  test(about, async () => {
    const source = program({ data, procedure });
    const code = await typescriptOf(source);
    assert.ok(has ? code.includes(has) : !code.includes(lacks), code);
    assert.is((await outputOf(source)).trim().replaceAll("\n", " "), shows);
  });
}

test("a literal that the author named keeps its name and its comment", async () => {
  const source = program({
    data: `01 N PIC 99.\n*> A WEEK.\n78 DAYS VALUE 7.\n78 MARK VALUE "*".\n01 C PIC X.\n01 PADDED PIC XX.`,
    procedure: `COMPUTE N = DAYS * 2. MOVE MARK TO C PADDED.
IF C = MARK AND PADDED = MARK AND DAYS = 7 DISPLAY N.`,
  });
  const code = await typescriptOf(source, { dialect: "microfocus" });
  assert.match(code, '\n// A WEEK.\nconst DAYS = 7;\nconst MARK = "*";\n\n');
  assert.is(code.match(/A WEEK/g).length, 1);
  assert.match(code, "ws.n = DAYS * 2;");
  assert.match(code, 'ws.c === MARK && ws.padded === "* "');
  assert.is(await outputOf(source, { dialect: "microfocus" }), "14\n");
});

test("a record that nothing uses is kept, and marked", async () => {
  const code = await typescriptOf(program({ data, procedure: "DISPLAY I." }));
  assert.match(
    code,
    "// Unused: nothing in the program refers to this.\n  protected readonly sums =",
  );
  assert.match(code, "\n\n  private readonly ws =");
});

test("the comments of entries that leave no code are kept", async () => {
  const source = program({
    environment: "CONFIGURATION SECTION.\nSOURCE-COMPUTER. BIG.",
    procedure: "STOP RUN.",
  });
  const commented = source.replace(/ +SOURCE-COMPUTER/, "      * ON THE SECOND FLOOR.\n$&");
  assert.match(await typescriptOf(commented), "// ON THE SECOND FLOOR.");
});

test.run();
