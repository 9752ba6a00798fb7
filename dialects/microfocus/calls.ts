/** How programs name and enter each other. */
import type * as Ast from "../../core/ast/index.js";
import { walk } from "../../core/ast/walk.js";
import { nameInPath } from "../../core/runtime/calls/roster.js";
import { itemLookup } from "../common/lookup.js";
import { atEntry, figurative, move, reference, relation, sliced, when } from "../common/nodes.js";
import { impliedEntry, Supplied } from "../common/supplied.js";
import { copyOf } from "../standard/conditions.js";
import type { Maybe, Parsing } from "../standard/parsing.js";

const conventions = new WeakMap<Parsing, Map<string, number>>();

/** CALL-CONVENTION in SPECIAL-NAMES. */
export function declare(p: Parsing, name: string, bits: number): [] {
  conventions.set(p, (conventions.get(p) ?? new Map<string, number>()).set(name, bits));
  return [];
}

export function bitsOf(p: Parsing, name: string): number | undefined {
  return conventions.get(p)?.get(name);
}

/** The one bit of a convention that a program can notice. The others order the machine's stack. */
const leavesReturnCode = 4;

/** No COBOL words have this form. `supplyResultItems` declares them. */
const unusedResult = "UNUSED RESULT";
const returnedAddress = "RETURNED ADDRESS";

export function call(
  node: Ast.Call,
  convention: Maybe<number>,
  result: Maybe<Ast.Reference | Ast.AddressOf>,
): Ast.Call {
  const { at } = node;
  if (result?.kind === "reference") return { ...node, returning: result };
  if (!result) {
    const isUnused = ((convention ?? 0) & leavesReturnCode) !== 0;
    return isUnused ? { ...node, returning: reference(unusedResult, at) } : node;
  }
  const value = reference(returnedAddress, at);
  const set: Ast.SetValue = {
    kind: "set",
    targets: [result],
    operation: "to",
    value,
    at: result.at,
  };
  return { ...node, returning: copyOf(value), onSuccess: [set, ...(node.onSuccess ?? [])] };
}

/** A rewrite. */
export function supplyResultItems(program: Ast.Program, p: Parsing): void {
  if (!p.mentions("CALL-CONVENTION") && !p.mentions("ADDRESS")) return;
  const supplied = new Supplied(program, p);
  walk(program.procedure, {
    reference(node) {
      if (node.name !== unusedResult && node.name !== returnedAddress) return;
      const usage = node.name === unusedResult ? "binary-long" : "pointer";
      node.name = supplied.item(node.name.replace(" ", "-"), node.at, { usage }).name;
    },
  });
}

export function allowRecursion(p: Parsing): void {
  const { program } = p.programs[p.programs.length - 1];
  if (!program.initial) program.recursive = true;
}

/** A rewrite: `CALL "BIN\PAY.GNT"` names a program by the path of its file. */
export function dropProgramPaths({ procedure }: Ast.Program): void {
  const strip = (name: Ast.Expression): void => {
    if (name.kind === "text" && !name.coded) name.value = nameInPath(name.value.trim());
  };
  walk(procedure, {
    call: ({ program }) => strip(program),
    cancel: ({ programs }) => programs.forEach(strip),
  });
}

const chainedItems = new WeakSet<Ast.Parameter>();

export function chained(parameters: Ast.Parameter[]): Ast.Parameter[] {
  for (const parameter of parameters) chainedItems.add(parameter);
  return parameters;
}

/** A rewrite: the items of CHAINING are the program's own, and take copies of what is passed. */
export function copyChainedItems(program: Ast.Program, p: Parsing): void {
  const lookup = itemLookup(program);
  const chaining = program.procedure.using.filter((parameter) => chainedItems.has(parameter));
  const lengths = chaining.map(({ item }) => lookup(item)?.length ?? 1);
  const copies = chaining.map((parameter, index) => {
    const { item } = parameter;
    const passed = reference(p.freshName(`CHAINED-${item.name}`), item.at);
    const picture = `X(${lengths[index]})`;
    program.data.linkage.push(impliedEntry(passed.name, item.at, { picture }));
    parameter.item = passed;
    const address: Ast.AddressOf = { kind: "address-of", item: copyOf(passed), at: item.at };
    const isPassed = relation(address, "<>", figurative("null", item.at));
    return when(isPassed, move(copyOf(passed), sliced(item, 1), item.at));
  });
  if (copies.length > 0) atEntry(program, copies);
}
