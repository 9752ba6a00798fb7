import type { Piece, Stage } from "../scanning/piece.js";
import type { Token } from "../token.js";

const indicators = new Set(["FD", "SD", "RD", "CD"]);

export function opensEntry({ kind, text }: Token): boolean {
  return kind === "number" || (kind === "word" && indicators.has(text));
}

/** COBOL-68's `01 X COPY L`: the clauses of the library's first entry become those of X. */
export class EntryRenamer implements Stage {
  private expects: "level" | "name" | "rest" = "level";

  constructor(
    private readonly level: Token,
    private readonly next: Stage,
  ) {}

  push(piece: Piece): void {
    if (piece.kind === "comment" || this.expects === "rest") return this.next.push(piece);
    const isName = this.expects === "name" && piece.kind === "word";
    const isLevel = this.expects === "level" && opensEntry(piece);
    this.expects = "rest";
    if (isLevel && sameLevel(piece, this.level)) this.expects = "name";
    else if (isLevel) {
      // The library holds only subordinate entries, so the entry at hand ends here.
      this.next.push({ ...piece, at: { ...piece.at }, kind: "period", text: ".", spelling: "." });
      this.next.push(piece);
    } else if (!isName) this.next.push(piece);
  }
}

function sameLevel(a: Token, b: Token): boolean {
  return a.text === b.text || Number(a.text) === Number(b.text);
}
