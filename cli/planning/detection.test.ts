import { test } from "uvu";
import * as assert from "uvu/assert";
import { findCases, readCase } from "../../corpus/harness/case.js";
import { sharedCases, testWith } from "../../corpus/prerequisites.js";
import { program } from "../../corpus/testing.js";
import { dialectNames } from "../../dialects/index.js";
import { planSources } from "./plan.js";
import { Workspace } from "../testing.js";

const showing = (name, data, environment) =>
  program({ name, environment, data: `01 N ${data}.`, procedure: "MAIN. MOVE 7 TO N. STOP RUN." });
const plain = (name) => showing(name, "PIC 9");
const madeOn = (name, computer) =>
  showing(name, "PIC 9", `CONFIGURATION SECTION.\nSOURCE-COMPUTER. ${computer}.`);
const packed = showing("PACKED", "PIC 9 COMP-3");

async function dialectsOf(files) {
  const { sources } = await planSources([new Workspace(files).folder], {});
  return sources.map(({ dialect, refusal }) => refusal?.code ?? dialect).join(" ");
}

test("a source goes with its folder, unless its own text rules that out", async () => {
  const files = {
    "a/1": madeOn("A", "VAX"),
    "a/2": plain("B"),
    "a/3": packed,
    "b/1": madeOn("C", "B-6700"),
    "b/2": plain("D"),
  };
  assert.is(await dialectsOf(files), "compaq compaq compaq b6700 b6700");
  assert.is(
    await dialectsOf({
      1: madeOn("A", "MULTICS"),
      2: madeOn("B", "MULTICS"),
      3: madeOn("C", "ND-100"),
    }),
    "multics multics nd",
  );
});

test("a source that is unclear is refused, and does not stop the others", () => {
  const space = new Workspace({ "src/a": madeOn("A", "B-6700"), "src/b": packed });
  const { status, stderr } = space.run("cobol2ts src --no-prettier");
  assert.match(
    stderr,
    "src/a:5:8: note: reading 1 source as b6700, going by SOURCE-COMPUTER. B-6700 (src/a:5)",
  );
  assert.match(stderr, "src/b:5:19: error: cannot tell the dialect: it could be microfocus or nd");
  assert.match(stderr, "Converted 1 of 2 programs");
  assert.is(status, 1);
});

for (const command of ["cobol2ts", "cobol2ts run", "cobol-normalize"]) {
  test(`${command} says when it cannot tell`, () => {
    const space = new Workspace({
      plain: plain("A"),
      packed,
      "mixed/a": madeOn("A", "B-6700"),
      "mixed/b": packed,
    });
    const assumed = space.run(`${command} plain`);
    assert.match(
      assumed.stderr,
      "note: cannot tell the dialect of 1 source, as nothing shows a vendor; reading as ansi",
    );
    const unclear = space.run(`${command} packed`);
    assert.match(unclear.stderr, "name it with --dialect; the signs are COMP-3 (packed:5)");
    const mixed = space.run(`${command} mixed`);
    assert.match(mixed.stderr, "mixed/b:5:19: error: cannot tell the dialect");
    assert.equal([assumed.status, unclear.status, mixed.status], [0, 2, 1]);
  });
}

test("programs, copybooks and other files are told by what they hold, not by their names", async () => {
  const space = new Workspace({
    PAYROLL: plain("PAYROLL"),
    "report.txt": plain("REPORTER"),
    "record.cbl": "       01  REC.\n           05  NAME PIC X(20).\n",
    STEPS: "           MOVE 1 TO N.\n           PERFORM WORK.\n",
    "MENU.SCR": "           03  BLANK SCREEN.\n           03  LINE 2 COLUMN 5 HIGHLIGHT.\n",
    "PARTS.SEL": `SELECT PARTS\nORGANIZATION INDEXED\nRECORD KEY =\n${"A\n".repeat(12)}`,
    "run.jcl": "//PAY JOB (1)\n//STEP EXEC PGM=PAYROLL\n",
    README: "Move the files to the tape, and then run PAYROLL.\nThat is all.\n",
    "master.dat": Uint8Array.from({ length: 4000 }, (_, index) => index * 37),
  });
  const { sources, copybooks, others } = await planSources([space.folder], {});
  const names = (paths) => paths.map((path) => path.split("/").at(-1));
  assert.equal(names(sources.map(({ path }) => path)), ["PAYROLL", "report.txt"]);
  assert.equal(names(copybooks), ["MENU.SCR", "PARTS.SEL", "STEPS", "record.cbl"]);
  assert.equal(names(others), ["README", "master.dat", "run.jcl"]);
});

testWith("shared cases")(
  "95% of the vendors' cases are given their dialect, and none is given another",
  async () => {
    const vendors = dialectNames.filter((name) => name !== "ansi");
    const cases = findCases(vendors.map((name) => `${sharedCases}/${name}`)).map(readCase);
    const [unclear, wrong] = [[], []];
    for (const { folder, dialect } of cases) {
      const plan = await planSources([`${folder}/src`], {}).catch((thrown) =>
        assert.match(thrown.message, "cannot tell"),
      );
      const found = plan?.sources.map((source) => source.dialect) ?? ["ansi"];
      if (found.some((each) => each !== dialect && each !== "ansi"))
        wrong.push(`${folder}: ${found}`);
      else if (found.includes("ansi")) unclear.push(folder);
    }
    assert.equal(wrong, []);
    assert.ok(unclear.length <= cases.length / 20, `of ${cases.length}:\n${unclear.join("\n")}`);
  },
);

test.run();
