import { error, warning } from "../../core/diagnostics/diagnostic.js";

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
