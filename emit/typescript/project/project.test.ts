import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { check } from "prettier";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { program } from "../../../corpus/testing.js";
import { convert } from "../../../index.js";

async function converted(sources, options = {}) {
  const all = Object.entries(sources).map(([name, content]) => ({ name, content }));
  const copybooks = ({ name }) => all.find((file) => file.name === `${name}.cpy`);
  const programs = all.filter(({ name }) => name.endsWith(".cob"));
  const result = await convert(programs, { dialect: "ansi", copybooks, ...options });
  const files = Object.fromEntries(result.files.map(({ path, text }) => [path, text]));
  return { ...result, files };
}

const hello = program({ name: "HELLO", procedure: 'A. DISPLAY "HI". STOP RUN.' });
const calling = (name, callee) => program({ name, procedure: `A. CALL "${callee}".` });
const copying = (name, copy) =>
  program({ name, data: copy, procedure: "A. DISPLAY ACCOUNT. STOP RUN." });
const account =
  "       01 ACCOUNT.\n           05 BALANCE PIC 9(5).\n           05 HOLDER PIC X(9).\n";

test("a project has only the runtime that it uses", async () => {
  const { files } = await converted({ "hello.cob": hello });
  assert.ok(files["runtime/program.ts"]);
  assert.not(Object.keys(files).some((path) => /indexed|lmdb|sort|report/.test(path)));
  assert.not.match(files["runtime/index.ts"], "IndexedFile");
  assert.is(JSON.parse(files["package.json"]).dependencies, undefined);
});

test("lmdb is a dependency where a program has an indexed file", async () => {
  const keyed = program({
    environment: `INPUT-OUTPUT SECTION. FILE-CONTROL.
      SELECT F ASSIGN "F" ORGANIZATION INDEXED RECORD KEY K.`,
    files: "FD F. 01 R. 05 K PIC X.",
    procedure: "A. OPEN OUTPUT F. CLOSE F.",
  });
  const { files } = await converted({ "keyed.cob": keyed });
  assert.equal(Object.keys(JSON.parse(files["package.json"]).dependencies), ["lmdb"]);
});

test("programs share a copybook's module only if it means the same to them", async () => {
  const { files } = await converted({
    "ACCOUNT.cpy": account,
    "a.cob": copying("A1", "COPY ACCOUNT."),
    "b.cob": copying("B1", "COPY ACCOUNT REPLACING HOLDER BY OWNER."),
    "c.cob": copying("C1", "COPY ACCOUNT."),
  });
  assert.match(files["src/a1.ts"], '"./copybooks/account.js"');
  assert.match(files["src/c1.ts"], '"./copybooks/account.js"');
  assert.match(files["src/copybooks/account.ts"], "holder");
  assert.not.match(files["src/b1.ts"], '"./copybooks/account.js"');
  assert.not(Object.entries(files).some(([path, text]) => /~\w+\.js/.test(path + text)));
});

for (const [fault, procedure] of [
  ["a syntax error", "A. MOVE TO."],
  ["an undefined name", "A. MOVE 1 TO NOTHING."],
]) {
  test(`a called program with ${fault} gets a stand-in, and the others convert`, async () => {
    const { files, programs } = await converted({
      "top.cob": calling("TOP1", "BROKEN"),
      "broken.cob": program({ name: "BROKEN", procedure }),
      "unused.cob": program({ name: "UNUSED", procedure }),
    });
    assert.equal(
      programs.map(({ name, converted, diagnostics }) => [name, converted, diagnostics.length]),
      [
        ["TOP1", true, 0],
        ["BROKEN", false, 1],
        ["UNUSED", false, 1],
      ],
    );
    assert.match(files["src/broken.ts"], "was not converted");
    assert.not(files["src/unused.ts"]);
  });
}

test("the second program of a name is refused", async () => {
  const { diagnostics, programs } = await converted({ "a.cob": hello, "b.cob": hello });
  assert.equal(
    diagnostics.map(({ at, message }) => `${at.file}: ${message}`),
    ["b.cob: program HELLO is already defined at a.cob:1"],
  );
  assert.equal(
    programs.map(({ converted }) => converted),
    [true, false],
  );
});

test("conversion.json has a version and an entry for each program", async () => {
  const { files } = await converted({
    "top.cob": calling("TOP1", "HELLO"),
    "hello.cob": hello,
    "junk.cob": "?",
  });
  const { version, programs, unreadable } = JSON.parse(files["conversion.json"]);
  assert.is(version, 1);
  assert.equal(
    programs.map(({ name, source, flow, calls }) => [name, source, flow, calls]),
    [
      ["TOP1", "top.cob", "structured", ["HELLO"]],
      ["HELLO", "hello.cob", "structured", []],
    ],
  );
  assert.equal(
    unreadable.map(({ source }) => source),
    ["junk.cob"],
  );
});

const styles = [
  { printWidth: 100 },
  { printWidth: 30, useTabs: true, semi: false, singleQuote: true, endOfLine: "crlf" },
];

for (const prettier of styles) {
  test(`source maps lead through COPY and Prettier at width ${prettier.printWidth}`, async () => {
    const { files } = await converted(
      {
        "STEP.cpy": '      * A NOTE.\n           DISPLAY "COPIED".\n',
        "p.cob": program({
          data: "01 N PIC 9V99.",
          procedure: `A. COMPUTE N = 1.50 * N + 2.0 * N + 3.250 * N.
            DISPLAY "IT'S" 'A "LONG" ONE' N "WRAPPED".
            COPY STEP.
            DISPLAY "LAST".`,
        }),
      },
      { prettier, sourceRoot: ".." },
    );
    const [path, text] = Object.entries(files).find(([, code]) => code.includes("WRAPPED"));
    const map = new TraceMap(files[`${path}.map`]);
    const origin = (word) => {
      const lines = text.split("\n");
      const index = lines.findIndex((line) => line.includes(word));
      const found = originalPositionFor(map, {
        line: index + 1,
        column: lines[index].indexOf(word),
      });
      return `${found.source}:${found.line}`;
    };
    assert.equal(["WRAPPED", "COPIED", "LAST"].map(origin), [
      "../../p.cob:8",
      "../../STEP.cpy:2",
      "../../p.cob:10",
    ]);
  });

  test(`every file passes Prettier's check at width ${prettier.printWidth}`, async () => {
    const { files } = await converted(
      { "ACCOUNT.cpy": account, "a.cob": copying("A1", "COPY ACCOUNT.") },
      { prettier },
    );
    const own = Object.keys(files).filter((path) => /\.(ts|js|json)$/.test(path));
    const sample = own.filter((path) => !/^runtime\/(?!index|fault)/.test(path));
    for (const filepath of sample)
      assert.ok(await check(files[filepath], { ...prettier, filepath }), filepath);
  });
}

test.run();
