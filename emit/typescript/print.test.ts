import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  binary,
  callRuntime,
  identifier,
  literal,
  member,
  method,
  not,
  number,
  statement,
  unary,
} from "./build.js";
import { print } from "./print.js";

const [a, b, c] = ["a", "b", "c"].map(identifier);
const printed = (...body) => print({ path: "src/sample", body }).code;
const run = (name) => statement(method(a, name));

const expressions = [
  [binary(binary(a, "+", b), "*", c), "(a + b) * c"],
  [binary(a, "-", binary(b, "-", c)), "a - (b - c)"],
  [binary(binary(a, "-", b), "-", c), "a - b - c"],
  [binary(a, "*", binary(b, "%", c)), "a * (b % c)"],
  [binary(binary(a, "||", b), "&&", c), "(a || b) && c"],
  [unary("-", literal(-1)), "-(-1)"],
  [method(number("1"), "toString"), "(1).toString()"],
  [method(unary("-", a), "toString"), "(-a).toString()"],
  [not(not(a)), "a"],
  [not(binary(binary(a, "<", b), "&&", not(c))), "a >= b || c"],
  [not(method(a, "gt", b)), "a.lte(b)"],
  [literal('say "\\"'), String.raw`"say \"\\\""`],
  [literal("\0\t\u00a0\u2028Å"), String.raw`"\x00\x09\xa0\u{2028}Å"`],
];

for (const [expression, text] of expressions) {
  test(text, () => assert.is(printed(statement(expression)), `${text};\n`));
}

const statements = [
  [
    "a chain of short arms has no braces",
    {
      kind: "if",
      test: a,
      whenTrue: [run("x")],
      whenFalse: [{ kind: "if", test: b, whenTrue: [run("y")] }],
    },
    "if (a) a.x();\nelse if (b) a.y();\n",
  ],
  [
    "an inner `if` cannot take the `else`",
    {
      kind: "if",
      test: a,
      whenTrue: [{ kind: "if", test: b, whenTrue: [run("x")] }],
      whenFalse: [run("y")],
    },
    "if (a) {\n  if (b) a.x();\n} else {\n  a.y();\n}\n",
  ],
  [
    "an arm that is too long for its line has braces",
    { kind: "while", test: a, body: [run("x".repeat(90))] },
    `while (a) {\n  a.${"x".repeat(90)}();\n}\n`,
  ],
  [
    "comments lose the indentation that they share",
    { kind: "empty", comments: ["", "   ONE", "     TWO", ""] },
    "// ONE\n//   TWO\n",
  ],
  [
    "a comment cannot end early",
    { kind: "empty", comments: ["ONE\u2028a.x()\rTWO"] },
    "// ONE a.x() TWO\n",
  ],
  [
    "a comment cannot give orders to a tool",
    { kind: "empty", comments: ["@ts-nocheck", "prettier-ignore", "# sourceMappingURL=x"] },
    "// COBOL: @ts-nocheck\n// COBOL: prettier-ignore\n// COBOL: # sourceMappingURL=x\n",
  ],
];

for (const [about, stmt, text] of statements) test(about, () => assert.is(printed(stmt), text));

function classWith(body, doc) {
  const members = [{ kind: "method", name: "run", parameters: [], returns: "void", body }];
  return printed({ kind: "class", name: "Sample", base: a, doc, members });
}

test("a doc comment cannot end early", () => {
  assert.match(classWith([], ["RATE */ a.x() /*"]), "/** RATE * / a.x() /* */\n");
});

test("a method that uses its data often takes it from `this` once", () => {
  const uses = (count) => Array.from({ length: count }, () => statement(method(member("ws"), "x")));
  assert.match(classWith(uses(3)), "run(): void {\n    this.ws.x();\n");
  assert.match(classWith(uses(4)), "run(): void {\n    const { ws } = this;\n    ws.x();\n");
});

test("a module imports what it uses, in order, and under a name that is free", () => {
  const other = (from) => statement({ kind: "imported", name: "Account", from });
  const code = printed(
    ...["move", "text", "SortFile", "equal", "move"].map((name) => statement(callRuntime(name))),
    other("src/copybooks/account"),
    other("src/account"),
  );
  assert.equal(code.split("\n").slice(0, 5), [
    'import { text } from "../runtime/fields.js";',
    'import { SortFile } from "../runtime/files.js";',
    'import { equal, move } from "../runtime/index.js";',
    'import { Account as Account2 } from "./account.js";',
    'import { Account } from "./copybooks/account.js";',
  ]);
});

test.run();
