import type * as Ast from "../../core/ast/index.js";
import { walk } from "../../core/ast/walk.js";
import { number, reference } from "../common/nodes.js";
import { impliedEntry } from "../common/supplied.js";
import type { Parsing } from "../standard/parsing.js";
import type { ReadProgram } from "../standard/programs.js";
import * as messages from "./messages.js";

const registerName = /^RMS-(CURRENT-)?(STS|STV|FILENAME)$/;

interface OwnedFile {
  control: Ast.FileControl;
  owner: ReadProgram;
}

/**
 * `RMS-STS OF F` becomes an item `F-RMS-STS` that each statement on F sets. The CURRENT forms are
 * EXTERNAL items, set by every file of the source.
 */
export function supplyRmsRegisters(program: Ast.Program, p: Parsing): void {
  const user = p.programs.find((read) => read.program === program);
  if (!user) return;
  walk(program.procedure, {
    reference(node) {
      const [, current, part] = registerName.exec(node.name) ?? [];
      if (current) supplyCurrent(node, part, user, p);
      else if (part) supplyOwn(node, part, user, p);
    },
  });
}

function supplyOwn(node: Ast.Reference, part: string, user: ReadProgram, p: Parsing): void {
  const file = fileOf(node, user, p);
  if (!file) return;
  node.name = `${file.control.name}-${node.name}`;
  delete node.qualifiers;
  const scope = file.owner.program.nested.length > 0 ? { global: true } : {};
  if (declare(node.name, part, file.owner, scope)) attach(node.name, part, file.control);
}

function supplyCurrent(node: Ast.Reference, part: string, user: ReadProgram, p: Parsing): void {
  const owners = p.programs.filter(({ program }) => program.environment.files.length > 0);
  if (owners.length === 0) p.report(messages.currentWithoutFiles(node.at, node.name));
  for (const owner of new Set([user, ...owners])) {
    if (!declare(node.name, part, owner, { external: true })) continue;
    for (const control of owner.program.environment.files) attach(node.name, part, control);
  }
}

/** The qualifier may be left out where the program has one file. */
function fileOf(node: Ast.Reference, user: ReadProgram, p: Parsing): OwnedFile | undefined {
  const [wanted] = node.qualifiers ?? [];
  const files: OwnedFile[] = [];
  for (let owner: ReadProgram | undefined = user; owner; owner = owner.outer) {
    for (const control of owner.program.environment.files) files.push({ control, owner });
  }
  const file = wanted ? files.find(({ control }) => control.name === wanted) : files[0];
  if (file && (wanted || files.length === 1)) return file;
  p.report(messages.registerWithoutFile(node.at, node.name, wanted));
  return undefined;
}

/** False if the program has the item already. */
function declare(
  name: string,
  part: string,
  { program }: ReadProgram,
  scope: Pick<Ast.DataEntry, "global" | "external">,
): boolean {
  const { workingStorage } = program.data;
  if (workingStorage.some((entry) => entry.implied && entry.name === name)) return false;
  const { at } = program.procedure;
  const zero = scope.external ? {} : { value: number(0, at) };
  const clauses =
    part === "FILENAME" ? { picture: "X(255)" } : { picture: "S9(9)", usage: "binary", ...zero };
  workingStorage.push(impliedEntry(name, at, { ...clauses, ...scope }));
  return true;
}

/** STV is the secondary status, which stays zero. */
function attach(name: string, part: string, control: Ast.FileControl): void {
  const item = reference(name, control.at);
  if (part === "STS") (control.statusCodes ??= []).push(item);
  else if (part === "FILENAME") (control.pathItems ??= []).push(item);
}
