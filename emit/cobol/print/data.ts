import type * as Ast from "../../../core/ast/index.js";
import { communicationDescription } from "./communication.js";
import { expression, names, reference, unprintable } from "./expressions.js";
import { orderKeys } from "./file-verbs.js";
import { blank, commentsOf, entry, levelEntry, SOFT, words } from "./line.js";
import type { Line, Style } from "./line.js";
import { pictureClauses, reportDescription } from "./reports.js";
import { screenEntry } from "./screens.js";

export function dataDivision({ data, at }: Ast.Program, style: Style): Line[] {
  const section = (name: string, lines: Line[]): Line[] =>
    lines.length > 0 ? [entry(at, 0, name, "SECTION"), ...lines] : [];
  const records = (entries: Ast.DataEntry[]): Line[] =>
    entries.flatMap((node) => dataEntry(node, 0, style));
  const lines = [
    ...section(
      "FILE",
      data.files.flatMap((file) => [...fileDescription(file, style), ...records(file.records)]),
    ),
    ...section(
      "WORKING-STORAGE",
      records(data.workingStorage.filter(({ implied, name }) => !implied || name !== "DEBUG-ITEM")),
    ),
    ...section("LOCAL-STORAGE", records(data.localStorage)),
    ...section("LINKAGE", records(data.linkage)),
    ...section(
      "COMMUNICATION",
      (data.communications ?? []).flatMap((area) => [
        ...communicationDescription(area),
        ...records(area.records),
      ]),
    ),
    ...section(
      "REPORT",
      (data.reports ?? []).flatMap((report) => reportDescription(report, style)),
    ),
    ...section(
      "SCREEN",
      (data.screens ?? []).flatMap((screen) => screenEntry(screen, 0, style)),
    ),
  ];
  return lines.length > 0 || style.std === "74"
    ? [blank(at), entry(at, 0, "DATA DIVISION"), ...lines]
    : [];
}

function fileDescription(node: Ast.FileDescription, style: Style): Line[] {
  const { linage } = node;
  const phrase = (keywords: string, operand: Ast.Expression | undefined): string[] =>
    operand ? words(SOFT, keywords, expression(operand, style)) : [];
  return [
    ...commentsOf(node),
    entry(
      node.at,
      0,
      [node.sort ? "SD " : "FD ", node.name],
      node.external && "IS EXTERNAL",
      node.global && "IS GLOBAL",
      style.std === "74" && !node.sort && words(SOFT, "LABEL RECORDS ARE STANDARD"),
      node.size && words(SOFT, recordSize(node.size, style)),
      linage &&
        words(
          phrase("LINAGE IS", linage.lines),
          "LINES",
          phrase("WITH FOOTING AT", linage.footing),
          phrase("LINES AT TOP", linage.top),
          phrase("LINES AT BOTTOM", linage.bottom),
        ),
      node.codeSet && words(SOFT, "CODE-SET IS", node.codeSet.name),
      node.reports &&
        words(SOFT, node.reports.length > 1 ? "REPORTS ARE" : "REPORT IS", names(node.reports)),
    ),
  ];
}

function recordSize({ min, max, varying, dependingOn }: Ast.RecordSize, style: Style): string[] {
  if (!varying && !dependingOn) {
    const range = min !== undefined && min !== max ? `${min} TO ${max}` : `${max}`;
    return words("RECORD CONTAINS", range, "CHARACTERS");
  }
  return words(
    "RECORD IS VARYING IN SIZE",
    min !== undefined && `FROM ${min}`,
    max !== undefined && `TO ${max}`,
    dependingOn && words(SOFT, "DEPENDING ON", reference(dependingOn, style)),
  );
}

function dataEntry(node: Ast.DataEntry, depth: number, style: Style): Line[] {
  const { renames, sync, occurs } = node;
  const head = words(node.name ?? "FILLER", node.redefines && ["REDEFINES", node.redefines]);
  const clauses = [
    renames &&
      words(
        "RENAMES",
        reference(renames.from, style),
        renames.through && ["THRU", ...reference(renames.through, style)],
      ),
    ...pictureClauses(node, node.usage === undefined ? undefined : usage(node.usage, node, style)),
    node.external && ["EXTERNAL"],
    node.global && ["GLOBAL"],
    sync && words("SYNC", sync !== "default" && sync.toUpperCase()),
    occurs && table(occurs, style),
    node.value && ["VALUE", ...expression(node.value, style)],
  ];
  return [
    ...levelEntry(node, depth, head, clauses),
    ...(node.conditions ?? []).flatMap((name) => conditionEntry(name, depth + 1, style)),
    ...(node.children ?? []).flatMap((child) => dataEntry(child, depth + 1, style)),
  ];
}

const usageWords: Partial<Record<string, string>> = {
  display: "DISPLAY",
  binary: "BINARY",
  packed: "PACKED-DECIMAL",
  index: "USAGE INDEX",
  pointer: "USAGE POINTER",
  "float-short": "FLOAT-SHORT",
  "float-long": "FLOAT-LONG",
};

function usage(name: string, { at }: Ast.Located, { std }: Style): string[] {
  if (name === "binary" && std === "74") return ["COMP"];
  return words(usageWords[name] ?? unprintable({ kind: `usage ${name}`, at }));
}

function table({ min, max, dependingOn, keys, indexes }: Ast.Occurs, style: Style): string[] {
  return words(
    dependingOn ? `OCCURS ${min ?? 1} TO ${max} TIMES` : `OCCURS ${max} TIMES`,
    dependingOn && words(SOFT, "DEPENDING ON", reference(dependingOn, style)),
    keys && orderKeys(keys, style),
    indexes && words(SOFT, "INDEXED BY", indexes),
  );
}

export function valueRange({ from, through }: Ast.ValueRange, style: Style): string[] {
  return words(expression(from, style), through && ["THRU", ...expression(through, style)]);
}

function conditionEntry(node: Ast.ConditionEntry, depth: number, style: Style): Line[] {
  const values = node.values.map((range, place) =>
    words(place === 0 && "VALUE", valueRange(range, style)),
  );
  const whenFalse =
    node.whenFalse && words("WHEN SET TO FALSE IS", expression(node.whenFalse, style));
  return levelEntry({ ...node, level: 88 }, depth, [node.name], [...values, whenFalse]);
}
