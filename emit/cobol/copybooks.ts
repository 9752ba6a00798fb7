import type * as Ast from "../../core/ast/index.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import { AREA_B, entry, type Line } from "./print/line.js";
import type { Standard } from "./standard.js";
import { isUserWord } from "./words.js";

/**
 * Takes the lines that came from a copybook back out of the programs. COPY is textual, so any
 * unbroken run of lines can go; where a rewrite made two runs differ, each gets a file of its own.
 */
export class Copybooks {
  /** Each copybook, by its new name. */
  readonly books = new Map<string, { lines: Line[]; file: string }>();
  private readonly texts = new Map<string, string>();

  constructor(private readonly std: Standard) {}

  restore(lines: readonly Line[], copies: readonly Ast.CopyUse[], depth = 0): Line[] {
    const uses = new Map(copies.map((use) => [placeOf(use.at), use]));
    const owners = lines.map(({ at }) => uses.get(placeOf(copyChain(at)[depth])));
    const restored: Line[] = [];
    const taken = new Set<Line>();
    for (let start = 0; start < lines.length;) {
      const use = owners[start];
      const end = use ? owners.lastIndexOf(use) + 1 : start + 1;
      const run = lines.slice(start, end).filter((line) => !taken.has(line));
      const whole = use && !use.replaced && isUnbroken(run, owners.slice(start, end), use);
      const closing = whole ? closingComments(lines.slice(end), use) : [];
      restored.push(...(whole ? this.copied([...run, ...closing], use, copies, depth) : run));
      for (const line of closing) taken.add(line);
      start = end;
    }
    return restored;
  }

  private copied(
    run: Line[],
    use: Ast.CopyUse,
    copies: readonly Ast.CopyUse[],
    depth: number,
  ): Line[] {
    // The blank line and the program's own comments that came before the COPY stay before it.
    let own = use.comments?.length ?? 0;
    const lead = run.findIndex(
      (line) => line.kind === "code" || (line.kind === "comment" && own-- <= 0),
    );
    const indents = run.flatMap((line) => (line.kind === "code" ? [line.indent] : []));
    const indent = Math.max(
      indents.reduce((least, one) => Math.min(least, one)),
      AREA_B,
    );
    const moved = run
      .slice(lead)
      .map((line) =>
        line.kind === "code" ? { ...line, indent: line.indent - indent + AREA_B } : line,
      );
    // Only COBOL 2002 lets a copybook hold a COPY.
    const body = this.std === "2014" ? this.restore(moved, copies, depth + 1) : moved;
    return [...run.slice(0, lead), entry(use.at, indent, "COPY", this.nameFor(use, body))];
  }

  private nameFor({ file }: Ast.CopyUse, lines: Line[]): string {
    const text = JSON.stringify(lines.map((line) => ({ ...line, at: undefined })));
    const stem = (file.split(/[\\/]/).at(-1) ?? file)
      .toUpperCase()
      .replace(/\.(CPY|COPY|CBL|COB|LIB|SYMB|INCL\.COBOL)$/, "");
    const word = stem
      .replaceAll(/[^A-Z0-9]+/g, "-")
      .slice(0, 24)
      .replaceAll(/^-|-$/g, "");
    const base = isUserWord(word, this.std) && /[A-Z]/.test(word) ? word : `COPY-${word || "BOOK"}`;
    for (let count = 1; ; count++) {
      const name = count === 1 ? base : `${base}-${count}`;
      if ((this.texts.get(name) ?? text) !== text) continue;
      this.texts.set(name, text);
      this.books.set(name, { lines, file });
      return name;
    }
  }
}

/** The comments at the end of a copybook lead the next node, and go back where they were. */
function closingComments(
  following: readonly Line[],
  { closingComments: texts = [] }: Ast.CopyUse,
): Line[] {
  // Headers, and what a rewrite added, may have come between.
  const first = texts.length > 0 ? following.findIndex(({ kind }) => kind === "comment") : 0;
  const lines = following.slice(first, first + texts.length);
  return texts.every(
    (text, place) => lines[place]?.kind === "comment" && lines[place].text === text,
  )
    ? lines
    : [];
}

function isUnbroken(run: Line[], owners: (Ast.CopyUse | undefined)[], use: Ast.CopyUse): boolean {
  return owners.every((owner) => owner === use) && run.some(({ kind }) => kind === "code");
}

/** The COPY statements that brought a place in, outermost first. */
function copyChain({ copiedAt }: Position): Position[] {
  return copiedAt ? [...copyChain(copiedAt), copiedAt] : [];
}

function placeOf(at: Position | undefined): string {
  return at ? `${placeOf(at.copiedAt)}/${at.line}:${at.column}` : "";
}
