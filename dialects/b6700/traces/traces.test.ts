// MONITOR and DUMP. A test's name starts with the manual's section.
import { test } from "uvu";
import { testRows } from "../../../corpus/rows.js";

const lines = (...pairs) =>
  pairs.map(([name, value]) => `${`${name.padEnd(31)}${value}`.trimEnd()}\n`).join("");
const count = (name, times) => [name, String(times).padStart(13)];
const diagnostic = (...pairs) => ({ "DIAGNOSTIC/MAIN": lines(...pairs) });
const printer = {
  environment: "I-O SECTION.\nFILE-CONTROL.\nSELECT F ASSIGN TO PRINTER.",
  files: "FD F.\n01 R SZ 60.",
};

testRows("b6700", [
  {
    about: "§7 MONITOR lists each result of a MOVE or of arithmetic, with its sign and point",
    data: "77 A PIC S99V9. 77 B SZ 2. 77 C PIC 9 COMP. 77 D PIC 9.",
    procedure:
      'MONITOR PRINTER (A, B, C).\nP. MOVE -1.5 TO A. MOVE "XY" TO B. COMPUTE C D = 104. DIVIDE 2 INTO 7 GIVING D REMAINDER A.',
    leaves: diagnostic(["A", " -1.5"], ["B", "XY"], count("C", 104), ["A", "  1.0"]),
  },
  {
    about: "§7 MONITOR of a group takes in its tables, and the items that CORRESPONDING stores",
    data: "01 G. 03 T PIC 9 OC 3. 03 N PIC 9.\n01 H. 03 N PIC 9 VA 4.\n77 I PIC 9 VA 1.",
    procedure: "MONITOR PRINTER (G).\nP. MOVE 7 TO T (I) I. MOVE CORR H TO G. MOVE ZEROS TO G.",
    leaves: diagnostic(["T", " 7"], ["N", " 4"]),
  },
  {
    about: "§7 MONITOR lists a result before either branch of SIZE ERROR",
    data: "77 A PIC 9 VA 3.",
    procedure: "MONITOR PRINTER (A).\nP. ADD 5 TO A ON SIZE ERROR STOP RUN ELSE GO TO P.",
    leaves: diagnostic(["A", " 8"], ["A", " 8"]),
  },
  {
    about: "§7 MONITOR counts the entries of procedures, and ALL leaves out the first paragraph",
    procedure:
      "MONITOR PRINTER (ALL, S).\nM SECTION.\nP. ALTER Q TO PROCEED TO Z. PERFORM S. PERFORM 10.\nQ. GO TO P.\nS SECTION.\n10. EXIT.\nE SECTION.\nZ. STOP RUN.",
    leaves: diagnostic(count("S", 1), count("10", 1), count("10", 2), count("Q", 1), count("Z", 1)),
  },
  {
    about: "§7 MONITOR shares a printer with the program, and leaves its record alone",
    ...printer,
    data: "77 A PIC 9.",
    procedure:
      'MONITOR F (A).\nP. OPEN OUTPUT F. MOVE "OWN" TO R. WRITE R AFTER 1. MOVE "NEXT" TO R. MOVE 2 TO A. WRITE R AFTER 1.',
    leaves: { F: `\nOWN\n${lines(["A", " 2"])}NEXT\n` },
  },
  {
    about: "§7 DUMP lists items and counts at every so many entries, which may vary",
    data: '01 G. 03 A PIC 9 VA 0. 03 FILLER SZ 1. 03 B SZ 1 VA "K".\n77 N PIC 9 VA 2.',
    procedure:
      "DUMP PRINTER (G, Q) Q : N.\nP. OPEN OUTPUT DIAGNOSTIC. PERFORM Q 3 TIMES. MOVE 1 TO N.\nQ. ADD 1 TO A.",
    leaves: diagnostic(
      ["A", " 1"],
      ["B", "K"],
      count("Q", 2),
      ["A", " 3"],
      ["B", "K"],
      count("Q", 4),
    ),
  },
  {
    about: "§7 MONITOR and DUMP print on one file, and a floating item is edited too",
    data: "77 X COMP-4.",
    procedure:
      "MONITOR PRINTER (X).\nDUMP PRINTER (ALL) Q : 1.\nP. COMPUTE X = 1 / 4.\nQ. COMPUTE X = 1.0E30.",
    leaves: diagnostic(["X", "0.25000".padStart(20)], count("P", 1), count("Q", 1), [
      "X",
      "TOO LARGE TO LIST",
    ]),
  },
  {
    about: "§7 DUMP leaves out a table",
    data: "01 G. 03 T PIC 9 OC 3.",
    procedure: "DUMP PRINTER (G) P : 1.\nP. EXIT.",
    warns: "DUMP does not list tables, so it leaves out T",
  },
  {
    about: "§7 MONITOR takes only names that are defined",
    procedure: "MONITOR PRINTER (NOWHERE).\nP. EXIT.",
    fails: "NOWHERE does not name exactly one data item or procedure",
  },
  {
    about: "§7 MONITOR takes only a printer",
    ...printer,
    environment: printer.environment.replace("PRINTER", "DISK"),
    procedure: "MONITOR F (P).\nP. EXIT.",
    fails: "F is not a file with records that is assigned to a printer",
  },
  {
    about: "§7 a program has one MONITOR statement",
    procedure: "MONITOR PRINTER (P).\nMONITOR PRINTER (P).\nP. EXIT.",
    fails: "only one MONITOR statement",
  },
]);

test.run();
