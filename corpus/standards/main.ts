// npm run standards -- [--std 74|85|2014]... [--run reconverted|gnucobol|none]... PATH...
import { parseArgs } from "node:util";
import { standards } from "../../emit/cobol/standard.js";
import { findCases } from "../harness/case.js";
import { checkCase, runners, type Runner, type Verdict } from "./check.js";
import { isBeyondGnuCobol } from "./limits.js";

const { values: options, positionals: paths } = parseArgs({
  allowPositionals: true,
  options: {
    std: { type: "string", multiple: true, default: [...standards] },
    run: { type: "string", multiple: true, default: Object.keys(runners) },
  },
});

function chosen<Name extends string>(given: string[], names: readonly Name[]): Name[] {
  const stranger = given.find((name) => !names.some((known) => known === name));
  if (stranger !== undefined) throw new Error(`${stranger} is none of ${names.join(", ")}`);
  return names.filter((name) => given.includes(name));
}

const stds = chosen(options.std, standards);
const ways = chosen(
  options.run.filter((name) => name !== "none"),
  Object.keys(runners) as Runner[],
);

function outcomeOf({ refusals, differences }: Verdict): string {
  return differences.length > 0 ? "DIFFERS" : refusals.length > 0 ? "refused" : "passed";
}

const counts = new Map<string, number>();
for (const folder of findCases(paths)) {
  const own = ways.filter((way) => way !== "gnucobol" || !isBeyondGnuCobol(folder));
  const plan = Object.fromEntries(stds.map((std) => [std, own]));
  for (const verdict of await checkCase(folder, plan)) {
    const { std, refusals, differences } = verdict;
    const outcome = outcomeOf(verdict);
    const partly = outcome === "passed" && own.length < ways.length ? " without GnuCOBOL" : "";
    const key = `--std ${std}: ${outcome}${partly}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    if (outcome === "refused")
      console.log(`${folder} ${key}: line ${refusals[0].at.line}: ${refusals[0].message}`);
    for (const { subject, detail } of differences) {
      console.log(`${folder} ${key}: ${subject}\n${detail.slice(0, 1500).replace(/^/gm, "    ")}`);
      process.exitCode = 1;
    }
  }
}
for (const key of [...counts.keys()].sort()) console.log(`${key} ${counts.get(key)}`);
