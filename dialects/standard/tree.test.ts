// The shape of the canonical tree, as the grammars build it.
import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { sourceUnitSchema } from "../../core/ast/schema.generated.js";
import { eachNode } from "../../core/ast/walk.js";
import { filesUnder } from "../../corpus/disk/folders.js";
import { program } from "../../corpus/testing.js";
import { parse } from "../../index.js";

const data = "01 A PIC 9.\n    88 SMALL VALUE 1.\n01 B PIC 9.\n01 T.\n    05 E PIC 9 OCCURS 3.";

async function programOf(parts) {
  const content = program({ data, ...parts }).replace(/^ {7}\*/gm, "      *");
  const { unit, diagnostics } = await parse({ name: "main.cob", content }, { dialect: "ansi" });
  assert.equal(diagnostics, []);
  return unit.programs[0];
}

async function statementOf(text) {
  const { procedure } = await programOf({ procedure: `P.\n    ${text}.` });
  return procedure.sections[0].paragraphs[0].sentences[0].statements[0];
}

/** An operand or a condition, with every operation in brackets. */
function written(node) {
  if (node.operands) return `[${node.operands.map(written).join(` ${node.operator} `)}]`;
  if (node.left) return `[${written(node.left)} ${node.operator} ${written(node.right)}]`;
  if (node.operand) return `[${node.kind} ${written(node.operand)}]`;
  if (node.subject) return `[${written(node.subject)} ${node.test}]`;
  if (node.subscripts) return `${node.name}(${node.subscripts.map(written).join(", ")})`;
  return node.value ?? node.name ?? node.reference.name;
}

const conditions = [
  ["A = 1 OR 2 AND B", "[[A = 1] or [[A = 2] and [A = B]]]"],
  ["A NOT < 1 AND 2", "[[A >= 1] and [A >= 2]]"],
  ["A > 1 AND NOT 2 OR < B", "[[[A > 1] and [not [A > 2]]] or [A < B]]"],
  ["B = 1 OR SMALL OR 2", "[[B = 1] or SMALL or [B = 2]]"],
  ["A = (1 OR 2)", "[[A = 1] or [A = 2]]"],
  ["(A + 1) * 2 > B", "[[[A + 1] * 2] > B]"],
  ["A GREATER THAN OR EQUAL TO B", "[A >= B]"],
  ["A - B NOT ZERO", "[not [[A - B] zero]]"],
  ["A = 1 - 2 - 3 * 4 ** 5", "[A = [[1 - 2] - [3 * [4 ** 5]]]]"],
  ["A -1 = E (B + 1)", "[[A - 1] = E([B + 1])]"],
];

for (const [text, expected] of conditions) {
  test(`${text} is ${expected}`, async () => {
    assert.is(written((await statementOf(`IF ${text} STOP RUN`)).condition), expected);
  });
}

test("ELSE joins the nearest IF that END-IF has not closed", async () => {
  const open = await statementOf("IF SMALL IF B = 1 EXIT ELSE STOP RUN");
  assert.equal([open.whenFalse, open.whenTrue[0].whenFalse.length], [undefined, 1]);
  const closed = await statementOf("IF SMALL IF B = 1 EXIT END-IF ELSE STOP RUN");
  assert.equal([closed.whenFalse.length, closed.whenTrue[0].whenFalse], [1, undefined]);
});

test("entries nest by level, with their conditions", async () => {
  const { workingStorage } = (await programOf({ procedure: "STOP RUN." })).data;
  const outline = workingStorage.map(({ name, conditions = [], children = [] }) =>
    [name, ...[...conditions, ...children].map((inner) => inner.name)].join(" "),
  );
  assert.equal(outline, ["A SMALL", "B", "T E"]);
});

test("paragraphs after END DECLARATIVES are no part of the last declarative", async () => {
  const procedure =
    "DECLARATIVES.\nD SECTION. USE AFTER ERROR INPUT.\nD1. EXIT.\nEND DECLARATIVES.\nP. STOP RUN.";
  const { sections } = (await programOf({ procedure })).procedure;
  const outline = sections.map(({ name, paragraphs }) => [
    name,
    ...paragraphs.map((each) => each.name),
  ]);
  assert.equal(outline, [
    ["D", "D1"],
    [undefined, "P"],
  ]);
});

test("a comment goes to the node after it, or else to the end of the program", async () => {
  const tree = await programOf({ procedure: "*ONE\nP.\n*TWO\n    STOP RUN.\n*THREE" });
  const [paragraph] = tree.procedure.sections[0].paragraphs;
  const owners = [
    paragraph.comments,
    paragraph.sentences[0].statements[0].comments,
    tree.closingComments,
  ];
  assert.equal(owners, [["ONE"], ["TWO"], ["THREE"]]);
});

test("the schema refuses a tree with a node that is not one", async () => {
  const tree = await programOf({ procedure: "STOP RUN." });
  const unit = { kind: "source-unit", file: "main.cob", programs: [tree], copies: [] };
  assert.ok(sourceUnitSchema.safeParse(unit).success);
  tree.procedure.sections[0].paragraphs[0].sentences[0].statements[0].verb = "halt";
  assert.not.ok(sourceUnitSchema.safeParse(unit).success);
});

const corpus = ["corpus/cases", "corpus/examples"].flatMap((folder) => filesUnder(folder));
const cases = corpus
  .filter((path) => basename(path) === "case.json")
  .map((path) => ({ path, ...JSON.parse(readFileSync(path, "utf8")) }));

/** The trees of the programs in the corpus that are written in one dialect. */
async function treesOf(dialect) {
  const trees = [];
  for (const { path, format } of cases.filter((each) => each.dialect === dialect)) {
    const files = corpus.filter((each) => each.startsWith(`${dirname(path)}/src/`));
    const sources = files.map((name) => ({ name, content: readFileSync(name) }));
    const stem = (name) => basename(name).replace(/\..*/, "").toUpperCase();
    const copybooks = ({ name }) => sources.find((source) => stem(source.name) === stem(name));
    for (const source of sources.filter(({ name }) => name.endsWith(".cob"))) {
      trees.push((await parse(source, { dialect, format, copybooks })).unit);
    }
  }
  return trees.filter(Boolean);
}

for (const dialect of new Set(cases.map((each) => each.dialect))) {
  test(`the trees of ${dialect} are JSON that the schema takes whole, with no node twice`, async () => {
    const trees = await treesOf(dialect);
    assert.ok(trees.length > 0, "no program of this dialect gave a tree");
    const twice = [];
    for (const tree of trees) {
      const json = JSON.parse(JSON.stringify(tree));
      assert.equal(sourceUnitSchema.parse(json), json, tree.file);
      const seen = new Set();
      eachNode(tree, (node) => {
        if (seen.has(node)) twice.push(`${tree.file}: the ${node.kind} of line ${node.at?.line}`);
        seen.add(node);
      });
    }
    assert.equal(twice, []);
  });
}

test.run();
