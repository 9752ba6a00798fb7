// The built package, used as a program outside the checkout would use it.
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { scriptsOf } from "../corpus/doc-examples.js";
import { program } from "../corpus/testing.js";
import { Workspace } from "./testing.js";

const space = new Workspace({ "package.json": { type: "module" } });
cpSync("corpus/examples/b6700/src", space.path("src"), { recursive: true });
mkdirSync(space.path("node_modules"));
symlinkSync(resolve("."), space.path("node_modules/cobol2ts"));

const run = (...args) => space.run(["node", "--import", import.meta.resolve("tsx"), ...args]);

for (const { name, code, output } of scriptsOf("docs/library.md")) {
  space.write(name, code);
  if (output === undefined) continue;
  test(`the manual's ${name} prints what it shows`, () => {
    const { stdout, stderr } = run(name);
    assert.equal({ stdout, stderr }, { stdout: output, stderr: "" });
  });
}

test("the migration script writes trees, TypeScript and COBOL", () => {
  cpSync("corpus/examples/migrate.ts", space.path("migrate.ts"));
  const { status, stdout, stderr } = run("migrate.ts", "b6700", "src", "moved");
  assert.is(status, 0, stderr);
  assert.match(stdout, "SAVINGS calls ACCRUE, STATEMENT\n");
  assert.match(stdout, "SAVINGS has ACCOUNT, 28 bytes, in LEDGER\n");
  for (const path of ["trees/ACCRUE.json", "typescript/src/accrue.ts", "cobol/ACCRUE.cob"]) {
    assert.ok(space.list("moved").includes(path), `${path} is not among ${space.list("moved")}`);
  }
});

test("the exported names are those of the release", async () => {
  const lines = [];
  for (const entry of ["cobol2ts", "cobol2ts/verify", "cobol2ts/runtime"]) {
    const names = Object.keys(await import(entry)).sort();
    lines.push(...names.map((name) => `${entry} ${name}\n`));
  }
  if (process.env.UPDATE_SNAPSHOTS) writeFileSync("cli/exported-names.txt", lines.join(""));
  assert.fixture(lines.join(""), readFileSync("cli/exported-names.txt", "utf8"));
});

const ranked = program({
  data: "77 TOP PIC 9(4) COMP.",
  procedure: "DISPLAY FUNCTION LENGTH (TOP).",
});
const configured = (house) =>
  new Workspace({ "a.cob": ranked, "cobol2ts.config.json": { dialect: "ansi", house } });

test("the configuration holds house rules", () => {
  const traits = { machine: { usages: { binary: { sizes: [[18, 8]] } } } };
  const { stdout, stderr } = configured({ unreserved: ["top"], traits }).run("cobol2ts run a.cob");
  assert.is(Number(stdout), 8, stderr);
});

test("an unknown trait in the configuration is named", () => {
  const { status, stderr } = configured({ traits: { machine: { colour: 1 } } }).run(
    "cobol2ts a.cob",
  );
  assert.is(status, 1);
  assert.match(
    stderr,
    'cobol2ts.config.json: error: house.traits.machine: Unrecognized key: "colour"',
  );
});

test.run();
