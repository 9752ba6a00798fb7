import { test } from "uvu";
import { testRows } from "../../corpus/rows.js";

testRows("ansi", [
  {
    about: "a NOT phrase goes to the nearest open statement",
    data: "01 A PIC 9.\n01 B PIC 9.",
    procedure: 'ADD 10 TO A ON SIZE ERROR ADD 1 TO B NOT ON SIZE ERROR DISPLAY "INNER".',
    shows: "INNER",
    warns: "belongs to this statement, not to the one around it",
  },
  {
    about: "a NOT phrase passes a closed statement",
    data: "01 A PIC 9.\n01 B PIC 9.",
    procedure: 'ADD 1 TO A ON SIZE ERROR ADD 1 TO B END-ADD NOT ON SIZE ERROR DISPLAY "OUTER".',
    shows: "OUTER",
  },
  {
    about: "ACCEPT cuts a line to the size of a DISPLAY number",
    data: "01 N PIC 999.",
    procedure: "ACCEPT N. DISPLAY N. ACCEPT N. DISPLAY N.",
    options: { stdin: "1234\n7\n" },
    shows: "123|007",
  },
  {
    about: "HIGH-VALUE is the last character under EBCDIC too",
    environment:
      "CONFIGURATION SECTION.\nOBJECT-COMPUTER. ANY-ONE PROGRAM COLLATING SEQUENCE E.\nSPECIAL-NAMES. ALPHABET E IS EBCDIC.",
    data: "01 H PIC X VALUE HIGH-VALUE.",
    procedure: 'IF H > "9" DISPLAY "LAST".',
    shows: "LAST",
  },
]);

test.run();
