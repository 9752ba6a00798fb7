import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatFile, formatPrinted } from "./format.js";
import { abridge } from "./settled.js";

const inMethod = (lines) =>
  [
    "export class A extends B {",
    "  x = 1;",
    "",
    "  /** ONE */",
    "  run(): void {",
    "    a.first();",
  ]
    .concat(
      lines.split("\n").map((line) => `    ${line}`),
      "    a.last();",
      "  }",
      "}",
      "",
    )
    .join("\n");
const long = `a.${"x".repeat(60)}(${"y".repeat(60)});`;

// Prettier changes each of these.
const changed = [
  long,
  "a.x = a.y.times(f(g(h(b.c + 1)))).plus(1).round(2);",
  "a.x = b && c || d;",
  "a.x = b * c / d;",
  "a.x = b % c + d;",
  "a.x = b === c === d;",
  "a.x = 1.50;",
  "a.x = 1E+5;",
  "f(a.x = 1);",
  'f("say \\"no\\"");',
  `f("${"漢".repeat(50)}");`,
  "f([[1, 2], [3, 4]]);",
  "f([{ a: 1, b: 2 }, { a: 3, b: 4 }]);",
  'f({ "a": 1 });',
  "f(() => 1, () => 2);",
  "f({\n  a: 1,\n}, 2);",
  "for (; ; ) a.x();",
  "if (a) {} else {\n  a.x();\n}",
  "while (a) {\n}",
  "// ends in a space ",
  `if (a) a.x();\nelse ${long}`,
  `if (a) {\n  a.x();\n} else {\n  // why\n  ${long}\n  a.y();\n}`,
  `switch (a) {\n  case 1:\n  case 2:\n    a.x();\n    ${long}\n  default:\n    a.y();\n}`,
  `const b = f({\n  a: 1,\n  b: ${long.slice(0, -1)},\n});`,
];

for (const lines of changed) {
  test(`as Prettier alone: ${lines.slice(0, 50)}`, async () => {
    const file = { path: "a.ts", text: inMethod(lines) };
    const { text } = await formatFile(file, {});
    assert.is.not(text, file.text);
    assert.is(await formatPrinted(file, {}), text);
  });
}

test("Prettier is shown only what it may change", () => {
  assert.is(abridge(inMethod("if (a.x > 1) a.y += 1;")), undefined);
  const shown = [
    "export class A extends B {",
    "  $settled;",
    "  run(): void {",
    "    $settled;",
    `    ${long}`,
    "    $settled;",
    "  }",
    "}",
    "",
  ];
  assert.equal(abridge(inMethod(long)).text.split("\n"), shown);
});

test.run();
