import { error, note, warning } from "../core/diagnostics/diagnostic.js";
import { counted } from "./reporter.js";

export const editedFile = error("edited-file", () => ({
  message: "this file was edited after it was generated, and is not overwritten",
  hint: "--force overwrites it; another --out gives a fresh copy to compare with",
}));

export const foreignFile = error("foreign-file", () => ({
  message: "a file that was not generated is in the way, and is not overwritten",
  hint: "choose another --out, or overwrite it with --force",
}));

export const overSource = error("output-over-source", () => ({
  message: "the output would overwrite this source",
  hint: "choose another --out",
}));

export const outsideOutput = error("output-outside-folder", (folder: string) => ({
  message: `this path leads out of ${folder}, and is not written`,
  hint: "remove the link, or choose another --out",
}));

export const editedLeftover = warning(
  "edited-leftover",
  () => "this file is no longer generated, but is kept because it was edited",
);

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
