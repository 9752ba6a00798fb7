import { cpSync, renameSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { sharedCases, testWith } from "../corpus/prerequisites.js";
import { program } from "../corpus/testing.js";
import { Workspace } from "./testing.js";

const space = new Workspace({
  "src/menu.cob": program({
    name: "MENU",
    data: "01 CHOICE PIC X(8).",
    procedure: 'A. ACCEPT CHOICE. CALL CHOICE USING CHOICE.\nDISPLAY "BACK". STOP RUN.',
  }),
  "src/greet.cob": program({
    name: "GREET",
    linkage: "01 WHO PIC X(5).",
    using: "WHO",
    procedure: 'A. DISPLAY "I AM " WHO. EXIT PROGRAM.',
  }),
  "src/overrun.cob": program({
    name: "OVERRUN",
    data: "01 T. 05 E PIC 9 OCCURS 3.\n01 I PIC 9 VALUE 4.",
    procedure: 'A. DISPLAY "BEFORE".\nCOPY STORE.\nSTOP RUN.',
  }),
  "src/store.cpy": "      * OUT OF RANGE.\n           MOVE 1 TO E (I).\n",
  "src/caller.cob": program({ name: "CALLER", procedure: 'A. DISPLAY "GO".\nCALL "BROKEN".' }),
  "src/broken.cob": program({ name: "BROKEN", procedure: "A. MOVE TO." }),
  "use.mjs": `import { Overrun } from "./out/dist/src/overrun.js";
    try { new Overrun().execute(); } catch (error) { console.log(process.argv[2] ? error.stack : error.message); }`,
});

const outcome = ({ status, stdout, stderr }) => [
  status,
  stdout,
  stderr.replace(/error: .*/, "error"),
];

test("a project builds although one of its programs did not convert", () => {
  assert.is(space.run("cobol2ts -d ansi src").status, 1);
  const { status, stdout, stderr } = space.build("out");
  assert.is(status, 0, stdout + stderr);
});

test("a program is found by a name in a data item", () => {
  const result = space.run("node out/dist/main.js menu", { input: "GREET\n" });
  assert.equal(outcome(result), [0, "I AM GREET\nBACK\n", ""]);
});

test("without a name, the main programs are listed", () => {
  const { status, stderr } = space.run("node out/dist/main.js");
  assert.equal([status, stderr], [2, "error: name the program to run: CALLER, MENU, OVERRUN\n"]);
});

test("calling what did not convert fails at the CALL", () => {
  const { status, stderr } = space.run("node out/dist/main.js CALLER");
  assert.is(status, 1);
  assert.match(stderr, "src/caller.cob:5: error: program BROKEN was not converted");
});

for (const command of [
  "node out/dist/main.js OVERRUN",
  "node --enable-source-maps out/dist/main.js OVERRUN",
  "cobol2ts run -d ansi src/overrun.cob",
]) {
  test(`${command} names the line of a fault, in its copybook`, () => {
    assert.equal(outcome(space.run(command)), [1, "BEFORE\n", "src/store.cpy:2: error\n"]);
  });
}

test("an application gets the line in the error's message", () => {
  assert.match(space.run("node use.mjs").stdout, /^BEFORE\nsrc\/store\.cpy:2: /);
});

test("Node's own stack traces show COBOL lines", () => {
  assert.match(
    space.run("node --enable-source-maps use.mjs stack").stdout,
    /at .*src\/store\.cpy:2:12/,
  );
});

test("a project that has left its sources behind still names them", () => {
  renameSync(space.path("src"), space.path("gone"));
  assert.match(space.run("node out/dist/main.js OVERRUN").stderr, /^store\.cpy:2: error/);
});

test("an edited module is given no COBOL line, since it could be wrong", () => {
  space.write("out/src/overrun.ts", `// Mine.\n\n${space.read("out/src/overrun.ts")}`);
  space.build("out");
  const { stderr } = space.run("node out/dist/main.js OVERRUN");
  assert.match(stderr, /^out\/src\/overrun\.ts:\d+: error/);
});

for (const name of ["weekly-payroll", "sales-by-branch", "stock-master-update"]) {
  testWith("shared cases")(`${name} is right through run and as a built project`, () => {
    const own = new Workspace();
    cpSync(`${sharedCases}/b6700/${name}`, own.folder, { recursive: true });
    const { steps = [""] } = JSON.parse(own.read("case.json"));
    const tidy = (text) => text.replace(/ +$/gm, "");
    const printed = (command) =>
      tidy(steps.map((step) => own.run(command(step).trim()).stdout).join(""));
    const expected = tidy(own.read("expected/stdout.txt"));
    assert.is(
      printed((step) => `cobol2ts run -d b6700 src ${step && `--main ${step}`}`),
      expected,
    );
    own.run("cobol2ts -d b6700 src");
    assert.is(own.build("out").status, 0);
    assert.is(
      printed((step) => `node out/dist/main.js ${step}`),
      expected,
    );
  });
}

test.run();
