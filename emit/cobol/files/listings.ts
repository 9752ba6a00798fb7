import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { secondListing } from "../messages.js";
import type { Work } from "../work.js";
import { fileTraits, holdsText, openingsOf } from "./kinds.js";

/** Each OPEN once began more paper, but a standard file holds only the last listing. */
export function warnOfSecondListings(work: Work): void {
  if (!fileTraits(work).listingsAddUp) return;
  for (const file of work.model.files.filter(holdsText)) {
    const [first, again] = openingsOf(file).filter(({ mode }) => mode === "output");
    const goesOn = work.ast.procedure.sections
      .flatMap(({ paragraphs }) => paragraphs)
      .some((paragraph) => closes(paragraph, file.name) && !endsRun(paragraph));
    if (first && (again || goesOn)) work.report(secondListing((again ?? first).file.at, file.name));
  }
}

function closes(paragraph: Ast.Paragraph, name: string): boolean {
  let found = false;
  walk(paragraph, {
    close: ({ files }) => void (found ||= files.some(({ file }) => file.name === name)),
  });
  return found;
}

function endsRun({ sentences }: Ast.Paragraph): boolean {
  const last = sentences.at(-1)?.statements.at(-1);
  return last?.kind === "end" && last.verb === "stop-run";
}
