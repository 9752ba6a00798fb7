import { test } from "uvu";
import * as assert from "uvu/assert";
import { limits } from "../limits.js";
import { cards, read } from "../testing.js";

// prettier-ignore
const copies = [
  ["the period goes with the statement", " A COPY B. C.", [" X Y"], "A X Y C ."],
  ["a quoted name", ' COPY "b.cpy".', [" X."], "X ."],
  ["a bare name with an extension", " COPY B.CPY.", [" X."], "X ."],
  ["whole words only", " COPY B REPLACING A BY Z.", [' A AB A-1 "A" T(A).'], "Z AB A-1 «A» T ( Z ) ."],
  ["literals", ' COPY B REPLACING "A" BY 12, 3 BY "C".', [" A 'A' 3."], "A 12 «C» ."],
  ["identifiers", " COPY B REPLACING A OF G BY T IN H (1, 2).", [" A OF G A."], "T IN H ( 1 2 ) A ."],
  ["pseudo-text across lines and comments", " COPY B REPLACING ==A, B.== BY ====.", [" A", "* NOTE", " B. C"], "C"],
  ["the first operand that fits wins", " COPY B REPLACING ==A B== BY X A BY Y X BY Z.", [" A B A X A"], "X Y Z Y"],
  ["a debugging line takes part", " COPY B REPLACING ==A B C== BY ==X==.", [" A", "D B", " C"], "X"],
  ["a length in a picture", " COPY B REPLACING ==(N)== BY ==(12)==.", [" PIC X(N)."], "PIC ‹X(12)› ."],
  ["a whole picture", " COPY B REPLACING ==Z,ZZ9.9== BY ==$$,$$9==.", [" PIC Z,ZZ9.9."], "PIC ‹$$,$$9› ."],
  ["not a piece of a picture", " COPY B REPLACING 99 BY X.", [" PIC 99.99 VALUE 99."], "PIC ‹99.99› VALUE X ."],
  ["a tag", " COPY B REPLACING ==:T:== BY ==OLD==.", [" :T:-A W-:T:-1 X:T: :T: (1)"], "OLD-A W-OLD-1 XOLD OLD ( 1 )"],
  ["a tag in parentheses", " COPY B REPLACING ==(T)== BY ==N-==.", [" A (T)B"], "A N-B"],
  ["an empty tag", " COPY B REPLACING ==:T:== BY ====.", [" A :T:B"], "A B"],
  ["LEADING", " COPY B REPLACING LEADING ==WS-== BY ==LK-==.", [" WS-A A-WS-B WS"], "LK-A A-WS-B WS"],
  ["TRAILING", " COPY B REPLACING TRAILING ==-IN== BY ====.", [" A-IN A-IN-B"], "A A-IN-B"],
  ["an operator before the closing ==", " COPY B REPLACING ==A >== BY ==A ===.", [" A > 1"], "A = 1"],
];

for (const [title, statement, book, words] of copies) {
  test(`COPY: ${title}`, () => {
    const reading = read(cards(statement), { books: { "B.cpy": cards(...book) } });
    assert.equal([reading.words, reading.messages], [words, []]);
  });
}

// prettier-ignore
const replacements = [
  ["until OFF", [" A REPLACE ==A== BY ==B==. A", " REPLACE OFF. A"], "A B A"],
  ["until the next", [" REPLACE ==A== BY ==B==. A C", " REPLACE ==C== BY ==D==. A C"], "B C A D"],
  ["ALSO and LAST", [" REPLACE ==A== BY ==B==. REPLACE ALSO ==C== BY ==D==.", " A C REPLACE LAST OFF. A C"], "B D B C"],
  ["until the program ends", [" REPLACE ==A== BY ==B==. A.", " END PROGRAM P. A"], "B . END PROGRAM P . A"],
  ["a partial match at the end", [" REPLACE ==A B C== BY ==X==. A A B"], "A A B"],
  ["is a name where no operand follows", [" MOVE REPLACE TO A."], "MOVE REPLACE TO A ."],
];

for (const [title, lines, words] of replacements) {
  test(`REPLACE: ${title}`, () => {
    const reading = read(cards(...lines));
    assert.equal([reading.words, reading.messages], [words, []]);
  });
}

const books = {
  "OUTER.cpy": cards(" A COPY INNER REPLACING X BY A."),
  "INNER.cpy": cards("* FIRST", " X", "* LAST"),
  "LIB/INNER.cpy": cards(" FROM-LIBRARY"),
  "LOOP.cpy": cards(" COPY LOOP."),
};

test("a library, and replacing at two depths", () => {
  const source = cards(" COPY INNER OF LIB. COPY OUTER REPLACING A BY B.");
  assert.is(read(source, { books }).words, "FROM-LIBRARY B B");
});

test("a copied token knows the statements that brought it", () => {
  const { tokens } = read(cards(" COPY OUTER."), { books });
  const main = { file: "main.cob", line: 1, column: 8 };
  const outer = { file: "OUTER.cpy", line: 1, column: 10, copiedAt: main };
  assert.equal(tokens[1].at, { file: "INNER.cpy", line: 2, column: 8, copiedAt: outer });
});

test("each COPY is recorded, with its comments and whether its text changed", () => {
  const source = cards(
    "* BEFORE",
    " COPY INNER REPLACING Q BY R.",
    " REPLACE ==X== BY ==Y==. COPY INNER.",
  );
  const [first, second] = read(source, { books }).copies;
  assert.equal([first.comments, first.closingComments], [[" BEFORE"], [" LAST"]]);
  assert.equal([first.replaced, second.replaced], [undefined, true]);
});

const faults = [
  [" COPY GONE.", "1:8 copybook-not-found"],
  [" COPY LOOP.", "1:8 recursive-copy"],
  [" COPY INNER", "1:8 unfinished-statement"],
  [" COPY INNER REPLACING A B.", "1:31 bad-copy-or-replace"],
  [" COPY INNER REPLACING ==== BY A.", "1:29 bad-copy-or-replace"],
  [" REPLACE ==A== BY ==B.", "1:8 unfinished-statement"],
];

for (const [line, message] of faults) {
  test(`${line} gives ${message}`, () =>
    assert.equal(read(cards(line), { books }).messages, [message]));
}

const doubling = ({ name }) => {
  const next = `COPY B${Number(name.slice(1)) + 1}.`;
  return { name, content: name === "B40" ? "" : cards(` ${next} ${next}`) };
};
const endless = ({ name }) => ({ name, content: cards(` COPY ${name}X.`) });

const runaways = [
  ["COPY statements", cards(" COPY B0."), doubling],
  ["levels of copied text", cards(" COPY B."), endless],
  ["open parentheses", cards(...Array(limits.parenthesisDepth + 1).fill(" ("))],
  ["characters in a line", "A ".repeat(limits.lineLength) + "\nB\n"],
  ["lines", "\n".repeat(limits.lines) + "A\n"],
  ["errors", cards(...Array(limits.errors + 1).fill(' "'))],
  ["bytes", new Uint8Array(limits.bytes + 1)],
];

for (const [what, source, copybooks] of runaways) {
  test(`too many ${what} are refused`, () => {
    const { tokens, diagnostics } = read(source, { copybooks });
    assert.equal(tokens, []);
    assert.match(diagnostics.at(-1).message, new RegExp(`more than [\\d,]+ ${what}$`));
  });
}

test.run();
