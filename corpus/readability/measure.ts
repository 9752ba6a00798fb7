// Figures on the TypeScript of a case: how structured it is, how long, and what it has lost.
import { hasErrors } from "../../core/diagnostics/diagnostic.js";
import { readSource } from "../../core/source/index.js";
import { dialectNamed } from "../../dialects/index.js";
import type { ProgramSummary } from "../../emit/typescript/index.js";
import { formatPrinted } from "../../emit/typescript/project/format.js";
import type { OutputFile } from "../../emit/typescript/project/format.js";
import { Project } from "../../emit/typescript/project/project.js";
import { translate } from "../../emit/typescript/project/translate.js";
import { readCase } from "../harness/case.js";
import { parseAllFromDisk, parseOptionsOf, readSourceFile } from "../disk/sources.js";
import type { Source } from "../disk/sources.js";

export interface Measures {
  folder: string;
  converted: boolean;
  programs: ProgramSummary[];
  /** The lines that hold a token. A copybook counts once, as its module does. */
  cobolLines: number;
  /** The modules of the programs and copybooks, not yet formatted. */
  files: OutputFile[];
  lostComments: string[];
}

export interface Totals {
  programs: number;
  withoutDispatcher: number;
  goTos: number;
  structured: number;
}

/** Gives nothing for a case whose conversion must fail. */
export async function measure(folder: string): Promise<Measures | undefined> {
  const { sources, error } = readCase(folder);
  if (error) return undefined;
  const parsed = await parseAllFromDisk(sources);
  const project = new Project(parsed.flatMap(({ programs }) => programs));
  const translations = parsed.map((each) => project.add(translate(each, project.directory)));
  const files = translations
    .flatMap(({ modules }) => modules)
    .filter(({ path }) => path.startsWith("src/"))
    .map(({ path, code }) => ({ path: `${path}.ts`, text: code }));
  const { lines, comments } = await readCobol(sources);
  const code = squeezed(files.map(({ text }) => text).join("\n"));
  return {
    folder,
    converted: !translations.some(({ diagnostics }) => hasErrors(diagnostics)),
    programs: translations.flatMap(({ summaries }) => summaries),
    cobolLines: lines,
    files,
    lostComments: comments.filter((comment) => !code.includes(squeezed(comment))),
  };
}

export function totalsOf(cases: Measures[]): Totals {
  const programs = cases.flatMap((each) => each.programs);
  return {
    programs: programs.length,
    withoutDispatcher: programs.filter(({ flow }) => flow === "structured").length,
    goTos: sum(programs.map(({ goTos }) => goTos.total)),
    structured: sum(programs.map(({ goTos }) => goTos.structured)),
  };
}

/** The lines that hold code once Prettier has formatted them at width 100. */
export async function typescriptLines({ files }: Measures): Promise<number> {
  const formatted = await Promise.all(files.map((file) => formatPrinted(file, {})));
  const lines = formatted.flatMap((text) => text.split("\n"));
  return lines.filter((line) => !/^\s*($|\/\/|\/\*|\*( |\/|$))/.test(line)).length;
}

export function sum(counts: number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}

/** From the tokens, so that what the parser or a dialect drops is missed too. */
async function readCobol(sources: Source[]): Promise<{ lines: number; comments: string[] }> {
  const lines = new Set<string>();
  const comments = new Set<string>();
  for (const source of sources) {
    const rules = (await dialectNamed(source.dialect)).source;
    const text = readSource(readSourceFile(source.path), rules, parseOptionsOf(source), () => {});
    for (const token of text.tokens) {
      lines.add(`${token.at.file}:${token.at.line}`);
      for (const comment of token.comments ?? []) comments.add(comment);
    }
    for (const comment of text.closingComments) comments.add(comment);
  }
  return { lines: lines.size, comments: [...comments] };
}

/** A comment may be indented otherwise, but must keep all that can be seen of it. */
function squeezed(text: string): string {
  return text.replace(/[\s\p{C}]+/gu, "");
}
