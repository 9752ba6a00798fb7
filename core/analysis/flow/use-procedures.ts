import type * as Ast from "../../ast/index.js";
import { attempt } from "../../diagnostics/diagnostic.js";
import type { ParagraphSpan, ProgramModel } from "../model.js";
import { addTo } from "./graphs.js";

export interface UseProcedures {
  all: ParagraphSpan[];
  /** The declaratives that may run in the course of a statement. */
  startedBy(statement: Ast.Statement): ParagraphSpan[];
}

const reportStatements = new Set<string>(["generate", "terminate"]);

export function useProcedures(
  model: ProgramModel,
  sectionEnds: Map<Ast.Section, number>,
): UseProcedures {
  const declaratives = [...sectionEnds].flatMap(([{ use, paragraphs }, last]) =>
    use && use.kind !== "use-for-debugging"
      ? [{ use, span: { first: last - paragraphs.length + 1, last } }]
      : [],
  );
  if (declaratives.length === 0) return { all: [], startedBy: () => [] };

  const modes = new Map<string, Ast.OpenMode[]>();
  for (const { files } of model.written("open")) {
    for (const { file, mode } of files) addTo(modes, file.name, mode);
  }
  const applies = ({ on }: Ast.UseAfterError, file: string): boolean =>
    typeof on === "string"
      ? (modes.get(file)?.includes(on) ?? true)
      : on.some(({ name }) => name === file);

  return {
    all: declaratives.map(({ span }) => span),
    startedBy: (statement) => {
      const files = filesOf(statement, model);
      const reports = reportStatements.has(statement.kind);
      return declaratives
        .filter(
          ({ use }) =>
            reports || (use.kind === "use-after-error" && files.some((file) => applies(use, file))),
        )
        .map(({ span }) => span);
    },
  };
}

function filesOf(statement: Ast.Statement, model: ProgramModel): string[] {
  switch (statement.kind) {
    case "open":
    case "close":
      return statement.files.map(({ file }) => file.name);
    case "read":
    case "delete":
    case "start":
      return [statement.file.name];
    case "write":
    case "rewrite": {
      const file = attempt(
        () => {},
        () => model.item(statement.record).file,
      );
      return file ? [file.name] : [];
    }
    case "sort":
      return [...(statement.using ?? []), ...(statement.giving ?? [])].map(({ name }) => name);
    default:
      return [];
  }
}
