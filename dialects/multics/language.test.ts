import { test } from "uvu";
import { testRows } from "../../corpus/rows.js";

const names = (clauses) => `CONFIGURATION SECTION.\nSPECIAL-NAMES. ${clauses}.`;
const control = (clauses) => `CONTROL DIVISION.\nDEFAULT SECTION.\n${clauses}.`;
const counters = "01 I PIC 99.\n01 J PIC 99.";
/** Shows the size of R, by counting the characters that INSPECT finds in it. */
const size = (record) => ({
  data: `01 R.\n${record}\n01 N PIC 99 VALUE 0.`,
  procedure: "INSPECT R TALLYING N FOR CHARACTERS. DISPLAY N.",
});
const counting = {
  name: "count_up",
  data: counters,
  procedure: "ADD 1 TO I. DISPLAY I. EXIT PROGRAM.",
};

testRows("multics", [
  {
    about: "M04 words fold case and literals keep it",
    data: '01 a pic xx value "aB".',
    procedure: "Display A.",
    shows: "aB",
  },
  {
    about: "M06 digit pairs in a literal are characters",
    procedure: 'DISPLAY ""4869"!".',
    shows: "Hi!",
  },
  {
    about: "M07 headers may be missing, and END COBOL ends the text",
    others: {
      "s.cob":
        '       PROGRAM-ID. S.\n       OBJECT-COMPUTER. HIS-SERIES-60 LEVEL-68 MEMORY SIZE 9 WORDS.\n       WORKING-STORAGE SECTION.\n       01 A PIC X VALUE "A".\n       PROCEDURE DIVISION.\n       P. DISPLAY A. EXIT. EXIT PROGRAM.\n       END COBOL.\n',
    },
    procedure: 'CALL "S".',
    shows: "A",
  },
  {
    about: "M08 M09 COPY and REPLACE",
    data: "COPY book REPLACING A BY B.",
    others: { "book.cpy": '       01 A PIC X VALUE "K".\n' },
    procedure: "REPLACE ==SHOW== BY ==DISPLAY==. SHOW B.",
    shows: "K",
  },
  {
    about: "M10 apostrophes, underscores and dollars",
    data: "01 A_$B PIC X VALUE 'K'.",
    procedure: "DISPLAY A_$B.",
    shows: "K",
  },
  {
    about: "M11 HIGH-VALUE is 7F, and lower case is ALPHABETIC",
    data: '01 A PIC X VALUE HIGH-VALUE.\n01 B PIC X VALUE "b".',
    procedure: 'IF A = ""7F"" AND A < ""80"" AND B ALPHABETIC DISPLAY "YES".',
    shows: "YES",
  },
  {
    about: "M12 an EBCDIC collating sequence",
    environment:
      "CONFIGURATION SECTION.\nOBJECT-COMPUTER. MULTICS PROGRAM COLLATING SEQUENCE IS E.\nSPECIAL-NAMES. E IS EBCDIC.",
    data: "01 H PIC X VALUE HIGH-VALUE.",
    procedure: 'IF "a" < "A" AND "A" < "1" AND H > "9" DISPLAY "YES".',
    shows: "YES",
  },
  {
    about: "M13 OBJECT SIGN is what editing stores",
    environment: names('CURRENCY SIGN IS "F" OBJECT SIGN IS "#"'),
    data: "01 E PIC FFF9.",
    procedure: "MOVE 12 TO E. DISPLAY E.",
    shows: " #12",
  },
  {
    about: "M13 a longer OBJECT SIGN is refused",
    environment: names('CURRENCY SIGN IS "F" OBJECT SIGN IS "DM"'),
    fails: "must be one character",
  },
  {
    about: "M14 OBJECT IS COMMA swaps the marks",
    environment: names("DECIMAL-POINT IS DECIMAL-POINT OBJECT IS COMMA"),
    data: "01 E PIC Z,ZZ9.99.",
    procedure: "MOVE 1234.5 TO E. DISPLAY E.",
    shows: "1.234,50",
  },
  {
    about: "M56 a colon is inserted",
    data: "01 E PIC Z9:99.",
    procedure: "MOVE 930 TO E. DISPLAY E.",
    shows: " 9:30",
  },
  {
    about: "M15 M51 DISPLAY shows the overpunch",
    data: "01 A PIC S9V9 VALUE 1.2.\n01 B PIC S99 LEADING VALUE -12.",
    procedure: "DISPLAY A B.",
    shows: "1BJ2",
  },
  {
    about: "M16 COMP is packed, without a sign digit if unsigned",
    data: "01 R.\n02 A PIC 9(4) COMP VALUE 4142.",
    procedure: "DISPLAY R.",
    shows: "AB",
  },
  {
    about: "M17 COMP-6 has 36 bits",
    data: "01 R.\n02 A COMP-6 VALUE 34359738367.\n01 S.\n02 B COMP-6.\n01 E PIC 9(11).",
    procedure: "MOVE R TO S. ADD 1 TO B ON SIZE ERROR MOVE B TO E DISPLAY E.",
    shows: "34359738367",
  },
  {
    about: "M18 COMP-7 has 18 bits",
    data: "01 A COMP-7 VALUE -131072.\n01 E PIC -9(6).",
    procedure: "SUBTRACT 1 FROM A ON SIZE ERROR MOVE A TO E DISPLAY E.",
    shows: "-131072",
  },
  {
    about: "M18 a PICTURE on a binary item is ignored",
    data: "01 A PIC 9 COMP-7 VALUE 500.\n01 E PIC 999.",
    procedure: "MOVE A TO E. DISPLAY E.",
    warns: "its PICTURE is ignored",
    shows: "500",
  },
  {
    about: "M19 COMP-8 items share bytes",
    ...size("02 A PIC 999 COMP-8.\n02 B PIC S99 COMP-8."),
    shows: "03",
  },
  { about: "M20 SYNC gives COMP-7 a word", ...size("02 A PIC X.\n02 B COMP-7 SYNC."), shows: "08" },
  {
    about: "M21 an index has six bytes on a double word",
    ...size("02 A PIC X.\n02 B INDEX."),
    shows: "14",
  },
  {
    about: "M22 the last element has no padding",
    ...size("02 T OCCURS 2.\n03 A COMP-6.\n03 B PIC X."),
    shows: "13",
  },
  {
    about: "M23 a constant is read like any item",
    data: `${counters}\nCONSTANT SECTION.\n01 K PIC 99 VALUE 7.`,
    procedure: "ADD K TO I. DISPLAY I.",
    shows: "07",
  },
  {
    about: "M23 a store into a constant is refused",
    data: `${counters}\nCONSTANT SECTION.\n01 K PIC 99 VALUE 7.`,
    procedure: "MOVE 1 TO K.",
    fails: "K",
  },
  {
    about: "M24 a receiver has its current length",
    data: "01 R.\n02 N PIC 9 VALUE 1.\n02 E PIC X OCCURS 1 TO 3 DEPENDING ON N.",
    procedure: 'MOVE "3ABC" TO R. DISPLAY R "]".',
    shows: "3A  ]",
  },
  {
    about: "M25 the default SIGN reaches items without one",
    before: control("DISPLAY SIGN IS LEADING SEPARATE"),
    data: "01 A PIC S9 VALUE -1.\n01 B PIC S9 TRAILING VALUE -1.",
    procedure: "DISPLAY A B.",
    shows: "-1J",
  },
  {
    about: "M26 COMP may mean another usage",
    before: control("DEFAULT FOR COMP IS DISPLAY"),
    ...size("02 A PIC 9(6) COMP."),
    shows: "06",
  },
  {
    about: "M27 the default device of DISPLAY",
    before: control(
      "TEMPORARY IS 30.\nGENERATE NO DESCRIPTORS.\nACCEPT IS SYSIN.\nDISPLAY IS CONSOLE",
    ),
    procedure: 'DISPLAY "A". DISPLAY "B" UPON SYSOUT.',
    shows: "B",
    stderr: "A\n",
  },
  {
    about: "M27 another precision is not kept",
    before: control("NUMERIC LIMIT IS 18"),
    warns: "not cut to 18 digits",
  },
  {
    about: "M28 a quotient is cut only at the store",
    data: "01 A PIC 99V99.",
    procedure: "COMPUTE A = 7 / 2 * 2. DISPLAY A. COMPUTE A = 10 / 3 * 3. DISPLAY A.",
    shows: "0700|0999",
  },
  {
    about: "M29 overflow drops the high digits",
    data: counters,
    procedure: "ADD 105 TO I. DISPLAY I.",
    shows: "05",
  },
  {
    about: "M29 or stops the run, on request",
    data: counters,
    procedure: "ADD 105 TO I. DISPLAY I.",
    options: { compilerOptions: { "STOP-ON-OVERFLOW": true } },
    fails: "main.cob:8: fixedoverflow",
  },
  {
    about: "M30 words for operators",
    data: counters,
    procedure:
      "COMPUTE I FROM 2. COMPUTE J EQUALS 1. IF I EXCEEDS J AND I IS UNEQUAL TO 3 AND J EQUALS 1 DISPLAY I.",
    shows: "02",
  },
  {
    about: "M31 scope terminators and in-line PERFORM",
    data: counters,
    procedure:
      "PERFORM 2 TIMES ADD 60 TO I ON SIZE ERROR DISPLAY 'BIG' NOT ON SIZE ERROR DISPLAY I END-ADD END-PERFORM.",
    shows: "60|BIG",
  },
  {
    about: "M32 a range left by GO TO stays armed",
    data: counters,
    procedure:
      'M. PERFORM A THRU B. DISPLAY "BACK". STOP RUN.\nA. GO TO C.\nB. DISPLAY "B".\nC. PERFORM D THRU E.\nD. GO TO B.\nE. EXIT.',
    shows: "B|BACK",
  },
  {
    about: "M33 AFTER resets before the outer item steps",
    data: counters,
    procedure:
      "M. PERFORM P VARYING I FROM 1 BY 1 UNTIL I > 2 AFTER J FROM I BY 1 UNTIL J > 2. STOP RUN.\nP. DISPLAY I J.",
    shows: "0101|0102|0201|0202",
  },
  {
    about: "M34 a called program may not run off its end",
    procedure: 'CALL "S".',
    others: { "s.cob": { name: "S", procedure: 'DISPLAY "S".' } },
    shows: "S",
    fails: "ran past the last paragraph",
  },
  {
    about: "M34 EXIT PROGRAM ends the first program",
    procedure: 'STOP "WAIT". EXIT PROGRAM. DISPLAY "NO".',
    shows: "WAIT",
  },
  {
    about: "M34 a zero BY item stops the run",
    data: counters,
    procedure: "PERFORM VARYING I FROM 1 BY J UNTIL I > 2 DISPLAY I END-PERFORM.",
    fails: "the BY item J is zero",
  },
  {
    about: "M35 switches",
    environment: names("SWITCH-1 IS S ON STATUS IS LIT SWITCH-2 OFF STATUS IS DARK"),
    procedure: 'IF LIT AND DARK DISPLAY "A". SET S TO OFF. IF NOT LIT DISPLAY "B".',
    options: { env: { COB_SWITCH_1: "ON" } },
    shows: "A|B",
  },
  {
    about: "M36 EXAMINE and TRANSFORM",
    data: '01 A PIC X(4) VALUE "AABA".',
    procedure: 'EXAMINE A TALLYING LEADING "A". TRANSFORM A FROM "AB" TO "XY". DISPLAY TALLY A.',
    shows: "00002XXYX",
  },
  {
    about: "M48 a call names a segment and an entry",
    data: '01 P PIC X(20) VALUE "tools$count_up".',
    procedure: 'CALL "tools$count_up". CALL "count_up". CALL P.',
    others: { "tools.cob": counting },
    shows: "01|02|03",
  },
  {
    about: "M49 a literal may be passed",
    procedure: 'CALL "S" USING "AB".',
    others: {
      "s.cob": {
        name: "S",
        linkage: "01 T PIC XX.",
        using: "T",
        procedure: "DISPLAY T. EXIT PROGRAM.",
      },
    },
    shows: "AB",
  },
  {
    about: "M50 CANCEL starts a program afresh",
    procedure: 'CANCEL "count_up". CALL "count_up". CANCEL "count_up". CALL "count_up".',
    others: { "s.cob": counting },
    shows: "01|01",
  },
  {
    about: "M51 CONSOLE is standard error",
    environment: names("CONSOLE IS OPERATOR"),
    procedure: 'DISPLAY "A" UPON OPERATOR. DISPLAY "B" UPON CONSOLE.',
    shows: "",
    stderr: "A\nB\n",
  },
  {
    about: "M51 DISPLAY of a packed item is warned of",
    data: "01 A PIC 99 COMP VALUE 7.",
    procedure: "DISPLAY A.",
    shows: "07",
    warns: "A is packed or binary",
  },
  {
    about: "M52 ACCEPT converts nothing",
    data: "01 A PIC 999.",
    procedure: 'ACCEPT A FROM SYSIN. DISPLAY A "]". ACCEPT A.',
    options: { stdin: "7\n" },
    shows: "7  ]",
    fails: "no more input",
  },
  {
    about: "M53 a system routine is for the user to supply",
    procedure: 'CALL "cu_$cp" USING "ls".',
    warns: "cu_$cp is not part of this conversion",
    fails: "cu_$cp is not found",
  },
  {
    about: "M54 a message waits in the run's own queues, unless PURGE drops it",
    data: `01 T PIC XX.\nCOMMUNICATION SECTION.\nCD INWARD FOR INPUT SYMBOLIC QUEUE IS Q.
CD OUTWARD FOR OUTPUT DESTINATION COUNT IS N TEXT LENGTH IS L SYMBOLIC DESTINATION IS D.`,
    procedure: `MOVE "orders" TO Q D. MOVE 1 TO N. MOVE 2 TO L. MOVE "NO" TO T.
SEND OUTWARD FROM T. PURGE OUTWARD. MOVE "OK" TO T. SEND OUTWARD FROM T WITH EMI.
MOVE SPACES TO T. DISABLE INPUT INWARD WITH KEY "k". ENABLE INPUT INWARD WITH KEY "k".
PERFORM 2 TIMES RECEIVE INWARD MESSAGE INTO T NO DATA MOVE "--" TO T END-RECEIVE DISPLAY T END-PERFORM.`,
    shows: "OK|--",
  },
  {
    about: "M55 later reserved words, and unused ones, are names",
    data: '01 TEST PIC X VALUE "T".\n01 BINARY PIC X.\n01 OWNER PIC X.',
    procedure: "MOVE TEST TO BINARY OWNER. DISPLAY BINARY OWNER.",
    shows: "TT",
  },
  {
    about: "M25 the Default Section may be empty",
    before: control(""),
    procedure: 'DISPLAY "A".',
    shows: "A",
  },
]);

test.run();
