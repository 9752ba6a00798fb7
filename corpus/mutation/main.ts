// Converts mutated cases, prints each kind of crash once, and stops at a hang.
//   npm run mutate -- [--from SEED] [--count N] [--keep DIR] [CASES...]
// The mutants that crash are kept. So is a single one that is asked for with --count 1.
import { mkdirSync, openSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { Mutants } from "./mutants.js";
import { trial } from "./trial.js";
import { startWatchdog } from "./watchdog.js";

const { values: options, positionals: cases } = parseArgs({
  allowPositionals: true,
  options: {
    from: { type: "string", default: "0" },
    count: { type: "string", default: "100000" },
    keep: { type: "string", default: "out/mutants" },
  },
});
if (![options.from, options.count].every((text) => /^\d+$/.test(text))) {
  console.error("error: --from and --count take whole numbers");
  process.exit(2);
}

const mutants = new Mutants(cases.length > 0 ? cases : ["corpus"]);
const [first, end] = [Number(options.from), Number(options.from) + Number(options.count)];
const totals = { converted: 0, refused: 0, crash: 0 };
const causes = new Set<string>();
const watch = startWatchdog(10);
mkdirSync(options.keep, { recursive: true });
// Running out of memory ends the process without a word, and leaves the seed in this file.
const lastSeed = openSync(join(options.keep, "last-seed.txt"), "w");

for (let seed = first; seed < end; seed++) {
  watch(seed);
  writeSync(lastSeed, `${seed}\n`, 0);
  const mutant = mutants.at(seed);
  const path = join(options.keep, `${seed}.${mutant.options.dialect}.cob`);
  if (end === first + 1) writeFileSync(path, mutant.file.content);
  const outcome = await trial(mutant, seed % 10 === 0);
  totals[outcome.kind]++;
  if (outcome.kind === "crash" && !causes.has(outcome.cause)) {
    causes.add(outcome.cause);
    writeFileSync(path, mutant.file.content);
    console.log(`crash: ${path}, from ${mutant.file.name}\n${outcome.cause}\n`);
  }
  if ((seed + 1) % 1000 === 0 || seed + 1 === end) {
    const counts = Object.entries(totals).map(([kind, count]) => `${kind} ${count}`);
    console.log(`${seed + 1 - first} mutants: ${counts.join(", ")}`);
  }
}
process.exitCode = totals.crash > 0 ? 1 : 0;
