// What the command tells its user.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { program } from "../corpus/testing.js";
import { Workspace } from "./testing.js";

const convert = "cobol2ts --dialect ansi --no-prettier src";
const copying = (name, book) =>
  program({ name, data: "01 MONTHS PIC 99.", procedure: `COPY ${book}.` });
const sound = program({ name: "SOUND", procedure: "STOP RUN." });

const nested = new Workspace({
  "src/pay.cob": copying("PAY", "OUTER"),
  "src/outer.cpy": "           COPY INNER.\n",
  "src/inner.cpy": "           ADD 1 TO MONTH.\n",
});

test("a message has its code, its frame, the COPY chain and a hint", () => {
  assert.equal(nested.run(convert).stderr.split("\n"), [
    "src/inner.cpy:1:21: error: MONTH is not defined [undefined-name]",
    "    1 |            ADD 1 TO MONTH.",
    "      |                     ^~~~~",
    "  copied at src/outer.cpy:1:12",
    "  copied at src/pay.cob:7:8",
    "  hint: did you mean MONTHS?",
    "Converted 0 of 1 program to out: 1 error.",
    "",
  ]);
});

test("--json gives the same as data", () => {
  const outer = {
    file: "src/outer.cpy",
    line: 1,
    column: 12,
    copiedAt: { file: "src/pay.cob", line: 7, column: 8 },
  };
  assert.equal(JSON.parse(nested.run(`${convert} --json`).stdout).diagnostics, [
    {
      severity: "error",
      code: "undefined-name",
      message: "MONTH is not defined",
      at: { file: "src/inner.cpy", line: 1, column: 21, copiedAt: outer },
      hint: "did you mean MONTHS?",
    },
  ]);
});

test("a terminal is shown progress, which is wiped before the summary", () => {
  const space = new Workspace({
    "src/sound.cob": sound,
    "terminal.cjs": "Object.assign(process.stderr, { isTTY: true, hasColors: () => false });",
  });
  const { stderr } = space.run(convert, { env: { NODE_OPTIONS: "--require ./terminal.cjs" } });
  assert.equal(stderr.replaceAll("\x1b[K", "").split("\r"), [
    "",
    "[1/1] reading",
    "[1/1] src/sound.cob",
    "Converted 1 program to out.\n",
  ]);
});

test("a COPY that leaves the folders, or never ends, stops only its own program", () => {
  const doubling = Array.from({ length: 30 }, (_, depth) => [
    `src/b${depth}.cpy`,
    `       COPY B${depth + 1}.\n`.repeat(2),
  ]);
  const space = new Workspace({
    ...Object.fromEntries(doubling),
    "src/b30.cpy": "           ADD 1 TO MONTHS.\n",
    "src/doubles.cob": copying("DOUBLES", "B0"),
    "src/leaves.cob": copying("LEAVES", '"../private.cpy"'),
    "src/sound.cob": sound,
    "private.cpy": "           DISPLAY 'PRIVATE TEXT'.\n",
  });
  const { stdout } = space.run(`${convert} --json`);
  const outcomes = JSON.parse(stdout).programs.map(
    ({ converted, diagnostics }) => converted || diagnostics[0].code,
  );
  assert.equal(outcomes, ["over-limit", "copy-outside-folders", true]);
  assert.not.match(stdout, "PRIVATE TEXT");
});

test("a copybook that is not found may be a slip", () => {
  const space = new Workspace({ "src/pay.cob": copying("PAY", "STEPZ"), "src/lib/steps.cpy": "" });
  assert.match(space.run(convert).stderr, "--copy-dir, or did you mean STEPS?");
});

test("an option of the old compiler that does nothing is reported once", () => {
  const space = new Workspace({
    "src/a.cob": `      $ SET OMIT = SITE\n      $ POP OMIT\n${sound}`,
    "src/b.cob": program({ name: "OTHER", procedure: "STOP RUN." }),
  });
  const { stderr } = space.run("cobol2ts -d B6700 --no-prettier src -O ANSI47 -O SITE -O OLDNOT");
  assert.equal(stderr.match(/(warning|hint): .*/g), [
    "warning: the option ANSI47 has no effect in b6700 [unused-option]",
    "hint: did you mean ANSI74?",
  ]);
});

for (const [copy, program] of [
  ["src/a.bak", "src/a.cob"],
  ["src/a.bak", "src/a.src"],
  ["src/a.cba", "src/a.cbl"],
]) {
  test(`${copy} does not take the place of ${program}`, () => {
    const { stderr } = new Workspace({ [copy]: sound, [program]: sound }).run(convert);
    assert.match(stderr, new RegExp(`^${copy}:1:8: error: .* defined at ${program}`));
  });
}

for (const [command, status, text] of [
  ["cobol2ts -d b6700 run src", 2, 'error: --dialect must come after "run"'],
  ["cobol-verify -j 1 init case src", 2, 'error: --jobs must come after "init"'],
  ["cobol2ts data export src/a.cob", 2, "(cobol2ts data export --help lists the options)"],
  ["cobol2ts data layout -l notes", 1, "notes: error: it describes no data"],
  ["cobol2ts data export notes -l src/a.cob -o no/a.csv", 2, "error: there is no folder no"],
  ["cobol2ts data import lib -l src/a.cob -o a.dat", 2, "error: lib is a folder"],
  ["cobol2ts convert src -d ansi --no-prettier", 0, "Converted 1 program"],
  ["cobol2ts lib", 1, "there is no COBOL program in lib, only copybooks"],
  ["cobol-verify src", 2, "cobol-verify init makes a case"],
]) {
  test(`${command}: ${text}`, () => {
    const space = new Workspace({ "src/a.cob": sound, "lib/a.cpy": "", notes: "Nothing.\n" });
    const result = space.run(command);
    assert.match(result.stderr, text);
    assert.is(result.status, status);
  });
}

test.run();
