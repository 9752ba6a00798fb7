import type { Position } from "../../core/diagnostics/diagnostic.js";
import { parseCopy } from "../../core/source/copy/copy-syntax.js";
import { applyStandardDirective } from "../../core/source/lines/directives.js";
import { columnFormat, freeFormat, standardIndicators } from "../../core/source/lines/formats.js";
import { unnumberedLine } from "../../core/source/lines/formats.js";
import type { Indicators, LineFormat, SourceLine } from "../../core/source/lines/formats.js";
import { standardRules, type SourceRules, type Token } from "../../core/source/index.js";
import { isWord } from "../../core/source/scanning/piece.js";
import type { CopyStatement, Directives, Reading } from "../../core/source/rules.js";
import { includedCopybook } from "../common/embedded.js";

const terminalFormat: LineFormat = {
  keepsTabs: true,
  split(line) {
    if (/^[*/]/.test(line)) return unnumberedLine("comment", line, 1);
    if (line.startsWith("-")) return unnumberedLine("continuation", line, 1);
    if (/^\\[a-z]/i.test(line)) return unnumberedLine("debugging", line, 2);
    return unnumberedLine("code", line, 0);
  },
};

/** In ANSI format any letter marks a conditional line. */
const indicators: Indicators = {
  ...standardIndicators,
  ...Object.fromEntries(
    [..."ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"].map((key) => [key, "debugging"]),
  ),
};

/** `CONDITIONALS` alone selects every conditional line, and `CONDITIONALS=(A,B)` those letters. */
function isSelected({ indicator }: SourceLine, { options }: Reading): boolean {
  const { CONDITIONALS: letters } = options;
  const letter = indicator.slice(-1).toUpperCase();
  return (
    letters === true || (typeof letters === "string" && letters.toUpperCase().includes(letter))
  );
}

const alignmentComment = /^DC +(SET|END-SET) +(NO)?ALIGNMENT\b/i;

function withStructuredComments(format: LineFormat): LineFormat {
  return {
    ...format,
    split(text) {
      const line = format.split(text);
      const isDirective = line.kind === "comment" && alignmentComment.test(line.text);
      return isDirective ? { ...line, kind: "directive" } : line;
    },
  };
}

function directives(reading: Reading): Directives {
  /** `*DC SET ALIGNMENT` holds until its `*DC END-SET`, and such pairs nest. */
  const outer: boolean[] = [];
  if (reading.options.ANSI_FORMAT === true) reading.format = "fixed";
  return {
    apply(line) {
      const [, verb, no] = alignmentComment.exec(line.text) ?? [];
      if (verb === undefined) return applyStandardDirective(line, reading);
      const current = Boolean(reading.options.ALIGNMENT);
      const opens = verb.toUpperCase() === "SET";
      if (opens) outer.push(current);
      reading.options = { ...reading.options, ALIGNMENT: opens ? !no : (outer.pop() ?? current) };
    },
    filter: (line) =>
      line.kind === "debugging" && isSelected(line, reading) ? { ...line, kind: "code" } : line,
  };
}

/** `DEVICE:[DIR.SUB]NAME.TYPE;3` is looked for as `NAME.TYPE`. */
function hostName(specification: string): string {
  return specification.replace(/^.*[:\]>]|;\d*$/g, "");
}

/** A dictionary record is looked for as a copybook named after the last part of its path. */
function parseFileOrRecord(words: Token[], at: Position): CopyStatement {
  const from = words.findIndex(
    (word, i) => isWord(word, "FROM") && isWord(words[i + 1], "DICTIONARY"),
  );
  const statement = parseCopy(from < 0 ? words : words.toSpliced(from, 2), at);
  const name = hostName(statement.name);
  if (from >= 0) return { ...statement, name: name.slice(name.lastIndexOf(".") + 1) };
  const library = statement.library && hostName(statement.library).replace(/\.TLB$/i, "");
  return { ...statement, name, library };
}

export const compaqSource: SourceRules = {
  ...standardRules,
  formats: {
    terminal: withStructuredComments(terminalFormat),
    fixed: withStructuredComments(columnFormat(indicators, 72)),
    variable: withStructuredComments(columnFormat(indicators)),
    free: freeFormat,
  },
  defaultFormat: "terminal",
  extraLetters: "_$",
  canonicalWord: (word) => word.replaceAll("_", "-"),
  copy: {
    extensions: [".lib", ...standardRules.copy.extensions],
    nests: true,
    parse: parseFileOrRecord,
    embedded: includedCopybook,
  },
  directives,
};
