import { test } from "uvu";
import * as assert from "uvu/assert";
import { cards, read } from "../../core/source/testing.js";
import { compaqSource as rules } from "./source.js";

const books = { "REC.LIB": "01 A.\n", "TEXTS/REC.LIB": "01 B.\n" };

// prettier-ignore
const readings = [
  ["C01 terminal format", `MOVE A\n* ONE\n/ TWO\n${"B".padStart(90)}\n-  C`, "MOVE A BC"],
  ["C01 a continued literal is not padded", 'MOVE "A \n-  "B"', "MOVE «A B»"],
  ["C01 a tab reaches area B", "AUTHOR. ME\n\tAND YOU.\nDATA DIVISION.", "DATA DIVISION ."],
  ["C01 ANSI format", cards(`${" A.".padEnd(66)}DECK`), "A .", { compilerOptions: { ANSI_FORMAT: true } }],
  ["C02 conditional lines are comments", "MOVE A\n\\X B", "MOVE A"],
  ["C02 debugging mode compiles them all", "WITH DEBUGGING MODE.\n\\X B\n\\D C", "WITH DEBUGGING MODE . B C"],
  ["C02 CONDITIONALS", "MOVE A\n\\X B\n\\Y C", "MOVE A C", { compilerOptions: { CONDITIONALS: "(y,z)" } }],
  ["C02 in ANSI format", cards(" A", "X B", "Y C"), "A B", { compilerOptions: { CONDITIONALS: "X" } }],
  ["C03 _ is - in a name", 'MOVE "A_B" TO app$k_limit PIC $$9', "MOVE «A_B» TO APP$K-LIMIT PIC ‹$$9›"],
  ["C04 literals", "MOVE 'A' x'1b' 1.5E3", "MOVE «A» X«1b» 1.5E3"],
  ["C07 COPY", 'COPY "SRC:[A.B]REC.LIB;2".\nCOPY REC.\nCOPY REC IN "TEXTS.TLB".', "01 A . 01 A . 01 B ."],
  ["C08 a dictionary record", 'COPY "CDD$TOP.X.REC" FROM DICTIONARY.', "01 A ."],
];

test("C15 a structured comment sets alignment until its end", () => {
  const { tokens } = read("A\n*DC SET ALIGNMENT\nB\n*DC END-SET ALIGNMENT\nC", { rules });
  assert.equal(
    tokens.map(({ options }) => options.ALIGNMENT === true),
    [false, true, false],
  );
});

for (const [title, source, words, options] of readings) {
  test(title, () => {
    const reading = read(source, { rules, books, ...options });
    assert.equal([reading.words, reading.messages], [words, []]);
  });
}

test.run();
