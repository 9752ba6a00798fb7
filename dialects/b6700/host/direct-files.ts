/** Files that are ASSIGNed TO DIRECT devices, and switches of them. */
import type * as Ast from "../../../core/ast/index.js";
import { rewrite } from "../../../core/ast/walk.js";
import type { Token } from "../../../core/source/token.js";
import { inPlaceOf, service, text } from "../../common/nodes.js";
import type { Maybe, Parsing } from "../../standard/parsing.js";
import { declared } from "../declared.js";
import { request } from "./requests.js";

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
