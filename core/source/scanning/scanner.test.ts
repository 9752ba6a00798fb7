import { test } from "uvu";
import * as assert from "uvu/assert";
import { cards, read } from "../testing.js";

const toMargin = (text) => text.padStart(66);

// prettier-ignore
const readings = [
  ["words fold case", [" move Total-1 to 2nd-Row."], "MOVE TOTAL-1 TO 2ND-ROW ."],
  ["numbers", [" 1 -2 +3.5 .25 -.5 1.5E-3 7. 1-2"], "1 -2 +3.5 .25 -.5 1.5E-3 7 . 1-2"],
  ["a sign after an operand is an operator", [" A+1 T(I)-1 T(I +1) X=-1"], "A + 1 T ( I ) - 1 T ( I +1 ) X = -1"],
  ["operators", [" A**2 <= B >= C <> D(1:2)"], "A ** 2 <= B >= C <> D ( 1 : 2 )"],
  ["commas and semicolons only separate", [" A, B; C,D"], "A B C D"],
  ["literals", [` "A""B" 'it''s' "'" "" x"0d0A"`], `«A"B» «it's» «'» «» X«0d0A»`],
  ["a period that touches the next word", [" P1.MOVE A TO B.."], "P1 . MOVE A TO B . ."],
  ["pictures", [" PIC x(10). PICTURE IS $z,zz9.99cr VALUE 0."], "PIC ‹X(10)› . PICTURE IS ‹$Z,ZZ9.99CR› VALUE 0 ."],
  ["pictures that end in a point or a comma", [" PIC 9.. PIC 9,. PIC 99, COMP"], "PIC ‹9.› . PIC ‹9,› . PIC ‹99› COMP"],
  ["a picture on the next line", [" PIC", "     IS", "     S9(3)V9 COMP."], "PIC IS ‹S9(3)V9› COMP ."],
  ["spaces in a picture's parentheses", [" PIC X (4) PIC 9( 2 )V9."], "PIC ‹X(4)› PIC ‹9(2)V9› ."],
  ["decimal comma", [" DECIMAL-POINT IS COMMA.", " 1,5 1, 5 -,25 PIC 9.999,99."], "DECIMAL-POINT IS COMMA . 1.5 1 5 -.25 PIC ‹9.999,99› ."],
  ["decimal comma ends with its program", [" PROGRAM-ID. A. DECIMAL-POINT COMMA.", " END PROGRAM A. 1,5"], "PROGRAM-ID . A . DECIMAL-POINT COMMA . END PROGRAM A . 1 5"],
  ["a continued word", [" MOVE TOT   ", "* between", "", "-    AL TO 12", "-  34."], "MOVE TOTAL TO 1234 ."],
  ["a continued literal runs through column 72", [' "AB'.padStart(63), '-    "CD".'], "«AB   CD» ."],
  ["a doubled quote split by the margin", [toMargin('"AB"'), '-    ""CD".'], '«AB"CD» .'],
  ["a closed literal is not continued", [' "AB"', '-    "CD".'], "«AB» «CD» ."],
  ["the identification field", [`${" A.".padEnd(66)}DECK0001`], "A ."],
  ["a floating comment", [` A "*>" *> it's B`, " C"], "A «*>» C"],
  ["a comment entry", [" AUTHOR. O'HARA, COPY X.", "     MORE \"TEXT", " DATA DIVISION."], "DATA DIVISION ."],
  ["an indented comment entry", ["     AUTHOR. ME.", "         AND YOU.", "     DATA DIVISION."], "DATA DIVISION ."],
  ["comment paragraphs are names later on", [" PROCEDURE DIVISION.", " SECURITY. EXIT."], "PROCEDURE DIVISION . SECURITY . EXIT ."],
  ["debugging lines are comments", [" A", 'D    B "', " C"], "A C"],
  ["debugging mode", [" X WITH DEBUGGING MODE.", "D    B", "d C", " D"], "X WITH DEBUGGING MODE . B C D"],
  ["EXEC", [" EXEC SQL SELECT 'END-EXEC'", "   FROM T END-EXEC. PERFORM EXEC"], "{SQL SELECT 'END-EXEC'\nFROM T} . PERFORM EXEC"],
];

for (const [title, lines, words] of readings) {
  test(title, () => {
    const reading = read(cards(...lines));
    assert.equal([reading.words, reading.messages], [words, []]);
  });
}

const faults = [
  [[' MOVE "AB TO C.'], "1:13 unclosed-literal"],
  [[" A", "X B", " C"], "2:7 bad-indicator"],
  [["-    A"], "1:8 stray-continuation"],
  [[' X"4G"'], "1:8 bad-hex-literal"],
  [[" DECIMAL-POINT IS COMMA.", " 1.5"], "2:8 wrong-decimal-point"],
  [[" EXEC SQL COMMIT."], "1:8 unclosed-exec"],
  [["$SET FOO"], "1:8 unknown-directive"],
];

for (const [lines, message] of faults) {
  test(message, () => assert.equal(read(cards(...lines)).messages, [message]));
}

test("a token knows its place, its area and what stands before it", () => {
  const { tokens } = read(cards(" P.  Add A,B", "-    C (1)"));
  assert.equal(
    tokens.map(({ spelling, at, inAreaA, after }) => [
      spelling,
      at.line,
      at.column,
      inAreaA,
      after,
    ]),
    [
      ["P", 1, 8, true, "space"],
      [".", 1, 9, true, "nothing"],
      ["Add", 1, 12, false, "space"],
      ["A", 1, 16, false, "space"],
      ["BC", 1, 18, false, "comma"],
      ["(", 2, 14, false, "space"],
      ["1", 2, 15, false, "nothing"],
      [")", 2, 16, false, "nothing"],
    ],
  );
});

test("comments go to the next token, and one at the end of a line to that line", () => {
  const { tokens, closingComments } = read(cards("* ONE", " A", " B *> TWO", "/ THREE"));
  assert.equal(
    [...tokens.map(({ comments }) => comments), closingComments],
    [[" ONE"], [" TWO"], [" THREE"]],
  );
});

test("a directive changes the format from the next line", () => {
  assert.is(read(cards(" A", " >>SOURCE FORMAT IS FREE") + "MOVE B TO C\n").words, "A MOVE B TO C");
});

test.run();
