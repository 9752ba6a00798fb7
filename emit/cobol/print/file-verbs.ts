import type * as Ast from "../../../core/ast/index.js";
import { relationalOperator } from "./conditions.js";
import { expression, names, procedureRange, reference, unprintable } from "./expressions.js";
import { SOFT, words } from "./line.js";
import type { Style } from "./line.js";

const options: Partial<Record<string, string>> = {
  reversed: "REVERSED",
  "no-rewind": "WITH NO REWIND",
  lock: "WITH LOCK",
  reel: "REEL",
  "reel-for-removal": "REEL FOR REMOVAL",
};

export function fileVerb(node: Ast.Statement, style: Style): string[] {
  const phrase = (keywords: string, operand: Ast.Expression | undefined): string[] =>
    operand ? words(SOFT, keywords, expression(operand, style)) : [];
  switch (node.kind) {
    case "open":
      return words(
        "OPEN",
        ...node.files.map((opened, place) =>
          words(
            SOFT,
            opened.mode !== node.files[place - 1]?.mode && opened.mode.toUpperCase(),
            withOption(opened),
          ),
        ),
      );
    case "close":
      return words("CLOSE", ...node.files.map(withOption));
    case "read":
      return words(
        "READ",
        node.file.name,
        (node.direction !== "next" || !style.sequentialFiles.has(node.file.name)) &&
          node.direction?.toUpperCase(),
        phrase("INTO", node.into),
        phrase("KEY IS", node.key),
      );
    case "write":
      return words(
        "WRITE",
        reference(node.record, style),
        phrase("FROM", node.from),
        node.advancing && advancing(node.advancing, style),
      );
    case "rewrite":
    case "release":
      return words(
        node.kind.toUpperCase(),
        reference(node.record, style),
        phrase("FROM", node.from),
      );
    case "delete":
      return ["DELETE", node.file.name, "RECORD"];
    case "start":
      return words(
        "START",
        node.file.name,
        node.key &&
          words(
            SOFT,
            "KEY IS",
            relationalOperator(node.key.operator, style),
            reference(node.key.item, style),
          ),
      );
    case "return":
      return words("RETURN", node.file.name, phrase("INTO", node.into));
    case "sort":
      return sort(node, style);
    default:
      return unprintable(node);
  }
}

function withOption({ file, option }: Ast.OpenedFile | Ast.ClosedFile): string[] {
  return words(
    file.name,
    option && (options[option] ?? unprintable({ kind: `file option ${option}`, at: file.at })),
  );
}

export function advancing({ when, by }: Ast.Advancing, style: Style): string[] {
  const unit = by !== "page" && by.kind === "number" && by.value === "1" ? "LINE" : "LINES";
  return words(
    SOFT,
    when.toUpperCase(),
    "ADVANCING",
    by === "page" ? "PAGE" : [...expression(by, style), unit],
  );
}

export function orderKeys(keys: readonly Ast.OrderKey[], style: Style): string[] {
  return keys.flatMap(({ item, descending = false }, place) =>
    words(
      (place === 0 || descending !== (keys[place - 1].descending ?? false)) &&
        words(SOFT, descending ? "DESCENDING" : "ASCENDING", "KEY"),
      reference(item, style),
    ),
  );
}

function sort(node: Ast.Sort, style: Style): string[] {
  return words(
    node.verb.toUpperCase(),
    node.file.name,
    orderKeys(node.keys, style),
    node.duplicatesInOrder && words(SOFT, "WITH DUPLICATES IN ORDER"),
    node.alphabet && words(SOFT, "COLLATING SEQUENCE IS", node.alphabet.name),
    node.using && words(SOFT, "USING", names(node.using)),
    node.input && words(SOFT, "INPUT PROCEDURE IS", procedureRange(node.input)),
    node.giving && words(SOFT, "GIVING", names(node.giving)),
    node.output && words(SOFT, "OUTPUT PROCEDURE IS", procedureRange(node.output)),
  );
}
