import type * as Ast from "../../../core/ast/index.js";
import { expression, expressions, names, reference } from "./expressions.js";
import { commentsOf, entry, levelEntry, SOFT, words } from "./line.js";
import type { Line, Style } from "./line.js";

export function reportDescription(node: Ast.ReportDescription, style: Style): Line[] {
  const { page, controls } = node;
  const limit = (keywords: string, line: number | undefined): string[] =>
    line === undefined ? [] : words(SOFT, keywords, `${line}`);
  const header = entry(
    node.at,
    0,
    ["RD ", node.name],
    node.global && "IS GLOBAL",
    node.code && ["CODE", ...expression(node.code, style)],
    controls.length > 0 &&
      words(SOFT, "CONTROLS ARE", ...controls.map((one) => control(one, style))),
    page &&
      words(
        limit("PAGE LIMIT IS", page.lines),
        "LINES",
        limit("HEADING", page.heading),
        limit("FIRST DETAIL", page.firstDetail),
        limit("LAST DETAIL", page.lastDetail),
        limit("FOOTING", page.footing),
      ),
  );
  return [
    ...commentsOf(node),
    header,
    ...node.groups.flatMap((group) => reportEntry(group, 0, style)),
  ];
}

function control(node: Ast.ReportControl, style: Style): string[] {
  return node === "final" ? ["FINAL"] : reference(node, style);
}

function spacing({ line, plus, nextPage }: Ast.ReportSpacing): string[] {
  return words(
    line !== undefined && `${line}`,
    plus !== undefined && `PLUS ${plus}`,
    nextPage && "NEXT PAGE",
  );
}

function reportEntry(node: Ast.ReportEntry, depth: number, style: Style): Line[] {
  const clauses = [
    node.type &&
      words(
        "TYPE IS",
        node.type.toUpperCase().replace("-", " "),
        node.control && control(node.control, style),
      ),
    node.line && words("LINE", spacing(node.line)),
    node.nextGroup && words("NEXT GROUP", spacing(node.nextGroup)),
    node.column !== undefined && words(`COLUMN ${node.column}`),
    ...pictureClauses(node),
    node.groupIndicate && words("GROUP INDICATE"),
    node.source && words("SOURCE", expression(node.source, style)),
    node.value && words("VALUE", expression(node.value, style)),
    ...(node.sums ?? []).map(({ addends, upon }) =>
      words("SUM", expressions(addends, style), upon && words("UPON", expressions(upon, style))),
    ),
    node.reset && words("RESET ON", control(node.reset, style)),
  ];
  return [
    ...levelEntry(node, depth, node.name ? [node.name] : [], clauses),
    ...(node.children ?? []).flatMap((child) => reportEntry(child, depth + 1, style)),
  ];
}

type Pictured = Pick<Ast.DataEntry, "picture" | "sign" | "justified" | "blankWhenZero">;

export function pictureClauses(
  { picture, sign, justified, blankWhenZero }: Pictured,
  usage?: string[],
): (string[] | undefined | false)[] {
  return [
    picture !== undefined && ["PIC", picture],
    usage,
    sign && words("SIGN", sign.place.toUpperCase(), sign.separate && "SEPARATE"),
    justified && words("JUSTIFIED RIGHT"),
    blankWhenZero && words("BLANK WHEN ZERO"),
  ];
}

export function reportVerb(node: Ast.ReportStatement, style: Style): string[] {
  if (node.kind === "suppress") return ["SUPPRESS", "PRINTING"];
  return words(
    node.kind.toUpperCase(),
    node.kind === "generate" ? reference(node.subject, style) : names(node.reports),
  );
}
