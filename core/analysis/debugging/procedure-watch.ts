import type * as Ast from "../../ast/index.js";
import { rewrite } from "../../ast/walk.js";
import type { Position } from "../../diagnostics/diagnostic.js";
import type { ProgramModel } from "../model.js";
import { isDebugging, procedureNamed, type Subjects } from "./subjects.js";
import {
  noteContents,
  noteLine,
  noteTransfer,
  procedureTrigger,
  text,
  trigger,
} from "./triggers.js";

const FALL_THROUGH = "FALL THROUGH";

/** Each transfer of control notes its kind and line, and each watched procedure starts with a trigger. */
export function watchProcedures(model: ProgramModel, { procedures }: Subjects): void {
  const { procedure } = model.ast;
  const added: Ast.Section[] = [];

  /** The runtime starts SORT and USE procedures, so a new section stands between and takes the note. */
  const announcer = (
    contents: string,
    range: Ast.ProcedureRange,
    use?: Ast.Use,
  ): Ast.ProcedureRange => {
    const { at } = range.first;
    const name = `${contents} ${added.length + 1}`;
    const paragraphs = [unnamed([noteContents(contents, at), { kind: "perform", at, range }], at)];
    added.push({ kind: "section", at, name, use: use ?? unused(at), paragraphs });
    return { first: { kind: "procedure-name", at, name } };
  };
  const lined = (node: Ast.Statement): Ast.Statement[] => [noteLine(node.at), node];

  const watched = procedure.sections.filter((section) => !isDebugging(section));
  const debuggers = new Set(procedure.sections.filter(isDebugging).map(({ name }) => name));
  for (const section of watched) {
    rewrite(section, {
      "go-to": (node) => [...noteTransfer("", node.at), node],
      leave: (node) =>
        node.what === "paragraph" || node.what === "section"
          ? [...noteTransfer(FALL_THROUGH, node.at), node]
          : undefined,
      perform: ({ at, range, repetition, comments }) => {
        if (debuggers.has(range.first.name)) return undefined;
        const body: Ast.Statement[] = [
          ...noteTransfer("PERFORM LOOP", at),
          { kind: "perform", at, range },
        ];
        return { kind: "inline-perform", at, repetition, comments, body };
      },
      alter: (node) => [
        node,
        ...node.changes.flatMap(({ paragraph, target }) => {
          const debugging = procedures.get(procedureNamed(paragraph, model));
          const details = {
            at: node.at,
            name: paragraph.name,
            contents: text(target.name, node.at),
          };
          return debugging ? [trigger(debugging, details)] : [];
        }),
      ],
      sort: (node) => {
        const verb = node.verb.toUpperCase();
        const input = node.input && announcer(`${verb} INPUT`, node.input);
        return lined({
          ...node,
          input,
          output: node.output && announcer(`${verb} OUTPUT`, node.output),
        });
      },
      open: lined,
      close: lined,
      read: lined,
      write: lined,
      rewrite: lined,
      delete: lined,
      start: lined,
    });

    for (const paragraph of section.paragraphs) {
      const last = paragraph.sentences.at(-1)?.statements.at(-1);
      const at = last?.at ?? paragraph.at;
      const jumps = last?.kind === "go-to" && !last.dependingOn;
      if (!jumps) paragraph.sentences.push(sentence(noteTransfer(FALL_THROUGH, at), at));
      const debugging = procedures.get(paragraph);
      if (!debugging || !paragraph.name) continue;
      const start = procedureTrigger(debugging, paragraph.name, paragraph.at);
      paragraph.sentences.unshift(sentence([start], paragraph.at));
    }
    const { at, name, use } = section;
    const debugging = procedures.get(section);
    if (debugging && name) {
      const start = [procedureTrigger(debugging, name, at), noteContents(FALL_THROUGH, at)];
      section.paragraphs.unshift(unnamed(start, at));
    }
    if (use && name) {
      announcer("USE PROCEDURE", { first: { kind: "procedure-name", at, name } }, use);
      section.use = unused(at);
    }
  }

  const first = procedure.sections.findIndex(({ use }) => !use);
  const { at } = procedure.sections.at(first) ?? procedure;
  const start: Ast.Section = {
    kind: "section",
    at,
    paragraphs: [unnamed(noteTransfer("START PROGRAM", at), at)],
  };
  if (first >= 0) procedure.sections.splice(first, 0, start);
  procedure.sections.unshift(...added);
}

/** Keeps a section among the declaratives, with nothing to start it but PERFORM. */
export function unused(at: Position): Ast.UseForDebugging {
  return { kind: "use-for-debugging", at, subjects: [] };
}

function sentence(statements: Ast.Statement[], at: Position): Ast.Sentence {
  return { kind: "sentence", at, statements };
}

function unnamed(statements: Ast.Statement[], at: Position): Ast.Paragraph {
  return { kind: "paragraph", at, sentences: [sentence(statements, at)] };
}
