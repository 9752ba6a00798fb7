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
  parts: (Section | Paragraph | Sentence)[],
): ProcedureDivision {
  const sections: Section[] = [];
  const section = (at: Position): Section =>
    last(sections, () => ({ kind: "section", paragraphs: [], at }));
  const paragraph = ({ paragraphs }: Section, at: Position): Paragraph =>
    last(paragraphs, () => ({ kind: "paragraph", sentences: [], at }));
  for (const part of parts) {
    if (part.kind === "section") sections.push(part);
    else if (part.kind === "paragraph") section(part.at).paragraphs.push(part);
    else paragraph(section(part.at), part.at).sentences.push(part);
  }
  for (const each of sections) paragraph(each, each.at);
  return { ...heading, sections, at: p.at(index) };
}

function last<Member>(list: Member[], create: () => Member): Member {
  if (list.length === 0) list.push(create());
  return list[list.length - 1];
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
