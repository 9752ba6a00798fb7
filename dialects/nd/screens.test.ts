import { test } from "uvu";
import { testRows } from "../../corpus/rows.js";
import { keys, testScreens } from "../../corpus/screen-rows.js";

const { enter, up, down, escape, f9, f10, shiftF2 } = keys;
const field = (clauses, options = "") => ({
  data: `01 F ${clauses}.`,
  procedure: `ACCEPT (1, 1) F ${options}. DISPLAY (3, 1) '[' F ']'.`,
});
const filled = "DO FOR I FROM 1 TO 4 DISPLAY (I, 1) '######' END-DO.";
const navigation = {
  data: "01 A PIC XX VALUE 'AA'.\n01 B PIC XX VALUE 'BB'.",
  procedure: `100. ACCEPT (1, 1) A WITH UPDATE DOWN 200 EXIT 900.
200. ACCEPT (2, 1) B WITH UPDATE UP 100 CANCEL 800.
 DISPLAY (4, 1) 'DONE'. GO TO 900.
800. DISPLAY (4, 1) 'CANCELLED'.
900. DISPLAY (5, 1) A B.`,
};
const checked = (verb) => ({
  data: "01 N PIC 9.",
  procedure: `100. ACCEPT (1, 1) N WITH CONTROL CHECK-N UP 900. DISPLAY (3, 1) 'TOOK ' N. STOP RUN.
CHECK-N. IF N > 5 ${verb} DISPLAY (2, 1) 'TOO BIG'.
900. DISPLAY (3, 1) 'LEFT'.`,
});

