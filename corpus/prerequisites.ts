// Tests that need more than Node. Without it they are skipped, and say so.
import { existsSync } from "node:fs";
import { delimiter, join, relative } from "node:path";
import { test } from "uvu";
import { findCases } from "./harness/case.js";
import { hasGnuCobol } from "./harness/gnucobol.js";

/** NIST's suite and the dialects' cases. Tests run from the root of the checkout. */
export const sharedCases = "../shared/cases";

/** The browser that CHROMIUM names, or else the first on the PATH. */
export const chromiumPath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) =>
      ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
    )
    .find((path) => existsSync(path));

/** The folders of the cases in this checkout. */
export function ownCases(): string[] {
  return findCases(["corpus/cases", "corpus/examples"]);
}

/** The shared cases, if they are there, without those of which the checkout has a copy. */
export function otherSharedCases(): string[] {
  const hasCopy = (folder: string): boolean =>
    existsSync(join("corpus/cases", relative(sharedCases, folder), "case.json"));
  return existsSync(sharedCases) ? findCases([sharedCases]).filter((each) => !hasCopy(each)) : [];
}

const prerequisites = {
  Chromium: (): boolean => chromiumPath !== undefined,
  GnuCOBOL: hasGnuCobol,
  "shared cases": (): boolean => existsSync(sharedCases),
};

/** `testWith("GnuCOBOL")("name", () => ...)` */
export function testWith(...needs: (keyof typeof prerequisites)[]): typeof test.skip {
  const missing = needs.filter((need) => !prerequisites[need]());
  if (missing.length === 0) return test;
  console.log(`skipped: the tests that need ${missing.join(" and ")}`);
  return test.skip;
}
