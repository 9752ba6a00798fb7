// The form of a program. A test's name starts with the manual's section.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { testRows } from "../../corpus/rows.js";
import { messagesOf, outputOf, program, runCobol } from "../../corpus/testing.js";

const dialect = "b6700";
const deck = (...cards) =>
  cards.map((card, n) => `${String(n + 1).padStart(4, "0")}00${card}\n`).join("");
const heading = [
  " ID DIVISION.",
  " PROGRAM-ID. P.",
  " DATA DIVISION.",
  " WORKING-STORAGE SECTION.",
];

const decks = [
  [
    "§3 words, numbers and literals may be split, and columns 73-80 are ignored",
    [
      ...heading,
      " 77 N PIC 999 VA 1",
      "-   23.",
      " PROCEDURE DIVISION.",
      " P. DISP",
      '-  LAY N "A""'.padEnd(65) + "BDECK0001",
      '-  "C".',
    ],
    `123A"${" ".repeat(52)}BC\n`,
  ],
  [
    "§2 numeric procedure names match by their spelling",
    [
      ...heading,
      " PROCEDURE DIVISION.",
      " 1. GO 0100.",
      ' 100. DISPLAY "SHORT".',
      ' 0100. DISPLAY "LONG".',
    ],
    "LONG\n",
  ],
  [
    "§2 any special character but the hyphen ends a word",
    [
      ...heading,
      " 77 A PIC 9 VA 2.",
      " 77 X PIC 99.",
      " PROCEDURE DIVISION.",
      ' P. COMPUTE X=(A+A)*A . IF X=8 DISPLAY"IS"X .',
    ],
    "IS08\n",
  ],
  [
    "§4 and §5 paragraphs come in any order, and most say nothing",
    [
      " ID DIVISION.",
      " AUTHOR. THE PAYROLL OFFICE.",
      " PROGRAM-ID. PAY, WEEKLY; RUN 2.",
      " ENVIRONMENT DIVISION.",
      " SOURCE-COMPUTER. ANY 'OLD MACHINE.",
      " OBJECT-COMPUTER. B-7700, MEMORY SIZE 2 MODULES, DISK SIZE",
      "     900000 WORDS, SEGMENT-LIMIT IS 4000, 4 TAPES, PRINTER.",
      " SPECIAL-NAMES. SPO IS DESK.",
      " I-O SECTION.",
      " FILE-CONTROL.",
      " DATA DIVISION. PREPARED FOR B-6700.",
      " PROCEDURE DIVISION.",
      ' P. DISPLAY "RAN" UPON DESK.',
    ],
    "RAN\n",
  ],
  [
    "§13 OMIT skips cards by an expression of user options",
    [
      ...heading,
      " PROCEDURE DIVISION.",
      "$ SET TRIAL",
      "$ SET OMIT = TRIAL AND NOT LIVE",
      ' P. DISPLAY "LIVE".',
      "$ POP OMIT",
      ' Q. DISPLAY "BOTH".',
    ],
    "BOTH\n",
  ],
  [
    "§13 FREE lets text start in column 7",
    [
      "$ SET FREE",
      "ID DIVISION.",
      "PROGRAM-ID. P.",
      "PROCEDURE DIVISION.",
      "P.",
      'DISPLAY "FREE".',
    ],
    "FREE\n",
  ],
  [
    "§13 FROM inserts the cards that SAVE stored",
    [
      ...heading,
      " PROCEDURE DIVISION.",
      "$ SET SAVE",
      '     DISPLAY "AGAIN".',
      "$ POP SAVE",
      " P.",
      "$ FROM 600",
      "$ FROM 600",
    ],
    "AGAIN\nAGAIN\n",
  ],
  [
    "§13 an option acts from its card on",
    [
      ...heading,
      " 77 A PIC 9 COMP.",
      "$ SET ANSI74",
      " 77 B PIC 9 COMP.",
      "$ POP ANSI74",
      " 77 C PIC 9 COMP.",
      " 77 S PIC 99.",
      " PROCEDURE DIVISION.",
      " P. COMPUTE A B C = 12. COMPUTE S = A + B + C. DISPLAY S.",
    ],
    "26\n",
  ],
];

for (const [about, cards, expected] of decks) {
  test(about, async () => assert.is(await outputOf(deck(...cards), { dialect }), expected));
}

test("§4 a program without a name takes its file's", async () => {
  const source = deck(" ID DIVISION.", " PROCEDURE DIVISION.", ' P. DISPLAY "RAN".');
  assert.is(await outputOf({ "src/NIGHTLY.cob": source }, { dialect, main: "NIGHTLY" }), "RAN\n");
});

test("§8 COPY takes a range of a library, replaces words, and keeps the entry's own name", async () => {
  const sources = {
    "main.cob": deck(
      ...heading,
      ' 01 MINE COPY "LIB/REC" THRU 300 REPLACING START BY "AB".',
      " PROCEDURE DIVISION.",
      ' P. DISPLAY MINE "]".',
    ),
    "LIB/REC.cpy": deck(
      " 01 THEIRS.",
      "     03 A SZ 2 VA START.",
      '     03 B SZ 1 VA "C".',
      '     03 C SZ 1 VA "D".',
    ),
  };
  assert.is(await outputOf(sources, { dialect }), "ABC]\n");
});

