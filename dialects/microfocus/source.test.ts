import { test } from "uvu";
import * as assert from "uvu/assert";
import { cards, read } from "../../core/source/testing.js";
import { microfocusSource as rules } from "./source.js";

const books = {
  "SIZES.cpy": cards(" 78 WIDE VALUE 2 + 3 * 4."),
  "FUNCTION.WS": cards(" 01 :T:-A."),
};
const free = '      $SET SOURCEFORMAT"FREE"\n';

// prettier-ignore
const readings = [
  ["F01 comments", `* ONE\n${cards(" A *> TWO", " B")}`, "A B"],
  ["F01 a tab after the sequence number", "000100\tA\n", "A"],
  ["F02 free format", `${free}A\n* ONE\nD B\nAUTHOR. ME\n    C\n$set sourceformat(fixed)\n000100 E`, "A C E"],
  ["F02 variable format", cards('$SET SOURCEFORMAT"VARIABLE"', `${" A.".padEnd(66)}B`), "A . B"],
  ["F02 from an option", "000100 A", "000100 A", { compilerOptions: { SOURCEFORMAT: "free" } }],
  ["F03 CONSTANT", cards('$SET CONSTANT N (12) CONSTANT T "a"', " PIC X(N) VALUE T OCCURS N"), "PIC ‹X(12)› VALUE «a» OCCURS 12"],
  ["F04 nested $IF", cards("$SET CONSTANT N (2)", "$IF N > 1", "$IF N NOT = 2", ' "', "$ELSE", " A", "$END", "$ELSE", "$IF N = 2", " B", "$END", "$END"), "A"],
  ["F04 DEFINED and SET", cards("$SET IBMCOMP", "$IF X NOT DEFINED", " A", "$END", "$IF IBMCOMP SET", " B", "$END", "$IF __unix DEFINED", " C", "$END"), "A B C"],
  ["F04 a level 78 in a copybook", cards(" COPY SIZES.", "$IF WIDE = 20", " A", "$END"), "78 WIDE VALUE 2 + 3 * 4 . A"],
  ["F05 listing control", cards(" EJECT", " A", "     SKIP2.", ' TITLE "B"'), "A"],
  ["F06 _ is not -", cards(" A_B A-B"), "A_B A-B"],
  ["F07 a private extension and a tag", cards(" COPY FUNCTION.WS REPLACING ==:T:== BY ==X==."), "01 X-A ."],
  ["F10 and F11 literals", cards(` X"0D" & 'a' H"FF" z"b" 1.5E+2`), "X«0D» & «a» H«FF» Z«b» 1.5E+2"],
];

test("F03 $SET gives options", () => {
  const source = cards(
    `$set notrunc sign"ebcdic" PERFORMTYPE "OSVS" DEFAULTBYTE(0)`,
    `$SET ADDRSV"A" ADDRSV'B'`,
    " A",
  );
  assert.equal(read(source, { rules, compilerOptions: { NOBOUND: true } }).tokens[0].options, {
    BOUND: false,
    TRUNC: false,
    SIGN: "EBCDIC",
    "PERFORM-TYPE": "OSVS",
    DEFAULTBYTE: "0",
    ADDRSV: "A B",
  });
});

const faults = [
  [["$IF A DEFINED"], "1:8 unmatched-directive"],
  [["$END"], "1:8 unmatched-directive"],
  [["$IF A", "$END"], "1:8 bad-compile-condition"],
  [[" 78 N VALUE LENGTH OF A.", "$IF N = 1", "$END"], "2:8 unknown-constant-value"],
  [['$SET SIGN"ASCII'], "1:8 bad-directive"],
  [['$SET SOURCEFORMAT"WIDE"'], "1:8 bad-source-format"],
];

for (const [lines, message] of faults) {
  test(`${lines[0]} gives ${message}`, () =>
    assert.equal(read(cards(...lines), { rules }).messages, [message]));
}

for (const [title, source, words, options] of readings) {
  test(title, () => {
    const reading = read(source, { rules, books, ...options });
    assert.equal([reading.words, reading.messages], [words, []]);
  });
}

test.run();
