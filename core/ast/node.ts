import type { Position } from "../diagnostics/diagnostic.js";

/** Nodes are plain JSON. Names are in upper case; a flag or a clause that is off is left out. */
export interface Located {
  at: Position;
}

export interface Commented extends Located {
  /** The comment lines before the node, without their indicator. */
  comments?: string[];
}

/** A file, alphabet, class, mnemonic or report, by its name. */
export interface Name extends Located {
  kind: "name";
  name: string;
}

export interface ProcedureName extends Located {
  kind: "procedure-name";
  name: string;
  section?: string;
}

export interface ProcedureRange {
  first: ProcedureName;
  last?: ProcedureName;
}
