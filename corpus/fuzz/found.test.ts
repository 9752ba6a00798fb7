// Faults of ours that generated programs found.
import { test } from "uvu";
import { testRows } from "../rows.js";

testRows("ansi", [
  {
    about: "a REWRITE is refused if any statement came after the READ, even an OPEN that failed",
    environment: 'INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT F ASSIGN "F" FILE STATUS S.',
    files: "FD F. 01 R PIC X.",
    data: "01 S PIC XX.",
    procedure: 'A. OPEN I-O F. READ F. OPEN I-O F. DISPLAY S. REWRITE R FROM "B". DISPLAY S.',
    options: { files: { F: "A" } },
    shows: "41|43",
    leaves: { F: "A" },
  },
]);

test.run();
