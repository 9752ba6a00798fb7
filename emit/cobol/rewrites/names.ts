import type * as Ast from "../../../core/ast/index.js";
import { eachNode, type Node } from "../../../core/ast/walk.js";
import type { Position } from "../../../core/diagnostics/diagnostic.js";
import { renamed } from "../messages.js";
import { NameSupply } from "../name-supply.js";
import { isReserved, isUserWord } from "../words.js";
import type { Batch } from "../work.js";

/** Changes a word. `declares` is set where the word is defined and not merely used. */
type Renamer = (word: string, procedure: boolean, declares?: Position) => string;

/** Gives each word that the standard reserves or cannot spell one new name, the same in all files. */
export function renameWords({ sources, std }: Batch): void {
  const supply = new NameSupply(
    sources.map(({ unit }) => unit),
    std,
  );
  const chosen = new Map<string, string>();
  const choose = (word: string, suffix: string): string => {
    const name = chosen.get(word + suffix) ?? supply.fresh(word, suffix);
    chosen.set(word + suffix, name);
    return name;
  };
  for (const { unit, programs, report } of sources) {
    const [data, procedures] = [new Map<string, Position>(), new Map<string, Position>()];
    eachWord(unit, (word, procedure, declares) => {
      const declared = procedure ? procedures : data;
      if (declares && !declared.has(word)) declared.set(word, declares);
      return word;
    });
    const programNames = new Set(
      std === "2014" ? programs.map(({ ast }) => ast.name.toUpperCase()) : [],
    );
    const changes = (declared: Map<string, Position>, procedure: boolean): Map<string, string> => {
      const made = new Map<string, string>();
      for (const [word, at] of declared) {
        const taken =
          isReserved(word, std) || programNames.has(word) || (!procedure && /^\d+$/.test(word));
        const clashes = procedure && data.has(word);
        if (!taken && !clashes && isUserWord(word, std)) continue;
        const name = choose(word, clashes ? "-P" : taken ? "-X" : "");
        made.set(word, name);
        report(renamed(at, word, name));
      }
      return made;
    };
    const [newData, newProcedures] = [changes(data, false), changes(procedures, true)];
    if (newData.size + newProcedures.size === 0) continue;
    eachWord(
      unit,
      (word, procedure) =>
        (procedure ? undefined : newData.get(word)) ??
        newProcedures.get(procedure || !data.has(word) ? word : "") ??
        word,
    );
  }
}

function eachWord(unit: Ast.SourceUnit, rename: Renamer): void {
  eachNode(unit.programs, (node) => renameIn(node, rename));
}

function renameIn(node: Node, rename: Renamer): void {
  const used = (word: string): string => rename(word, false);
  const declared = (word: string): string =>
    rename(word, false, "at" in node ? node.at : undefined);
  switch (node.kind) {
    case "reference":
      node.name = used(node.name);
      node.qualifiers &&= node.qualifiers.map(used);
      break;
    case "name":
      node.name = used(node.name);
      break;
    case "procedure-name":
      node.name = rename(node.name, true);
      node.section &&= rename(node.section, true);
      break;
    case "section":
    case "paragraph":
      node.name &&= rename(node.name, true, node.at);
      break;
    case "data-entry":
      if (node.implied && node.name?.startsWith("DEBUG-")) break;
      node.name &&= declared(node.name);
      node.redefines &&= used(node.redefines);
      if (node.occurs?.indexes) node.occurs.indexes = node.occurs.indexes.map(declared);
      break;
    case "switch":
      for (const field of ["mnemonic", "on", "off"] as const) node[field] &&= declared(node[field]);
      break;
    case "file-control":
      node.name = declared(node.name);
      for (const key of [node.recordKey, ...(node.alternateKeys ?? [])])
        if (key?.parts) declared(key.item.name);
      break;
    case "communication-description":
      node.name = declared(node.name);
      for (const part of node.parts) part.name = declared(part.name);
      break;
    case "alphabet":
    case "character-class":
    case "symbolic-character":
    case "file-description":
    case "condition-entry":
    case "report-description":
    case "report-entry":
    case "screen-entry":
      if (node.name) node.name = declared(node.name);
  }
}
