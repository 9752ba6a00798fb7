/** Requests to the host, as the grammar reads them. Those that no rewrite takes go to a port. */
import type * as Ast from "../../core/ast/index.js";
import { rewrite } from "../../core/ast/walk.js";
import type { Token } from "../../core/source/token.js";
import { inPlaceOf, number, reference, service, text } from "../common/nodes.js";
import type { Maybe, Parsing } from "../standard/parsing.js";
import { declared } from "./declared.js";
import * as messages from "./messages.js";

export function request(
  { at }: Token,
  port: string,
  operation: string,
  args: Ast.Expression[],
): Ast.Service {
  return service(port, operation.toUpperCase(), args, at);
}

/** Replaces the requests to one port. `undefined` leaves one as it is. */
export function rewriteRequests(
  program: Ast.Program,
  port: string,
  replace: (request: Ast.Service) => Ast.Statement[] | undefined,
): void {
  rewrite(program.procedure, {
    service: (old) => {
      const statements = old.port === port ? replace(old) : undefined;
      return statements && inPlaceOf(old, statements);
    },
  });
}

export function isControlPoint(p: Parsing, index: number): boolean {
  return p.isWord(index) && declared(p).controlPoints.has(p.tokens[index].text);
}

export function taskAttributeOperand(p: Parsing, index: number): Ast.Expression {
  const hint = "MOVE it to an item first, which becomes a request to the port for tasks";
  p.report(messages.unsupported(p.at(index), "a task attribute in a formula or a condition", hint));
  return number(0, p.at(index));
}

/** The item of a GIVING phrase comes last. */
export function wait(
  token: Token,
  resets: Maybe<true>,
  operands: Ast.Expression[],
  giving: Maybe<Ast.Reference>,
): Ast.Service {
  const operation = ["WAIT", ...(resets ? ["AND RESET"] : []), ...(giving ? ["GIVING"] : [])].join(
    " ",
  );
  return request(token, "events", operation, giving ? [...operands, giving] : operands);
}

export function checkpoint(p: Parsing, index: number, end: number): Ast.Service {
  const phrase = p.tokens
    .slice(index, end)
    .findIndex(({ text: word }) => word === "ON" || word === "EXCEPTION");
  const words = p.tokens
    .slice(index, phrase < 0 ? end : index + phrase)
    .map(({ text: word }) => word);
  const status = reference("CHECKPOINT-STATUS", p.at(index));
  return {
    ...request(p.tokens[index], "checkpoints", "CHECKPOINT", [status]),
    text: words.join(" "),
  };
}

export function dataBase(p: Parsing, index: number): object {
  p.report(messages.dataBase(p.at(index), "the DATA-BASE SECTION"));
  return {};
}

export function dataBaseStatement(p: Parsing, index: number): [] {
  p.report(messages.dataBase(p.at(index), p.tokens[index].text));
  return [];
}

export function isDirect(p: Parsing, name: string | undefined): boolean {
  return declared(p).files.get(name ?? "") === "direct";
}

const members = new WeakMap<Ast.Name, Ast.Expression[]>();

export function member(file: Ast.Name, subscripts: Maybe<Ast.Expression[]>): Ast.Name {
  if (subscripts) members.set(file, subscripts);
  return file;
}

function directFile(file: Ast.Name): Ast.Expression[] {
  return [text(file.name, file.at), ...(members.get(file) ?? [])];
}

interface Transfer {
  area: Ast.Reference;
  key: Maybe<Ast.Expression>;
  event: Maybe<Ast.Reference>;
}

export function transfer(verb: Token, file: Ast.Name, { area, key, event }: Transfer): Ast.Service {
  const operation = [verb.text, ...(key ? ["KEY"] : []), ...(event ? ["USING"] : [])].join(" ");
  const optional = [key, event].filter((operand) => operand !== null);
  return request(verb, "direct-io", operation, [...directFile(file), area, ...optional]);
}

/** A direct file moves whole blocks while the program runs on, so all of it is left to a port. */
export function openDirectFilesThroughPort(program: Ast.Program, p: Parsing): void {
  if (![...declared(p).files.values()].includes("direct")) return;
  const isOrdinary = ({ name }: { name: string }): boolean => !isDirect(p, name);
  const split = <Use extends Ast.OpenedFile | Ast.ClosedFile>(
    old: (Ast.Open | Ast.Close) & { files: Use[] },
    operation: (use: Use) => string,
  ): Ast.Statement[] => {
    const uses: Use[] = old.files;
    const requests = uses
      .filter(({ file }) => !isOrdinary(file))
      .map((use) =>
        service("direct-io", operation(use).toUpperCase(), directFile(use.file), old.at),
      );
    const files = uses.filter(({ file }) => isOrdinary(file));
    return inPlaceOf(old, [
      ...(files.length > 0 ? [Object.assign(old, { files })] : []),
      ...requests,
    ]);
  };
  rewrite(program.procedure, {
    open: (old) => split<Ast.OpenedFile>(old, ({ mode }) => `open ${mode}`),
    close: (old) =>
      split<Ast.ClosedFile>(old, ({ option }) => (option ? `close ${option}` : "close")),
  });
  const { environment, data } = program;
  data.workingStorage.push(...data.files.flatMap((file) => (isOrdinary(file) ? [] : file.records)));
  const dropped = [...environment.files, ...data.files].filter((file) => !isOrdinary(file));
  const comments = dropped.flatMap((file) => file.comments ?? []);
  if (comments.length > 0) program.comments = [...(program.comments ?? []), ...comments];
  environment.files = environment.files.filter(isOrdinary);
  data.files = data.files.filter(isOrdinary);
}
