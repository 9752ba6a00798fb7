// Prints how much of the flow of some cases is structured, and how long their TypeScript is.
import { parseArgs } from "node:util";
import { hasErrors } from "../core/diagnostics/diagnostic.js";
import { readSource } from "../core/source/index.js";
import { dialectNamed } from "../dialects/index.js";
import { formatFile } from "../emit/typescript/project/format.js";
import { Project } from "../emit/typescript/project/project.js";
import { translate } from "../emit/typescript/project/translate.js";
import { findCases, readCase } from "./case.js";
import { parseFromDisk, parseOptionsOf, readSourceFile, type Source } from "./sources.js";

const usage = "usage: npm run readability -- [--min-lines N] [--flow-only] [--each] CASES...";

const { values: options, positionals: paths } = parseArgs({
  allowPositionals: true,
  options: {
    "min-lines": { type: "string", default: "0" },
    "flow-only": { type: "boolean" },
    each: { type: "boolean" },
  },
});

/** The lines that hold a token. A copybook counts once, as its module does. */
async function cobolLines(sources: Source[]): Promise<number> {
  const lines = new Set<string>();
  for (const source of sources) {
    const rules = (await dialectNamed(source.dialect)).source;
    const { tokens } = readSource(
      readSourceFile(source.path),
      rules,
      parseOptionsOf(source),
      () => {},
    );
    for (const { at } of tokens) lines.add(`${at.file}:${at.line}`);
  }
  return lines.size;
}

async function typescriptLines(code: string): Promise<number> {
  const { text } = await formatFile({ path: "module.ts", text: code }, {});
  return text.split("\n").filter((line) => !/^\s*($|\/\/|\/\*|\*)/.test(line)).length;
}

function share(part: number, whole: number): string {
  return `${part} of ${whole} (${whole === 0 ? "-" : ((100 * part) / whole).toFixed(1)}%)`;
}

if (paths.length === 0) {
  console.error(usage);
  process.exit(2);
}

const total = {
  cases: 0,
  failed: 0,
  programs: 0,
  plain: 0,
  goTos: 0,
  structured: 0,
  cobol: 0,
  typescript: 0,
};
for (const folder of findCases(paths)) {
  const { sources, error } = readCase(folder);
  if (error) continue;
  const cobol = await cobolLines(sources);
  if (cobol < Number(options["min-lines"])) continue;
  const parsed = await Promise.all(sources.map((source) => parseFromDisk(source)));
  const project = new Project(parsed.flatMap(({ programs }) => programs));
  const translations = parsed.map((each) => project.add(translate(each, project.directory)));
  total.cases++;
  if (translations.some(({ diagnostics }) => hasErrors(diagnostics))) {
    total.failed++;
    continue;
  }
  for (const { name, flow, reason, goTos } of translations.flatMap(({ summaries }) => summaries)) {
    total.programs++;
    total.goTos += goTos.total;
    total.structured += goTos.structured;
    if (flow === "structured") total.plain++;
    else console.log(`${folder}: ${name} has a dispatcher: ${reason}`);
  }
  if (options["flow-only"]) continue;
  let typescript = 0;
  for (const { code } of translations.flatMap(({ modules }) => modules)) {
    typescript += await typescriptLines(code);
  }
  total.cobol += cobol;
  total.typescript += typescript;
  if (options.each)
    console.log(`${(typescript / cobol).toFixed(2)}  ${typescript} / ${cobol}  ${folder}`);
}

console.log(`cases that convert:            ${share(total.cases - total.failed, total.cases)}`);
console.log(`programs without a dispatcher: ${share(total.plain, total.programs)}`);
console.log(`GO TOs that are structured:    ${share(total.structured, total.goTos)}`);
if (total.cobol > 0) {
  const ratio = (total.typescript / total.cobol).toFixed(2);
  console.log(`TypeScript to COBOL lines:     ${total.typescript} to ${total.cobol} (${ratio})`);
}
