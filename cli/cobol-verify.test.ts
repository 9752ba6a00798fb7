import { existsSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { initCase, verify } from "../corpus/index.js";
import { testWith } from "../corpus/prerequisites.js";
import { program } from "../corpus/testing.js";
import { Workspace } from "./testing.js";

/** The files of a case that expects this output. */
function caseOf(name, parts, stdout, settings = {}) {
  return {
    [`${name}/case.json`]: { dialect: "ansi", about: "A test.", basis: "A test.", ...settings },
    [`${name}/src/main.cob`]: program(typeof parts === "string" ? { procedure: parts } : parts),
    ...(stdout === undefined ? {} : { [`${name}/expected/stdout.txt`]: stdout }),
  };
}

const hello = 'A. DISPLAY "HI". STOP RUN.';
const quick = "cobol-verify --ways typescript";
const selecting = (clauses) => `INPUT-OUTPUT SECTION. FILE-CONTROL.\n${clauses}`;

async function resultOf(files, options = { ways: ["typescript"] }) {
  const { cases } = await verify([new Workspace(files).folder], options);
  return cases[0];
}

const oldRun = {
  "cobol/double.cob": program({
    name: "DOUBLE",
    environment: selecting('SELECT OLD ASSIGN "OLD". SELECT NEW ASSIGN "out/NEW".'),
    files: "FD OLD. COPY SUM.\nFD NEW. 01 TWICE PIC 999.",
    data: "01 WHO PIC X(3). 01 TODAY PIC 9(6).",
    procedure: `A. OPEN INPUT OLD OUTPUT NEW. READ OLD.
      COMPUTE TWICE = 2 * TOTAL. WRITE TWICE. CLOSE OLD NEW.
      ACCEPT WHO. ACCEPT TODAY FROM DATE. DISPLAY WHO TODAY.
      STOP RUN.`,
  }),
  "books/SUM.cpy": "       01 TOTAL PIC 999.\n",
  "books/UNUSED.cpy": "       01 OTHER PIC 9.\n",
  "before/OLD": "021",
  "after/out/NEW": "042",
  "cards.txt": "ANN\n",
  "console.txt": "ANN840331\r\n",
};

test("init makes a case of sources and captured files, and it passes", () => {
  const space = new Workspace(oldRun);
  const init =
    "cobol-verify init case cobol -d ansi -I books --input before --expected after" +
    " --stdin cards.txt --stdout console.txt --clock 1984-03-31 --env A=b=c";
  assert.match(space.run(init).stdout, "Run it with: cobol-verify case");
  assert.equal(space.list("case"), [
    ...["case.json", "expected/out/NEW", "expected/stdout.txt", "input/OLD"],
    ...["src/SUM.cpy", "src/double.cob", "stdin.txt"],
  ]);
  assert.equal(JSON.parse(space.read("case/case.json")).env, { A: "b=c" });
  // cobc itself would refuse the name double.cob.
  const { status, stdout } = space.run("cobol-verify case");
  assert.match(stdout, /^ok {3}case \(typescript[^]*1 passed, 0 failed\n$/);
  assert.is(status, 0);
  const again = space.run(init);
  assert.equal([again.status, again.stderr], [2, "error: case is there already\n"]);
});

test("the library makes a case, records it, and says what it recorded", async () => {
  const space = new Workspace({ ...oldRun, "before/out/keep": "" });
  const [folder, ways] = [space.path("case"), ["typescript"]];
  const options = { dialect: "ansi", copyDirs: [space.path("books")], clock: "1999-12-31" };
  await initCase(folder, [space.path("cobol")], { ...options, input: [space.path("before")] });
  const before = await verify([folder], { ways });
  assert.equal(before.cases[0].unchecked, ["standard output", "file out/NEW"]);

  const { cases } = await verify([folder], { ways, update: true });
  assert.equal(cases[0].updated, ["expected/out/NEW", "expected/stdout.txt"]);
  assert.equal(space.read("case/expected/stdout.txt"), "   991231\n");
  assert.match(JSON.parse(space.read("case/case.json")).basis, /^recorded from the TypeScript/);
  assert.equal((await verify([folder], { ways, update: true })).cases[0].updated, []);
});

test("a case keeps the house rules of the configuration", () => {
  const space = new Workspace({
    "cobol2ts.config.json": { dialect: "ansi", house: { unreserved: ["COUNT"] } },
    "src/a.cob": program({ data: "01 COUNT PIC 9 VALUE 7.", procedure: "A. DISPLAY COUNT." }),
    seen: "7\n",
  });
  space.run("cobol-verify init case src --stdout seen");
  const { status, stdout } = space.run("cobol-verify case --ways typescript,original");
  assert.equal([status, stdout], [0, "ok   case (typescript)\n1 passed, 0 failed\n"]);
});

test("init writes nothing if a source or a capture is wrong", () => {
  const space = new Workspace(oldRun);
  const init = (flags) => space.run(`cobol-verify init case cobol/double.cob -d ansi ${flags}`);
  const [noBook, noFile] = [init("--input before"), init("-I books --stdout none")];
  assert.match(noBook.stderr, /double\.cob:\d+:\d+: error: .*SUM[^]*No case was made/);
  assert.equal(
    [noBook.status, noFile.status, noFile.stderr],
    [1, 2, "error: none is not a file\n"],
  );
  assert.not(existsSync(space.path("case")));
});

test("--update owns up to what it replaced, and records nothing from a run that fails", () => {
  const space = new Workspace({
    ...caseOf("old", hello, "HO\n", { exitCode: 3 }),
    "old/expected/GONE": "X",
    ...caseOf("wild", 'A. DISPLAY "HI". CALL "NOBODY".', "HO\n"),
  });
  assert.is(space.run(`${quick} --update .`).status, 1);
  assert.equal(space.list("old/expected"), ["stdout.txt"]);
  const { basis, exitCode } = JSON.parse(space.read("old/case.json"));
  assert.match(basis, "A test.; in part recorded");
  const outputs = ["old", "wild"].map((name) => space.read(`${name}/expected/stdout.txt`));
  assert.equal([exitCode, ...outputs], [undefined, "HI\n", "HO\n"]);
});

test("cases run side by side, with a filter, JSON and JUnit", () => {
  const space = new Workspace({
    ...caseOf("all/good", hello, "HI\n"),
    ...caseOf("all/bad", hello, "<HO>\n"),
    ...caseOf("all/unread", hello, "HI\n", { dialect: "ibm" }),
    ...caseOf("all/other", hello, "HO\n"),
  });
  const run = space.run(`${quick} all -j 2 --filter d$ --json --junit to/junit.xml`);
  const { version, passed, failed, cases } = JSON.parse(run.stdout);
  assert.equal([run.status, version, passed, failed], [1, 1, 1, 2]);
  assert.equal(
    cases.map(({ name, status }) => `${name} ${status}`),
    ["all/bad failed", "all/good passed", "all/unread failed"],
  );
  const xml = space.read("to/junit.xml");
  assert.match(xml, 'name="cobol-verify" tests="3" failures="1" errors="1" skipped="0"');
  assert.match(xml, /<failure message="standard output">[^]*-&#60;HO&#62;\n\+HI<\/failure>/);
});

for (const [commandLine, message] of [
  ["nowhere", "nowhere is not a folder"],
  ["one/src", "there is no case.json in or under one/src"],
  ["one --filter two", "no case matches two"],
  ["one --filter (", "--filter: Invalid regular expression"],
  ["one --ways cobol", "The ways are typescript, normalized, original."],
  ["one --clock noon", "the clock noon is not a local date and time"],
]) {
  test(`cobol-verify ${commandLine} is wrong usage`, () => {
    const { status, stderr } = new Workspace(caseOf("one", hello)).run(
      `cobol-verify ${commandLine}`,
    );
    assert.match(stderr, message);
    assert.is(status, 2);
  });
}

for (const [settings, message] of [
  [{ exitcode: 1 }, /case\.json:5:3: error: Unrecognized key: "exitcode"; did you mean exitCode\?/],
  [{ exitCode: 256 }, /case\.json:5:3: error: exitCode: Too big/],
  [{ ignoreLines: ["("] }, /ignoreLines\.0: not a regular expression/],
  [{ steps: ["NOBODY"] }, /there is no program NOBODY; the programs are MAIN/],
]) {
  test(`a case with ${JSON.stringify(settings)} fails with the reason`, async () => {
    const { status, problem } = await resultOf(caseOf("c", hello, "HI\n", settings));
    assert.match(problem, message);
    assert.is(status, "failed");
  });
}

for (const [about, procedure, expected, settings, status] of [
  ["trailing spaces never count", hello, "HI  \n", {}, "passed"],
  ["blank lines count", hello, "\nHI\n", {}, "failed"],
  ["unless the case says not", hello, "\n\fHI\n", { ignoreBlankLines: true }, "passed"],
  ["ignored lines go on both sides", hello, "HO\n", { ignoreLines: ["^H"] }, "passed"],
  ["a capture may be in Latin-1", 'A. DISPLAY "Å".', Buffer.from("Å\n", "latin1"), {}, "passed"],
  ["an expected error passes", "A. GO TO B.", "", { error: { line: 4, mentions: "B" } }, "passed"],
  ["one in another line fails", "A. GO TO B.", "", { error: { line: 3, mentions: "B" } }, "failed"],
  ["so does none at all", hello, "HI\n", { error: { line: 4, mentions: "B" } }, "failed"],
]) {
  test(about, async () => {
    assert.is((await resultOf(caseOf("c", procedure, expected, settings))).status, status);
  });
}

test("a skipped way is counted by its reason, and never passes", () => {
  const space = new Workspace({
    ...caseOf("plain", hello, "HI\n"),
    ...caseOf("limited", hello, "HI\n", { gnucobolLimit: { original: "it lacks HI" } }),
  });
  const env = { PATH: space.path("nothing") };
  const { status, stdout } = space.run("cobol-verify .", { env });
  assert.match(stdout, "original skipped, a known limit of GnuCOBOL: it lacks HI");
  const totals = `2 ways skipped: normalized, GnuCOBOL is missing
1 way skipped: original, GnuCOBOL is missing
1 way skipped: original, a known limit of GnuCOBOL
2 passed, 0 failed\n`;
  assert.equal([status, stdout.slice(-totals.length)], [0, totals]);
  const nothing = space.run("cobol-verify plain --ways original", { env });
  assert.match(nothing.stdout, /^skip plain\n[^]*0 passed, 0 failed, 1 skipped\n$/);
  assert.is(nothing.status, 1);
});

test("coverage names by line what no case reached", () => {
  const parts = {
    data: "01 N PIC 9.",
    procedure: `A. ACCEPT N.
      IF N > 5 PERFORM RARE.
      EVALUATE N WHEN 1 ADD 1 TO N ON SIZE ERROR STOP RUN END-ADD
      WHEN 2 CONTINUE
      WHEN 3 CONTINUE.
      STOP RUN.\nRARE. EXIT.`,
  };
  const space = new Workspace({
    ...{ ...caseOf("one", parts, ""), "one/stdin.txt": "1\n" },
    ...{ ...caseOf("two", parts, ""), "two/stdin.txt": "2\n" },
  });
  assert.equal(space.run(`${quick} -q --coverage .`).stdout.split("\n"), [
    "one/src/main.cob:8: never reached: branch IF true",
    "one/src/main.cob:9: never reached: branch EVALUATE with no WHEN true",
    "one/src/main.cob:9: never reached: branch ADD with its exception",
    "one/src/main.cob:11: never reached: branch WHEN",
    "one/src/main.cob:13: never reached: paragraph RARE",
    "Reached 1 of 2 paragraphs and 4 of 8 branches.",
    "2 passed, 0 failed",
    "",
  ]);
});

test("a run may not write outside its scratch folder", async () => {
  const live = new Workspace({ LIVE: "DATA" });
  const parts = {
    environment: selecting('SELECT F ASSIGN "LOG".'),
    files: "FD F. 01 R PIC X.",
    procedure: "A. OPEN OUTPUT F. CLOSE F.",
  };
  const env = { DD_LOG: live.path("LIVE") };
  const { problem } = await resultOf(caseOf("c", parts, "", { env }), {});
  assert.match(problem, /stopped from writing .*LIVE, outside its scratch folder/);
  assert.is(live.read("LIVE"), "DATA");
});

const keyed = {
  environment: selecting('SELECT F ASSIGN "F" ORGANIZATION INDEXED RECORD KEY K.'),
  files: "FD F. 01 R. 05 K PIC X. 05 N PIC 99.",
  procedure: 'A. OPEN OUTPUT F. WRITE R FROM "A01".\nWRITE R FROM "B02". CLOSE F.',
};

for (const [unloaded, detail] of [
  ["B02A01", undefined],
  ["A01B03", 'record with key "B", N: expected 3, typescript 2'],
  ["A01B", /expected cannot be read as records: .* nor a row of records of 3 bytes/],
]) {
  test(`an indexed file is compared with the unloaded records ${unloaded}`, async () => {
    const { ways } = await resultOf({ ...caseOf("c", keyed), "c/expected/F": unloaded });
    if (detail === undefined) assert.equal(ways[0].differences, []);
    else assert.match(ways[0].differences[0].detail, detail);
  });
}

testWith("GnuCOBOL")(
  "where nothing is expected, the ways are compared with each other",
  async () => {
    // The standard leaves the sequence of RANDOM to the implementor.
    const procedure = `A. OPEN OUTPUT F. MOVE "A" TO K.
    COMPUTE N = FUNCTION RANDOM (7) * 100. WRITE R. CLOSE F.`;
    const { status, ways } = await resultOf(caseOf("c", { ...keyed, procedure }), {});
    assert.equal(
      [status, ...ways.map((way) => way.status)],
      ["failed", "passed", "failed", "failed"],
    );
    assert.match(
      ways[2].differences[0].detail,
      /^record with key "A", N: typescript \d+, original \d+$/,
    );
  },
);

testWith("GnuCOBOL")("GnuCOBOL's ways get the fixed clock and the time limit", async () => {
  const parts = { data: "01 D PIC 9(6).", procedure: "A. ACCEPT D FROM DATE. DISPLAY D." };
  const dated = await resultOf(caseOf("c", parts, "840229\n"), { clock: "1984-02-29T23:59:00" });
  assert.equal(
    dated.ways.map((way) => way.status),
    ["passed", "passed", "passed"],
  );
  const { ways } = await resultOf(caseOf("c", "A. GO TO A."), { ways: ["original"], seconds: 0.3 });
  assert.match(ways[0].differences[0].detail, "MAIN did not end within 0.3 s");
});

testWith("GnuCOBOL")("a vendor's source runs as it stands if the case names a -std", async () => {
  const waysOf = async (settings) => {
    const files = caseOf("c", hello, "HI\n", { dialect: "microfocus", ...settings });
    const { ways } = await resultOf(files, { ways: ["original"] });
    return ways.map(({ way, status }) => `${way} ${status}`);
  };
  assert.equal([await waysOf({}), await waysOf({ gnucobolStd: "mf" })], [[], ["original passed"]]);
});

test.run();
