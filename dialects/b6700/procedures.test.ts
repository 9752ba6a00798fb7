// Formulas, conditions and the flow of control. A test's name starts with the manual's section.
import { test } from "uvu";
import { testRows } from "../../corpus/rows.js";

const ansi74 = "$ SET ANSI74";
const holds = (...conditions) =>
  conditions.map((condition) => `IF ${condition} DISPLAY "Y" ELSE DISPLAY "N".`).join("\n");
const values = (...formulas) =>
  formulas.map((formula) => `COMPUTE S ROUNDED = ${formula}. DISPLAY S.`).join("\n");
const five = "77 A PIC 9 VA 5.";
const shown = "77 S PIC -99.99.";
const clock = () => new Date(1976, 6, 4, 1, 2, 3, 500);

testRows("b6700", [
  {
    about: "§2 literals and items have 23 digits",
    data: "77 A PIC 9(23) VA 12345678901234567890123. 77 W PIC 9(23) COMP. 77 E PIC Z(22)9.",
    procedure: "COMPUTE W = A * 2 + 1. MOVE W TO E. DISPLAY E.",
    shows: "24691357802469135780247",
  },
  {
    about: "§7 COMPUTE: FROM and EQUALS, and powers from left to right after the sign",
    data: `${shown} ${five}`,
    procedure: `COMPUTE S FROM 2 ** 3 ** 2. DISPLAY S. COMPUTE S EQUALS - A ** 2. DISPLAY S.`,
    shows: " 64.00| 25.00",
  },
  {
    about: "§7 formulas: MOD and DIV truncate toward zero, and take fractions",
    data: `${shown} 77 N PIC S99 VA -17. 77 D PIC 9 COMP VA 5.`,
    procedure: values(
      "17 MOD 9",
      "10 DIV .33",
      "7.5 MOD 2",
      "N DIV 5",
      "N MOD 5",
      "N DIV D",
      "N MOD D",
      "1 + 20 DIV 3 * 2",
    ),
    shows: " 08.00| 30.00| 01.50|-03.00|-02.00|-03.00|-02.00| 13.00",
  },
  {
    about: "§7 SIZE ERROR catches MOD and DIV by zero",
    data: `${five} 77 Z PIC 9 VA 0. 77 F PIC 9V9 VA 0.`,
    procedure: ["A MOD Z", "A DIV Z", "A MOD F", "A DIV F", "1 + A MOD Z * 0"]
      .map((formula) => `COMPUTE A = ${formula} ON SIZE ERROR DISPLAY A.`)
      .join("\n"),
    shows: "5|5|5|5|5",
  },
  ...[
    "COMPUTE A = A / Z",
    "COMPUTE A = A MOD Z",
    "COMPUTE A = A DIV Z",
    "IF A MOD Z = 0 STOP RUN",
    "IF A DIV Z > 0 STOP RUN",
  ].map((statement) => ({
    about: `§7 SIZE ERROR: without the phrase, division by zero ends the run: ${statement}`,
    data: `${five} 77 Z PIC 9 VA 0.`,
    procedure: `${statement}.`,
    fails: "zero",
  })),
  {
    about: "§7 intrinsic functions",
    data: `${shown} 77 W PIC 9 COMP VA -6.`,
    procedure: values(
      "ABS (W) * SIGN (W)",
      "SQRT (2)",
      "LN (EXP (3))",
      "SIN (1) + COS (0)",
      "ARCTAN (1) * 4",
      "MAX (1, W, 2.5) + MIN (1 W)",
      "ONES (W)",
      "FIRSTONE (W)",
      "ONES (3 + 4)",
      "FIRSTONE (0)",
    ),
    shows: "-06.00| 01.41| 03.00| 01.84| 03.14|-03.50| 03.00| 47.00| 03.00| 00.00",
  },
  {
    about: "§7 intrinsic functions: FIRSTONE sees only the first of two words",
    data: `${shown} 77 D PIC 9(20) COMP VA 1099511627777.`,
    procedure: values("FIRSTONE (D)", "ONES (D)"),
    shows: " 02.00| 02.00",
  },
  {
    about: "§7 ROUNDED comes before the size test, and an overflow without it drops high digits",
    data: "77 N PIC S9 VA 1.",
    procedure:
      "COMPUTE N ROUNDED = 9.5 ON SIZE ERROR DISPLAY N. COMPUTE N ROUNDED = -2.5. DISPLAY N. COMPUTE N = 17. DISPLAY N.",
    shows: "+1|-3|+7",
  },
  {
    about: "§7 DIVIDE: the remainder goes with the quotient before it is rounded",
    data: "77 Q PIC 9. 77 R PIC 9.",
    procedure: "DIVIDE 3 INTO 20 GIVING Q ROUNDED REMAINDER R. DISPLAY Q R.",
    shows: "72",
  },
  {
    about: "§7 DIVIDE: MOD and a rounded remainder, under B2500",
    before: "$ SET B2500",
    data: "77 A PIC 99 VA 17. 77 Q PIC 9. 77 R PIC 9.",
    procedure:
      "DIVIDE MOD A BY 6 GIVING R. DIVIDE MOD 7 INTO A. DISPLAY R A. DIVIDE 7.6 BY 3 GIVING Q REMAINDER R ROUNDED. DISPLAY Q R.",
    shows: "503|22",
  },
  {
    about: "§7 conditions: EQUALS, EXCEEDS and UNEQUAL",
    data: five,
    procedure: holds("A EQUALS 5", "A EXCEEDS 5", "A IS UNEQUAL TO 4 AND 6", "A UNEQUAL 4 AND 5"),
    shows: "Y|N|Y|N",
  },
  {
    about: "§7 abbreviations: the last connector stands for those left out",
    data: five,
    procedure: holds(
      "A = 1, 5, 3 OR 4",
      "A = 1 2 OR 3",
      "A > 1 2 AND 5",
      "A > 1, ZERO AND 4",
      "A = 1 OR 2 5 OR 7",
    ),
    shows: "Y|N|N|Y|Y",
  },
  {
    about: "§7 abbreviations: the last subject carries out of its parentheses",
    data: `${five} 77 D PIC 9 VA 7.`,
    procedure: holds("A > 8 OR (D = 1 OR 2) OR 7", "A > 8 OR (D = 1 OR 2) OR 4"),
    shows: "Y|N",
  },
  {
    about: "§7 abbreviations: NOT without IS or a subject negates one relation",
    data: five,
    procedure: holds(
      "A > 1 AND NOT < 9 OR 6",
      "A > 1 AND IS NOT < 9 OR 6",
      "A NOT = 5 OR 5",
      "A > 9 OR NOT 1 OR 6",
    ),
    shows: "Y|N|N|N",
  },
  {
    about: "§7 abbreviations: under ANSI74 NOT is part of the operator",
    before: ansi74,
    data: five,
    procedure: holds("A > 1 AND NOT < 9 OR 6"),
    shows: "N",
  },
  {
    about: "§13 under OLDNOT no NOT carries on",
    before: "$ SET OLDNOT",
    data: five,
    procedure: holds("A NOT = 5 OR 5"),
    shows: "Y",
  },
  {
    about: "§7 conditions: a sign counts in class tests and against text",
    data: '01 R VA "42P42P". 03 S PIC S999. 03 U PIC 999.\n01 G VA "A". 03 P PIC 99 COMP-2.\n77 Q PIC 999 COMP-2 VA 120.',
    procedure: holds(
      "S NUMERIC",
      "U NUMERIC",
      "P NUMERIC",
      "Q NUMERIC",
      'S = "427"',
      'S = "42P"',
      'Q = "12"',
    ),
    shows: "Y|N|N|Y|N|Y|Y",
  },
  {
    about: "§7 ELSE joins the nearest open phrase",
    data: five,
    procedure: `IF A = 5 ADD 1 TO A ON SIZE ERROR DISPLAY "FULL" ELSE DISPLAY "FITS" ELSE DISPLAY "NOT 5".
      ADD 9 TO A ON SIZE ERROR IF A = 1 DISPLAY "ONE" ELSE NEXT SENTENCE ELSE DISPLAY "FITS". DISPLAY A.`,
    shows: "FITS|6",
  },
  ...["ANSI74", "USASI", "S360"].map((option) => ({
    about: `§7 under ${option}, ELSE joins only IF`,
    before: `$ SET ${option}`,
    data: five,
    procedure: 'IF A = 4 ADD 1 TO A ON SIZE ERROR DISPLAY "FULL" ELSE DISPLAY "NOT 4".',
    shows: "NOT 4",
  })),
  {
    about: "§7 SEARCH takes no ELSE",
    data: `${five}\n01 T. 03 E SZ 1 OC 2 INDEXED I.`,
    procedure:
      'IF A = 4 SEARCH E AT END DISPLAY "END" WHEN E (I) = "X" DISPLAY "X" ELSE DISPLAY "NOT 4".',
    shows: "NOT 4",
  },
  {
    about: "§7 PERFORM: a paragraph may perform itself",
    data: "77 N PIC 9 VA 0.",
    procedure:
      "M. PERFORM R. STOP RUN.\nR. ADD 1 TO N. IF N < 3 PERFORM R. DISPLAY N. SUBTRACT 1 FROM N.",
    shows: "3|2|1",
  },
  {
    about: "§7 PERFORM: only the newest exit is live",
    procedure:
      'M. PERFORM A THRU B. STOP RUN.\nA. PERFORM B THRU C. DISPLAY "A".\nB. DISPLAY "B".\nC. DISPLAY "C".',
    shows: "B|C|A|B",
  },
  {
    about: "§7 PERFORM: a range that GO TO left still returns when control comes back",
    procedure:
      'M. PERFORM A THRU B. DISPLAY "BACK". STOP RUN.\nA. GO TO C.\nB. DISPLAY "B".\nC. DISPLAY "C". GO TO B.',
    shows: "C|B|BACK",
  },
  {
    about: "§7 PERFORM: formulas count and step, and AFTER resets before the outer item steps",
    data: "77 I PIC 9. 77 J PIC 9.",
    procedure:
      "M. PERFORM P VARYING I FROM 3 - 2 BY 5 DIV 5 UNTIL I > 2 AFTER J FROM I BY 1 UNTIL J > 2. PERFORM P (I - 2) TIMES. STOP RUN.\nP. DISPLAY I J.",
    shows: "11|12|21|22|32",
  },
  {
    about: "§7 EXIT HERE ends one pass of the newest PERFORM, and does nothing outside one",
    data: "77 I PIC 9.",
    procedure:
      'M. PERFORM A THRU B VARYING I FROM 1 BY 1 UNTIL I > 2. EXIT HERE. DISPLAY "END". STOP RUN.\nA. IF I = 1 EXIT HERE.\nB. DISPLAY I.',
    shows: "2|END",
  },
  {
    about: "§7 GO: DEPENDING truncates a formula, and falls through outside its list",
    data: "77 X PIC 9V9 VA 1.2.",
    procedure:
      'M. GO A B DEPENDING X * 3. GO A, B DEPENDING ON X * 2.\nA. DISPLAY "A".\nB. DISPLAY "B".',
    shows: "B",
  },
  {
    about: "§7 GO: one that was never altered ends the run",
    procedure: "A. GO TO.\nB. ALTER A TO B.",
    fails: "no ALTER has given this GO TO a destination",
  },
  {
    about: "§7 SEARCH ALL is serial, from the first element, with any condition",
    data: '01 T VA "9175". 03 E PIC 9 OC 4 ASCENDING E INDEXED I.\n77 N PIC 9.',
    procedure:
      'SET I TO 4. SEARCH ALL E AT END DISPLAY "NONE" WHEN E (I) < 9 AND > 1 SET N TO I DISPLAY N.',
    shows: "3",
  },
  {
    about: "§7 EXAMINE: TALLYING sets TALLY, and REPLACING leaves it",
    data: '77 X SZ 6 VA "00A0BA". 77 N PIC 9.',
    procedure: `MOVE 7 TO TALLY. EXAMINE X TALLYING LEADING ZERO REPLACING BY "*". EXAMINE X REPLACING FIRST "A" BY SPACE.
      MOVE TALLY TO N. DISPLAY X N. EXAMINE X TALLYING UNTIL FIRST "Z". MOVE TALLY TO N.
      EXAMINE X REPLACING UNTIL FIRST "B" BY "-". DISPLAY X N.`,
    shows: "** 0BA2|----BA6",
  },
  {
    about: "§7 EXAMINE: a number keeps its sign",
    data: "77 S PIC S999 VA -101. 77 N PIC 9.",
    procedure: "EXAMINE S TALLYING ALL 1 REPLACING BY 7. MOVE TALLY TO N. DISPLAY S N.",
    shows: "-7072",
  },
  {
    about: "§7 EXAMINE: TALLY may be the subscript of its own subject",
    data: '01 T VA "ABBB". 03 E SZ 2 OC 2.\n77 N PIC 9.',
    procedure: 'MOVE 2 TO TALLY. EXAMINE E (TALLY) TALLYING ALL "B". MOVE TALLY TO N. DISPLAY N.',
    shows: "2",
  },
  {
    about: "§13 under USASI, TALLY has five digits",
    before: "$ SET USASI",
    procedure: "MOVE 123456 TO TALLY. DISPLAY TALLY.",
    shows: "23456",
  },
  {
    about: "§7 ACCEPT stores a reply from the left, and STOP shows its operands and goes on",
    data: "77 X SZ 3. 01 G. 03 N PIC 999.",
    procedure:
      'ACCEPT X FROM SPO. ACCEPT N FROM KEYBOARD. STOP "GOT " X G "]". DISPLAY "ON" UPON MESSAGE-PRINTER.',
    options: { stdin: "ABCD\n12\n" },
    shows: "GOT ABC12 ]|ON",
  },
  {
    about: "§7 DISPLAY shows all that a COMP item holds",
    data: "77 W PIC 99 COMP VA 7.",
    procedure: "DISPLAY W. MOVE -1234 TO W. DISPLAY W.",
    shows: "07|-1234",
  },
  {
    about: "§7 ACCEPT from DATE, DAY and TIME, under ANSI74",
    before: ansi74,
    data: "77 D PIC 9(6). 77 J PIC 9(5). 77 T PIC 9(8).",
    procedure: 'ACCEPT D FROM DATE. ACCEPT J FROM DAY. ACCEPT T FROM TIME. DISPLAY D " " J " " T.',
    options: { clock },
    shows: "760704 76186 01020350",
  },
  {
    about: "§2 TODAYS-DATE and TIME give the month first, and sixtieths of a second",
    data: "01 G. 03 FILLER SZ 6.\n77 E PIC 99/99/99. 77 N PIC 9(10).",
    procedure: `MOVE TODAYS-DATE TO G. MOVE TIME (5) TO E. DISPLAY G " " E " " TIME (10) " " TIME (0).
      COMPUTE N = TIME (1). DISPLAY N. MOVE TIME (11) TO N. DISPLAY N. MOVE TIME (4) TO N. DISPLAY N.`,
    options: { clock },
    shows: "070476 07/04/76 76186 76186|0000223410|1551458333|0000000050",
  },
  {
    about: "§2 a loop reads the clock anew at each test",
    data: "77 N PIC 9 VA 0.",
    procedure: "M. PERFORM P UNTIL TIME (1) > 120. DISPLAY N. STOP RUN.\nP. ADD 1 TO N.",
    options: {
      clock: (
        (second) => () =>
          new Date(1976, 0, 1, 0, 0, second++)
      )(0),
    },
    shows: "3",
  },
  {
    about: "§2 COMPILETIME is a date, and the accounting times are warned of",
    data: "77 N PIC 9(6).",
    procedure:
      "MOVE COMPILETIME (15) TO N. IF N > 10099 AND < 123200 MOVE TIME (3) TO N DISPLAY N.",
    shows: "000000",
    warns: "the I/O time is not measured: this gives zero",
  },
  {
    about: "§2 TIME takes only its own numbers",
    procedure: "DISPLAY TIME (7).",
    fails: "TIME takes one of the integers 0 to 5 and 10 to 15",
  },
  {
    about: "Appendix B: STRING, UNSTRING and INSPECT",
    before: ansi74,
    data: "77 X SZ 6 VA SPACES. 77 A SZ 2. 77 B SZ 2. 77 N PIC 9 VA 0.",
    procedure:
      'STRING "AB" "," "CA" DELIMITED SIZE INTO X. UNSTRING X DELIMITED "," INTO A B. INSPECT X TALLYING N FOR ALL "A". DISPLAY B A N.',
    shows: "CAAB2",
  },
]);

test.run();
