import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { valueRange } from "./data.js";
import { expression, expressions, names, reference, unprintable } from "./expressions.js";
import {
  AREA_B,
  blank,
  code,
  commentsOf,
  entry,
  quoted,
  SOFT,
  STEP,
  suffixed,
  words,
} from "./line.js";
import type { Line, Style } from "./line.js";

const COMPUTER = "ANY-COMPUTER";

/** A contained program has no Configuration Section: that of the outermost serves it too. */
export function environmentDivision(
  program: Ast.Program,
  outermost: boolean,
  style: Style,
): Line[] {
  const lines = [
    ...(outermost ? configuration(program, style) : []),
    ...inputOutput(program, style),
  ];
  return lines.length > 0
    ? [blank(program.at), entry(program.at, 0, "ENVIRONMENT DIVISION"), ...lines]
    : [];
}

function headed(header: Line, lines: Line[]): Line[] {
  return lines.length > 0 ? [header, ...lines] : [];
}

function ended(lines: Line[]): Line[] {
  const last = lines.at(-1);
  if (last?.kind === "code") last.words = suffixed(last.words, ".");
  return lines;
}

function configuration(program: Ast.Program, style: Style): Line[] {
  const { at, environment } = program;
  const { debuggingMode, collatingSequence, segmentLimit } = environment;
  const required = style.std === "74";
  const target = words(
    collatingSequence && words(SOFT, "PROGRAM COLLATING SEQUENCE IS", collatingSequence.name),
    segmentLimit !== undefined && words(SOFT, `SEGMENT-LIMIT IS ${segmentLimit}`),
  );
  return headed(entry(at, 0, "CONFIGURATION SECTION"), [
    ...(required || debuggingMode
      ? [entry(at, 0, "SOURCE-COMPUTER.", COMPUTER, debuggingMode && "WITH DEBUGGING MODE")]
      : []),
    ...(required || target.length > 0 ? [entry(at, 0, "OBJECT-COMPUTER.", COMPUTER, target)] : []),
    ...headed(entry(at, 0, "SPECIAL-NAMES"), ended(specialNames(program, style))),
  ]);
}

/** The standard fixes the order of these clauses. */
const clauseOrder = ["switch", "alphabet", "symbolic-character", "character-class"];

function specialNames(program: Ast.Program, style: Style): Line[] {
  const { at, environment, traits } = program;
  const { currency, decimalComma } = traits.machine;
  const { screen } = environment;
  let usesErrorDevice = false;
  walk(program, { display: ({ stream }) => void (usesErrorDevice ||= stream === "error") });
  return [
    ...(usesErrorDevice ? [code(at, AREA_B, "SYSERR IS", style.errorDevice)] : []),
    ...environment.specialNames
      .toSorted((one, other) => clauseOrder.indexOf(one.kind) - clauseOrder.indexOf(other.kind))
      .flatMap((node) => [...commentsOf(node), code(node.at, AREA_B, specialName(node, style))]),
    ...(currency === "$" ? [] : [code(at, AREA_B, "CURRENCY SIGN IS", [quoted(currency)])]),
    ...(screen?.cursor ? [code(at, AREA_B, "CURSOR IS", reference(screen.cursor, style))] : []),
    ...(screen?.status ? [code(at, AREA_B, "CRT STATUS IS", reference(screen.status, style))] : []),
    ...(decimalComma ? [code(at, AREA_B, "DECIMAL-POINT IS COMMA")] : []),
  ];
}

const namedOrders = { native: "NATIVE", ascii: "STANDARD-1", ebcdic: "EBCDIC" };

function specialName(node: Ast.SpecialName, style: Style): string[] {
  switch (node.kind) {
    case "switch":
      return words(
        `SWITCH-${node.number}`,
        node.mnemonic && ["IS", node.mnemonic],
        node.on && words(SOFT, "ON STATUS IS", node.on),
        node.off && words(SOFT, "OFF STATUS IS", node.off),
      );
    case "alphabet":
      return words(
        ["ALPHABET", node.name, "IS"],
        typeof node.order === "string"
          ? (namedOrders[node.order] ?? unprintable(node))
          : node.order.flatMap((range) => [
              SOFT,
              ...valueRange(range, style),
              ...(range.also ?? []).flatMap((equal) => ["ALSO", ...expression(equal, style)]),
            ]),
      );
    case "symbolic-character":
      return words(
        "SYMBOLIC CHARACTERS",
        node.name,
        `IS ${node.ordinal}`,
        node.alphabet && ["IN", node.alphabet.name],
      );
    case "character-class":
      return words(
        "CLASS",
        node.name,
        "IS",
        ...node.members.map((range) => [SOFT, ...valueRange(range, style)]),
      );
    default:
      return unprintable(node);
  }
}

function inputOutput({ at, environment }: Ast.Program, style: Style): Line[] {
  const areas = environment.sameRecordAreas.map((files) =>
    code(at, AREA_B, "SAME RECORD AREA FOR", names(files)),
  );
  return headed(entry(at, 0, "INPUT-OUTPUT SECTION"), [
    ...headed(
      entry(at, 0, "FILE-CONTROL"),
      environment.files.flatMap((file) => select(file, style)),
    ),
    ...headed(entry(at, 0, "I-O-CONTROL"), ended(areas)),
  ]);
}

function select(node: Ast.FileControl, style: Style): Line[] {
  const { at, assign, relativeKey, recordKey, status } = node;
  const key = (title: string, { item, parts, duplicates }: Ast.RecordKey): string[] =>
    words(
      title,
      reference(item, style),
      parts && words(SOFT, "SOURCE IS", expressions(parts, style)),
      duplicates && words(SOFT, "WITH DUPLICATES"),
    );
  const clauses = [
    node.organization !== "sequential" &&
      words("ORGANIZATION IS", node.organization.toUpperCase().replace("-", " ")),
    (node.access !== "sequential" || relativeKey) &&
      words("ACCESS MODE IS", node.access.toUpperCase()),
    relativeKey && words("RELATIVE KEY IS", reference(relativeKey, style)),
    recordKey && key("RECORD KEY IS", recordKey),
    ...(node.alternateKeys ?? []).map((alternate) => key("ALTERNATE RECORD KEY IS", alternate)),
    status && words("FILE STATUS IS", reference(status, style)),
  ].filter((clause) => Array.isArray(clause));
  const target = words(
    SOFT,
    assign.kind === "text" ? "ASSIGN TO" : "ASSIGN USING",
    expression(assign, style),
  );
  return [
    ...commentsOf(node),
    ...ended([
      code(at, AREA_B, "SELECT", node.optional && "OPTIONAL", node.name, target),
      ...clauses.map((clause) => code(at, AREA_B + STEP, clause)),
    ]),
  ];
}
