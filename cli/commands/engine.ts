import { setFlagsFromString } from "node:v8";

/**
 * A conversion runs much code, each part of it briefly, so by default the engine spends more on
 * optimizing than that saves. None of these settings changes a result.
 */
export function tuneEngine(): void {
  setFlagsFromString("--no-turbo-inlining");
  // Tokens outlive several collections, and then die: they do not belong in the old generation.
  setFlagsFromString("--no-allocation-site-pretenuring");
  // Later engines count calls instead, and print an error for a setting that they lack.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=400000");
}
