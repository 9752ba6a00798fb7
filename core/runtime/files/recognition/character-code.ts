import { charsetNamed } from "../../data/text/charsets.js";
import type { Field } from "../../data/index.js";
import type { RecordArea } from "../record-area.js";
import type { CodeSet } from "../sequential/code-set.js";
import { isText } from "./text-form.js";

/** Fewer bytes than this can be accented letters that only look like EBCDIC. */
const leastEvidence = 8;

/**
 * The code that the bytes are plainly in, if it is not the one that the records are described in.
 * Only records of characters can show that, since a number may hold any byte.
 */
export function foreignCodeOf(
  bytes: Buffer,
  area: RecordArea,
  codeSet: CodeSet | undefined,
): CodeSet | undefined {
  if (!area.allCharacters || area.width !== 1 || area.size === 1) return undefined;
  if (area.placements.some(hasOwnCode)) return undefined;
  const { toChar } = charsetNamed("ebcdic", 8);
  const readsAsEbcdic = bytes.every((byte) => toChar[byte] >= 32 && toChar[byte] < 127);
  if ((codeSet ?? area.field.charset.name) === "ebcdic") {
    return isText(bytes) && !readsAsEbcdic ? "ascii" : undefined;
  }
  const lettersAndDigits = bytes.filter((byte) => byte > 127).length;
  return readsAsEbcdic && lettersAndDigits >= leastEvidence ? "ebcdic" : undefined;
}

/** Some usages have a code of their own, whatever the machine's. */
function hasOwnCode({ format, members }: Field["placement"]): boolean {
  return (format.kind === "characters" && format.charset !== undefined) || members.some(hasOwnCode);
}
