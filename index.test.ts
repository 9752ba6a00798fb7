import { test } from "uvu";
import * as assert from "uvu/assert";
import { dec, memoryConsole, memoryFileSystem, record, decimal } from "./core/runtime/index.js";
import { findCases, readCase } from "./corpus/harness/case.js";

import { parseAllFromDisk } from "./corpus/disk/sources.js";
import { classesOf, program } from "./corpus/testing.js";
import {
  callGraph,
  convert,
  layouts,
  loadAst,
  normalize,
  parse,
  rewrite,
  saveAst,
} from "./index.js";

const source = (parts) => ({ name: `${parts.name ?? "MAIN"}.cob`, content: program(parts) });
const parsed = (parts, options = {}) => parse(source(parts), { dialect: "ansi", ...options });
const messages = ({ diagnostics }) => diagnostics.map(({ message }) => message);

test("every tree of the corpus converts the same after it is saved and loaded", async () => {
  for (const folder of findCases(["corpus/cases", "corpus/examples"])) {
    const direct = (await parseAllFromDisk(readCase(folder).sources)).filter(({ unit }) => unit);
    const saved = direct.map(({ unit }) => saveAst(unit));
    const loaded = await Promise.all(saved.map((content) => loadAst({ name: folder, content })));
    assert.equal(loaded.flatMap(messages), [], folder);
    const [expected, actual] = await Promise.all(
      [direct, loaded].map((each) => convert(each, { prettier: false, runtime: "package" })),
    );
    const code = ({ files }) => files.filter(({ path }) => path.startsWith("src/"));
    assert.equal(code(actual), code(expected), folder);
    assert.equal(
      direct.map(({ unit }) => saveAst(unit)),
      saved,
      `${folder} was changed by convert`,
    );
  }
});

test("normalize leaves the tree as it was", async () => {
  const input = await parsed({
    data: "77 N PIC 9.",
    procedure: "PERFORM 2 TIMES ADD 1 TO N END-PERFORM.",
  });
  const before = saveAst(input.unit);
  assert.not.match((await normalize([input], { std: "74" })).files[0].text, "END-PERFORM");
  assert.is(saveAst(input.unit), before);
});

const good = saveAst((await parsed({ procedure: 'DISPLAY "A".' })).unit);
for (const [about, content, cause] of [
  ["text that is not JSON", "{", "JSON"],
  ["JSON of another kind", "null", 'its "format" is not "cobol2ts-ast"'],
  [
    "a later version",
    good.replace('"version":1', '"version":2'),
    "it has version 2, and this release reads 1",
  ],
  [
    "a node with a wrong field",
    good.replace('"value":"A"', '"value":5'),
    "unit.programs.0.procedure.sections.0.paragraphs.0.sentences.0.statements.0.operands.0.value: Invalid input: expected string",
  ],
]) {
  test(`loading ${about} is an error that says so`, async () => {
    const result = await loadAst({ name: "tree.json", content });
    assert.is(result.unit, undefined);
    assert.match(messages(result).join(), cause);
  });
}

test("the call graph follows changes to the tree", async () => {
  const inputs = [
    await parsed({ procedure: 'CALL "OLD". CALL "GONE".' }),
    await parsed({ name: "NEW", procedure: "EXIT PROGRAM." }),
  ];
  rewrite(inputs[0].unit, {
    text: (node) => ({ ...node, value: node.value.replace("OLD", "NEW") }),
  });
  assert.equal(
    callGraph(inputs).map(({ name, isMain, calls, missing }) => [name, isMain, calls, missing]),
    [
      ["MAIN", true, ["NEW"], ["GONE"]],
      ["NEW", false, [], []],
    ],
  );
});

test("layouts give tables and redefinitions", async () => {
  const data =
    "01 R. 05 A PIC X(3). 05 B REDEFINES A PIC 999.\n05 C PIC S9(5) PACKED-DECIMAL OCCURS 4.";
  const [{ size, members }] = layouts(
    (await parsed({ data, procedure: "STOP RUN." })).unit,
  ).records;
  assert.is(size, 15);
  assert.equal(
    members.map(({ name, offset, redefines, occurs }) => [name, offset, redefines, occurs]),
    [
      ["A", 0, undefined, undefined],
      ["B", 0, "A", undefined],
      ["C", 3, undefined, { max: 4, stride: 3 }],
    ],
  );
});

test("a word that the house reserves is no name", async () => {
  const parts = { data: "77 AUDIT PIC 9.", procedure: "STOP RUN." };
  assert.equal(messages(await parsed(parts)), []);
  assert.match(messages(await parsed(parts, { house: { reserved: ["audit"] } })).join(), "AUDIT");
});

test("a source without a dialect is the caller's mistake", async () => {
  const outcome = await convert([source({ procedure: "STOP RUN." })]).catch((error) => error);
  assert.instance(outcome, TypeError);
  assert.match(outcome.message, "no dialect is given; the dialects are ansi, ");
});

const Amount = record({ amount: decimal("9(3)V99") });
const { POST: Post } = await classesOf(
  program({
    name: "POST",
    environment: 'INPUT-OUTPUT SECTION.\nFILE-CONTROL. SELECT LOG ASSIGN TO "LOG".',
    files: "FD LOG.\n01 LINE-OUT PIC 9(3)V99.",
    data: "77 TOTAL PIC 9(3)V99 VALUE 0.",
    linkage: "01 POSTING. 05 AMOUNT PIC 9(3)V99.",
    using: "POSTING",
    procedure: `A. IF AMOUNT = 0 DISPLAY "DONE" STOP RUN.
      IF TOTAL = 0 OPEN OUTPUT LOG.
      ADD AMOUNT TO TOTAL. MOVE TOTAL TO AMOUNT.
      WRITE LINE-OUT FROM TOTAL.
      B. EXIT PROGRAM.
      C. DISPLAY "PAST THE EXIT".`,
  }),
);

function post(instance, amount) {
  const posting = new Amount();
  posting.amount = dec(amount);
  instance.callWith(posting);
  return String(posting.amount);
}

test("two instances are called in turn, each with its own data and files", () => {
  const hosts = [0, 1].map(() => ({ files: memoryFileSystem(), console: memoryConsole() }));
  const [first, second] = hosts.map((host) => new Post(host));
  assert.equal([post(first, 1.5), post(second, 10), post(first, 2)], ["1.50", "10.00", "3.50"]);
  first.endRun();
  post(second, 0);
  assert.equal(
    hosts.map(({ files, console }) => [
      Buffer.from(files.contents().LOG).toString(),
      console.output,
    ]),
    [
      ["0015000350", ""],
      ["01000", "DONE\n"],
    ],
  );
});

test.run();
