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
  const { kind, cause } = await trial({ file, options: { dialect: "ansi", copybooks } });
  assert.is(kind, "crash");
  assert.match(cause, "no disk");
});

test("600 mutants are converted or refused", async () => {
  const outcomes = [];
  for (let seed = 0; seed < 600; seed++)
    outcomes.push({ seed, ...(await trial(mutants.at(seed))) });
  assert.equal(
    outcomes.filter(({ cause }) => cause !== undefined),
    [],
  );
  // Mutants that all failed in the parser would leave the rest untried.
  assert.ok(outcomes.filter(({ kind }) => kind === "converted").length > 60);
});

test.run();
