// What is at a limit converts, and what is beyond it is refused at its place.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { limits } from "../core/source/limits.js";
import { convert } from "../index.js";
import { messagesOf, outputOf, program } from "./testing.js";

const lines = (count, line) =>
  Array.from({ length: count }, (_, index) => line.replaceAll("#", String(index + 1))).join("\n");
const doing = (statements) =>
  program({ data: "01 N PIC 9(4) VALUE 0.", procedure: `${statements}\nDISPLAY N.` });

// The limit, its words, a source of a given size, and what that shows when it is at the limit.
const shapes = {
  "IF in IF": [
    "statementDepth",
    "statements inside one another",
    (n) => doing(`${lines(n, "IF N < # ADD 1 TO N")}.`),
    "0300",
  ],
  "ELSE IF": [
    "statementDepth",
    "statements inside one another",
    (n) => doing(`${lines(n, "IF N = # MOVE 1 TO N ELSE")} MOVE 2 TO N.`),
    "0002",
  ],
  loops: [
    "statementDepth",
    "statements inside one another",
    (n) => doing(`${lines(n, "PERFORM UNTIL N = 1")} ADD 1 TO N\n${lines(n, "END-PERFORM")}.`),
    "0001",
  ],
  phrases: [
    "statementDepth",
    "statements inside one another",
    (n) => doing(`${lines(n, "ADD 99999 TO N SIZE ERROR")} MOVE 3 TO N.`),
    "0003",
  ],
  parentheses: [
    "parenthesisDepth",
    "open parentheses",
    (n) => doing(`COMPUTE N =\n${lines(n, "(1 +")} N\n${lines(n, ")")}.`),
    "0200",
  ],
  operators: [
    "operatorDepth",
    "operators in a row",
    (n) => doing(`COMPUTE N = N\n${lines(n, "+ 1")}.`),
    "0500",
  ],
  ORs: [
    "operands",
    "operands in one list",
    (n) => doing(`IF N = 0\n${lines(n - 1, "OR #")} MOVE 4 TO N.`),
    "0004",
  ],
  addends: [
    "operands",
    "operands in one list",
    (n) => doing(`ADD\n${lines(n, "1")} TO N.`),
    "2000",
  ],
  WHENs: [
    "operands",
    "operands in one list",
    (n) => doing(`EVALUATE TRUE\n${lines(n, "WHEN N < #")} MOVE 5 TO N.`),
    "0005",
  ],
};

for (const [title, [name, words, sourceOf, shown]] of Object.entries(shapes)) {
  const limit = limits[name];
  test(`${limit} ${title} run, and one more is refused`, async () => {
    assert.is(await outputOf(sourceOf(limit)), `${shown}\n`);
    const [message, ...rest] = await messagesOf(sourceOf(limit + 1));
    assert.is(
      message.replace(/^main.cob:\d+:\d+/, ""),
      `: error: the source has more than ${limit.toLocaleString("en-US")} ${words}`,
    );
    assert.equal(rest, []);
  });

  test(`10,000 ${title} exhaust no stack`, async () => {
    const { diagnostics } = await convert([{ name: "a.cob", content: sourceOf(10_000) }], {
      dialect: "ansi",
    });
    assert.equal(
      diagnostics.map(({ code, at }) => [code, at.line > 1]),
      [["over-limit", true]],
    );
  });
}

test("programs inside one another have a limit", async () => {
  const count = limits.programDepth + 1;
  const starts = lines(count, "       IDENTIFICATION DIVISION. PROGRAM-ID. P#.");
  const ends = lines(count, "       END PROGRAM P#.").split("\n").reverse().join("\n");
  assert.equal(await messagesOf(`${starts}\n${ends}\n`), [
    "main.cob:101:8: error: the source has more than 100 programs inside one another",
  ]);
});

test("an EVALUATE may have any number of arms", async () => {
  const arms = lines(3000, "WHEN N + 2500 <= # MOVE # TO N");
  assert.is(await outputOf(doing(`EVALUATE TRUE\n${arms}\nWHEN OTHER MOVE 1 TO N.`)), "2500\n");
});

test("a chain of 3,000 paragraphs runs", async () => {
  assert.is(await outputOf(doing(`${lines(3000, "GO TO P#.\nP#. ADD 1 TO N.")}`)), "3000\n");
});

test("paragraphs have a limit", async () => {
  assert.equal(await messagesOf(doing(lines(limits.paragraphs + 1, "P#."))), [
    "main.cob:10007:8: error: the source has more than 10,000 paragraphs in one program",
  ]);
});

test("data may have all 49 levels", async () => {
  const data = `${lines(48, "# LEVEL-#.")}\n49 LEAF PIC X VALUE "L".`;
  assert.is(
    await outputOf(program({ data, procedure: "DISPLAY LEVEL-1 LEAF OF LEVEL-2." })),
    "LL\n",
  );
});

for (const [kind, line, limit, last] of [
  ["syntax", "MOVE TO N#.", limits.syntaxErrors, "after 50 syntax errors"],
  ["names", "MOVE 1 TO N#.", limits.errors, "the source has more than 100 errors"],
]) {
  test(`errors of ${kind} stop at the limit`, async () => {
    const messages = await messagesOf(doing(lines(500, line)));
    assert.is(messages.length, limit + 1);
    assert.match(messages.at(-1), last);
  });
}

test("code that is too deep for Prettier is written unformatted", async () => {
  const content = doing(
    `${lines(300, "PERFORM 2 TIMES")} COMPUTE N =\n${lines(499, "-")} N\n${lines(300, "END-PERFORM")}.`,
  );
  const { diagnostics, programs } = await convert([{ name: "a.cob", content }], {
    dialect: "ansi",
  });
  assert.equal(
    [diagnostics.map(({ code }) => code), programs[0].converted],
    [["left-unformatted"], true],
  );
});

test.run();
