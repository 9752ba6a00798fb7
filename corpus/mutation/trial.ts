import { parse as parseTypeScript } from "@babel/parser";
import { hasErrors } from "../../core/diagnostics/diagnostic.js";
import type { Diagnostic } from "../../core/diagnostics/diagnostic.js";
import { renderDiagnostic } from "../../core/diagnostics/render.js";
import { classifySource, decodeSource } from "../../core/source/index.js";
import { dialectEvidence, weighEvidence } from "../../dialects/detect.js";
import { formatModules } from "../../emit/typescript/project/format.js";
import { Project } from "../../emit/typescript/project/project.js";
import { translate } from "../../emit/typescript/project/translate.js";
import { normalize, parse } from "../../index.js";
import type { Mutant } from "./mutants.js";

export type Outcome = { kind: "converted" | "refused" } | { kind: "crash"; cause: string };

/** A `thorough` trial adds detection, Prettier, and conversion to standard COBOL. */
export async function trial(mutant: Mutant, thorough: boolean): Promise<Outcome> {
  try {
    const diagnostics = await convert(mutant, thorough);
    const text = decodeSource(mutant.file);
    for (const each of diagnostics) renderDiagnostic(each, { textOf: () => text });
    const internal = diagnostics.find(({ code }) => code === "internal-error");
    if (internal) return { kind: "crash", cause: `${internal.message}\n${internal.hint}` };
    return { kind: hasErrors(diagnostics) ? "refused" : "converted" };
  } catch (thrown) {
    const trace = (thrown instanceof Error && thrown.stack) || String(thrown);
    return { kind: "crash", cause: trace.split("\n").slice(0, 4).join("\n") };
  }
}

async function convert({ file, options }: Mutant, thorough: boolean): Promise<Diagnostic[]> {
  if (thorough) {
    classifySource(file);
    weighEvidence(dialectEvidence(file, options));
  }
  const parsed = await parse(file, options);
  const project = new Project(parsed.programs);
  const translation = project.add(translate(parsed, project.directory));
  const { modules, diagnostics } = translation;
  if (hasErrors(diagnostics)) return diagnostics;
  if (modules.length === 0) throw new Error("there is neither code nor an error");
  for (const { code } of modules) {
    parseTypeScript(code, { sourceType: "module", plugins: ["typescript"] });
  }
  const formatted = await formatModules(translation, thorough ? {} : { prettier: false });
  const normalized = thorough ? (await normalize([parsed], {})).diagnostics : [];
  return [...diagnostics, ...formatted.diagnostics, ...normalized];
}
