// Prints how much of the flow of some cases is structured, and how long their TypeScript is.
import { parseArgs } from "node:util";
import { findCases } from "../harness/case.js";
import { measure, type Measures, sum, totalsOf, typescriptLines } from "./measure.js";

const usage = "usage: npm run readability -- [--min-lines N] [--flow-only] [--each] CASES...";

const { values: options, positionals: paths } = parseArgs({
  allowPositionals: true,
  options: {
    "min-lines": { type: "string", default: "0" },
    "flow-only": { type: "boolean" },
    each: { type: "boolean" },
  },
});

function share(part: number, whole: number): string {
  return `${part} of ${whole} (${whole === 0 ? "-" : ((100 * part) / whole).toFixed(1)}%)`;
}

function ratio(typescript: number, cobol: number): string {
  return `${typescript} to ${cobol} (${(typescript / cobol).toFixed(2)})`;
}

async function printLengths(cases: Measures[]): Promise<void> {
  let typescript = 0;
  for (const each of cases) {
    const lines = await typescriptLines(each);
    typescript += lines;
    if (options.each) console.log(`${each.folder}: ${ratio(lines, each.cobolLines)}`);
  }
  const cobol = sum(cases.map(({ cobolLines }) => cobolLines));
  console.log(`TypeScript to COBOL lines:     ${ratio(typescript, cobol)}`);
}

if (paths.length === 0) {
  console.error(usage);
  process.exit(2);
}

const cases: Measures[] = [];
for (const folder of findCases(paths)) {
  const measures = await measure(folder);
  if (measures && measures.cobolLines >= Number(options["min-lines"])) cases.push(measures);
}
const converted = cases.filter((each) => each.converted);
for (const { folder, programs, lostComments } of converted) {
  for (const { name, reason } of programs) {
    if (reason) console.log(`${folder}: ${name} has a dispatcher: ${reason}`);
  }
  for (const comment of lostComments) console.log(`${folder}: lost the comment ${comment.trim()}`);
}
if (!options["flow-only"] && converted.length > 0) await printLengths(converted);
const { programs, withoutDispatcher, goTos, structured } = totalsOf(converted);
console.log(`cases that convert:            ${share(converted.length, cases.length)}`);
console.log(`programs without a dispatcher: ${share(withoutDispatcher, programs)}`);
console.log(`GO TOs that are structured:    ${share(structured, goTos)}`);
console.log(
  `comments lost:                 ${sum(converted.map((each) => each.lostComments.length))}`,
);