test("§13 options can be given from outside the source, and a card overrides them", async () => {
  const parts = {
    data: "77 A PIC 9 COMP.\n77 S PIC 99.",
    procedure: "COMPUTE A = 12. MOVE A TO S. DISPLAY S.",
  };
  const run = async (card, compilerOptions) =>
    (await runCobol(card + program(parts), { dialect, compilerOptions })).stdout;
  assert.is(await run("", {}), "12\n");
  assert.is(await run("", { ANSI74: true }), "02\n");
  assert.is(await run("      $ RESET ANSI74\n", { ANSI74: true }), "12\n");
});

const foreign = [
  ["EVALUATE A WHEN 1 DISPLAY A.", "EVALUATE belongs to ansi COBOL, not to b6700"],
  ["IF A = 1 DISPLAY A END-IF.", "END-IF belongs to ansi COBOL, not to b6700"],
  ["INITIALIZE A.", "INITIALIZE belongs to ansi COBOL, not to b6700"],
  ["MOVE FUNCTION LENGTH (A) TO A.", "FUNCTION belongs to ansi COBOL, not to b6700"],
  ["DISPLAY A (1:1).", "reference modification belongs to ansi COBOL, not to b6700"],
  ['CALL "OTHER".', "CALL of a literal belongs to ansi COBOL, not to b6700"],
  [
    "PERFORM UNTIL A = 1 ADD 1 TO A END-PERFORM.",
    "PERFORM UNTIL belongs to ansi COBOL, not to b6700",
  ],
  [
    "ADD 1 TO A NOT ON SIZE ERROR DISPLAY A.",
    "NOT ON SIZE ERROR belongs to ansi COBOL, not to b6700",
  ],
  ["DO WHILE A < 3 ADD 1 TO A END-DO.", "DO belongs to nd COBOL, not to b6700"],
  ["EXHIBIT NAMED A.", "EXHIBIT belongs to nd and microfocus COBOL, not to b6700"],
];

for (const [statement, message] of foreign) {
  test(`another dialect's construct is named: ${statement}`, async () => {
    const source = program({ data: "77 A PIC 9.", procedure: `P.\n    ${statement}` });
    const messages = await messagesOf(source, { dialect });
    assert.equal(
      messages.map((line) => line.replace(/^main.cob:8:\d+: error: /, "")),
      [message],
    );
  });
}

testRows(dialect, [
  {
    about: "§1 VA, OC and SZ are VALUE, OCCURS and SIZE",
    data: '01 T VA "ABCD". 03 E SZ 2 OC 2.',
    procedure: "DISPLAY E (2).",
    shows: "CD",
  },
  {
    about: "Appendix A: words of COBOL-85 are free as names",
    data: "77 TRUE PIC 9 VA 1. 77 END-IF PIC 9 VA 2. 77 ORDER PIC 9. 77 TOP PIC 9 VA 4.",
    procedure:
      "TEST. ADD TRUE END-IF GIVING ORDER. PERFORM INITIALIZE. STOP RUN.\nINITIALIZE. DISPLAY ORDER TOP.",
    shows: "34",
  },
  {
    about: "Appendix A: NOTE and REMARKS are names by default",
    data: '77 REMARKS SZ 2 VA "HI".',
    procedure: "NOTE. DISPLAY REMARKS.",
    shows: "HI",
  },
  {
    about: "§13 under USASI, NOTE comments out a sentence, or the paragraph that it opens",
    before: "$ SET USASI",
    procedure:
      'P. DISPLAY "A". NOTE DISPLAY "B". DISPLAY "C".\nQ. NOTE ALL. DISPLAY "D".\nR. DISPLAY "E".',
    shows: "A|C|E",
  },
  {
    about: "Appendix A: the short words of B2500",
    before: "$ SET B2500",
    data: "01 G. 03 A PC 99 BZ. 03 B PC XX JS. 03 C PC 99 CMP VA 61.\n77 D PC 9 CMP-1 SY VA 7.",
    procedure: 'MOVE 0 TO A. MOVE "X" TO B. IF D = 8 THEN STOP RUN OTHERWISE DISPLAY "[" G.',
    shows: "[   X/",
  },
  {
    about: "§3 priority numbers never reset an ALTER",
    procedure:
      'M SECTION.\nP. PERFORM S. PERFORM S. STOP RUN.\nS SECTION 60.\nGATE. GO FIRST-TIME.\nFIRST-TIME. DISPLAY "FIRST". ALTER GATE TO LATER.\nLATER. DISPLAY "LATER".',
    shows: "FIRST|LATER|LATER",
  },
  {
    about: "Appendix B: a construct that gives away a missing option is warned of",
    data: '77 A SZ 2 VA "AB".',
    procedure: 'INSPECT A REPLACING ALL "A" BY "C". DISPLAY A.',
    shows: "CB",
    warns: "INSPECT needs the option ANSI74, which is not set here",
  },
]);

test.run();
