import { parseCopy } from "../../core/source/copy/copy-syntax.js";
import { fixedFormat, freeFormat, unnumberedLine } from "../../core/source/lines/formats.js";
import { variableFormat, type LineFormat } from "../../core/source/lines/formats.js";
import { standardRules, type SourceRules } from "../../core/source/index.js";

/** The editor keeps its tab stops on a `%` line. For COBOL they are at columns 8, 12, 16 and so on. */
function edited(format: LineFormat): LineFormat {
  return {
    ...format,
    tabWidth: (columns) => (columns < 7 ? 7 - columns : 4 - ((columns - 7) % 4)),
    split: (line) =>
      line.startsWith("%") ? unnumberedLine("comment", line, 1) : format.split(line),
  };
}

/** `(USER)NAME:TYPE` is the file `NAME.TYPE`. */
function hostName(name: string): string {
  return name.replace(/^\([^)]*\)/, "").replace(":", ".");
}

export const ndSource: SourceRules = {
  ...standardRules,
  formats: {
    fixed: edited(fixedFormat),
    variable: edited(variableFormat),
    free: edited(freeFormat),
  },
  literalPrefixes: [],
  copy: {
    extensions: [".symb", ":symb", ...standardRules.copy.extensions],
    nests: false,
    parse(words, at) {
      const statement = parseCopy(words, at);
      return { ...statement, name: hostName(statement.name) };
    },
  },
};
