import { test } from "uvu";
import * as assert from "uvu/assert";
import { program } from "../../corpus/testing.js";
import { planSources } from "./plan.js";
import { matchesAny } from "./patterns.js";
import { Workspace } from "../testing.js";

const hello = program({ procedure: 'A. DISPLAY "HI".' });

async function planned(config, flags = {}) {
  const files = {
    "src/a.cob": hello,
    "src/old/b.cob": hello,
    "src/try/c.cob": hello,
    "books/x.cpy": "",
  };
  const space = new Workspace({ ...files, "cobol2ts.config.json": config });
  const { sources } = await planSources([space.path("src")], flags);
  return sources;
}

const config = {
  version: 1,
  dialect: "ansi",
  options: { one: 1, two: true },
  copyDirs: ["books"],
  exclude: ["src/try"],
  overrides: [
    { paths: ["src/old/*.cob"], dialect: "b6700", format: "fixed", options: { TWO: false } },
  ],
};

const essentials = (sources) =>
  sources.map(({ dialect, format, compilerOptions }) => [dialect, format, compilerOptions]);

test("overrides hold for their paths, and the command line outranks them", async () => {
  const sources = await planned(config);
  assert.equal(essentials(sources), [
    ["ansi", undefined, { ONE: 1, TWO: true }],
    ["b6700", "fixed", { ONE: 1, TWO: false }],
  ]);
  assert.match(sources[0].copyFolders[0].path, /books$/);
  assert.equal(essentials(await planned(config, { dialect: "ansi", option: { TWO: "x" } }))[1], [
    "ansi",
    "fixed",
    { ONE: 1, TWO: "x" },
  ]);
});

const text = JSON.stringify(config, undefined, 2);
for (const [form, content] of [
  ["a BOM", `\ufeff${text}`],
  ["CRLF", text.replaceAll("\n", "\r\n")],
  ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["backslashes", text.replaceAll("/", "\\\\")],
]) {
  test(`a configuration saved with ${form} means the same`, async () => {
    assert.equal(essentials(await planned(content)), essentials(await planned(config)));
  });
}

for (const [content, message] of [
  ['{\n  "dialekt": "ansi"\n}', /:2:3: error: Unrecognized key: "dialekt"; did you mean dialect\?/],
  ['{\n  "dialect": "ibm"\n}', /:2:3: error: dialect: .*"ansi"/],
  ['{\n  "dialect": "ansi",\n}', /:3:1: error: not valid JSON: it allows no comma after/],
  ['{\n  "dialect": "ansi"\n  // why\n}', /:3:3: error: not valid JSON: it allows no comments/],
  ['{\n  "dialect": ansi\n}', /:2:14: error: not valid JSON: Unexpected token 'a'$/m],
  ["", /:1:1: error: not valid JSON: the file is empty/],
  ['{ "version": 2 }', /:1:3: error: version: /],
  ['{ "overrides": [{ "dialect": "ansi" }] }', /error: overrides\.0\.paths: /],
  ['{ "copyDirs": ["none"] }', /error: copyDirs: .*none is not a folder/],
]) {
  test(`${content.replace(/\s+/g, " ")} is refused`, async () => {
    assert.match(await planned(content).catch((error) => error.message), message);
  });
}

for (const [pattern, path, matches] of [
  ["src/old", "src/old/a.cob", true],
  ["src/old", "src/older/a.cob", false],
  ["src/*.cob", "src/old/a.cob", false],
  ["src/**/*.cob", "src/a.cob", true],
  ["*.CBL", "src/old/a.cbl", true],
  ["./a.cob", "src/a.cob", false],
  ["a(1).cob", "a(1).cob", true],
]) {
  test(`${pattern} ${matches ? "matches" : "does not match"} ${path}`, () => {
    assert.is(matchesAny([pattern], path), matches);
  });
}

test("file mappings hold for run and for a built project, unless the environment has its own", () => {
  const space = new Workspace({
    "cobol2ts.config.json": { dialect: "ansi", files: { LOG: "data/log.dat" } },
    "data/keep": "",
    "src/a.cob": program({
      environment: 'INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT F ASSIGN "LOG".',
      files: "FD F. 01 R PIC X(3).",
      procedure: "A. OPEN OUTPUT F. ACCEPT R. WRITE R. STOP RUN.",
    }),
  });
  space.run("cobol2ts run src", { input: "ONE" });
  assert.is(space.read("data/log.dat"), "ONE");
  space.run("cobol2ts src");
  space.build("out");
  space.run("node out/dist/main.js", { input: "TWO" });
  space.run("node out/dist/main.js", { input: "ENV", env: { DD_LOG: "other" } });
  assert.equal([space.read("data/log.dat"), space.read("other")], ["TWO", "ENV"]);
});

test.run();
