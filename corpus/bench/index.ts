// npm run bench [-- [--rounds N] [PART...]]
// A part is a workload, `workloads` (the default), `start-up`, `conversion`, `growth`, `memory` or `all`.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { hasGnuCobol } from "../harness/gnucobol.js";
import { timeConversion, timeGrowth } from "./conversion.js";
import { measureMemory } from "./memory.js";
import { timeStartUp } from "./start-up.js";
import { timeWorkloads, workloadNames } from "./workloads.js";

const { values, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "5" } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
const asked = positionals.length > 0 ? positionals : ["workloads"];
const wants = (part: string): boolean => asked.includes(part) || asked.includes("all");
const known = [...workloadNames, "workloads", "start-up", "conversion", "growth", "memory", "all"];

function refuse(reason: string): never {
  console.error(reason);
  process.exit(2);
}

if (asked.some((part) => !known.includes(part))) refuse(`The parts are ${known.join(", ")}.`);
if (!Number.isInteger(rounds) || rounds < 1) refuse("--rounds takes a whole number from 1.");
if (!hasGnuCobol()) refuse("The benchmark compares with GnuCOBOL, and cobc is not installed.");

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}, medians of ${rounds}`);
const scratch = mkdtempSync(join(tmpdir(), "cobol2ts-bench-"));
try {
  const workloads = workloadNames.filter((name) => wants(name) || wants("workloads"));
  if (workloads.length > 0) await timeWorkloads(workloads, scratch, rounds);
  if (wants("start-up")) await timeStartUp(scratch, rounds);
  if (wants("conversion")) await timeConversion(scratch, rounds);
  if (wants("growth")) await timeGrowth(scratch);
  if (wants("memory")) await measureMemory(scratch);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
