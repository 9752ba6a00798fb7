import type * as Ast from "../../../core/ast/index.js";
import { expression, unprintable } from "./expressions.js";
import { levelEntry, words } from "./line.js";
import type { Line, Style } from "./line.js";
import { pictureClauses } from "./reports.js";

const flags = {
  bell: "BELL",
  blink: "BLINK",
  highlight: "HIGHLIGHT",
  lowlight: "LOWLIGHT",
  reverse: "REVERSE-VIDEO",
  underline: "UNDERLINE",
  auto: "AUTO",
  secure: "SECURE",
  required: "REQUIRED",
  full: "FULL",
};

const erasures = {
  screen: "BLANK SCREEN",
  line: "BLANK LINE",
  "rest-of-screen": "ERASE EOS",
  "rest-of-line": "ERASE EOL",
};

export function screenEntry(node: Ast.ScreenEntry, depth: number, style: Style): Line[] {
  const { attributes } = node;
  const phrase = (keyword: string, operand: Ast.Expression | undefined): string[] | undefined =>
    operand && [keyword, ...expression(operand, style)];
  const set = new Map(Object.entries(attributes));
  const clauses = [
    attributes.erase && words(erasures[attributes.erase]),
    ...position(node, style),
    phrase("FOREGROUND-COLOR", attributes.foreground),
    phrase("BACKGROUND-COLOR", attributes.background),
    ...Object.entries(flags).map(([flag, word]) => set.get(flag) === true && [word]),
    ...pictureClauses({ ...attributes, picture: node.picture, sign: node.sign }),
    node.occurs !== undefined && words(`OCCURS ${node.occurs} TIMES`),
    phrase("VALUE", node.value),
    phrase("FROM", node.from),
    phrase("TO", node.to),
    phrase("USING", node.using),
  ];
  return [
    ...levelEntry(node, depth, node.name ? [node.name] : [], clauses),
    ...(node.children ?? []).flatMap((child) => screenEntry(child, depth + 1, style)),
  ];
}

function position({ line, column }: Ast.ScreenPlace, style: Style): (string[] | undefined)[] {
  const coordinate = (keyword: string, part: Ast.Coordinate | undefined): string[] | undefined =>
    part && words(keyword, part.relative?.toUpperCase(), expression(part.value, style));
  return [coordinate("LINE", line), coordinate("COLUMN", column)];
}

/** The standard shows and accepts whole screens only. */
export function screenVerb(node: Ast.DisplayScreen | Ast.AcceptScreen, style: Style): string[] {
  const [operand, more] =
    node.kind === "display-screen"
      ? node.operands
      : [{ line: node.line, column: node.column, value: node.target }];
  const { value, line, column } = operand;
  if (
    more ||
    value?.kind !== "reference" ||
    !style.screens.has(value.name) ||
    line?.relative ||
    column?.relative
  ) {
    return unprintable({ kind: "positioned ACCEPT or DISPLAY of an item", at: node.at });
  }
  const place = words(...position({ line, column }, style));
  return words(
    node.kind === "display-screen" ? "DISPLAY" : "ACCEPT",
    expression(value, style),
    place.length > 0 && ["AT", ...place],
  );
}
