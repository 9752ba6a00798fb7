// Faults that users have reported against other COBOL tools. Each row holds the standard's result.
import { test } from "uvu";
import { testRows } from "./rows.js";

const indexed = {
  environment: `INPUT-OUTPUT SECTION. FILE-CONTROL.
    SELECT F ASSIGN "F" ORGANIZATION INDEXED ACCESS DYNAMIC
    RECORD KEY K ALTERNATE RECORD KEY TOWN WITH DUPLICATES FILE STATUS S.`,
  files: "FD F. 01 R. 05 K PIC 9. 05 TOWN PIC X.",
  data: "01 S PIC XX.",
};

const loaded = `A. OPEN OUTPUT F. WRITE R FROM "5B". WRITE R FROM "1B". WRITE R FROM "7A".
  WRITE R FROM "3B". CLOSE F. OPEN I-O F.`;

const head = "       IDENTIFICATION DIVISION.\n       PROGRAM-ID. OTHER.\n";

testRows("ansi", [
  {
    about: "a small binary item overflows at its PICTURE, not at its byte",
    data: "01 B PIC 99 COMP VALUE 99. 01 H PIC S9(4) COMP VALUE 9999.",
    procedure: `A. ADD 1 TO B ON SIZE ERROR DISPLAY "FULL " B.
      ADD 1 TO H ON SIZE ERROR DISPLAY "FULL " H.
      COMPUTE B = 256 + 7. COMPUTE H = -40000 - 1. DISPLAY B " " H.
      MOVE 70001 TO H. DISPLAY H.`,
    shows: "FULL 99|FULL +9999|63 -0001|+0001",
  },
  {
    about: "a multiplier of 18 digits loses none",
    data: `01 M PIC 9(18) VALUE 999999999999999999. 01 F PIC V9(18) PACKED-DECIMAL VALUE .123456789012345679.
      01 P PIC 9(18). 01 B PIC 9(18) COMP VALUE 3.`,
    procedure: `A. MULTIPLY M BY F GIVING P. DISPLAY P.
      MULTIPLY 333333333333333333 BY B. DISPLAY B.
      COMPUTE P = M * M / 999999999999999999. DISPLAY P.`,
    shows: "123456789012345678|999999999999999999|999999999999999999",
  },
  {
    about: "a size error that was handled does not reach the next statement",
    data: "01 N PIC 9 VALUE 9. 01 Z PIC 9 VALUE 0. 01 M PIC 9 VALUE 1.",
    procedure: `A. ADD 1 TO N ON SIZE ERROR DISPLAY "FIRST".
      ADD 1 TO M ON SIZE ERROR DISPLAY "LEAK" NOT ON SIZE ERROR DISPLAY M.
      DIVIDE Z INTO N ON SIZE ERROR
        ADD 1 TO M ON SIZE ERROR DISPLAY "LEAK" END-ADD DISPLAY M.
      ADD 1 TO M. DISPLAY N M.`,
    shows: "FIRST|2|3|94",
  },
  {
    about: "an unsigned item keeps no sign, in any usage",
    data: `01 D PIC 99. 01 B PIC 99 COMP. 01 P PIC 99 PACKED-DECIMAL. 01 S PIC S99.
      01 G. 05 SEEN PIC 99.`,
    procedure: `A. MOVE -12 TO D B P SEEN. COMPUTE S = D + B + P + SEEN. DISPLAY S " " G.
      SUBTRACT 15 FROM D B P SEEN. COMPUTE S = D + B + P + SEEN. DISPLAY S " " G.
      IF D > 0 AND B > 0 AND P > 0 DISPLAY "POSITIVE".`,
    shows: "+48 12|+12 03|POSITIVE",
  },
  {
    about: "P scales a value and takes no storage",
    data: `01 G. 05 BIG PIC 99PPP. 05 SMALL PIC VPP99. 01 E PIC Z(6)9.9(5). 01 X PIC X(6).
      01 K PIC S99PP PACKED-DECIMAL.`,
    procedure: `A. MOVE 123456 TO BIG. MOVE .12345 TO SMALL. DISPLAY G.
      COMPUTE E = BIG + SMALL. MOVE BIG TO X. DISPLAY E " " X.
      COMPUTE K ROUNDED = -1250. MOVE K TO E. DISPLAY E.`,
    shows: "2334|  23000.00340 23000|   1300.00000",
  },
  {
    about: "BLANK WHEN ZERO works on a plain number",
    data: "01 N PIC 999 BLANK WHEN ZERO. 01 M PIC 999.",
    procedure: `A. MOVE 0 TO N. DISPLAY "<" N ">". MOVE N TO M. DISPLAY M.
      MOVE 7 TO N. DISPLAY "<" N ">". COMPUTE N = 1 - 1. DISPLAY "<" N ">".`,
    shows: "<   >|000|<007>|<   >",
  },
  {
    about: "a later REPLACING pair leaves the result of an earlier one alone",
    others: { "SHOW.cpy": '           DISPLAY "A" "B".\n' },
    procedure: 'A. COPY SHOW REPLACING =="A"== BY =="B"== =="B"== BY =="C"==.',
    shows: "BC",
  },
  {
    about: "a copybook may be named by digits alone",
    others: { "0042.cpy": '           DISPLAY "FOUND".\n', "42.cpy": '           DISPLAY "NO".\n' },
    procedure: "A. COPY 0042.",
    shows: "FOUND",
  },
  {
    about: "a comment may stand between a literal and its continuation",
    others: {
      "other.cob": `${head}       PROCEDURE DIVISION.
       A.  DISPLAY "${"ONE".padEnd(52, ".")}
      * IT'S A "COMMENT".

      -    "TWO".\n`,
    },
    options: { main: "OTHER" },
    shows: `${"ONE".padEnd(52, ".")}TWO`,
  },
  {
    about: "READ PREVIOUS after START gives the record that START found",
    ...indexed,
    procedure: `${loaded} MOVE 4 TO K. START F KEY >= K.
      READ F PREVIOUS. DISPLAY R. READ F PREVIOUS. DISPLAY R.
      MOVE 4 TO K. START F KEY < K.
      PERFORM 2 TIMES READ F PREVIOUS END-READ DISPLAY R END-PERFORM.
      READ F PREVIOUS AT END DISPLAY S.`,
    shows: "5B|3B|3B|1B|10",
  },
  {
    about: "duplicates of an alternate key come once each, also when they are rewritten",
    ...indexed,
    procedure: `${loaded} MOVE "B" TO TOWN. START F KEY = TOWN.
      PERFORM 3 TIMES READ F NEXT END-READ DISPLAY R " " S REWRITE R END-REWRITE END-PERFORM.
      READ F NEXT AT END DISPLAY S.`,
    shows: "5B 02|1B 02|3B 00|10",
  },
  {
    about: "EXIT PERFORM CYCLE still steps a VARYING loop",
    data: "01 I PIC 9.",
    procedure: `A. PERFORM VARYING I FROM 1 BY 1 UNTIL I > 3
        IF I = 2 EXIT PERFORM CYCLE END-IF DISPLAY I END-PERFORM. DISPLAY I.
      PERFORM WITH TEST AFTER VARYING I FROM 1 BY 2 UNTIL I > 3
        IF I NOT = 3 EXIT PERFORM CYCLE END-IF DISPLAY I END-PERFORM. DISPLAY I.`,
    shows: "1|3|4|3|5",
  },
  {
    about: "HIGH-VALUE is the last character of the program's collating sequence",
    environment: `CONFIGURATION SECTION.
      OBJECT-COMPUTER. ANY-ONE PROGRAM COLLATING SEQUENCE IS OWN.
      SPECIAL-NAMES. ALPHABET OWN IS "Z" 1 THRU 65 67 THRU 90 92 THRU 256 "A".`,
    data: "01 H PIC XX VALUE HIGH-VALUES. 01 L PIC X.",
    procedure: `A. MOVE LOW-VALUE TO L. DISPLAY H L.
      IF H > "BB" AND H = HIGH-VALUES AND L < SPACE DISPLAY "IN ORDER".`,
    shows: "AAZ|IN ORDER",
  },
]);

test.run();
