import { createContext, Script } from "node:vm";
import { hasErrors } from "../../core/diagnostics/diagnostic.js";
import type { Diagnostic } from "../../core/diagnostics/diagnostic.js";
import { renderDiagnostic } from "../../core/diagnostics/render.js";
import { classifySource, decodeSource } from "../../core/source/index.js";
import { dialectEvidence, weighEvidence } from "../../dialects/detect.js";
import { dialectNamed, parseSource } from "../../dialects/index.js";
import type { Dialect } from "../../dialects/index.js";
import { formatModules } from "../../emit/typescript/project/format.js";
import { guessOutline, outlineOf } from "../../emit/typescript/project/outline.js";
import { Project } from "../../emit/typescript/project/project.js";
import { translate } from "../../emit/typescript/project/translate.js";
import type { Translation } from "../../emit/typescript/project/translate.js";
import type { Mutant } from "./mutants.js";

export type Outcome = { kind: "converted" | "refused" } | { kind: "crash" | "hang"; cause: string };

const hangSeconds = 10;

// Only a script can be stopped in the middle of a loop.
const [context, script] = [createContext(), new Script("work()")];

/** Takes a mutant through all that the command does with a file. */
export async function trial(mutant: Mutant): Promise<Outcome> {
  const dialect = await dialectNamed(mutant.options.dialect);
  try {
    const translation = unlessItHangs(() => convert(mutant, dialect));
    if (translation === undefined) return { kind: "hang", cause: `over ${hangSeconds} s` };
    // Prettier also proves that the code is TypeScript.
    const formatted = await formatModules(translation, {});
    const diagnostics = [...translation.diagnostics, ...formatted.diagnostics];
    const internal = diagnostics.find(({ code }) => code === "internal-error");
    if (internal) return { kind: "crash", cause: `${internal.message}\n${internal.hint}` };
    return { kind: hasErrors(diagnostics) ? "refused" : "converted" };
  } catch (thrown) {
    const trace = (thrown instanceof Error && thrown.stack) || String(thrown);
    return { kind: "crash", cause: trace.split("\n").slice(0, 6).join("\n") };
  }
}

function convert({ file, options }: Mutant, dialect: Dialect): Translation {
  classifySource(file);
  weighEvidence(dialectEvidence(file, options));
  const text = decodeSource(file);
  const diagnostics: Diagnostic[] = [];
  const unit = parseSource(file, dialect, options, (found) => void diagnostics.push(found));
  const programs = unit?.programs.map(outlineOf) ?? guessOutline(file.name, text);
  const project = new Project(programs);
  const parsed = { file: file.name, unit, programs, diagnostics };
  const translation = project.add(translate(parsed, project.directory));
  for (const each of translation.diagnostics) renderDiagnostic(each, { textOf: () => text });
  if (translation.modules.length === 0 && !hasErrors(translation.diagnostics)) {
    throw new Error("there is neither code nor an error");
  }
  return translation;
}

/** Only processor time counts, so that a busy machine does not make a hang of a sound run. */
function unlessItHangs<Result>(work: () => Result, seconds = 2 * hangSeconds): Result | undefined {
  const start = process.cpuUsage();
  const isOverdue = (): boolean => process.cpuUsage(start).user > hangSeconds * 1e6;
  try {
    context.work = work;
    const result: Result = script.runInContext(context, { timeout: seconds * 1000 });
    return isOverdue() ? undefined : result;
  } catch (thrown) {
    if (Object(thrown).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw thrown;
    return isOverdue() ? undefined : unlessItHangs(work, 4 * seconds);
  }
}
