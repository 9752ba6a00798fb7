import { spawnSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { program } from "../testing.js";
import { Mutants } from "./mutants.js";
import { trial } from "./trial.js";

const mutants = new Mutants(["corpus"]);

test("a seed decides its mutant", () => {
  const [first, again, other] = [7, 7, 8].map((seed) => mutants.at(seed).file);
  assert.equal(first, again);
  assert.not.equal(first, other);
});

test("a fault on the way is a crash", async () => {
  const file = { name: "a.cob", content: program({ procedure: "COPY BOOK." }) };
  const copybooks = () => assert.unreachable("no disk");
  const { kind, cause } = await trial({ file, options: { dialect: "ansi", copybooks } }, false);
  assert.is(kind, "crash");
  assert.match(cause, "no disk");
});

test("an endless loop is stopped, and its seed named", () => {
  const script = `import { startWatchdog } from "./corpus/mutation/watchdog.ts"; startWatchdog(0.5)(42); for (;;);`;
  const { stdout } = spawnSync(
    process.execPath,
    ["--import", "tsx", "--input-type=module", "-e", script],
    { timeout: 120_000 },
  );
  assert.is(String(stdout), "hang: seed 42 took over 0.5 s\n");
});

test("600 mutants are converted or refused", async () => {
  const outcomes = [];
  for (let seed = 0; seed < 600; seed++)
    outcomes.push({ seed, ...(await trial(mutants.at(seed), seed % 10 === 0)) });
  assert.equal(
    outcomes.filter(({ cause }) => cause !== undefined),
    [],
  );
  // Mutants that all failed in the parser would leave the rest untried.
  assert.ok(outcomes.filter(({ kind }) => kind === "converted").length > 60);
});

test.run();
