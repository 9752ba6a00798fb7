import { test } from "uvu";
import { testRows } from "../../corpus/rows.js";
import { keys, testScreens } from "../../corpus/screen-rows.js";

const { enter, tab, backtab, backspace, escape, left, home, insert, f1, f2 } = keys;
const special = (clauses) => `CONFIGURATION SECTION.\nSPECIAL-NAMES.\n${clauses}.`;
const status = {
  environment: special("CRT STATUS IS KS CURSOR IS CUR"),
  data: `01 KS.\n 03 KIND PIC X.\n 03 CODE-1 PIC 99 COMP-X.\n 03 PIC X.\n01 CUR PIC 9(4) VALUE 0.
01 A PIC X(4) VALUE "OLD".\n01 N PIC 999.`,
};
const showStatus = "MOVE CODE-1 TO N. DISPLAY KIND AT 0901 ' ' N ' ' A ' ' CUR.";
const form = `01 WHO PIC X(6) VALUE "ANN".\n01 PAY PIC S9(4)V99 COMP-3 VALUE 12.5.\n01 PIN PIC X(4).
01 E PIC -(4)9.99.
SCREEN SECTION.
01 FORM.
 03 BLANK SCREEN.
 03 LINE 2 COL 3 VALUE "Name".
 03 COL PLUS 2 PIC X(6) USING WHO.
 03 LINE PLUS 1 COL 3 VALUE "Pay  ".
 03 PIC -ZZZ9.99 USING PAY.
 03 LINE 4 "Pin".
 03 COL 8 PIC X(4) TO PIN SECURE.`;
const fillForm = "DISPLAY FORM. ACCEPT FORM. MOVE PAY TO E. DISPLAY WHO AT 0901 E '/' PIN.";
const field = (picture, clauses = "") => ({
  data: `01 F PIC ${picture}.`,
  procedure: `ACCEPT F AT 0101 ${clauses}. DISPLAY "[" AT 0301 F "]".`,
});

