import { wordsOf } from "../dialect.js";
import { addedIn85, reservedIn74 } from "../standard/words.js";

/** Only the vendor's words that could be taken for a name. Its others may name items here. */
const added = wordsOf(`
  ALLOWING APPLY COMP-1 COMP-2 COMP-3 COMP-5 COMP-X COMPUTATIONAL-1 COMPUTATIONAL-2 COMPUTATIONAL-3
  COMPUTATIONAL-5 COMPUTATIONAL-X DESCRIPTOR END-ACCEPT END-DISPLAY REGARDLESS RMS-CURRENT-FILENAME
  RMS-CURRENT-STS RMS-CURRENT-STV RMS-FILENAME RMS-STS RMS-STV UNLOCK
`);

export const reserved: ReadonlySet<string> = new Set([...reservedIn74, ...addedIn85, ...added]);
