import { test } from "uvu";
import { testRows } from "../../corpus/rows.js";
import { keys, testScreens } from "../../corpus/screen-rows.js";

const { enter, up, f1, left } = keys;
const options = { format: "variable" };
const field = (clauses, phrases) => ({
  data: `01 F ${clauses}.\n01 K PIC X(4).`,
  procedure: `ACCEPT F FROM LINE 1 COLUMN 3 ${phrases}. DISPLAY "[" LINE 3 F "]" WITH CONVERSION.`,
});

const screenRows = [
  {
    about:
      "C25 each operand has its place, LINE alone is column 1, and PLUS counts from the cursor",
    data: "01 L PIC 9 VALUE 4.",
    procedure: `DISPLAY "A" AT LINE NUMBER 2 AT COLUMN NUMBER 3 "B" "C" COLUMN PLUS 2.
DISPLAY "D" LINE PLUS. DISPLAY "E" LINE L PLUS 2 COLUMN L. DISPLAY "F".`,
    screen: { 2: "  AB  C", 3: "D", 6: "   EF" },
  },
  {
    about: "C25 attributes, and a new line after a DISPLAY without a place",
    procedure: `DISPLAY "plain". DISPLAY "A" BOLD "B" WITH BLINKING REVERSED "C" UNDERLINED WITH BELL.
DISPLAY "D" BOLD NO ADVANCING. DISPLAY "E".`,
    screen: { 1: "plain", 2: "ABC", 3: "DE" },
    looks: { "2,1": "bold", "2,2": "blink reverse", "2,3": "underline", "3,2": "" },
    bells: 1,
  },
  {
    about: "C25 ERASE acts before the text",
    procedure: `DISPLAY "old". DISPLAY "1111" LINE 2 ERASE SCREEN "2222" LINE 3 "3333" LINE 4 "4" LINE 5.
DISPLAY "a" LINE 2 COLUMN 2 ERASE LINE. DISPLAY "b" LINE 3 COLUMN 2 ERASE TO END OF LINE.
DISPLAY "c" LINE 4 COLUMN 3 ERASE TO END OF SCREEN.`,
    screen: { 2: " a", 3: "2b", 4: "33c" },
  },
  {
    about: "C25 LINE PLUS scrolls at the foot of the screen",
    procedure: `DISPLAY "A" LINE 24. DISPLAY "B" LINE PLUS 3 COLUMN 2. DISPLAY "C" LINE PLUS 0 COLUMN PLUS.`,
    screen: { 21: "A", 24: " B C" },
  },
  {
    about: "a program's own escape sequences reach the terminal, and the cursor is followed",
    data: '01 ESC PIC X VALUE X"1B".\n01 REVERSE-ON PIC X(4) VALUE X"1B5B376D".',
    procedure: `DISPLAY "old" BOLD. DISPLAY ESC "[2J" ESC "[5;3H" "a" NO ADVANCING. DISPLAY "b" BOLD.
DISPLAY REVERSE-ON LINE 7 "c". DISPLAY "d" COLUMN PLUS.`,
    screen: { 5: "  ab", 7: "c d" },
    looks: { "5,4": "bold", "7,1": "reverse", "7,3": "reverse" },
  },
  {
    about: "C23 C24 a number shows as stored, unless it is converted",
    data: "01 N PIC S999V9 VALUE -1.5.\n01 B PIC S9(4) COMP VALUE 12345.",
    procedure: "DISPLAY N LINE 1. DISPLAY N LINE 2 WITH CONVERSION. DISPLAY B LINE 3 CONVERSION.",
    screen: { 1: "001N", 2: "  -1.5", 3: " 12345" },
  },
  {
    about: "C25 input is not limited without PROTECTED, and is then cut",
    ...field("PIC XX", ""),
    types: [`abcd${enter}`],
    screen: { 1: "  abcd", 3: "[ab]" },
  },
  {
    about: "C25 PROTECTED limits the input and marks its field",
    ...field("PIC X(5)", 'PROTECTED REVERSED SIZE 3 WITH FILLER "_"'),
    types: ["ab", `cd${enter}`],
    waiting: { 1: "  ab_", cursor: "1,5" },
    screen: { 1: "  abc", 3: "[abc  ]" },
    looks: { "1,5": "reverse", "1,6": "" },
    bells: 1,
  },
  {
    about: "C25 AUTOTERMINATE and NO ECHO",
    ...field("PIC XX", "PROTECTED WITH AUTOTERMINATE WITH NO ECHO"),
    types: ["pw"],
    screen: { 3: "[pw]" },
  },
  {
    about: "C25 NO BLANK leaves the screen until it is typed over",
    data: "01 F PIC X(4).",
    procedure: `DISPLAY "wxyz" LINE 1. ACCEPT F LINE 1 PROTECTED NO BLANK. DISPLAY F LINE 2.`,
    types: [`a${enter}`],
    screen: { 1: "axyz", 2: "a" },
  },
  {
    about: "C25 DEFAULT applies to empty input",
    ...field("PIC XX", 'DEFAULT IS "no"'),
    types: [enter],
    screen: { 3: "[no]" },
  },
  {
    about: "C25 DEFAULT IS CURRENT VALUE",
    ...field("PIC 99 COMP-3 VALUE 7", "WITH CONVERSION DEFAULT IS CURRENT VALUE"),
    types: [enter],
    screen: { 3: "[ 7]" },
  },
  {
    about: "C25 EDITING lets the arrows move in the field, also with CONTROL KEY",
    ...field("PIC XXX", "PROTECTED WITH EDITING CONTROL KEY IN K"),
    types: [`abc${left}x${enter}`],
    screen: { 1: "  axc", 3: "[axc]" },
  },
  {
    about: "C25 CONTROL KEY gets the characters of the key that ended the input",
    data: "01 F PIC XX.\n01 K PIC X(3).",
    procedure: `ACCEPT F LINE 1 CONTROL KEY IN K. DISPLAY F LINE 2 K (2:).
ACCEPT CONTROL KEY IN K. DISPLAY K (2:) LINE 3.
ACCEPT F LINE 4 KEY K. IF K = X"0D" DISPLAY "CR" LINE 5.`,
    types: [`a${up}`, f1, enter],
    screen: { 1: "a", 2: "a [A", 3: "OP", 5: "CR" },
  },
  {
    about: "C24 bad text is asked for again",
    ...field("PIC S99V9 COMP", "PROTECTED WITH CONVERSION"),
    types: [`1x${enter}\x15-12.5${enter}`],
    screen: { 1: "  -12.5", 3: "[-12.5]" },
    bells: 1,
  },
  {
    about: "C24 bad text takes ON EXCEPTION",
    ...field("PIC 99 VALUE 5", `WITH CONVERSION ON EXCEPTION DISPLAY "BAD" LINE 2 END-ACCEPT`),
    types: [`123${enter}`],
    screen: { 1: "  123", 2: "BAD", 3: "[ 5]" },
  },
  {
    about: "C25 Ctrl-Z is the end of input",
    ...field("PIC X VALUE 'v'", `AT END DISPLAY "EOF" LINE 2 END-ACCEPT`),
    types: ["\x1a"],
    screen: { 2: "EOF", 3: "[v]" },
  },
  {
    about: "C26 a screen of the Screen Section, with CRT STATUS and CURSOR",
    environment: "CONFIGURATION SECTION.\nSPECIAL-NAMES. CRT STATUS IS S CURSOR IS C.",
    data: `01 S PIC XXX.\n01 C PIC 9(4) VALUE 0.\n01 N PIC 99.\nSCREEN SECTION.\n01 FORM.
 03 BLANK SCREEN.\n 03 LINE 2 VALUE "N: ".\n 03 PIC Z9 USING N.`,
    procedure: "DISPLAY FORM. ACCEPT FORM ON EXCEPTION DISPLAY S (1:1) LINE 4 ' ' C ' ' N.",
    types: [`8${f1}`],
    screen: { 2: "N:  8", 4: "1 0205 08" },
  },
];
testScreens(
  "compaq",
  screenRows.map((row) => ({ ...row, options })),
);

testRows("compaq", [
  {
    about: "without a terminal, attributes are dropped and plain output keeps its order",
    data: "01 A PIC XX.",
    procedure: `DISPLAY "one" BOLD. DISPLAY "two " NO ADVANCING. DISPLAY "bold" BOLD.
DISPLAY "Name: " BOLD NO ADVANCING. ACCEPT A PROTECTED. DISPLAY X"1B5B316D676F7420" LINE 9 A. DISPLAY "end".`,
    options: { ...options, stdin: "ab\n" },
    shows: "one|two bold|Name:|Name: ab|got ab|end",
  },
]);

test.run();
