// What the tests of the reader and of each dialect's source rules share.
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { readSource, standardRules } from "./index.js";
import type { ReadOptions, SourceFile, SourceRules, SourceText, Token } from "./index.js";

export interface TestOptions extends ReadOptions {
  rules?: SourceRules;
  /** Copybooks by file name, with the library as a folder. */
  books?: Record<string, SourceFile["content"]>;
}

export interface TestReading extends SourceText {
  /** The tokens on one line: a literal in `«»` behind its prefix, a picture in `‹›`. */
  words: string;
  comments: string[];
  diagnostics: Diagnostic[];
  /** Each as `line:column code`. */
  messages: string[];
}

export function read(content: SourceFile["content"], options: TestOptions = {}): TestReading {
  const books = Object.entries(options.books ?? {}).map(([name, text]) => ({
    name,
    content: text,
  }));
  const copybooks: ReadOptions["copybooks"] = ({ name, library, extensions }) => {
    const stem = library === undefined ? name : `${library}/${name}`;
    const wanted = extensions.map((extension) => (stem + extension).toUpperCase());
    return wanted.flatMap((path) => books.filter((book) => book.name.toUpperCase() === path))[0];
  };
  const diagnostics: Diagnostic[] = [];
  const text = readSource(
    { name: "main.cob", content },
    options.rules ?? standardRules,
    { copybooks, ...options },
    (diagnostic) => void diagnostics.push(diagnostic),
  );
  return {
    ...text,
    words: text.tokens.map(shown).join(" "),
    comments: [...text.tokens.flatMap(({ comments = [] }) => comments), ...text.closingComments],
    diagnostics,
    messages: diagnostics.map(({ at, code }) => `${at.line}:${at.column} ${code}`),
  };
}

function shown({ kind, text, prefix = "" }: Token): string {
  if (kind === "text") return `${prefix}«${text}»`;
  return kind === "picture" ? `‹${text}›` : kind === "embedded" ? `{${text}}` : text;
}

/** Lines that start with their indicator, behind sequence numbers 000100, 000200 and so on. */
export function cards(...lines: string[]): string {
  return lines.map((line, index) => `${String(index + 1).padStart(4, "0")}00${line}\n`).join("");
}