testScreens("nd", [
  {
    about: "N46 a position is an integer or an item with an offset, and operands follow each other",
    data: "01 L PIC 99 VALUE 2.\n01 N PIC 999 VALUE 7.",
    procedure: "DISPLAY (L, 3) 'N=' N. DISPLAY (L + 1, L - 1) 'A'. DISPLAY (L +2,5) 'B'.",
    screen: { 2: "  N=007", 3: "A", 4: "    B" },
  },
  {
    about: "N46 the video options last one statement, and NORMAL cancels them",
    procedure: `DISPLAY (1, 1) 'A' 'B' WITH INVERSE-VIDEO BLINK BEEP. DISPLAY (1, 3) 'C'.
DISPLAY (1, 4) 'D' WITH UNDERLINE LOW-INTENSITY. DISPLAY (1, 5) 'E' WITH BLINK NORMAL.`,
    looks: { "1,2": "blink reverse", "1,3": "", "1,4": "dim underline", "1,5": "" },
    bells: 1,
  },
  {
    about: "N46 SPACE-FILL, BLANK-WHEN-ZERO and PROMPT",
    data: "01 N PIC 9(4) VALUE 42.\n01 Z PIC 999 VALUE 0.\n01 S PIC XX VALUE SPACE.",
    procedure: `DISPLAY (1, 1) N WITH SPACE-FILL. DISPLAY (2, 1) Z '|' WITH BLANK-WHEN-ZERO.
DISPLAY (3, 1) Z S N WITH PROMPT.`,
    screen: { 1: "  42", 2: "   |", 3: ".....0042" },
  },
  {
    about: "N46 AUTO-ERASE wipes a field at the first key of the next ACCEPT",
    data: "01 A PIC XX.",
    procedure: "DISPLAY (2, 1) 'STAYS'. DISPLAY (3, 1) 'GOES' WITH AUTO-ERASE. ACCEPT (1, 1) A.",
    types: [`x${enter}`],
    waiting: { 2: "STAYS", 3: "GOES", cursor: "1,1" },
    screen: { 1: "x", 2: "STAYS" },
  },
  {
    about: "N47 PROMPT and UPDATE, with the editing keys",
    ...field("PIC X(6) VALUE 'OSLO'", "WITH UPDATE PROMPT UPPER-CASE"),
    types: ["\x06\x01y\x12\x05x", enter],
    waiting: { 1: "XOSLY.", cursor: "1,2" },
    screen: { 1: "XOSLY", 3: "[XOSLY ]" },
  },
  {
    about: "N47 without UPDATE a field starts empty, and CTRL+W clears it",
    ...field("PIC X(4) VALUE 'OSLO'", "WITH JUSTIFIED-RIGHT"),
    types: [`no\x17ab${enter}`],
    screen: { 1: "  ab", 3: "[  ab]" },
  },
  {
    about: "N47 MUST and LENGTH-CHECK refuse carriage return",
    ...field("PIC XXX", "WITH MUST LENGTH-CHECK"),
    types: [`${enter}ab${enter}c${enter}`],
    screen: { 1: "abc", 3: "[abc]" },
    bells: 2,
  },
  {
    about: "N47 AUTO-SKIP and INVISIBLE",
    ...field("PIC XX", "WITH AUTO-SKIP INVISIBLE"),
    types: ["pw"],
    screen: { 3: "[pw]" },
  },
  {
    about: "N47 a COMP item without a picture has five digits and a sign",
    ...field("COMP", "WITH SPACE-FILL"),
    types: [`-321${enter}`],
    screen: { 1: "  321-", 3: "[00321-]" },
  },
  {
    about: "N47 a number that the item cannot hold is not taken",
    ...field("COMP"),
    types: [`99999${enter}\x1712${enter}`],
    screen: { 1: "00012", 3: "[00012]" },
    bells: 1,
  },
  {
    about: "N47 a group is one field",
    ...field(".\n 03 A PIC X.\n 03 FILLER PIC X.\n 03 B PIC 9"),
    types: [`xyz${enter}`],
    screen: { 1: "xyz", 3: "[xyz]" },
  },
  {
    about: "N48 a navigation key is a GO TO",
    ...navigation,
    types: [`${down}${up}x${enter}${up}${f10}`],
    screen: { 1: "xA", 2: "BB", 5: "xABB" },
  },
  {
    about: "N48 only CANCEL works once typing has begun, and stores nothing",
    ...navigation,
    types: [`${enter}y${up}${escape}`],
    screen: { 1: "AA", 2: "yB", 4: "CANCELLED", 5: "AABB" },
    bells: 1,
  },
  {
    about: "N48 MUST holds a navigation key back",
    data: "01 A PIC X.",
    procedure:
      "100. ACCEPT (1, 1) A WITH MUST DOWN 200 CANCEL 300.\n200. STOP RUN.\n300. DISPLAY (2, 1) 'C'.",
    types: [down + escape],
    screen: { 2: "C" },
  },
  {
    about: "N49 ACCEPT-ERROR asks again at the end of the procedure, with the navigation keys off",
    ...checked("ACCEPT-ERROR"),
    types: [`7${enter}${up}4${enter}`],
    screen: { 1: "4", 2: "TOO BIG", 3: "TOOK 4" },
  },
  {
    about: "N49 ACCEPT-RETURN leaves them on",
    ...checked("ACCEPT-RETURN"),
    types: [`7${enter}${up}`],
    screen: { 1: "0", 2: "TOO BIG", 3: "LEFT" },
  },
  {
    about: "N49 a field that a CONTROL procedure asks for does not undo its ACCEPT-ERROR",
    data: "01 A PIC 9.\n01 B PIC 9.",
    procedure: `100. ACCEPT (1, 1) A WITH CONTROL 200. DISPLAY (3, 1) A B. STOP RUN.
200. IF A = 1 ACCEPT-ERROR ACCEPT (2, 1) B WITH CONTROL 300.\n300. EXIT.`,
    types: [`1${enter}2${enter}3${enter}`],
    screen: { 1: "3", 2: "2", 3: "32" },
  },
  {
    about: "N49 HELP and RE-DISPLAY are performed, and the field is asked for again",
    data: "01 A PIC X.",
    procedure: `100. ACCEPT (1, 1) A WITH HELP 700 RE-DISPLAY 800. DISPLAY (4, 1) A. STOP RUN.
700. DISPLAY (2, 1) 'HELP'.\n800. DISPLAY (3, 1) 'AGAIN'.`,
    types: [`${f9}k${enter}`],
    screen: { 1: "k", 2: "HELP", 3: "AGAIN", 4: "k" },
  },
  {
    about: "N49 N69 F1-F8 is performed, and CB50 and CB60 tell the key and the length",
    data: "01 A PIC X(5).",
    linkage: "01 CB50 COMP IMPORT.\n01 CB60 COMP IMPORT.",
    procedure: `100. ACCEPT (1, 1) A WITH F1-F8 700. ACCEPT (3, 1) A. DISPLAY (4, 1) CB50. STOP RUN.
700. DISPLAY (2, 1) CB50 ' ' CB60 ' ' A.`,
    types: [`abc${shiftF2}${enter}`],
    screen: { 1: "abc", 2: "00010 00003 abc", 4: "00051" },
  },
  {
    about: "N50 BLANK clears lines, or a rectangle",
    data: "01 I PIC 9.",
    procedure: `${filled} MOVE 3 TO I. BLANK LINE 1. BLANK LINES I TO 4 COLUMN 2 TO I.`,
    screen: { 2: "######", 3: "#  ###", 4: "#  ###" },
  },
  {
    about: "N50 BLANK SCREEN and RESET SCREEN clear all and go home",
    data: "01 I PIC 9.",
    procedure: `${filled} BLANK SCREEN. DISPLAY (9, 9) 'A'. RESET SCREEN. DISPLAY 'B'.`,
    screen: { 1: "B" },
  },
  {
    about: "N51 a frame, with its heading and remarks",
    data: "01 I PIC 9.",
    procedure: `${filled} DISPLAY (1, 1) FRAME 8 * 4 WITH HEADING REMARKS SPACE-FILL.`,
    // prettier-ignore
    screen: { 1: "┌──┐##", 2: "│  │##", 3: "├──┤##", 4: "│  │##", 5: "│  │", 6: "├──┤", 7: "│  │", 8: "└──┘" },
  },
  {
    about: "N51 a frame with AUTO-ERASE takes its contents with it",
    data: "01 A PIC X.",
    procedure:
      "DISPLAY (2, 1) FRAME 3 * 3 WITH AUTO-ERASE. DISPLAY (3, 2) '?'. ACCEPT (1, 1) A WITH AUTO-SKIP.",
    types: ["a"],
    waiting: { 2: "┌─┐", 3: "│?│", 4: "└─┘", cursor: "1,1" },
    screen: { 1: "a" },
  },
  {
    about: "N52 bars rise in quarter lines",
    data: "01 H PIC 99 VALUE 10.",
    procedure: "DISPLAY (3, 1) FULL-BAR H * 2. DISPLAY (3, 4) SPARSE-BAR 4 * 1.",
    screen: { 1: "▄▄", 2: "██", 3: "██ ▒" },
  },
]);

testRows("nd", [
  {
    about: "O18 a script gives a line for each field, and names its keys",
    ...navigation,
    options: { stdin: "<Down>\n<Up>\nXY\n<Esc>\n" },
    shows: "AA|BB|XY|CANCELLED|XYBB",
  },
]);

test.run();
