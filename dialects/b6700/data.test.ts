// Storage, pictures and moves. A test's name starts with the manual's section.
import { test } from "uvu";
import { testRows } from "../../corpus/rows.js";

const ansi74 = "$ SET ANSI74";
const b2500 = "$ SET B2500";
const holds = (...conditions) =>
  conditions.map((condition) => `IF ${condition} DISPLAY "Y" ELSE DISPLAY "N".`).join("\n");

/** Shows the bytes of the record R in hexadecimal. */
const withHex = (data, digits) =>
  `${data}\n01 HEX REDEFINES R COMP-2. 03 FILLER SZ ${digits}.\n77 SHOWN SZ ${digits}.`;
const showHex = "MOVE HEX TO SHOWN. DISPLAY SHOWN.";

testRows("b6700", [
  {
    about: "Appendix G: letters come before digits, and lower case before upper",
    data: '77 A SZ 1 VA "Z". 88 LETTER VA "A" THRU "9". 77 L SZ 1 VA "a".',
    procedure: holds('A < "0"', "L < A", "LETTER", "L ALPHABETIC", '"]" < "$"'),
    shows: "Y|Y|Y|N|Y",
  },
  {
    about: "§2 HIGH-VALUE is FF and LOW-VALUE is 00",
    data: withHex('01 R. 03 A SZ 1 VA HIGH-VALUE. 03 B SZ 1 VA LOW-VALUE. 03 C SZ 3 VA "A 1".', 10),
    procedure: showHex,
    shows: "FF00C140F1",
  },
  {
    about:
      "§6 USAGE: DISPLAY-1 has eight characters to a word, lacks lower case, and sorts as EBCDIC",
    data: '01 R DISPLAY-1. 03 A SZ 4. 03 N PIC S9(4).\n01 W REDEFINES R COMP-2. 03 FILLER SZ 12.\n77 X SZ 12. 77 D DISPLAY-1 SZ 1 VA "9".',
    procedure: `MOVE "Ab1" TO A. MOVE -12 TO N. DISPLAY A N. MOVE W TO X. DISPLAY X. ${holds("A < D")}`,
    shows: "A?1 -0012|44C070000062|Y",
  },
  {
    about:
      "§7 conditions: ASCII items compare in ASCII with each other, and in EBCDIC with DISPLAY",
    data: '01 A ASCII SZ 1 VA "A". 01 B ASCII SZ 1 VA "1". 77 E SZ 1 VA "1".',
    procedure: `${holds("A > B", "A > E")} MOVE A TO E. DISPLAY E.`,
    shows: "Y|N|A",
  },
  {
    about: "§2 the bounds take their value from the other operand",
    data: "77 X SZ 2. 77 A PIC AA. 77 N PIC 9V9. 77 P PIC 99 COMP-2 VA UPPER-BOUND. 77 W PIC 9 COMP. 77 E PIC Z9. 77 S PIC 9(12).",
    procedure: `MOVE UPPER-BOUNDS TO X A N W E. MOVE W TO S. DISPLAY A " " N " " P " " E " " S.
      ${holds("X = HIGH-VALUES", "N = UPPER-BOUND")} MOVE LOWER-BOUND TO X A N. ${holds("X = LOW-VALUES AND A = SPACES AND N = 0")}`,
    shows: "ZZ 9.9 99 99 549755813887|Y|Y|Y",
  },
  {
    about: "§2 a bound needs an item",
    procedure: "DISPLAY UPPER-BOUND.",
    fails: "this bound has no item to take its value from",
  },
  {
    about: "§2 HIGH-VALUE, LOW-VALUE and QUOTE give a number nines, zeros and sevens",
    data: "77 A PIC 99. 77 B PIC 99. 77 C PIC 99. 77 E PIC Z9.",
    procedure: "MOVE HIGH-VALUES TO A E. MOVE LOW-VALUES TO B. MOVE QUOTES TO C. DISPLAY A B C E.",
    shows: "99007799",
  },
  {
    about: "§5 SPECIAL-NAMES: an alphabet is named without the word ALPHABET",
    before: ansi74,
    environment:
      "OBJECT-COMPUTER. B6700 PROGRAM COLLATING SEQUENCE IS US.\nSPECIAL-NAMES. US IS STANDARD-1.",
    data: '77 A SZ 1 VA "A".',
    procedure: holds('A > "9"'),
    shows: "Y",
  },
  {
    about: "§5 SPECIAL-NAMES: ordinals count in EBCDIC",
    before: ansi74,
    environment:
      'OBJECT-COMPUTER. B6700 PROGRAM COLLATING SEQUENCE IS OWN-ORDER.\nSPECIAL-NAMES. OWN-ORDER IS 195 "A".',
    data: '77 A SZ 1 VA "A".',
    procedure: holds('A > "B"', 'A < "C"'),
    shows: "Y|Y",
  },
  {
    about: "§5 SPECIAL-NAMES: BCL order has digits first and the space late",
    before: ansi74,
    environment:
      "OBJECT-COMPUTER. B6700 PROGRAM COLLATING SEQUENCE IS OLD.\nSPECIAL-NAMES. OLD IS BCL.",
    data: '77 A SZ 1 VA "A".',
    procedure: holds('A > "9"', "A < SPACE"),
    shows: "Y|Y",
  },
  {
    about: "§6 PICTURE: S overpunches the last digit and J the first",
    data: "01 R. 03 A PIC S999. 03 B PIC S999. 03 C PIC J999.",
    procedure: 'MOVE 427 TO A. MOVE -427 TO B C. DISPLAY R. MOVE "123" TO R. DISPLAY A.',
    shows: "42G42PM27|+123",
  },
  {
    about: "§6 PICTURE: J does not go with COMP",
    data: "77 A PIC J9 COMP.",
    fails: "J in a PICTURE needs the usage DISPLAY or COMP-2",
  },
  {
    about: "§6 PICTURE: K is a separate sign in front, also in an edited item",
    before: b2500,
    data: "01 R. 03 A PIC K99 VA -5. 03 B PIC K9.9.",
    procedure: "MOVE 1.5 TO B. DISPLAY R.",
    shows: "-05+1.5",
  },
  {
    about: "Appendix B: the SIGN clause",
    before: ansi74,
    data: "01 R. 03 A PIC S99 SIGN LEADING SEPARATE VA -5. 03 B PIC S99 SIGN LEADING VA -5.",
    procedure: "DISPLAY R.",
    shows: "-05}5",
  },
  {
    about: "§6 USAGE: COMP is signed, and only its word limits it",
    data: "77 A PIC 99 COMP. 77 S PIC -(12)9. 77 X SZ 4.",
    procedure: `COMPUTE A = 3 - 107 ON SIZE ERROR DISPLAY "NO". MOVE A TO S X. DISPLAY S " " X.
      COMPUTE A = 549755813887 + 1 ON SIZE ERROR DISPLAY "TOO LARGE".`,
    shows: "         -104 04|TOO LARGE",
  },
  {
    about: "§7 SIZE ERROR: an overflow of the word ends the run without the phrase",
    data: "77 A PIC 9(11) COMP VA 99999999999.",
    procedure: "MULTIPLY 10 BY A.",
    fails: "999999999990 is too large for the words of a binary item",
  },
  {
    about: "§6 USAGE: COMP takes one word or two, as a sign and a magnitude",
    data: withHex("01 R COMP. 03 A PIC 9V9 VA -25.5. 03 B PIC 9(12) VA 549755813889.", 36),
    procedure: showHex,
    shows: "4000000000FF000000000001000000000001",
  },
  {
    about: "§6 USAGE: under ANSI74 the picture limits COMP, but never COMP-1",
    before: ansi74,
    data: "77 A PIC 99 COMP. 77 B PIC 99 COMP-1. 77 S PIC -999.",
    procedure:
      'COMPUTE A B = -104. MOVE A TO S. DISPLAY S. MOVE B TO S. DISPLAY S. ADD 96 TO A ON SIZE ERROR DISPLAY "FULL".',
    shows: " 004|-104|FULL",
  },
  {
    about: "§6 USAGE: COMP-2 items share bytes, and a filler digit precedes a byte",
    data: withHex(
      '01 R. 03 A PIC S9 COMP-2 VA -8. 03 B PIC J9 COMP-2 VA 3. 03 C PIC 9 COMP-2 VA 7. 03 D SZ 1 VA "A".',
      8,
    ),
    procedure: `${showHex} ADD 3 TO C ON SIZE ERROR DISPLAY "FULL".`,
    shows: "D83C70C1|FULL",
  },
  {
    about: "§13 the layout of the manual's example",
    data: `01 R. 03 A PIC X(9). 03 B PIC 9(6) COMP-2. 03 C PIC 9(11) COMP. 03 D PIC XXX. 03 E PIC 9(11) COMP.
      03 T OC 10. 05 F PIC XX. 05 G PIC 99 COMP-2. 03 H PIC X.\n01 BYTES REDEFINES R. 03 BYTE SZ 1 OC 58.`,
    procedure:
      'MOVE "D" TO D. MOVE "F" TO F (2). MOVE "H" TO H. DISPLAY BYTE (19) BYTE (31) BYTE (58).',
    shows: "DFH",
  },
  {
    about: "§6 FILLER: a numeric filler may be of any length",
    data: '01 R. 03 FILLER PIC 9(60). 03 FILLER PIC 9(178) COMP-2. 03 A SZ 1 VA "A".\n01 BYTES REDEFINES R. 03 BYTE SZ 1 OC 150.',
    procedure: "DISPLAY BYTE (150).",
    shows: "A",
  },
  {
    about: "Appendix C: COMP is COMP-2, and takes literals between @ signs",
    before: b2500,
    data: withHex(
      "01 R. 03 A PIC 9(4) COMP VA @C1F@. 03 B PIC 9(4) COMP. 03 C PIC 99 COMP VA @12@.",
      10,
    ),
    procedure: `MOVE ALL @AB@ TO B. ADD 1 TO C. ${showHex} ${holds("A = @0C1F@", "B = @AB@")}`,
    shows: "0C1FABAB13|Y|N",
  },
  {
    about: "Appendix C: an unsigned COMP item may have more than 23 digits",
    before: b2500,
    data: "77 A PIC 9(36) COMP VA ALL @12@. 77 B PIC 9(36) COMP. 77 X SZ 36.",
    procedure: "MOVE A TO B. MOVE B TO X. DISPLAY X.",
    shows: "12".repeat(18),
  },
  {
    about: "Appendix C: a literal between @ signs goes with no other item",
    before: b2500,
    data: "77 X SZ 2.",
    procedure: "MOVE @C1@ TO X.",
    fails: "a literal between @ signs goes only with an unsigned integer COMP-2 item",
  },
  {
    about: "§6 USAGE: COMP-4 and COMP-5 are floating, and take one word and two",
    data: '01 R. 03 F COMP-4 VA 1.25E2. 03 D COMP-5. 03 X SZ 1 VA "X".\n01 BYTES REDEFINES R. 03 BYTE SZ 1 OC 19.\n77 S PIC 999.999.',
    procedure: "MOVE 2.E-3 TO D. COMPUTE S ROUNDED = F + D + -.5E0. DISPLAY S BYTE (19).",
    shows: "124.502X",
  },
  {
    about: "§6 SYNCHRONIZED: an item gets whole words, except in a table",
    data: '01 R VA ALL "-". 03 A SZ 1. 03 B SZ 2 SYNC. 03 C SZ 2 SYNC LEFT. 03 D SZ 1 SYNC OC 2.',
    procedure: 'MOVE "A" TO A. MOVE "BB" TO B. MOVE "CC" TO C. MOVE "D" TO D (1) D (2). DISPLAY R.',
    shows: "A---------BBCC----DD",
  },
  {
    about: "§6 SIZE: it describes an item without a picture, and only documents any other",
    data: '01 R SIZE IS 99 CHARACTERS. 03 A SIZE 2 DISPLAY CHARACTERS VA "AB". 03 B SZ 9 PIC 9 VA 1. 03 C SZ 2 COMP-2 VA 61.',
    procedure: 'DISPLAY R "]".',
    shows: "AB1/]",
  },
  {
    about: "§6 PICTURE L and SIZE DEPENDING: the item is its leftmost characters",
    data: "77 N PIC 9 VA 5. 77 L PIC LX(5) DEPENDING ON N.\n01 G SZ 1 TO 5 DEPENDING N. 03 WHOLE SZ 5.",
    procedure: `MOVE "ABCDE" TO L G. MOVE 2 TO N. MOVE "XYZ" TO G. DISPLAY L "]" WHOLE. ${holds('L = "AB"')}`,
    shows: "AB]XYCDE|Y",
  },
  {
    about: "§6 PICTURE L: the length may be zero",
    data: '77 N PIC 9 VA 0. 77 L PIC LX(5) DEPENDING ON N. 77 X SZ 2 VA "AB".',
    procedure: 'MOVE "Q" TO L. MOVE L TO X. DISPLAY "[" X L "]".',
    shows: "[  ]",
  },
  {
    about: "§6 OCCURS: at level 01, and to any depth",
    data: "01 T OC 2 SZ 1.\n01 A OC 2. 02 B OC 2. 03 C OC 2. 04 D OC 2. 05 E OC 2. 06 F OC 2. 07 G OC 2. 08 H OC 2 SZ 1.",
    procedure: 'MOVE "X" TO T (2) H (2 2 2 2 2 2 2 2). DISPLAY T (2) G (2 2 2 2 2 2 2).',
    shows: "X X",
  },
  {
    about: "§6 OCCURS: DEPENDING limits subscripts and SEARCH, and its group keeps its length",
    data: "77 CNT PIC 9 VA 2.\n01 R. 03 F1 SZ 2. 03 F2 SZ 2 OC 1 TO 4 DEPENDING ON CNT INDEXED BY I. 03 F3 SZ 2.",
    procedure: `MOVE "ABCDEFGHIJKL" TO R. DISPLAY R " " F3. SET I TO 1.
      SEARCH F2 AT END DISPLAY "NONE" WHEN F2 (I) = "GH" DISPLAY "FOUND". DISPLAY F2 (3).`,
    shows: "ABCDEFGHIJKL KL|NONE",
    fails: "subscript 3 of f2 is outside 1 to 2",
  },
  {
    about: "§6 OCCURS: under ANSI74 the group varies",
    before: ansi74,
    data: "77 CNT PIC 9 VA 3.\n01 R. 03 E SZ 1 OC 1 TO 4 DEPENDING ON CNT.",
    procedure: 'MOVE "ABCD" TO R. MOVE 2 TO CNT. DISPLAY R "]".',
    shows: "AB]",
  },
  {
    about: "§6 subscripts: any formula, truncated, and one out of range ends the run",
    data: '01 T VA "2314". 03 E PIC 9 OC 4.\n77 X PIC 9V9 VA 1.9.',
    procedure: "DISPLAY E (X * 2) E (E (1)) E (7 MOD 4 + 1) E (X). DISPLAY E (X * 3).",
    shows: "1342",
    fails: "subscript 5 of e is outside 1 to 4",
  },
  {
    about: "§13 OPTIMIZE checks a subscript only against its record",
    before: "$ SET OPTIMIZE",
    data: '01 T VA "123". 03 E PIC 9 OC 2. 03 F PIC 9.\n77 I PIC 9 VA 3.',
    procedure: "DISPLAY E (I). DISPLAY E (I + 1).",
    shows: "3",
    fails: "outside its record",
  },
  {
    about: "§6 PICTURE: hyphens and other characters are inserted as written",
    data: "77 A PIC 99-99-99. 77 B PIC 99:99. 77 C PIC **9 BLANK WHEN ZERO. 77 D PIC Z9/99. 77 E PIC 99-.",
    procedure:
      'MOVE 123176 TO A. MOVE 905 TO B D. MOVE 0 TO C. MOVE -1 TO E. DISPLAY A " " B " " C " " D " " E.',
    shows: "12-31-76 09:05 **0  9/05 01-",
  },
  {
    about: "§6 the Constant Section is read, and LINKAGE owns its storage",
    data: '01 A SZ 1 VA "A". 77 B SZ 1 VA "B".\nCONSTANT SECTION.\n77 C SZ 1 VA "C".',
    linkage: '77 D SZ 1 VA "D".',
    procedure: "DISPLAY A B C D.",
    shows: "ABCD",
  },
  {
    about: "§6 the Constant Section takes no store",
    data: "CONSTANT SECTION.\n77 C PIC 9 VA 1.",
    procedure: "ADD 1 TO C.",
    fails: "C is in the Constant Section, so nothing can be stored into it",
  },
  {
    about: "§6 RANGE, SEGMENT and LOWER-BOUNDS have no effect",
    data: "01 R SEGMENT WITH LOWER-BOUNDS. 03 A PIC 9 RANGE IS 1 THRU 5.",
    procedure: "MOVE 9 TO A. DISPLAY R.",
    shows: "9",
  },
  {
    about: "§6 VALUE: a number is edited, and JUSTIFIED is ignored",
    data: '01 R. 03 A PIC Z9.9 VA 1.5. 03 B PIC XX JUST VA "B". 03 C SZ 2 VA ZEROS.',
    procedure: "DISPLAY R.",
    shows: " 1.5B 00",
  },
  {
    about: "Appendix C: the relaxations of B2500",
    before: b2500,
    environment: "I-O SECTION. FILE-CONTROL. SELECT F ASSIGN DISK.",
    files: 'FD F. 01 FR. 03 FA SZ 2 VA "FA".',
    data: `01 R. 03 FILLER. 05 A SZ 2 VA "AB". 05 B REDEFINES A SZ 2. 05 C REDEFINES B PIC 999 COMP.
      03 N PIC 9 VA 1. 03 E SZ 1 OC 1 TO 2 DEPENDING N.\n01 Q. 03 N PIC 99 VA 7.`,
    procedure: 'MOVE SPACES TO N OF Q. MOVE "12" TO B. IF A = "12" THEN DISPLAY FA Q E (1) C.',
    shows: "FA00 919",
  },
  {
    about: "§7 MOVE: text gives a number its low digits, and a number gives text its picture's",
    data: '77 X SZ 4 VA "A 3Z". 77 N PIC 9(4). 77 W PIC 9(4) COMP. 77 P PIC S9999 COMP-2 VA -124. 77 R SZ 6.',
    procedure:
      'MOVE X TO N W. MOVE P TO R. MOVE W TO X. DISPLAY N " " X " " R "]". MOVE SPACES TO X. MOVE X TO N. DISPLAY N.',
    shows: "1039 1039 0124  ]|0000",
  },
  {
    about: "§7 MOVE: a number that holds spaces sends valid digits",
    data: '01 CARD VA "1 3". 03 N PIC 999.\n77 T PIC 999.',
    procedure: `MOVE N TO T. DISPLAY T. ${holds("N NUMERIC", "T NUMERIC")}`,
    shows: "103|N|Y",
  },
  {
    about: "§7 MOVE: groups of unlike usage are translated",
    data: "01 P COMP-2. 03 FILLER SZ 6.\n01 G. 03 FILLER SZ 7.\n77 W PIC 999 COMP VA 42.",
    procedure: 'MOVE "6F1" TO P. MOVE P TO G. DISPLAY G "]". MOVE W TO G. DISPLAY G "]".',
    shows: "6F1000 ]|042    ]",
  },
  {
    about: "§7 MOVE: a COMP group moves as bits",
    data: withHex("01 W COMP. 03 A PIC 9 VA 255.\n01 R. 03 FILLER SZ 7.", 14),
    procedure: `MOVE W TO R. ${showHex}`,
    shows: "0000000000FF40",
  },
  {
    about: "§7 MOVE: a COMP group is filled with zeros",
    data: withHex('77 X SZ 2 VA "AB".\n01 R COMP. 03 A PIC 9.', 12),
    procedure: `MOVE X TO R. ${showHex} MOVE ZEROS TO R. ${showHex}`,
    shows: "C1C200000000|000000000000",
  },
  {
    about: "§7 MOVE: ZERO clears a table of COMP items, as a VALUE too",
    data: "01 T COMP VA ZEROS. 03 E PIC 9 OC 2.\n01 U COMP-1. 03 F PIC 9 VA 3. 03 FILLER PIC 9 VA 4.\n01 V REDEFINES U COMP. 03 G PIC 9 OC 2.",
    procedure: "ADD 1 TO E (2). DISPLAY E (1) E (2). MOVE 0 TO T U. DISPLAY E (2) F G (2).",
    shows: "01|000",
  },
  {
    about: "§7 MOVE: ZERO to a group does not zero its COMP-2 items",
    data: "01 G. 03 X SZ 2. 03 P PIC 9999 COMP-2.\n01 H COMP-2. 03 Q PIC 99 VA 5.",
    procedure: "MOVE ZERO TO G H. DISPLAY X P Q.",
    shows: "00909000",
  },
  {
    about: "§7 MOVE: a numeric literal loses its sign and point in a group",
    data: "01 G. 03 FILLER SZ 4.",
    procedure: 'MOVE -1.25 TO G. DISPLAY G "]".',
    shows: "125 ]",
  },
  {
    about: "§7 MOVE CORRESPONDING takes several receivers",
    data: '01 A. 03 X SZ 1 VA "X".\n01 B. 03 X SZ 1.\n01 C. 03 Y SZ 1 VA "Y". 03 X SZ 1.',
    procedure: "MOVE CORR A TO B, C. DISPLAY B C.",
    shows: "XYX",
  },
  {
    about: "§7 MOVE: a partial word replaces only its bits, the sign and exponent among them",
    data: withHex(
      '77 X SZ 7 VA "ABCDEFG". 77 W PIC 9(11) COMP-1. 77 N PIC 99 COMP-1 VA 8.\n01 R COMP. 03 V PIC 9 VA 1.',
      12,
    ),
    procedure: `MOVE [X TO W]. MOVE W TO V [47:N * 2 - 1:N]. ${showHex} MOVE W TO V [7:47:8]. ${showHex} MOVE [X TO V]. ${showHex}`,
    shows: "00000000C101|C6000000C101|C1C2C3C4C5C6",
  },
  {
    about: "§7 MOVE: a short item goes to the low end of the word, in its own code",
    data: withHex(
      '77 X SZ 2 VA "AB". 77 P PIC 999 COMP-2 VA 123.\n01 R COMP. 03 V PIC 9 VA -1.',
      12,
    ),
    procedure: `MOVE [X TO V]. ${showHex} MOVE [P TO V]. ${showHex}`,
    shows: "00000000C1C2|000000000123",
  },
  {
    about: "§7 MOVE: the bits must lie within the word",
    data: "77 W PIC 9 COMP.",
    procedure: "MOVE W TO W [3:20:5].",
    fails: "5 bits from bit 3 down are not among bits 47 to 0 of w",
  },
  {
    about: "§7 MOVE: a partial word is that of a COMP item",
    data: "77 W PIC 9 COMP. 77 N PIC 9(6).",
    procedure: "MOVE W TO N [3:3:4].",
    fails: "N is not a binary item, so its bits cannot be moved",
  },
  {
    about: "§6 USAGE: an index data item is eight digits",
    data: '01 R. 03 I INDEX. 03 X SZ 1 VA "X".\n01 BYTES REDEFINES R. 03 BYTE SZ 1 OC 5 INDEXED BY B.',
    procedure: "SET B TO 5. SET I TO B. SET B TO 1. SET B TO I. DISPLAY BYTE (B).",
    shows: "X",
  },
]);

test.run();
