import { test } from "uvu";
import * as assert from "uvu/assert";
import { cards, read } from "../../core/source/testing.js";
import { multicsSource as rules } from "./source.js";

const books = { "rec.incl.cobol": cards(" 01 a."), "lib/rec.incl.cobol": cards(" 01 b.") };

// prettier-ignore
const readings = [
  ["M01 column 72 is no margin", cards(`${" a".padEnd(66)}b`, " c", " d"), "A B C D"],
  ["M02 card images", cards(`${" a".padEnd(66)}b`), "A", { format: "fixed" }],
  ["M03 terminal format", "move\ta\n* one\n      * two\n  * b\n-c\nd*x\na*y", "MOVE A * BC Y"],
  ["M03 debugging lines", "with debugging mode.\nd*x\nda*y", "WITH DEBUGGING MODE . X Y"],
  ["M03 a comment entry runs to the next header", "author. me\nand you.\n   data division.", "DATA DIVISION ."],
  ["M03 a number in a comment entry is no level", "date-written.\n 1 may.\ndata division.", "DATA DIVISION ."],
  ["M04 literals keep their case", cards(' pic x(2) value "aB"'), "PIC ‹X(2)› VALUE «aB»"],
  ["M05 a continued literal is not padded", cards(' "ab ', "* note", '-  "cd"'), "«ab cd»"],
  ["M06 character codes", cards(' "A"09"B" ""7F"" ""4869"!" "a"2221"" """" "" ""V0""'), '«A\tB» «\x7f» «Hi!» «a"!» «"» «» «\u01f0»'],
  ["M08 COPY", cards(" copy rec. copy rec of lib replacing b by c."), "01 A . 01 C ."],
  ["M09 REPLACE", cards(" replace ==a== by ==b==. a replace off. a"), "B A"],
  ["M10 apostrophes, _ and $", cards(" move 'x' to a_b$c"), "MOVE «x» TO A_B$C"],
];

test("M03 area A is inferred", () => {
  const source = "procedure division.\n   one.\nmove a to\nb.\nexit.\na*two section.";
  const inAreaA = read(source, { rules }).tokens.filter((token) => token.inAreaA);
  assert.equal(
    inAreaA.map(({ text }) => text),
    ["PROCEDURE", "ONE", "TWO"],
  );
});

for (const [title, source, words, options] of readings) {
  test(title, () => {
    const reading = read(source, { rules, books, ...options });
    assert.equal([reading.words, reading.messages], [words, []]);
  });
}

test.run();