testScreens("microfocus", [
  {
    about: "F65 entries follow each other, and LINE alone means column 1",
    data: form,
    procedure: "DISPLAY 'GONE' AT 1010. DISPLAY FORM.",
    screen: { 2: "  Name ANN", 3: "  Pay     12.50", 4: "Pin" },
  },
  {
    about: "F65 ACCEPT edits the fields in order, de-edits numbers and hides a SECURE field",
    data: form,
    procedure: fillForm,
    types: [`BO${keys.delete}${tab}-7.25${tab}1234`, enter],
    waiting: { 2: "  Name BO", 3: "  Pay  -   7.25", 4: "Pin", cursor: "4,11" },
    screen: { 2: "  Name BO", 3: "  Pay  -   7.25", 4: "Pin", 9: "BO       -7.25/1234" },
  },
  {
    about: "F65 Enter keeps the fields that were not visited, and Shift-Tab goes back",
    data: form,
    procedure: fillForm,
    types: [`${tab}${backtab}${insert}J${enter}`],
    screen: { 2: "  Name JANN", 3: "  Pay     12.50", 4: "Pin", 9: "JANN     12.50/" },
  },
  {
    about: "F65 a group passes its colours and attributes on",
    data: `SCREEN SECTION.\n01 S BACKGROUND-COLOR 1 FOREGROUND-COLOUR 6.\n 03 BLANK SCREEN.
 03 LINE 1 VALUE "A" HIGHLIGHT.\n 03 VALUE "B" REVERSE-VIDEO UNDERLINE BELL.
 03 VALUE "C" BLINK FOREGROUND-COLOR 4.`,
    procedure: "DISPLAY S.",
    looks: {
      "1,1": "bold brown on blue",
      "1,2": "underline reverse brown on blue",
      "1,3": "blink red on blue",
      "20,70": "brown on blue",
    },
    bells: 1,
  },
  {
    about: "F65 BLANK LINE, ERASE EOL and ERASE EOS",
    data: `SCREEN SECTION.\n01 S.\n 03 LINE 1 COL 3 BLANK LINE.\n 03 LINE 2 COL 3 ERASE EOL.
 03 LINE 4 COL 2 ERASE EOS.`,
    procedure: `DISPLAY "1111" AT 0101 "2222" AT 0201 "3333" AT 0301 "4444" AT 0401 "5" AT 0501.
DISPLAY S.`,
    screen: { 2: "22", 3: "3333", 4: "4" },
  },
  {
    about: "F65 OCCURS gives each element a field, and AT moves a whole screen",
    data: `01 T VALUE "ABCDEF".\n 03 E PIC XX OCCURS 3.
SCREEN SECTION.\n01 S.\n 03 OCCURS 3.\n 05 LINE + 1 COL 2 PIC XX USING E AUTO.`,
    procedure: "DISPLAY S AT 0305. ACCEPT S AT LINE 3 COLUMN 5. DISPLAY T AT 0901.",
    types: ["123456"],
    screen: { 4: "     12", 5: "     34", 6: "     56", 9: "123456" },
  },
  {
    about: "F65 REQUIRED and FULL refuse to be left",
    data: `01 A PIC XX.\n01 B PIC XXX.
SCREEN SECTION.\n01 S.\n 03 LINE 1 PIC XX TO A REQUIRED.\n 03 LINE 2 PIC XXX TO B FULL.`,
    procedure: "ACCEPT S. DISPLAY A AT 0401 B.",
    types: [`${enter}${tab}A${tab}B${enter}CD${enter}`],
    screen: { 1: "A", 2: "BCD", 4: "A BCD" },
    bells: 3,
  },
  {
    about: "F66 every way to give a place",
    data: `01 P PIC 9(4) VALUE 0203.\n01 G.\n 03 PIC 99 VALUE 3.\n 03 PIC 99 VALUE 4.
01 L PIC 9 VALUE 4.`,
    procedure: `DISPLAY "A" AT 0102 "a". DISPLAY "B" AT P. DISPLAY "C" AT G.
DISPLAY "D" AT LINE L COL 5. DISPLAY "E" LINE 5. DISPLAY "F" AT 006006.
MOVE 7 TO LIN. MOVE 2 TO COL. DISPLAY (LIN, COL + 1) "G". DISPLAY ( , 9) "H".
DISPLAY (LIN + 1, 1) "I" (9, 2) "J".`,
    // prettier-ignore
    screen: { 1: " Aa", 2: "  B", 3: "   C", 4: "    D", 5: "E", 6: "     F", 7: "  G     H", 8: "I", 9: " J" },
  },
  {
    about: "F66 a bracketed place under DECIMAL-POINT IS COMMA",
    environment: special("DECIMAL-POINT IS COMMA"),
    data: "01 N PIC Z9,9.",
    procedure: "DISPLAY (2,10) 'A'. ACCEPT (3,2) N.",
    types: [`4,5${enter}`],
    screen: { 2: "         A", 3: "  4,5" },
  },
  {
    about: "F66 each operand has its own attributes",
    procedure: `DISPLAY "A" AT 0101 WITH FOREGROUND-COLOR 14 BACKGROUND-COLOR 3 "B"
 "C" WITH REVERSE-VIDEO "D" UPON CRT-UNDER.`,
    looks: { "1,1": "bold brown on cyan", "1,2": "", "1,3": "reverse", "1,4": "underline" },
    screen: { 1: "ABCD" },
  },
  {
    about: "F66 CONTROL names attributes at run time",
    data: `01 C PIC X(40) VALUE "HIGHLIGHT FOREGROUND-COLOR 2".`,
    procedure: `DISPLAY "A" AT 0101 WITH CONTROL C.`,
    looks: { "1,1": "bold green" },
  },
  {
    about: "F66 SPACES erases the rest, LOW-VALUES only moves, and SIZE repeats a figurative",
    procedure: `DISPLAY "1111" AT 0101 "2222" AT 0201 "3333" AT 0301 "4444" AT 0401.
DISPLAY SPACES AT 0303. DISPLAY LOW-VALUES AT 0102 "x". DISPLAY SPACE AT 0201 WITH SIZE 2.
DISPLAY ALL "-" AT 0501 WITH SIZE 3. DISPLAY ALL X"01" AT 0104. DISPLAY (2, 4) ERASE.`,
    screen: { 1: "1x1", 2: "  2" },
  },
  {
    about: "F66 CONSOLE IS CRT sends plain statements to the screen, but not UPON CONSOLE",
    environment: special("CONSOLE IS CRT"),
    data: "01 A PIC X(3).",
    procedure: `DISPLAY "LONGER". DISPLAY SPACE. ACCEPT A. DISPLAY LOW-VALUE AT 0301.
DISPLAY A UPON CONSOLE.`,
    types: [`ab${enter}`],
    screen: { 1: "ab", 3: "ab" },
  },
  {
    about: "F66 a group shows its named fields, or all of itself with MODE IS BLOCK",
    data: `01 G.\n 03 A PIC X VALUE "A".\n 03 FILLER PIC XX VALUE "--".\n 03 B PIC 9 VALUE 2.`,
    procedure: `DISPLAY "...." AT 0101. DISPLAY G AT 0101. DISPLAY G AT 0201 MODE IS BLOCK.
ACCEPT G AT 0301 WITH AUTO. DISPLAY G AT 0401 MODE BLOCK.`,
    types: ["Z7"],
    screen: { 1: "A..2", 2: "A--2", 3: "Z  7", 4: "Z--7" },
  },
  {
    about: "F66 Enter gives status 0 and the cursor's place",
    ...status,
    procedure: `ACCEPT A AT 0205. ${showStatus}`,
    types: [`N${enter}`],
    screen: { 2: "    NLD", 9: "0 048 NLD  0206" },
  },
  {
    about: "F66 a function key gives status 1 and its number, and stores the field",
    ...status,
    procedure: `MOVE 0207 TO CUR. ACCEPT A AT 0205 WITH UPDATE. ${showStatus}`,
    types: [`E${f2}`],
    screen: { 2: "    OLE", 9: "1 002 OLE  0208" },
  },
  {
    about: "F66 Escape is function key 0",
    ...status,
    procedure: `ACCEPT A AT 0101. ${showStatus}`,
    types: [escape],
    screen: { 1: "OLD", 9: "1 000 OLD  0101" },
  },
  {
    about: "F66 a time-out is an exception with status 9",
    ...status,
    procedure: `ACCEPT A AT 0101 WITH TIME-OUT AFTER 2 ON EXCEPTION ${showStatus.replace(".", "")}`,
    types: [""],
    screen: { 1: "OLD", 9: "9 008 OLD  0101" },
  },
  {
    about: "F66 ON ESCAPE, NOT ON ESCAPE and ACCEPT FROM ESCAPE KEY",
    data: "01 A PIC X.\n01 K PIC 99.\n01 L PIC 9.",
    procedure: `PERFORM VARYING L FROM 2 BY 1 UNTIL L > 4
 ACCEPT A AT 0101 ON ESCAPE DISPLAY "KEY" LINE L NOT ON ESCAPE DISPLAY "END" LINE L END-ACCEPT
 ACCEPT K FROM ESCAPE KEY DISPLAY K LINE L COL 5 END-PERFORM.`,
    types: [f1, escape, enter],
    screen: { 2: "KEY 02", 3: "KEY 01", 4: "END 00" },
  },
  {
    about: "F66 a function key that the program cannot hear only rings",
    ...field("XX"),
    types: [`${f1}A${enter}`],
    screen: { 1: "A", 3: "[A ]" },
    bells: 1,
  },
  {
    about: "ACCEPT OMITTED waits for any key",
    procedure: "DISPLAY 'A' AT 0101. ACCEPT OMITTED. DISPLAY 'B' AT 0201.",
    types: ["x"],
    screen: { 1: "A", 2: "B" },
  },
  {
    about: "text is edited in place, and takes no more than its length",
    ...field("X(4)", "WITH PROMPT UPPER"),
    types: [`abx${backspace}cdE${home}${keys.delete}${keys.end}${left}`, enter],
    waiting: { 1: "BCD_", cursor: "1,3" },
    screen: { 1: "BCD", 3: "[BCD ]" },
    bells: 1,
  },
  {
    about: "a number refuses letters and digits that do not fit",
    ...field("9(3)"),
    types: [`4x2${enter}`],
    screen: { 1: "042", 3: "[042]" },
    bells: 1,
  },
  {
    about: "an edited number is aligned on its point",
    ...field("ZZ,ZZ9.99-"),
    types: [`1234.5-${enter}`],
    screen: { 1: " 1,234.50-", 3: "[ 1,234.50-]" },
  },
  {
    about: "a date passes over its slashes",
    ...field("99/99/99", "AUTO"),
    types: ["311299"],
    screen: { 1: "31/12/99", 3: "[31/12/99]" },
  },
  {
    about: "PIC A takes only letters",
    ...field("A(3)"),
    types: [`a1b${enter}`],
    screen: { 1: "ab", 3: "[ab ]" },
  },
  {
    about: "RIGHT-JUSTIFY and ZERO-FILL",
    ...field("X(4)", "WITH RIGHT-JUSTIFY ZERO-FILL"),
    types: [`7A${enter}`],
    screen: { 1: "  7A", 3: "[007A]" },
  },
  {
    about: "Ctrl-C ends the run and restores the terminal",
    ...field("X(4)", "WITH REVERSE-VIDEO"),
    types: ["a\x03"],
    fails: "the program was interrupted from the keyboard",
    looks: { "1,1": "reverse" },
  },
  {
    about: "a run-time error leaves the terminal as it was",
    data: "01 T.\n 03 E PIC X OCCURS 2.\n01 I PIC 9.",
    procedure: "ACCEPT I AT 0501 WITH BLINK. MOVE 'A' TO E (I).",
    types: [`7${enter}`],
    fails: "main.cob:9",
    screen: { 5: "7" },
  },
  {
    about: 'X"AF" reads a key, and chooses the keys that end a field',
    ...status,
    data: `${status.data}\n01 FN PIC 99 COMP-X.\n01 KEYS-SET PIC X(4).`,
    procedure: `MOVE 26 TO FN. CALL X"AF" USING FN KS. DISPLAY KS (1:2) AT 0301. CALL X"E5".
MOVE 1 TO FN. MOVE X"00310101" TO KEYS-SET. CALL X"AF" USING FN KEYS-SET.
MOVE X"01320502" TO KEYS-SET. CALL X"AF" USING FN KEYS-SET. ACCEPT A AT 0101. ${showStatus}`,
    types: ["q", f1 + keys.down],
    screen: { 1: "OLD", 3: "3q", 9: "2 006 OLD  0101" },
    bells: 2,
  },
  {
    about: "a part of the screen is saved, covered and restored",
    data: `01 P PIC XX VALUE X"0102".\n01 N PIC XX COMP-X VALUE 3.\n01 C PIC XXX.\n01 T PIC XXX.`,
    procedure: `DISPLAY "abcde" AT 0202 WITH FOREGROUND-COLOR 2.
CALL "CBL_READ_SCR_CHATTRS" USING P C T N. CALL "CBL_CLEAR_SCR" USING " " X"17".
CALL "CBL_WRITE_SCR_CHATTRS" USING P C T N. MOVE 1 TO N.
CALL "CBL_WRITE_SCR_N_ATTR" USING P X"4E" N.
CALL "CBL_WRITE_SCR_CHARS" USING X"0400" "xy" N.`,
    screen: { 2: "  bcd", 5: "x" },
    looks: { "2,3": "bold brown on red", "2,4": "green on black", "5,1": "white on blue" },
  },
  {
    about: "the cursor, single characters and the size of the screen",
    data: "01 P PIC XX.\n01 C PIC X.\n01 L PIC 99.\n01 W PIC 99.",
    procedure: `CALL "CBL_SET_CSR_POS" USING X"0203". CALL "CBL_READ_KBD_CHAR" USING C.
CALL X"82" USING C. CALL "CBL_GET_CSR_POS" USING P. ACCEPT L FROM LINES. ACCEPT W FROM COLUMNS.
IF P = X"0204" DISPLAY L AT 0501 "x" W.`,
    types: ["k"],
    waiting: { cursor: "3,4" },
    screen: { 3: "   k", 5: "25x80" },
  },
  {
    about: "a character that the program cannot store is refused",
    ...field("XX"),
    types: [`€é${enter}`],
    screen: { 1: "é", 3: "[é ]" },
    bells: 1,
  },
]);

testRows("microfocus", [
  {
    about: "without a terminal each field reads a line, and changed lines are printed",
    data: form,
    procedure: fillForm,
    options: { stdin: "BO\n-7.25\n1234\n" },
    shows: "  Name ANN|  Pay     12.50|Pin|  Name BO|  Pay  -   7.25|BO       -7.25/1234",
  },
  {
    about: "a line of a script may end in a key",
    ...status,
    procedure: `ACCEPT A AT 0101. ${showStatus}`,
    options: { stdin: "NEW<F5>\n" },
    shows: "NEW|1 005 NEW  0104",
  },
  {
    about: "a number that does not fit is refused whole and asked for again",
    ...field("9(3)"),
    options: { stdin: "1234\n12\n" },
    shows: "012|[012]",
    stderr: '"1234" does not fit the field at line 1, column 1\n',
  },
  {
    about: "the end of a script is an error with its line",
    ...field("X"),
    fails: "main.cob:7: error: the input ended while a screen was waiting for it",
  },
]);

test.run();
