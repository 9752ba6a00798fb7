import type * as Ast from "../../core/ast/index.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import * as messages from "../standard/messages.js";
import type { Parsing } from "../standard/parsing.js";
import { nothing, perform, procedureName, reference, relation, when } from "./nodes.js";
import { suppliedRecord, type Layout } from "./supplied-record.js";

/** What declarations have said so far. They hold for the text that follows, whatever runs. */
interface Declared {
  cursors: Map<string, string>;
  /** The action for each condition of WHENEVER. */
  handlers: Map<string, { verb: string; procedure: string }>;
}

const declarations = new WeakMap<Parsing, Declared>();

function declared(p: Parsing): Declared {
  const known = declarations.get(p) ?? { cursors: new Map(), handlers: new Map() };
  declarations.set(p, known);
  return known;
}

const communicationArea: Layout = [
  [1, "SQLCA"],
  [5, "SQLCAID", "X(8)"],
  [5, "SQLCABC", "S9(9)", "binary"],
  [5, "SQLCODE", "S9(9)", "binary"],
  [5, "SQLERRM"],
  [10, "SQLERRML", "S9(4)", "binary"],
  [10, "SQLERRMC", "X(70)"],
  [5, "SQLERRP", "X(8)"],
  [5, "SQLERRD", "S9(9)", "binary", 6],
  [5, "SQLWARN"],
  ...[..."0123456789A"].map((flag): Layout[number] => [10, `SQLWARN${flag}`, "X"]),
  [5, "SQLSTATE", "X(5)"],
];

export function sqlEntries(p: Parsing, text: string, at: Position): Ast.DataEntry[] {
  if (/^INCLUDE\s+SQLCA$/i.test(text)) return suppliedRecord(p, communicationArea, at);
  if (!noteDeclaration(p, text)) p.report(messages.notADeclaration(at, `EXEC SQL ${verbOf(text)}`));
  return [];
}

export function sqlStatements(p: Parsing, text: string, at: Position): Ast.Statement[] {
  if (noteDeclaration(p, text)) return [nothing(at)];
  // A cursor's host variables are read when it is opened, so that is when the port hears of it.
  const opened = /^OPEN\s+([\w-]+)/i.exec(bare(text))?.[1].toUpperCase();
  const cursor = opened && declared(p).cursors.get(opened);
  const requests = (cursor ? [cursor, text] : [text]).map((each) => request(p, each, at));
  return [...requests, ...checks(p, at)];
}

/** False for a statement that does something when it runs. */
function noteDeclaration(p: Parsing, text: string): boolean {
  const words = bare(text).toUpperCase();
  const cursor = /^DECLARE\s+([\w-]+)\s+(?:\w+\s+){0,3}?CURSOR\b/.exec(words)?.[1];
  if (cursor) declared(p).cursors.set(cursor, text);
  const whenever = /^WHENEVER\s+(NOT\s+FOUND|\w+)\s+(CONTINUE|GO\s*TO|(?:DO\s+)?PERFORM)\s*:?(\S*)/;
  const [, condition, verb, procedure] = whenever.exec(words) ?? [];
  if (condition) declared(p).handlers.set(condition.replace(/\s+/, " "), { verb, procedure });
  const documents = /^(?:(?:BEGIN|END)\s+DECLARE\s+SECTION|DECLARE\s+\S+\s+(?:TABLE|STATEMENT))\b/;
  return cursor !== undefined || condition !== undefined || documents.test(words);
}

/** The arguments are the host variables in the order written, and then the item for the outcome. */
function request(p: Parsing, text: string, at: Position): Ast.Service {
  const variables = [...bare(text).matchAll(/(?<!:):([a-z\d][\w-]*(?:\.[a-z\d][\w-]*)*)/gi)];
  const args = variables.map(([, path]): Ast.Reference => {
    const [name, ...qualifiers] = path.toUpperCase().replace(/-+$/, "").split(".").reverse();
    return { ...reference(name, at), ...(qualifiers.length > 0 && { qualifiers }) };
  });
  const outcome = ["SQLCA", "SQLCODE", "SQLSTATE"].find((name) => p.scope.hasItem(name));
  if (outcome) args.push(reference(outcome, at));
  return { kind: "service", port: "sql", operation: verbOf(text), text, args, at };
}

function checks(p: Parsing, at: Position): Ast.Statement[] {
  const tests: Record<string, () => Ast.Condition> = {
    "NOT FOUND": () => relation(reference("SQLCODE", at), "=", 100),
    SQLWARNING: () => relation(reference("SQLWARN0", at), "=", "W"),
    SQLERROR: () => relation(reference("SQLCODE", at), "<", 0),
  };
  return Object.entries(tests).flatMap(([condition, test]) => {
    const handler = declared(p).handlers.get(condition);
    if (!handler || handler.verb === "CONTINUE") return [];
    const jump: Ast.GoTo = { kind: "go-to", targets: [procedureName(handler.procedure, at)], at };
    return when(test(), handler.verb.startsWith("GO") ? jump : perform(handler.procedure, at));
  });
}

function verbOf(text: string): string {
  return /[a-z]+/i.exec(bare(text))?.[0].toUpperCase() ?? "";
}

/** Without its literals and comments, in which a colon marks no variable. */
function bare(text: string): string {
  return text.replace(/'[^']*'|"[^"]*"|(?<![\w-])--.*|\/\*[^]*?\*\//g, " ").trim();
}
