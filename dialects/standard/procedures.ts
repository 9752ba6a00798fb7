import type {
  Paragraph,
  Parameter,
  ProcedureDivision,
  Reference,
  Section,
  Sentence,
  UseForDebugging,
} from "../../core/ast/index.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import type { Maybe, Parsing } from "./parsing.js";

/** Nests the headers and sentences, and supplies the section or paragraph that is not written. */
export function division(
  p: Parsing,
  index: number,
  heading: Pick<ProcedureDivision, "using" | "returning">,
  parts: (Section | Paragraph | Sentence | "end-declaratives")[],
): ProcedureDivision {
  const sections: Section[] = [];
  const paragraph = ({ paragraphs }: Section, at: Position): Paragraph => {
    if (paragraphs.length === 0) paragraphs.push({ kind: "paragraph", sentences: [], at });
    return paragraphs[paragraphs.length - 1];
  };
  let open: Section | undefined;
  for (const part of parts) {
    if (part === "end-declaratives") open = undefined;
    else if (part.kind === "section") sections.push((open = part));
    else {
      if (!open) sections.push((open = { kind: "section", paragraphs: [], at: part.at }));
      if (part.kind === "paragraph") open.paragraphs.push(part);
      else paragraph(open, part.at).sentences.push(part);
    }
  }
  for (const each of sections) paragraph(each, each.at);
  return { ...heading, sections, at: p.at(index) };
}

export function parameters(groups: [by: Maybe<"reference" | "value">, Reference[]][]): Parameter[] {
  return groups.flatMap(([by, items]) =>
    items.map((item) => (by === "value" ? { item, byValue: true } : { item })),
  );
}

type DebuggingSubject = UseForDebugging["subjects"][number];

export function debugging(
  written: (DebuggingSubject | "all-procedures")[],
): Pick<UseForDebugging, "allProcedures" | "subjects"> {
  const subjects = written.filter((subject) => subject !== "all-procedures");
  return subjects.length < written.length ? { allProcedures: true, subjects } : { subjects };
}
