// Runs each test file in a process of its own, one to a core.
//   npm test [-- [--no-skips] [TEXT...]]    TEXT picks the files whose path contains it
import { execFile } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { filesUnder, isHousekeeping } from "../corpus/disk/folders.js";
import { allCores } from "../corpus/pool.js";

interface Counts {
  passed: number;
  failed: number;
  skipped: number;
}

const filters = process.argv.slice(2).filter((argument) => !argument.startsWith("--"));
const skipsFail = process.argv.includes("--no-skips");
const files = filesUnder(".", (_, name) => isHousekeeping(name) || name === "dist")
  .filter((path) => path.endsWith(".test.ts"))
  .filter((path) => filters.length === 0 || filters.some((filter) => path.includes(filter)));

function run(file: string): Promise<{ output: string; crashed: boolean }> {
  const limits = { timeout: 15 * 60_000, maxBuffer: 1 << 28 };
  return new Promise((resolve) => {
    execFile(process.execPath, ["--import", "tsx", file], limits, (error, stdout, stderr) =>
      resolve({ output: stripVTControlCharacters(stdout + stderr), crashed: error !== null }),
    );
  });
}

/** From uvu's closing lines. A file that dies, or has no test, is a failure. */
function countsOf(output: string, crashed: boolean): Counts {
  const [total, passed, skipped] = ["Total", "Passed", "Skipped"].map((label) =>
    Number(output.match(new RegExp(`^ {2}${label}: +(\\d+)$`, "m"))?.[1] ?? 0),
  );
  const broken = crashed || total + skipped === 0;
  return { passed, skipped, failed: Math.max(total - passed, broken ? 1 : 0) };
}

const sum: Counts = { passed: 0, failed: 0, skipped: 0 };
const waiting = files.values();

async function work(): Promise<void> {
  for (const file of waiting) {
    const started = performance.now();
    const { output, crashed } = await run(file);
    const { passed, failed, skipped } = countsOf(output, crashed);
    const seconds = ((performance.now() - started) / 1000).toFixed(1);
    const skips = skipped > 0 ? `, ${skipped} skipped` : "";
    console.log(`${failed > 0 ? "FAIL" : "ok  "} ${file} (${passed}${skips}; ${seconds} s)`);
    if (failed > 0) console.log(output);
    else for (const [line] of output.matchAll(/skipped: .*/g)) console.log(`     ${line}`);
    sum.passed += passed;
    sum.failed += failed + (skipsFail ? skipped : 0);
    sum.skipped += skipsFail ? 0 : skipped;
  }
}

await Promise.all(Array.from({ length: allCores }, work));
const skips = sum.skipped > 0 ? `, ${sum.skipped} skipped` : "";
console.log(`\n${sum.passed} passed, ${sum.failed} failed${skips}`);
process.exitCode = sum.failed > 0 || files.length === 0 ? 1 : 0;
