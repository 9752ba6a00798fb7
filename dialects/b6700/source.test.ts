import { test } from "uvu";
import * as assert from "uvu/assert";
import { cards, read } from "../../core/source/testing.js";
import { b6700Source as rules } from "./source.js";

const books = {
  "REC.cpy": cards(" 01 DUMMY SZ 4.", "    05 A PIC X."),
  "PARTS.cpy": cards("    05 A PIC X."),
  "LIB/STEPS": cards(" A.", " B.", " C.", " D."),
  "OPTS.cpy": cards("$ SET OMIT"),
};
const procedure = " PROCEDURE DIVISION.";

// prettier-ignore
const readings = [
  ["§3 only the double quote delimits", [` "IT'S" ""`], "«IT'S» «»"],
  ["§13 OMIT and VOID", [" A", "$ SET OMIT", " B", "$ POP OMIT SET VOID", " C", "$ RESET VOID", " D"], "A D"],
  ["§13 NOT, AND, OR, IMP, EQV", ["$ SET T", "$ SET OMIT = T OR F AND F", " A", "$ SET OMIT = NOT (T IMP F) EQV F", " B"], "B"],
  ["§13 FREE", ["$ SET FREE", "MOVE A", "* NOTE", "DISPLAY B"], "MOVE A DISPLAY B"],
  ["§13 SAVE and FROM", ["$ SET SAVE", " A", "$ POP SAVE", " B", "$ FROM 100", "$ FROM 000100"], "B A A"],
  ["§13 a saved title", ['$ SET SAVE "X/Y"', " 01 A SZ 3.", "$ RESET SAVE", ' 01 B COPY "X/Y".', '$ FROM "X/Y"'], "01 B SZ 3 . 01 A SZ 3 ."],
  ["§13 FROM a library", ['$ FROM "LIB/STEPS" 200 THRU 300'], "B . C ."],
  ["§2 separators", [" X=(A+B)*C T(I,J) T(A +2) A - B ."], "X = ( A + B ) * C T ( I J ) T ( A +2 ) A - B ."],
  ["§4 PROGRAM-ID holds a comment entry", [" PROGRAM-ID. PAY ROLL'S \"1.", "     MORE.", " DATA DIVISION. PREPARED FOR B-6700."], "PROGRAM-ID . PAY . DATA DIVISION ."],
  ["§4 its name on the next line", [" PROGRAM-ID.", '     "PAY" RUN.', " DATA DIVISION."], "PROGRAM-ID . «PAY» . DATA DIVISION ."],
  ["§13 NOTE is a name by default", [procedure, " NOTE. EXIT."], "PROCEDURE DIVISION . NOTE . EXIT ."],
  ["§13 a NOTE sentence", ["$ SET USASI", procedure, " P. EXIT. NOTE \"A", "     B. STOP RUN."], "PROCEDURE DIVISION . P . EXIT . STOP RUN ."],
  ["§13 a NOTE paragraph", ["$ SET B2500", procedure, " P.  NOTE A. B.", "     C.", " Q."], "PROCEDURE DIVISION . P . Q ."],
  ["§8 the library's own level and name are dropped", [" 1 X COPY REC."], "1 X SZ 4 . 05 A PIC ‹X› ."],
  ["§8 subordinate entries are kept", [" 01 X COPY PARTS."], "01 X . 05 A PIC ‹X› ."],
  ["§8 FROM and THRU", [' COPY "*LIB/STEPS ON DISK." FROM 300.', ' COPY "LIB/STEPS" THRU 100.'], "C . D . A ."],
  ["§8 REPLACING by any text", [' COPY "LIB/STEPS" REPLACING A BY X OF Y (1), B BY "Z" C BY 1 + 2.'], "X OF Y ( 1 ) . «Z» . 1 + 2 . D ."],
  ["§13 cards in a library count", [" COPY OPTS.", " A", "$ POP OMIT", " B"], "B"],
  ["§13 unless LIBDOLLAR is reset", ["$ RESET LIBDOLLAR", " COPY OPTS.", " A"], "A"],
  ["§2 hexadecimal literals", [" MOVE ALL @c1F@ TO A"], "MOVE ALL @«C1F» TO A"],
  ["PC opens a picture where it is reserved", [" PC 9.9", "$ SET B2500", " PC X(2)"], "PC 9.9 PC ‹X(2)›"],
];

for (const [title, lines, words] of readings) {
  test(title, () => {
    const reading = read(cards(...lines), { rules, books });
    assert.equal([reading.words, reading.messages], [words, []]);
  });
}

// prettier-ignore
const settings = [
  ["§13 system options add up", "$ SET ANSI74", "ANSI74 B6700"],
  ["§13 POP restores", "$ SET USASI\n$ RESET USASI\n$ POP USASI. RESET B6700", "B6700 USASI"],
  ["§13 POP of an empty stack", "$ SET OLDNOT\n$ POP OLDNOT OLDNOT", "B6700"],
  ["§13 no action word starts afresh", "$ SET OLDNOT\n$ B2500", "B2500 B6700"],
  ["§13 LEVEL resets nothing", "$ SET OLDNOT\n$ LEVEL 3 PAGE", "B6700 OLDNOT"],
  ["§13 $ in column 8", "       $ SET S360", "B6700 S360"],
  ["§13 one system is always set", "$ RESET B6700", "B6700"],
];

for (const [title, text, expected] of settings) {
  test(title, () => {
    const { options } = read(`${text}\n${cards(" A")}`, { rules }).tokens[0];
    const set = Object.keys(options).filter(
      (name) => options[name] === true && name !== "LIBDOLLAR",
    );
    assert.is(set.toSorted().join(" "), expected);
  });
}

test("§13 each token has the options in force at its card", () => {
  const { tokens } = read(cards(" A", "$ SET ANSI74", " B", "$ POP ANSI74", " C"), { rules });
  assert.equal(
    tokens.map(({ options }) => options.ANSI74 === true),
    [false, true, false],
  );
});

const faults = [
  [[" A", "D B", " C"], "2:7 bad-indicator"],
  [["$ SET OMIT = (A"], "1:8 bad-dollar-card"],
  [["$ FROM 900"], "1:8 nothing-saved"],
  [["$ SET OMIT", " A"], "1:8 skipped-to-end"],
  [[' COPY "LIB/STEPS" FROM 900.'], "1:8 empty-copy-range"],
];

for (const [lines, message] of faults) {
  test(message, () => assert.equal(read(cards(...lines), { rules, books }).messages, [message]));
}

test.run();
