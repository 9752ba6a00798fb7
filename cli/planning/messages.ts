import { error, note, warning } from "../../core/diagnostics/diagnostic.js";
import { counted } from "../output/reporter.js";

export const dialectDetected = note(
  "dialect-detected",
  (sources: number, dialect: string, evidence: string) => ({
    message: `reading ${counted(sources, "source")} as ${dialect}, going by ${evidence}`,
    hint: "--dialect settles it, and so does cobol2ts.config.json for each path",
  }),
);

export const standardAssumed = note("dialect-assumed", (sources: number, dialect: string) => ({
  message: `cannot tell the dialect of ${counted(sources, "source")}, as nothing shows a vendor; reading as ${dialect}`,
  hint: "the same text can mean something else on a vendor's machine; --dialect settles it",
}));

export const unclearDialect = error(
  "dialect-unclear",
  (candidates: string[], evidence: string) => ({
    message: `cannot tell the dialect: it could be ${candidates.join(" or ")}`,
    hint: `name it with --dialect; the signs are ${evidence}`,
  }),
);

export const unusedOption = warning(
  "unused-option",
  (name: string, dialect: string, hint: string) => ({
    message: `the option ${name} has no effect in ${dialect}`,
    hint,
  }),
);
