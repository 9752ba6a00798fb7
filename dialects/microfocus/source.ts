import {
  dollarLine,
  fixedFormat,
  freeFormat,
  unnumberedLine,
} from "../../core/source/lines/formats.js";
import { variableFormat, type LineFormat } from "../../core/source/lines/formats.js";
import { standardRules, type SourceRules } from "../../core/source/index.js";
import type { SentenceStart } from "../../core/source/rules.js";
import { includedCopybook } from "../common/embedded.js";
import { DollarLines } from "./dollar-lines.js";

/** A `*` in column 1 makes a comment too, and a directive may stand in any column. */
function lenient(format: LineFormat): LineFormat {
  return {
    ...format,
    split(text) {
      if (text.startsWith("*") && text[1] !== ">") return unnumberedLine("comment", text, 1);
      const directive = text.includes("$") && dollarLine(text.slice(0, format.rightMargin));
      return directive || format.split(text);
    },
  };
}

/** Only OS/VS COBOL reserves the word. */
function opensNote(word: string, { division, options, isHeader }: SentenceStart): boolean {
  return word === "NOTE" && division === "procedure" && options.OSVS === true && !isHeader;
}

export const microfocusSource: SourceRules = {
  ...standardRules,
  formats: { fixed: lenient(fixedFormat), variable: lenient(variableFormat), free: freeFormat },
  literalPrefixes: ["X", "H", "Z", "N", "NX", "G", "B", "BX"],
  oddHexDigits: true,
  prose: (word, place) => (opensNote(word, place) ? "sentence" : standardRules.prose(word, place)),
  copy: { ...standardRules.copy, embedded: includedCopybook, periodMayLack: true },
  directives: (reading) => new DollarLines(reading),
};
