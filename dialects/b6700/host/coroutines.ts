/**
 * The called side of a coroutine. EXIT PROGRAM RETURN HERE notes its number and returns, and when
 * the caller says that it continues, the program begins with a jump to the place of that number.
 */
import type * as Ast from "../../../core/ast/index.js";
import { eachNode, walk } from "../../../core/ast/walk.js";
import type { Position } from "../../../core/diagnostics/diagnostic.js";
import * as nodes from "../../common/nodes.js";
import { Supplied } from "../../common/supplied.js";
import type { Parsing } from "../../standard/parsing.js";
import { isBound } from "./binding.js";
import { declared } from "../declared.js";
import { rewriteRequests } from "./requests.js";
import * as messages from "../messages.js";

/** The flag by which a caller tells CONTINUE from CALL. */
export function continuing(supplied: Supplied, at: Position): Ast.Reference {
  return supplied.item("COROUTINE-CONTINUES", at, { picture: "9", external: true });
}

function isSuspension(statement: Ast.Statement): boolean {
  return statement.kind === "service" && statement.operation === "RETURN HERE";
}

export function resumeAfterReturnHere(program: Ast.Program, p: Parsing): void {
  if (!p.mentions("HERE") || !p.mentions("RETURN")) return;
  const supplied = new Supplied(program, p);
  const { at } = program.procedure;
  const point = (): Ast.Reference =>
    supplied.item("RESUME-POINT", at, { picture: "9(4)", value: nodes.number(0, at) });
  const places: string[] = [];
  const numbers = new Map<Ast.Statement, number>();
  for (const section of program.procedure.sections) {
    for (let place = 0; place < section.paragraphs.length; place++) {
      const paragraph = section.paragraphs[place];
      const index = paragraph.sentences.findIndex(({ statements }) =>
        lastStatements(statements).some(isSuspension),
      );
      if (index < 0) continue;
      const name = supplied.name(`RESUME-${places.length + 1}`);
      places.push(name);
      for (const statement of lastStatements(paragraph.sentences[index].statements))
        numbers.set(statement, places.length);
      const sentences = [
        nodes.sentence([nodes.move(0, point(), at)], at),
        ...paragraph.sentences.splice(index + 1),
      ];
      section.paragraphs.splice(place + 1, 0, {
        kind: "paragraph",
        name,
        sentences,
        at: paragraph.at,
      });
      extendRanges(program, paragraph, section, name);
    }
  }
  rewriteRequests(program, "tasks", (request) => {
    if (!isSuspension(request)) return undefined;
    const number = numbers.get(request);
    if (!number)
      p.report(
        messages.unsupported(
          request.at,
          "a statement after EXIT PROGRAM RETURN HERE",
          "end the sentence with it",
        ),
      );
    return [
      nodes.move(number ?? 0, point(), request.at),
      { kind: "end", verb: "exit-program", at: request.at },
    ];
  });
  if (places.length === 0) return;

  declared(p).resumes = true;
  const jump: Ast.GoTo = {
    kind: "go-to",
    targets: places.map((name) => nodes.procedureName(name, at)),
    dependingOn: point(),
    at,
  };
  const continues = nodes.relation(continuing(supplied, at), "=", 1);
  nodes.atEntry(program, [
    nodes.ifThen(continues, [nodes.move(0, continuing(supplied, at), at), jump], undefined, at),
    nodes.move(0, point(), at),
  ]);
  if (!p.mentions("PERFORM")) return;
  // Only return slots outlive a call; a stack of PERFORMs would be lost at each suspension.
  program.traits = { ...program.traits, perform: "slots", slotsOutliveCall: true };
  p.report(messages.coroutinePerforms(at));
}

/** The statements after which nothing more of a list is run. */
function lastStatements(statements: Ast.Statement[] = []): Ast.Statement[] {
  const last = statements.at(-1);
  if (last?.kind === "if")
    return [last.whenTrue, last.whenFalse].flatMap((branch) => lastStatements(branch));
  if (last && "onException" in last)
    return [last.onException, last.onSuccess].flatMap((branch) => lastStatements(branch));
  return last ? [last] : [];
}

/** A range that ended with a paragraph now ends with the part that was split off it. */
function extendRanges(
  { procedure }: Ast.Program,
  { name }: Ast.Paragraph,
  home: Ast.Section,
  tail: string,
): void {
  for (const section of procedure.sections) {
    const hasOwn =
      section !== home && section.paragraphs.some((paragraph) => paragraph.name === name);
    walk(section, {
      perform: ({ range }) => {
        const last = range.last ?? range.first;
        const isMeant = last.name === name && (last.section ? last.section === home.name : !hasOwn);
        if (isMeant) range.last = nodes.procedureName(tail, last.at);
      },
    });
  }
}

/** STOP RUN ends a task, and the task that called this one goes on. */
export function endOnlyOwnTask(program: Ast.Program, p: Parsing): void {
  if (isBound(program, p) || !(p.mentions("PROGRAM") || program.procedure.using.length > 0)) return;
  const endings: Ast.End[] = [];
  eachNode(program.procedure, (node) => void (node.kind === "end" && endings.push(node)));
  if (program.procedure.using.length === 0 && !endings.some(({ verb }) => verb === "exit-program"))
    return;
  for (const ending of endings) if (ending.verb === "stop-run") ending.verb = "goback";
}
