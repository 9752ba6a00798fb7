// Converts mutated cases, and prints each kind of crash or hang once.
//   npm run mutate -- [--from SEED] [--count N] [--keep DIR] [CASES...]
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { Mutants } from "./mutants.js";
import { trial } from "./trial.js";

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
const totals = { converted: 0, refused: 0, crash: 0, hang: 0 };
const causes = new Set<string>();
mkdirSync(options.keep, { recursive: true });

for (let seed = first; seed < end; seed++) {
  const mutant = mutants.at(seed);
  // Saved first, so that a mutant which exhausts the memory is left behind too.
  const path = join(options.keep, `${seed}.${mutant.options.dialect}.cob`);
  writeFileSync(path, mutant.file.content);
  const outcome = await trial(mutant);
  totals[outcome.kind]++;
  if ("cause" in outcome && (outcome.kind === "hang" || !causes.has(outcome.cause))) {
    causes.add(outcome.cause);
    console.log(`${outcome.kind}: ${path}, from ${mutant.file.name}\n${outcome.cause}\n`);
  } else rmSync(path);
  if ((seed + 1) % 1000 === 0 || seed + 1 === end) {
    const counts = Object.entries(totals).map(([kind, count]) => `${kind} ${count}`);
    console.log(`${seed + 1 - first} mutants: ${counts.join(", ")}`);
  }
}
process.exitCode = totals.crash + totals.hang > 0 ? 1 : 0;
