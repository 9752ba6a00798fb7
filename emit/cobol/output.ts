import type * as Ast from "../../core/ast/index.js";
import { Copybooks } from "./copybooks.js";
import { sameOutput } from "./messages.js";
import type { Line } from "./print/line.js";
import { fitted, type OutputFormat } from "./print/margins.js";
import { programLines } from "./print/program.js";
import { calledNames } from "./rewrites/calls.js";
import type { Standard } from "./standard.js";
import type { Source } from "./work.js";

export interface NormalizedFile {
  /** `NAME.cob` or `NAME.cpy`. */
  path: string;
  text: string;
  /** How to save the text. Each character of a literal must stay one byte. */
  encoding: "utf8" | "latin1";
  kind: "program" | "copybook" | "helper";
  /** The file that it was made from. A helper has none. */
  source?: string;
}

interface Layout {
  std: Standard;
  format: OutputFormat;
  joined: boolean;
}

/** Prints the sources that were not refused, with the helpers and copybooks that they need. */
export function outputFiles(
  sources: readonly Source[],
  helpers: readonly Source[],
  { std, format, joined }: Layout,
): NormalizedFile[] {
  const copybooks = new Copybooks(std);
  const called = calledNames(sources.map(({ unit }) => unit));
  const files = new Map<string, NormalizedFile>();
  const needed = new Set<Source>();
  const linesOf = (source: Source, others: Source[]): Line[] | undefined => {
    const programs = [source, ...others].flatMap(({ unit }) => unit.programs);
    return source.guarded(() => programLines(programs, { std, errorDevice: source.errorDevice }));
  };
  for (const source of sources) {
    const { unit } = source;
    const own = helpers.filter(({ programs }) => source.helpers.has(programs[0].ast.name));
    const path = `${outputName(unit, called)}.cob`;
    const other = files.get(path.toUpperCase());
    if (other?.source) source.report(sameOutput(unit.programs[0].at, path, other.source));
    const lines = source.refused ? undefined : linesOf(source, joined ? own : []);
    if (!lines) continue;
    const content = saved(joined ? lines : copybooks.restore(lines, unit.copies), format);
    files.set(path.toUpperCase(), { path, ...content, kind: "program", source: unit.file });
    for (const helper of joined ? [] : own) needed.add(helper);
  }
  return [
    ...files.values(),
    ...[...needed].map((helper): NormalizedFile => ({
      path: helper.unit.file,
      ...saved(linesOf(helper, []) ?? [], format),
      kind: "helper",
    })),
    ...[...copybooks.books].map(([name, { lines, file }]): NormalizedFile => ({
      path: `${name}.cpy`,
      ...saved(lines, format),
      kind: "copybook",
      source: file,
    })),
  ];
}

function saved(
  lines: readonly Line[],
  format: OutputFormat,
): Pick<NormalizedFile, "text" | "encoding"> {
  const text = fitted(lines, format);
  const beyondAscii = lines.some(
    (line) => line.kind === "code" && line.words.some((word) => /[^\0-\x7f]/.test(word)),
  );
  if (!beyondAscii) return { text, encoding: "utf8" };
  // Only a comment can hold such a character by now.
  const spelled = (character: string): string =>
    `<U+${character.codePointAt(0)?.toString(16).toUpperCase()}>`;
  const narrow = lines.map((line) =>
    line.kind === "comment"
      ? { ...line, text: line.text.replaceAll(/[^\0-\xff]/gu, spelled) }
      : line,
  );
  return { text: fitted(narrow, format), encoding: "latin1" };
}

/** A source keeps its name, unless its program is called by another: compilers look that up as a file. */
function outputName(
  { file, programs: [{ name }] }: Ast.SourceUnit,
  called: ReadonlySet<string>,
): string {
  const stem = (file.split(/[\\/]/).at(-1) ?? file).replace(/(?<=.)\.[^.]*$/, "");
  return called.has(name) && /^[\w$-]+$/.test(name) ? name : stem;
}
