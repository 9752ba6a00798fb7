import type * as Ast from "../../core/ast/index.js";
import { type Diagnostic, hasErrors, type Report } from "../../core/diagnostics/diagnostic.js";
import type { FileLayout } from "./files/layouts.js";
import { textOf } from "./helpers/helper.js";
import { type NormalizedFile, outputFiles } from "./output.js";
import { rewriteAll } from "./pipeline.js";
import type { OutputFormat } from "./print/margins.js";
import type { Standard } from "./standard.js";
import { Batch, type Source } from "./work.js";

export type { FileLayout, NormalizedFile };

export interface OutputOptions {
  /** The edition of the standard to write. The default is 85, with the functions of 1989. */
  std?: Standard;
  /** The default is `fixed`. Only COBOL 2014 has `free`. */
  outputFormat?: OutputFormat;
  /** Writes each source as one text: copybooks are expanded, and helper subprograms come last. */
  joined?: boolean;
}

export interface Normalization {
  /** A source with errors is left out. */
  files: NormalizedFile[];
  /** Where each field of each data file lay before, and where it lies now. */
  layouts: FileLayout[];
  diagnostics: Diagnostic[];
}

/** Parses free-format standard COBOL. The traits that it gives are those of the output. */
export type StandardReader = (
  name: string,
  text: string,
  report: Report,
) => Ast.SourceUnit | undefined;

const EMPTY_PROGRAM =
  "IDENTIFICATION DIVISION. PROGRAM-ID. EMPTY. PROCEDURE DIVISION. A. STOP RUN.";

/** Rewrites programs that may call each other and share files, and prints them as standard COBOL. */
export function normalizeUnits(
  units: readonly Ast.SourceUnit[],
  { std = "85", outputFormat = "fixed", joined = false }: OutputOptions,
  read: StandardReader,
): Normalization {
  if (outputFormat === "free" && std !== "2014")
    throw new RangeError("free format needs the standard 2014");
  const { sources, helpers } = rewritten(units, std, read);
  const files = outputFiles(sources, helpers, { std, format: outputFormat, joined });
  suggestOtherStandard(sources, std, (other) => {
    const trial = rewritten(units, other, read);
    outputFiles(trial.sources, trial.helpers, { std: other, format: "fixed", joined });
    return trial.sources;
  });
  const layouts = sources.flatMap((source) => (source.refused ? [] : source.layouts));
  return { files, layouts, diagnostics: sources.flatMap(({ diagnostics }) => diagnostics) };
}

function rewritten(
  units: readonly Ast.SourceUnit[],
  std: Standard,
  read: StandardReader,
): { sources: Source[]; helpers: Source[] } {
  const batch = new Batch(units, std, ownText("EMPTY", EMPTY_PROGRAM, read).programs[0].traits);
  rewriteAll(batch);
  const texts = [...batch.helpers.values()].map((helper) =>
    ownText(helper.name, textOf(helper), read),
  );
  const helpers = new Batch(texts, std, batch.target);
  rewriteAll(helpers);
  for (const source of batch.sources) source.requireHelpers(helpers);
  return { sources: batch.sources, helpers: helpers.sources };
}

function ownText(name: string, text: string, read: StandardReader): Ast.SourceUnit {
  const problems: string[] = [];
  const unit = read(
    `${name}.cob`,
    text,
    ({ at, message }) => void problems.push(`${at.line}: ${message}`),
  );
  if (!unit) throw new Error(`the helper ${name} does not parse: ${problems.join("; ")}`);
  return unit;
}

/** The hint names a standard only if the source really can be written in it. */
function suggestOtherStandard(
  sources: Source[],
  own: Standard,
  tryWith: (std: Standard) => Source[],
): void {
  let refused = sources.flatMap(({ refused, faulty }, place) =>
    refused && !faulty ? [place] : [],
  );
  for (const std of ["85", "2014"] as const) {
    if (std === own || refused.length === 0) continue;
    const other = tryWith(std);
    const helped = refused.filter((place) => !hasErrors(other[place].diagnostics));
    for (const diagnostic of helped.flatMap((place) => sources[place].diagnostics)) {
      if (diagnostic.severity === "error")
        diagnostic.message += `; --std ${std} can write this program`;
    }
    refused = refused.filter((place) => !helped.includes(place));
  }
}
