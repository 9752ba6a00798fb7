import { applyStandardDirective } from "../../core/source/lines/directives.js";
import { fixedFormat, freeFormat, unnumberedLine } from "../../core/source/lines/formats.js";
import {
  variableFormat,
  type LineFormat,
  type SourceLine,
} from "../../core/source/lines/formats.js";
import { standardRules, type SourceRules } from "../../core/source/index.js";
import { indentOf } from "../../core/source/lines/lines.js";
import type { LiteralRule, Reading } from "../../core/source/rules.js";

const terminalFormat: LineFormat = {
  keepsTabs: true,
  split(text) {
    const [marker = ""] = /^(?:(?: {6})?[*/-]|(?:da|d|a)\*)/i.exec(text) ?? [];
    if (/^[da]/i.test(marker)) {
      return unnumberedLine(/^d/i.test(marker) ? "debugging" : "code", text, marker.length);
    }
    const kind = marker === "" ? "code" : marker.endsWith("-") ? "continuation" : "comment";
    return unnumberedLine(kind, text, marker.length);
  },
};

const headerLine = new RegExp(
  "^ *(?:[\\w-]+ +(?:DIVISION|SECTION)\\b|END +DECLARATIVES|" +
    "(?:PROGRAM-ID|AUTHOR|INSTALLATION|DATE-WRITTEN|DATE-COMPILED|SECURITY|REMARKS|" +
    "SOURCE-COMPUTER|OBJECT-COMPUTER|SPECIAL-NAMES|FILE-CONTROL|I-O-CONTROL|DECLARATIVES) *\\.)",
  "i",
);
const entryLine = /^ *(?:FD|SD|RD|CD|0?1|77) /i;
const paragraphLine = /^ *(?!(?:EXIT|SUPPRESS) *\.)[\w$-]+ *\.(?: |$)/i;

/** In terminal format indentation means nothing, and area A is inferred from the words. */
function withInferredArea(line: SourceLine, { division, tokens }: Reading): SourceLine {
  const startsSentence = division === "procedure" && tokens.at(-1)?.kind === "period";
  const inAreaA =
    /a\*/i.test(line.indicator) ||
    headerLine.test(line.text) ||
    (division === "data" && entryLine.test(line.text)) ||
    (startsSentence && paragraphLine.test(line.text));
  return { ...line, areaB: inAreaA ? line.column + indentOf(line.text) + 1 : 0 };
}

const codeRun = /"((?:[0-9A-V][0-9A-F])+)"/iy;

/** In `"A"09"B"` the digit pairs between the inner quotes are character codes. */
const literalsWithCodes: LiteralRule = {
  openers: '"',
  scan(line, start) {
    let text = "";
    for (let index = start + 1; ;) {
      const quote = line.indexOf('"', index);
      if (quote < 0) return undefined;
      text += line.slice(index, quote);
      codeRun.lastIndex = quote;
      const pairs = codeRun.exec(line)?.[1].match(/../g);
      if (pairs) text += pairs.map(characterOf).join("");
      else if (line[quote + 1] === '"') text += '"';
      else return { text, end: quote + 1 };
      index = pairs ? codeRun.lastIndex : quote + 2;
    }
  },
};

function characterOf([high, low]: string): string {
  return String.fromCharCode(parseInt(high, 32) * 16 + parseInt(low, 16));
}

export const multicsSource: SourceRules = {
  ...standardRules,
  formats: {
    variable: variableFormat,
    fixed: fixedFormat,
    terminal: terminalFormat,
    free: freeFormat,
  },
  defaultFormat: "variable",
  // The compiler goes by the file's first character. A sequence field such as AB0010 is excepted.
  formatOf: ([first = ""]) =>
    /^(?![a-z]+\d+[ */])[:-~*/\t]/i.test(first) ? "terminal" : undefined,
  extraLetters: "_$",
  literalPrefixes: [],
  literals: literalsWithCodes,
  copy: { extensions: [".incl.cobol", ...standardRules.copy.extensions], nests: false },
  directives: (reading) => ({
    apply: (line) => applyStandardDirective(line, reading),
    filter: (line) => (reading.format === "terminal" ? withInferredArea(line, reading) : line),
  }),
};
