/** Separately compiled procedures, which the binder joined, become programs that are called. */
import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import type { Position } from "../../../core/diagnostics/diagnostic.js";
import { compute, move, relation, text } from "../../common/nodes.js";
import type { Supplied } from "../../common/supplied.js";
import { copyOf } from "../../standard/conditions.js";
import type { Parsing } from "../../standard/parsing.js";
import type { WrittenEntry } from "../data-entries.js";
import { declared } from "../declared.js";
import * as messages from "../messages.js";

export function declareFormals(p: Parsing, group: string, formals: Ast.DataEntry[]): void {
  declared(p).formals.set(group, formals);
}

/** A procedure above level 2 is bound into a host, and has no task of its own. */
export function isBound(program: Ast.Program, p: Parsing): boolean {
  return Number(p.optionsAt(program.procedure.at).LEVEL ?? 2) > 2;
}

/** A CALL, and what must be done before it. */
export interface Invocation {
  setUp: Ast.Statement[];
  call: Ast.Call;
}

export function invoke(
  program: Ast.Program,
  p: Parsing,
  supplied: Supplied,
  [section, ...actuals]: Ast.Expression[],
  at: Position,
): Invocation {
  const name = section.kind === "text" ? section.value : "";
  // A name that no USE declares is an intrinsic of the installation.
  const { title, formals = [] } = declared(p).externals.get(name) ?? {};
  if (declared(p).externals.has(name) && formals.length !== actuals.length) {
    p.report(messages.parameterCount(at, name, actuals.length, formals.length));
  }
  const setUp: Ast.Statement[] = [];
  const callee = calleeOf(title, name, at, p, supplied, setUp);
  const args = actuals.flatMap((value, place): Ast.Argument[] => {
    if (value.kind === "reference" && p.scope.hasFile(value.name)) {
      if (callee.kind === "text") lendFile(program, p, value, parameterName(callee.value, place));
      else
        p.report(
          messages.unsupported(
            value.at,
            "passing a file to a procedure whose title is an item",
            "give the title in SPECIAL-NAMES",
          ),
        );
      return [];
    }
    const formal: WrittenEntry | undefined = formals[place];
    if (!formal || !isPassedByContent(formal))
      return [{ by: value.kind === "reference" ? "reference" : "content", value }];
    const { picture, usage } = formal;
    const clauses = {
      ...(picture && { picture }),
      ...(usage && { usage: usage === "comp-1" ? "word" : usage }),
    };
    const copy = supplied.item(`${name}-${formal.name}`, at, clauses);
    setUp.push(usage && usage !== "display" ? compute(copy, value) : move(value, copy, at));
    return [{ by: "reference", value: { ...copy } }];
  });
  return { setUp, call: { kind: "call", program: callee, args, at } };
}

function isPassedByContent({ received, level, usage }: WrittenEntry): boolean {
  return received ? received === "content" : level === 77 && usage === "comp-1";
}

/** The last part of a title is the program's name. An item holds its title with a period after it. */
function calleeOf(
  title: Ast.Reference | undefined,
  section: string,
  at: Position,
  p: Parsing,
  supplied: Supplied,
  setUp: Ast.Statement[],
): Ast.Expression {
  const fixed = title ? declared(p).titles.get(title.name) : section;
  if (fixed !== undefined || !title) return text((fixed ?? section).replace(/^.*\/|\.$/g, ""), at);
  const name = (): Ast.Reference => supplied.item(`${section}-PROGRAM`, at, { picture: "X(17)" });
  const delimiter = (): Ast.Reference => supplied.item("TITLE-DELIMITER", at, { picture: "X" });
  const pointer = (): Ast.Reference => supplied.item("TITLE-POINTER", at, { picture: "9(4)" });
  const nextPart: Ast.Unstring = {
    kind: "unstring",
    source: copyOf(title),
    delimiters: [{ value: text("/", at) }, { value: text(".", at) }],
    targets: [{ item: name(), delimiter: delimiter() }],
    pointer: pointer(),
    at,
  };
  const repetition: Ast.Repetition = {
    kind: "until",
    condition: relation(delimiter(), "<>", "/"),
    testAfter: true,
  };
  const body = [move(" ", delimiter(), at), nextPart];
  setUp.push(move(1, pointer(), at), { kind: "inline-perform", repetition, body, at });
  return name();
}

/** The name by which both programs know a file that is passed. */
function parameterName(procedure: string, place: number): string {
  return `${procedure.toUpperCase()}/${place + 1}`;
}

function lendFile(
  { environment }: Ast.Program,
  p: Parsing,
  { name, at }: Ast.Reference,
  sharedAs: string,
): void {
  for (const file of environment.files) {
    const clashes =
      file.name === name ? (file.sharedAs ?? sharedAs) !== sharedAs : file.sharedAs === sharedAs;
    if (clashes) p.report(messages.fileParameter(at, name));
    if (file.name === name) file.sharedAs = sharedAs;
  }
}

/** The called side: parameters, GLOBAL files, and items that start afresh at each call. */
export function receiveParameters(program: Ast.Program, p: Parsing): void {
  const { procedure, data, environment } = program;
  const { files, own } = declared(p);
  const names = procedure.using.map(({ item }) => item.name);
  procedure.using = procedure.using.filter(({ item }) => !p.scope.hasFile(item.name));
  const borrowed = environment.files.filter(
    ({ name }) => names.includes(name) || files.get(name) === "global",
  );
  for (const file of borrowed) {
    file.sharedAs = names.includes(file.name)
      ? parameterName(program.name, names.indexOf(file.name))
      : file.name;
  }
  if (borrowed.length > 0) refuseOpening(program, p, borrowed);
  environment.files = environment.files.filter(({ name }) => files.get(name) !== "formal");
  data.files = data.files.filter(({ name }) => files.get(name) !== "formal");

  const startsAfresh = isBound(program, p) && !declared(p).resumes;
  const records = data.workingStorage.splice(0);
  let home = data.workingStorage;
  for (const record of records) {
    const lasts = !startsAfresh || record.external || record.implied || own.has(record);
    if (!record.redefines) {
      home = names.includes(record.name ?? "")
        ? data.linkage
        : lasts
          ? data.workingStorage
          : data.localStorage;
    }
    if (home === data.linkage) delete record.external;
    home.push(record);
  }
}

/** The title and the other attributes of such a file are known only to its owner. */
function refuseOpening(program: Ast.Program, p: Parsing, borrowed: Ast.FileControl[]): void {
  walk(program.procedure, {
    open: ({ files }) => {
      for (const { file } of files.filter((opened) =>
        borrowed.some(({ name }) => name === opened.file.name),
      )) {
        p.report(
          messages.unsupported(
            file.at,
            "opening a file of another program",
            `open ${file.name} in the program that owns it`,
          ),
        );
      }
    },
  });
}
