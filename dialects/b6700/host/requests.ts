/** Requests to the host, as the grammar reads them. Those that no rewrite takes go to a port. */
import type * as Ast from "../../../core/ast/index.js";
import { rewrite } from "../../../core/ast/walk.js";
import type { Token } from "../../../core/source/token.js";
import { inPlaceOf, reference, service } from "../../common/nodes.js";
import type { Maybe, Parsing } from "../../standard/parsing.js";
import { declared } from "../declared.js";
import * as messages from "../messages.js";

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
