import type * as Ast from "../../core/ast/index.js";
import { rewrite, walk } from "../../core/ast/walk.js";
import { allEntries, number, reference, text } from "../common/nodes.js";
import { copyOf } from "../standard/conditions.js";
import type { Parsing } from "../standard/parsing.js";
import * as messages from "./messages.js";

/** The one-word integers that the run-time system exports, and what they start as. */
const systemWords = new Map([
  ["CB50", 0],
  ["CB60", 0],
  ["CB70", 6],
]);

/** An IMPORT item stands in the Linkage Section, but is storage of the run and no parameter. */
export function importsAreExternal(program: Ast.Program, p: Parsing): void {
  for (const { external, level, name = "FILLER", at } of allEntries(program)) {
    if (external && level !== 1 && level !== 77) p.report(messages.sharedPart(at, name));
  }
  const { data } = program;
  const imported = new Set<Ast.DataEntry>();
  let importing = false;
  for (const entry of data.linkage) {
    if (!entry.redefines) importing = entry.external === true;
    if (importing) imported.add(entry);
    const initial = entry.sharing === "import" ? systemWords.get(entry.name ?? "") : undefined;
    if (initial === undefined) continue;
    delete entry.sharing;
    entry.value = number(initial, entry.at);
  }
  data.workingStorage.push(...imported);
  data.linkage = data.linkage.filter((entry) => !imported.has(entry));
}

/** An integer literal among a CALL's arguments arrives as a COMP item of one word. */
export function integersArePassedAsWords({ procedure, data }: Ast.Program, p: Parsing): void {
  walk(procedure, {
    call({ args }) {
      for (const argument of args) {
        const { value } = argument;
        if (value?.kind !== "number" || value.value.includes(".")) continue;
        const name = `INTEGER-${value.value.replace("-", "MINUS-").replace("+", "")}-ARGUMENT`;
        argument.value = reference(name, value.at);
        if (p.scope.has(name)) continue;
        p.scope.declare(name);
        const entry = { level: 77, name, usage: "binary", value, implied: true, at: value.at };
        data.workingStorage.push({ kind: "data-entry", ...entry });
      }
    },
  });
}

/** What SINTRAN did, and the user now supplies. */
const monitorCalls = new Set(["ISERR", "CBERMSG", "CBCOMND"]);

/** OVERLAY always loads its program afresh; OVRECAL keeps the copy that is loaded. */
export function expandSystemCalls({ procedure }: Ast.Program, p: Parsing): void {
  rewrite(procedure, {
    call(node) {
      const { program, args, at, comments } = node;
      const routine = program.kind === "text" ? program.value.trim().toUpperCase() : "";
      const kept = { at, ...(comments && { comments }) };
      if (monitorCalls.has(routine)) {
        const values = args.flatMap(({ value }) => value ?? []);
        return { kind: "service", port: "sintran", operation: routine, args: values, ...kept };
      }
      if (routine === "OVLINIT") return { kind: "continue", verb: "continue", ...kept };
      if (routine !== "OVERLAY" && routine !== "OVRECAL") return undefined;
      const named = args[0]?.value;
      if (!named) return void p.report(messages.overlayWithoutName(at, routine));
      const callee = named.kind === "text" ? text(named.value.trim(), named.at) : named;
      const call: Ast.Call = { kind: "call", program: callee, args: args.slice(1), at };
      if (routine === "OVRECAL") return { ...call, ...kept };
      return [{ kind: "cancel", programs: [copyOf(callee)], ...kept }, call];
    },
  });
}
