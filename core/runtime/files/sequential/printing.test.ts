import { test } from "uvu";
import { testRows } from "../../../../corpus/rows.js";
import { select } from "../testing.js";

const printer = (clauses = "") => ({
  environment: select('P ASSIGN "P" STATUS S'),
  files: `FD P ${clauses}.\n01 L PIC X.`,
  data: "01 S PIC XX.\n01 N PIC 99 VALUE 3.",
});

/** Writes the lines A, B, C and so on with these phrases. */
function printed(phrases, after = "") {
  const writes = phrases.map((phrase, at) => `WRITE L FROM "${"ABCDEFG"[at]}" ${phrase}. ${after}`);
  return `OPEN OUTPUT P.\n${writes.join("\n")}\nCLOSE P.`;
}

const spacings = [
  ["AFTER moves the paper first", ["AFTER 1", "AFTER 3"], "\nA\n\n\nB\n"],
  ["BEFORE moves it afterwards", ["BEFORE 1", "BEFORE 3 LINES"], "A\nB\n\n\n"],
  ["a WRITE without a phrase is AFTER 1", ["AFTER 2", ""], "\n\nA\nB\n"],
  ["an item may give the count", ["AFTER N"], "\n\n\nA\n"],
  ["BEFORE and then AFTER add up", ["BEFORE 1", "AFTER 1"], "A\n\nB\n"],
  ["AFTER PAGE prints on the new page", ["BEFORE 1", "AFTER PAGE"], "A\n\fB\n"],
  ["BEFORE PAGE prints on the old one", ["BEFORE PAGE", "BEFORE 1"], "A\fB\n"],
  ["AFTER 0 overprints", ["AFTER 1", "AFTER 0", "AFTER 0", "AFTER 1"], "\nA\rB\rC\nD\n"],
  ["BEFORE 0 lets the next line overprint", ["BEFORE 0", "BEFORE 1"], "A\rB\n"],
  ["AFTER and then BEFORE share a line", ["AFTER 1", "BEFORE 1"], "\nA\rB\n"],
  ["AFTER 0 on a fresh line overprints nothing", ["BEFORE 1", "AFTER 0"], "A\nB\n"],
];

testRows(
  "ansi",
  spacings.map(([about, phrases, P]) => ({
    about,
    ...printer(),
    procedure: printed(phrases),
    leaves: { P },
  })),
);

const counter = "MOVE LINAGE-COUNTER TO N. DISPLAY N.";
const atEnd = 'AT END-OF-PAGE DISPLAY "END" NOT AT END-OF-PAGE DISPLAY "ROOM"';

testRows("ansi", [
  {
    about: "EXTEND starts a line of its own",
    ...printer(),
    options: { files: { P: "OLD" } },
    procedure: 'OPEN EXTEND P. WRITE L FROM "A" AFTER 1.',
    leaves: { P: "OLD\nA\n" },
  },
  {
    about: "LINAGE: a line that does not fit starts the next page, beyond both margins",
    ...printer("LINAGE 3 TOP 1 BOTTOM 2"),
    procedure: printed(["AFTER 1", "AFTER 1", "AFTER 1", "AFTER 1"], counter),
    shows: "02|03|01|02",
    leaves: { P: "\n\nA\nB\n\n\n\nC\nD\n" },
  },
  {
    about: "LINAGE: BEFORE prints on the old page, and then overflows",
    ...printer("LINAGE 2 TOP 1"),
    procedure: printed(["BEFORE 1", "BEFORE 1", "BEFORE 1"], counter),
    shows: "02|01|02",
    leaves: { P: "\nA\nB\n\nC\n" },
  },
  {
    about: "LINAGE: PAGE is lines and no form feed",
    ...printer("LINAGE 4 BOTTOM 1"),
    procedure: printed(["BEFORE 1", "AFTER PAGE"], counter),
    shows: "02|01",
    leaves: { P: "A\n\n\n\n\nB\n" },
  },
  {
    about: "LINAGE: END-OF-PAGE holds in the footing and at the overflow",
    ...printer("LINAGE 4 FOOTING 3"),
    procedure: printed(Array(5).fill(`AFTER 1 ${atEnd}`)),
    shows: "ROOM|END|END|END|ROOM",
  },
  {
    about: "LINAGE: without FOOTING only the overflow is END-OF-PAGE",
    ...printer("LINAGE 3"),
    procedure: printed(Array(3).fill(`AFTER 1 ${atEnd}`)),
    shows: "ROOM|ROOM|END",
  },
  {
    about: "LINAGE: a changed item counts from the next page",
    ...printer("LINAGE N"),
    procedure: printed(["BEFORE PAGE", "BEFORE PAGE", "BEFORE PAGE", "BEFORE 0"], "MOVE 2 TO N."),
    leaves: { P: "A\n\n\nB\n\n\nC\n\nD\n" },
  },
  {
    about: "57: the footing lies outside the page",
    ...printer("LINAGE 2 FOOTING N"),
    procedure: "OPEN OUTPUT P. DISPLAY S.",
    shows: "57",
  },
]);

test.run();
