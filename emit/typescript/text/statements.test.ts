// INSPECT, STRING and UNSTRING. A point marks the end of what is shown.
import { test } from "uvu";
import { testRows } from "../../../corpus/rows.js";

// the text, the phrases, and then the two counters and the text
const inspections = [
  ["ABAABA", 'TALLYING N FOR ALL "A" M FOR ALL "B"', "42ABAABA"],
  ["AAABAA", 'TALLYING N FOR LEADING "A"', "30AAABAA"],
  ["AAAAAB", 'TALLYING N FOR ALL "AA" M FOR ALL "A"', "21AAAAAB"],
  ["AB.CD.", 'TALLYING N FOR CHARACTERS BEFORE "." M FOR CHARACTERS AFTER "."', "23AB.CD."],
  ["ABCDEF", 'TALLYING N FOR CHARACTERS BEFORE "?" M FOR CHARACTERS AFTER "?"', "60ABCDEF"],
  ["A(AA)A", 'TALLYING N FOR ALL "A" AFTER "(" BEFORE ")"', "20A(AA)A"],
  ["00A0 0", "REPLACING LEADING ZERO BY SPACE", "00  A0 0"],
  ["ABABAB", 'REPLACING FIRST "AB" BY "XY" ALL "B" BY "-"', "00XYA-A-"],
  ["ABABAB", 'REPLACING ALL "A" BY "B" ALL "B" BY "A"', "00BABABA"],
  ["00A0-0", 'REPLACING LEADING "0" BY "#" ALL "-" BY "0"', "00##A000"],
  ["-0A0-0", 'REPLACING ALL "-" BY "0" LEADING "0" BY "#"', "0000A000"],
  ["AABAAB", 'REPLACING LEADING "A" BY "A" ALL "A" BY "*"', "00AAB**B"],
  ["AB.ABA", 'REPLACING ALL "." BY "A" ALL "A" BY "*" AFTER "."', "00ABA*B*"],
  ["ABCDEF", 'REPLACING CHARACTERS BY "*" AFTER "CD"', "00ABCD**"],
  ["AABBAA", 'TALLYING N FOR ALL "A" REPLACING ALL "BB" BY SPACES', "40AA  AA"],
  ["ABC.AB", 'CONVERTING "AB" TO "BC" BEFORE "."', "00BCC.AB"],
  ["A$&^\\]", 'CONVERTING "$&^\\]" TO "12345"', "00A12345"],
];

testRows(
  "ansi",
  // A redefined item is changed in its bytes, and any other as a string.
  ["", "01 U REDEFINES T PIC X."].flatMap((overlay) =>
    inspections.map(([text, phrases, shows]) => ({
      about: `INSPECT ${text} ${phrases}${overlay && ", redefined"}`,
      data: `01 T PIC X(6) VALUE "${text}". ${overlay}\n01 N PIC 9 VALUE 0.\n01 M PIC 9 VALUE 0.`,
      procedure: `INSPECT T ${phrases}. DISPLAY N M T.`,
      shows,
    })),
  ),
);

const overflow = 'ON OVERFLOW DISPLAY "OVER" NOT ON OVERFLOW DISPLAY "FITS".';
const joining = (sources, pointer) => ({
  data: `01 T PIC X(6) VALUE ALL "-".\n01 P PIC 9 VALUE ${pointer}.\n01 N PIC 999 VALUE 7.`,
  procedure: `STRING ${sources} INTO T POINTER P ${overflow} DISPLAY T P.`,
});
const splitting = (text, phrases, shown = 'A "." B "."') => ({
  data: `01 T PIC X(${text.length}) VALUE "${text}".\n01 A PIC XXX VALUE "?".\n01 B PIC XXX VALUE "?".
    01 R PIC XXX JUSTIFIED.\n01 D PIC XX.\n01 C PIC 9.\n01 P PIC 9 VALUE 3.\n01 K PIC 9 VALUE 1.\n01 N PIC 99V9 VALUE 0.`,
  procedure: `UNSTRING T ${phrases} ${overflow} DISPLAY ${shown}.`,
});

testRows("ansi", [
  {
    about: "INSPECT sees a signed number without its sign, and leaves the sign",
    data: "01 S PIC S999 VALUE -101.\n01 N PIC 9 VALUE 5.",
    procedure: 'INSPECT S TALLYING N FOR ALL "1" REPLACING ALL "1" BY "2". DISPLAY N " " S.',
    shows: "7 -202",
  },
  {
    about: "INSPECT changes only the part that is named",
    data: '01 T PIC X(4) VALUE "AAAA".',
    procedure: 'INSPECT T (2:2) REPLACING ALL "A" BY "B". DISPLAY T.',
    shows: "ABBA",
  },
  {
    about: "a replacement must be as long as what it replaces",
    data: "01 T PIC X(4).",
    procedure: 'INSPECT T REPLACING ALL "AB" BY "XYZ".',
    fails: "INSPECT cannot replace 2 characters by 3",
  },
  {
    about: "STRING pads nothing",
    ...joining('"A B" DELIMITED SPACE N DELIMITED SIZE', 2),
    shows: "FITS|-A007-6",
  },
  {
    about: "STRING may fill its target exactly",
    ...joining('"ABC" DELIMITED "?"', 4),
    shows: "FITS|---ABC7",
  },
  {
    about: "STRING stops at the end of its target",
    ...joining('"ABCD" DELIMITED SIZE', 5),
    shows: "OVER|----AB7",
  },
  {
    about: "STRING moves nothing for a pointer outside",
    ...joining('"A" DELIMITED SIZE', 0),
    shows: "OVER|------0",
  },
  {
    about: "UNSTRING gives a blank between two delimiters",
    ...splitting("A,,", 'DELIMITED "," INTO A B'),
    shows: "FITS|A  .   .",
  },
  {
    about: "UNSTRING ALL takes a run as one delimiter",
    ...splitting("A,,,B", 'DELIMITED ALL "," INTO A B'),
    shows: "FITS|A  .B  .",
  },
  {
    about: "UNSTRING leaves the targets that it does not reach",
    ...splitting("A", 'DELIMITED "," INTO A B'),
    shows: "FITS|A  .?  .",
  },
  {
    about: "UNSTRING overflows when text is left",
    ...splitting("A,B,C", 'DELIMITED "," INTO A B'),
    shows: "OVER|A  .B  .",
  },
  {
    about: "UNSTRING without delimiters goes by the targets' sizes",
    ...splitting("ABCDE", "INTO A B"),
    shows: "FITS|ABC.DE .",
  },
  {
    about: "UNSTRING tells the delimiter, the whole count, the place and the tally",
    ...splitting(
      "XXABCD--E",
      'DELIMITED "--" OR "-" INTO A DELIMITER D COUNT C POINTER P TALLYING K',
      "A D C P K",
    ),
    shows: "OVER|ABC--492",
  },
  {
    about: "UNSTRING moves by the rules of MOVE",
    ...splitting("A,12", 'DELIMITED "," INTO R N', 'R "." N'),
    shows: "FITS|  A.12.0",
  },
]);

test.run();
