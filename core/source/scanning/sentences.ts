import type { SourceState } from "./piece.js";
import type { Division, ProseExtent } from "../rules.js";
import type { Token } from "../token.js";

const divisionsByName = new Map<string, Division>([
  ["IDENTIFICATION", "identification"],
  ["ID", "identification"],
  ["ENVIRONMENT", "environment"],
  ["DATA", "data"],
  ["PROCEDURE", "procedure"],
]);

/** Where division headers may be left out, these show that the Identification Division is over. */
const divisionsByOpener = new Map<string, Division>([
  ["CONFIGURATION", "environment"],
  ["SPECIAL-NAMES", "environment"],
  ["INPUT-OUTPUT", "environment"],
  ["FILE-CONTROL", "environment"],
  ["SELECT", "environment"],
  ["FD", "data"],
  ["WORKING-STORAGE", "data"],
  ["LINKAGE", "data"],
  ["01", "data"],
  ["77", "data"],
]);

/** Follows divisions and sentences just far enough to tell prose from program text. */
export class Sentences {
  private length = 0;
  private lastWord = "";
  private isHeader = false;
  private afterHeader = false;

  constructor(private readonly state: SourceState) {}

  /** Whether this word, which has not been seen yet, opens prose. */
  proseAt(word: string, startsLine: boolean, isHeader: boolean): ProseExtent | undefined {
    const { division, options, rules } = this.state;
    const mayLackPeriod = division === "identification" && startsLine && isHeader;
    if (this.length > 0 && !mayLackPeriod) return undefined;
    return rules.prose(word, { division, options, isHeader, opensParagraph: this.afterHeader });
  }

  see({ kind, text, inAreaA }: Token): void {
    const { state } = this;
    if (kind === "period") {
      this.afterHeader = this.isHeader || this.lastWord === "SECTION";
      this.length = 0;
      return;
    }
    this.isHeader = this.length++ === 0 && inAreaA && text !== "EXIT";
    if (kind === "text") return;
    if (text === "DIVISION") state.division = divisionsByName.get(this.lastWord) ?? state.division;
    else if (text === "PROGRAM-ID") state.division = "identification";
    else if (state.division === "identification" && this.length === 1) {
      const namesProgram = this.lastWord === "PROGRAM-ID";
      if (!namesProgram) state.division = divisionsByOpener.get(text) ?? state.division;
    }
    this.lastWord = text;
  }

  /** Prose ends the sentence that it stands in. */
  restart(): void {
    this.length = 0;
    this.afterHeader = false;
  }
}
