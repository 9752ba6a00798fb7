import { test } from "uvu";
import * as assert from "uvu/assert";
import { cards, read } from "../../core/source/testing.js";
import { ndSource as rules } from "./source.js";

const books = { "REC.SYMB": cards(" 01 A.") };

// prettier-ignore
const readings = [
  ["N01 columns", cards(`${" A.".padEnd(66)}DECK`, "/ B", "D C"), "A ."],
  ["N02 the editor's tab line", `% TAB C\n${cards(" A")}`, "A"],
  ["N03 either quote", cards(` 'A"''' "B'"""`), `«A"'» «B'"»`],
  ["N04 REMARKS", cards(" REMARKS. IT'S", "     FREE.", " DATA DIVISION."), "DATA DIVISION ."],
  ["N05 debugging lines", cards(" WITH DEBUGGING MODE.", "D A"), "WITH DEBUGGING MODE . A"],
  ["N06 COPY", cards(" COPY REC. COPY (USER)REC:SYMB."), "01 A . 01 A ."],
  ["N07 *END", `${cards(" STOP RUN.")}*END\n`, "STOP RUN ."],
  ["N08 separators", cards(" 1000. PIC 99, COMP X=19. I <100"), "1000 . PIC ‹99› COMP X = 19 . I < 100"],
  ["N10 decimal comma", cards(" DECIMAL-POINT IS COMMA. 1,5 1, 5"), "DECIMAL-POINT IS COMMA . 1.5 1 5"],
];

test("a tab moves to column 8, then to 12", () => {
  const { tokens } = read("\tA\n\t\tB\n", { rules });
  assert.equal(
    tokens.map(({ at }) => at.column),
    [8, 12],
  );
});

for (const [title, source, words, options] of readings) {
  test(title, () => {
    const reading = read(source, { rules, books, ...options });
    assert.equal([reading.words, reading.messages], [words, []]);
  });
}

test.run();
