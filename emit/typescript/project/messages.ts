import { error, warning } from "../../../core/diagnostics/diagnostic.js";
import type { Position } from "../../../core/diagnostics/diagnostic.js";

export const duplicateProgram = error("duplicate-program", (name: string, first: Position) => ({
  message: `program ${name} is already defined at ${first.file}:${first.line}`,
  hint: "rename one of the two, exclude one in cobol2ts.config.json, or convert them separately",
}));

export const knownByFile = warning("known-by-file", (name: string, file: string) => ({
  message: `another program is named ${name} too, so this one is ${file}, after its file`,
  hint: `a CALL reaches it only as ${file}`,
}));

export const otherComputer = warning("other-computer", (name: string) => ({
  message: `${name} names another computer than the programs that it runs with, and takes theirs`,
  hint: "an option can name the computer for all programs",
}));

export const leftUnformatted = warning(
  "left-unformatted",
  () => "the code is nested too deeply for Prettier, and is left unformatted",
);
