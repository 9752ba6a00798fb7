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

test.run();
