import type * as Ast from "../ast/index.js";
import { walk } from "../ast/walk.js";
import { error, type Report } from "../diagnostics/diagnostic.js";

const misplacedEntry = error("misplaced-entry", (where: string) => `ENTRY cannot stand ${where}`);

/**
 * The same programs, with each ENTRY at the start of a paragraph, so that it is a place to jump to.
 * The new paragraphs have no name, and so count as the rest of the paragraph before them.
 */
export function splitAtEntries(unit: Ast.SourceUnit, report: Report): Ast.SourceUnit {
  const programs = unit.programs.map((program) => {
    for (const { at } of entriesIn(program.nested))
      report(misplacedEntry(at, "in a nested program"));
    if (entriesIn(program.procedure).length === 0) return program;
    const sections = program.procedure.sections.map((section) => ({
      ...section,
      paragraphs: section.paragraphs.flatMap((paragraph) => split(paragraph, report)),
    }));
    return { ...program, procedure: { ...program.procedure, sections } };
  });
  return { ...unit, programs };
}

function entriesIn(root: object): Ast.Entry[] {
  const entries: Ast.Entry[] = [];
  walk(root, { entry: (entry) => void entries.push(entry) });
  return entries;
}

function split(paragraph: Ast.Paragraph, report: Report): Ast.Paragraph[] {
  let part: Ast.Paragraph = { ...paragraph, sentences: [] };
  const parts = [part];
  for (const { at, statements } of paragraph.sentences) {
    let sentence: Ast.Sentence | undefined;
    for (const statement of statements) {
      if (statement.kind !== "entry") {
        for (const inner of entriesIn(statement))
          report(misplacedEntry(inner.at, "inside another statement"));
      } else if (part.sentences.length > 0) {
        if (sentence && leavesSentence(sentence))
          report(misplacedEntry(statement.at, "after NEXT SENTENCE in one sentence"));
        parts.push((part = { kind: "paragraph", at: statement.at, sentences: [] }));
        sentence = undefined;
      }
      if (!sentence) part.sentences.push((sentence = { kind: "sentence", at, statements: [] }));
      sentence.statements.push(statement);
    }
  }
  return parts;
}

function leavesSentence(sentence: Ast.Sentence): boolean {
  let leaves = false;
  walk(sentence, { leave: ({ what }) => void (leaves ||= what === "sentence") });
  return leaves;
}
