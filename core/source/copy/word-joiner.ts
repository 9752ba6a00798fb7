import { isSymbol } from "../scanning/piece.js";
import type { Piece, SourceState, Stage, TextWord } from "../scanning/piece.js";

/** Makes one word of new text and the text that touches it: `:TAG:-NAME` gives `OLD-NAME`. */
export class WordJoiner implements Stage {
  private run: TextWord[] = [];
  private runHasSeam = false;
  private atSeam = false;

  constructor(
    private readonly state: SourceState,
    private readonly next: Stage,
  ) {}

  /** Says that replaced text begins or ends here. */
  markSeam(): void {
    this.atSeam = true;
  }

  push(piece: Piece): void {
    if (piece.kind === "comment" || !canBeInWord(piece)) {
      this.flush();
      this.next.push(piece);
    } else {
      if (piece.after !== "nothing") this.flush();
      this.runHasSeam ||= this.atSeam && this.run.length > 0;
      this.run.push(piece);
    }
    this.atSeam = false;
  }

  flush(): void {
    const { run, runHasSeam } = this;
    if (run.length === 0) return;
    this.run = [];
    this.runHasSeam = false;
    const spelling = runHasSeam ? run.map((word) => word.spelling).join("") : "";
    if (/^[+-]?\d*[.,]?\d+$|^[^-+.,]([^+.,]*[^-+.,])?$/.test(spelling)) {
      this.next.push(this.respell(run[0], spelling));
    } else for (const word of run) this.next.push(word);
  }

  respell(word: TextWord, spelling: string): TextWord {
    if (/^[+-]?\d*[.,]?\d+$/.test(spelling)) {
      return { ...word, kind: "number", text: spelling.replace(",", "."), spelling };
    }
    const upper = spelling.toUpperCase();
    const text = this.state.rules.canonicalWord?.(upper) ?? upper;
    return { ...word, kind: "word", text, spelling };
  }
}

function canBeInWord(word: TextWord): boolean {
  return word.kind === "word" || word.kind === "number" || isSymbol(word, "-");
}
