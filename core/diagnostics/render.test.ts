import { test } from "uvu";
import * as assert from "uvu/assert";
import { error } from "./diagnostic.js";
import { renderDiagnostic } from "./render.js";

const undefinedName = error("undefined-name", (name) => ({
  message: `${name} is not defined`,
  hint: "did you mean TOTAL?",
}));

test("a message has its place, code, frame, COPY chain and hint", () => {
  const copiedAt = { file: "pay.cob", line: 40, column: 12 };
  const diagnostic = undefinedName({ file: "add.cpy", line: 2, column: 18, copiedAt }, "TOTL");
  assert.is(
    renderDiagnostic(diagnostic, { textOf: () => "* ONE\r\n\tADD 1 TO TOTL.\r\n" }),
    [
      "add.cpy:2:18: error: TOTL is not defined [undefined-name]",
      "    2 |         ADD 1 TO TOTL.",
      "      |                  ^~~~",
      "  copied at pay.cob:40:12",
      "  hint: did you mean TOTAL?",
    ].join("\n"),
  );
});

test("source text cannot control the terminal, or flood it", () => {
  const diagnostic = undefinedName({ file: "a\u001b[2J", line: 1, column: 5001 }, "\u001b[1m");
  const text = renderDiagnostic(diagnostic, { textOf: () => `${" ".repeat(5000)}X\u001b[0m` });
  assert.not.match(text, "\u001b");
  assert.match(text, /\| {81}X.*\n +\| {81}\^\n/);
});

test.run();
