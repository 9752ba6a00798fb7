import { test } from "uvu";
import * as assert from "uvu/assert";
import { classifySource, formatOf, standardRules } from "../index.js";
import { cards, read } from "../testing.js";

const header = [" IDENTIFICATION DIVISION.", " PROGRAM-ID. P.", " PROCEDURE DIVISION."];
const body = [...header, "     DISPLAY A.", "     STOP RUN."];
const behind = (sequence, lines) => lines.map((line) => `${sequence}${line}\n`).join("");
const long = `     DISPLAY "${"X".repeat(70)}".`;

const formats = [
  ["sequence numbers", cards(...body), "fixed"],
  ["a blank sequence area", behind("      ", body), "fixed"],
  ["five-digit numbers", behind("00010 ", body), "fixed"],
  [
    "numbers that are set to the right",
    `     1* ABOUT\n     2* THIS\n${behind("   100", body)}`,
    "fixed",
  ],
  ["words in the sequence area", behind("CHG-01", body), "fixed"],
  ["identification fields", cards(...body.map((line) => `${line.padEnd(66)}DECK 001`)), "fixed"],
  ["a literal that passes column 72", cards(...header, long), "variable"],
  [
    "a statement that passes column 72",
    cards(...header, `     MOVE ${"A".repeat(52)} TO B.`),
    "variable",
  ],
  [
    "text in column 1",
    behind(
      "",
      body.map((line) => line.slice(1)),
    ),
    "free",
  ],
  ["text indented by two", behind(" ", body), "free"],
  [
    "only a paragraph name in column 1",
    behind("      ", header) + "MAIN.\n       STOP RUN.\n",
    "free",
  ],
  ["entries in column 1", "01  A.\n    05  B PIC X.\n", "free"],
];

for (const [title, content, format] of formats) {
  test(`${title}: ${format}`, () =>
    assert.is(formatOf({ name: "p", content }, standardRules), format));
}

test("reading past column 72 is reported, and --format settles it", () => {
  assert.equal(read(cards(...header, long)).messages, ["4:73 long-lines"]);
  assert.equal(read(cards(...header, long), { format: "variable" }).messages, []);
  assert.equal(read(cards(...header, long), { format: "fixed" }).messages, [
    "4:20 unclosed-literal",
  ]);
});

test("a period in column 73 is dropped with a warning", () => {
  const { words, messages } = read(cards(" A.", `${"B".padStart(66)}.`, " C."));
  assert.equal([words, messages], ["A . B C .", ["2:73 text-past-margin"]]);
});

test("padding that goes into a continued literal is reported", () => {
  const messagesOf = (...lines) => read(cards(...lines), { format: "variable" }).messages;
  assert.equal(messagesOf(' "AB  ', '-    "CD".  '), ["1:8 padded-literal"]);
  assert.equal(messagesOf(' "AB  ', '-    "CD".'), []);
});

test("a copybook keeps its program's format unless it shows another", () => {
  const books = { "FREE.cpy": "01  A PIC X.\n", "CARDS.cpy": cards(" 01  B PIC X.") };
  const expected = "01 A PIC ‹X› . 01 B PIC ‹X› . C";
  assert.is(read(cards(" COPY FREE. COPY CARDS.", " C"), { books }).words, expected);
  assert.is(read("COPY FREE. COPY CARDS.\nC", { books }).words, expected);
});

const kinds = [
  ["PAY", cards(...body), "program"],
  ["pay.txt", "procedure division.\ndisplay 'x'.\n", "program"],
  ["REC.WS", cards(" 01  REC.", "     05  A PIC X."), "copybook"],
  ["STEPS", "    MOVE A TO B.\n", "copybook"],
  ["clause.cpy", "           LABEL RECORDS STANDARD\n", "copybook"],
  ["README.md", "# Pay\n\n```\n" + cards(...body) + "```\n", "other"],
  ["notes", "The PROGRAM-ID and the PROCEDURE DIVISION are missing.\n", "other"],
  ["run.jcl", "//PAY JOB (1)\n//GO EXEC PGM=PAY\n", "other"],
  ["pay.dat", "000100SMITH     0450\n000200JONES     0320\n", "other"],
  ["pay.exe", Uint8Array.from({ length: 999 }, (_, index) => (index * index) % 256), "other"],
];

for (const [name, content, kind] of kinds) {
  test(`${name} is: ${kind}`, () => assert.is(classifySource({ name, content }), kind));
}

test.run();
