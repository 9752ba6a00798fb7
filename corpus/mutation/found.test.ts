// The faults that mutants have shown, each in its smallest form.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { messagesOf, outputOf, program } from "../testing.js";

test("a paragraph whose name is a number can be altered", async () => {
  const procedure = `10. ALTER 20 TO 40.\n20. GO TO 30.\n30. DISPLAY "OLD".\n40. DISPLAY "NEW".`;
  assert.is(await outputOf(program({ procedure })), "NEW\n");
});

test("a Micro Focus source may end in the middle of a sentence", async () => {
  const source = program({ procedure: "STOP RUN" });
  const messages = await messagesOf(source, { dialect: "microfocus" });
  assert.not.match(messages.join("\n"), "cobol2ts failed");
});

test("a fault inside many DO loops is found without trying each loop twice", async () => {
  const procedure = `${"DO\n".repeat(40)} DISPLAY 1 TO TO.`;
  const messages = await messagesOf(program({ procedure }), { dialect: "nd" });
  assert.match(messages.join("\n"), /error: .*\bTO\b/);
  assert.not.match(messages.join("\n"), "too deeply");
});

for (const opening of ["DISPLAY", "COMPUTE J =", "IF"]) {
  test(`${opening} with many subscripts that are never closed is refused`, async () => {
    const procedure = `${opening} J\n${"(J\n".repeat(60)} / 2).`;
    const messages = await messagesOf(program({ data: "77 J PIC 9.", procedure }));
    assert.match(messages.join("\n"), /^main.cob:\d+:\d+: error: .*nested too deeply/);
  });
}

const refused = [
  [
    { linkage: "01 A PIC X.", using: "A A", procedure: "EXIT PROGRAM." },
    "6:35: error: A is a parameter more than once",
  ],
];

for (const [parts, message] of refused) {
  test(message, async () =>
    assert.equal(await messagesOf(program(parts)), [`main.cob:${message}`]),
  );
}

test.run();
