// Each search is run beside a plain loop with the same condition, over each way to store a key.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { outputOf, program, runCobol } from "../../../corpus/testing.js";

const texts = ['"A"', '"A B"', '"AB"', '"B1"', '"Z"'];
const numbers = ["-7", "0", "3", "40", "900"];
const soughtTexts = [
  '"A B"',
  '"AB     "',
  '"AB    X"',
  '"0"',
  '"ZZZ"',
  "SPACES",
  "WIDE",
  "W",
  "WIDE (1:2)",
];
const soughtNumbers = ["-8", "0", "40", "41", "900", "12345678901", "N", "M (N)"];
const kinds = [
  ["PIC X(3)", texts, soughtTexts],
  ["PIC S999", numbers, soughtNumbers],
  ["PIC S999 PACKED-DECIMAL", numbers, soughtNumbers],
  ["PIC S9(12) COMP", numbers, soughtNumbers],
];

const dataOf = (key, overlay) => `01 I PIC 9. 01 J PIC 9. 01 N PIC 9 VALUE 3.
01 MS. 05 M PIC 99 VALUE 40 OCCURS 3.
01 WIDE PIC X(8) VALUE "B1". 01 W. 05 FILLER PIC X VALUE "Z".
01 T. 05 PAGE-ROW OCCURS 2.
  10 ROW OCCURS 5 ASCENDING KEY K INDEXED BY X.
    15 OTHER-PART PIC 99. 15 K ${key}.
${overlay}`;

/** Prints a line wherever the search and the loop end at different elements. */
const check = (all, condition) => `PERFORM VARYING I FROM ${all ? 1 : 2} BY 1 UNTIL I > 5
      OR ${condition.replace("X)", "I)")} CONTINUE END-PERFORM.
    SET X TO 2. SEARCH ${all ? "ALL" : ""} ROW AT END MOVE 6 TO J
      WHEN ${condition} SET J TO X.
    IF I NOT = J DISPLAY '${condition} ' I J.`;

for (const [key, values, sought] of kinds) {
  for (const overlay of ["", "01 U REDEFINES T PIC X."]) {
    test(`a key of ${key}${overlay && ", redefined"}`, async () => {
      const checks = sought.flatMap((value) => [
        check(true, `K (2, X) = ${value}`),
        check(false, `${value} < K (2, X)`),
        ...["=", "NOT =", "<", "NOT <", "NOT >"].map((is) =>
          check(false, `K (2, X) ${is} ${value}`),
        ),
      ]);
      const filling = values.map((value, i) => `MOVE ${value} TO K (2, ${i + 1}).`);
      const procedure = [...filling, ...checks, 'DISPLAY "DONE".'].join("\n    ");
      assert.is(await outputOf(program({ data: dataOf(key, overlay), procedure })), "DONE\n");
    });
  }
}

const counted = (procedure) =>
  program({
    data: `01 C PIC 9 VALUE 3. 01 J PIC 9.
01 T. 05 K PIC X OCCURS 0 TO 4 DEPENDING ON C
      ASCENDING KEY K INDEXED BY X.`,
    procedure: `MOVE 4 TO C. MOVE "ABCD" TO T. SET X TO 1.\n    ${procedure}`,
  });

test("a search ends at the DEPENDING ON count", async () => {
  const each = (verb) => `SET X TO 1 ${verb} K AT END DISPLAY "-"
      WHEN K (X) = "B" DISPLAY "B" END-SEARCH`;
  const procedure = `PERFORM VARYING C FROM 0 BY 1 UNTIL C > 2
      ${each("SEARCH")}\n      ${each("SEARCH ALL")} END-PERFORM.`;
  assert.is((await outputOf(counted(procedure))).replaceAll("\n", ""), "----BB");
});

for (const [start, verb] of [
  ["MOVE 0 TO C.", "SEARCH"],
  ["MOVE 0 TO C.", "SEARCH ALL"],
  ["SET X UP BY 4.", "SEARCH"],
]) {
  test(`${start} ${verb} looks at no element, and so not at the value`, async () => {
    const procedure = `MOVE 0 TO J. ${start}
    ${verb} K AT END DISPLAY "-"
      WHEN K (X) = T (J:1) CONTINUE.`;
    assert.is(await outputOf(counted(procedure)), "-\n");
  });
}

for (const [start, subscript] of [
  ["SET X DOWN BY 1.", 0],
  ["MOVE 9 TO C.", 5],
]) {
  test(`a search that reaches element ${subscript} is a fault`, async () => {
    const { stderr } = await runCobol(counted(`${start} SEARCH K WHEN K (X) = "Z" CONTINUE.`));
    assert.match(stderr, `subscript ${subscript} of k is outside`);
  });
}

test.run();
