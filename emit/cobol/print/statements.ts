import type * as Ast from "../../../core/ast/index.js";
import { isCondition } from "../../../core/ast/kinds.js";
import { phrasesOf } from "../tree/shape.js";
import { condition } from "./conditions.js";
import {
  expression,
  procedureName,
  procedureRange,
  reference,
  unprintable,
} from "./expressions.js";
import { AREA_B, code, commentsOf, SOFT, STEP, suffixed, words } from "./line.js";
import type { Line, Style } from "./line.js";
import { verb } from "./verbs.js";
import type { Action } from "./verbs.js";

/** What comes after a list of statements, which decides whether the last one must be closed. */
type Follower = "period" | "else" | "other";

interface Place {
  indent: number;
  follower: Follower;
  style: Style;
}

export function sentence({ statements, at }: Ast.Sentence, style: Style): Line[] {
  const lines = block(statements, at, { indent: AREA_B, follower: "period", style });
  const last = lines.at(-1);
  if (last?.kind === "code") last.words = suffixed(last.words, ".");
  return lines;
}

function block(list: readonly Ast.Statement[], at: Ast.Located["at"], place: Place): Line[] {
  if (list.length === 0) return [code(at, place.indent, "CONTINUE")];
  return list.flatMap((node, index) => [
    ...commentsOf(node),
    ...statement(node, index < list.length - 1 ? { ...place, follower: "other" } : place),
  ]);
}

/** A branch of IF or SEARCH. COBOL-74 has only NEXT SENTENCE for doing nothing there. */
function branch(
  list: readonly Ast.Statement[],
  at: Ast.Located["at"],
  place: Place,
  open: boolean,
): Line[] {
  const [only] = list;
  const leaves = list.length === 1 && only.kind === "leave" && only.what === "sentence";
  if (open && (leaves || (list.length === 0 && place.style.std === "74"))) {
    return [...(only ? commentsOf(only) : []), code(at, place.indent, "NEXT SENTENCE")];
  }
  return block(list, at, place);
}

function inner(place: Place, follower: Follower): Place {
  return { ...place, indent: place.indent + STEP, follower };
}

function isClosed(node: Ast.Statement, { follower, style }: Place): boolean {
  return (
    follower === "other" || (style.std !== "74" && "terminated" in node && node.terminated === true)
  );
}

function statement(node: Ast.Statement, place: Place): Line[] {
  const { indent, style } = place;
  const line = (...parts: Parameters<typeof words>): Line[] => [code(node.at, indent, ...parts)];
  switch (node.kind) {
    case "if":
      return conditional(node, place);
    case "evaluate":
      return evaluate(node, place);
    case "search":
      return search(node, place);
    case "perform":
      return line("PERFORM", procedureRange(node.range), repetition(node, style));
    case "inline-perform":
      return [
        ...line("PERFORM", repetition(node, style)),
        ...block(node.body, node.at, inner(place, "other")),
        ...line("END-PERFORM"),
      ];
    case "go-to":
      return line(
        "GO TO",
        node.targets.flatMap(procedureName),
        node.dependingOn && words(SOFT, "DEPENDING ON", expression(node.dependingOn, style)),
      );
    case "alter":
      return line(
        "ALTER",
        ...node.changes.map(({ paragraph, target }) =>
          words(SOFT, procedureName(paragraph), "TO PROCEED TO", procedureName(target)),
        ),
      );
    case "continue":
      return line(node.verb.toUpperCase());
    case "leave":
      return line(leaves[node.what] ?? unprintable(node));
    case "end":
      return line(
        endings[node.verb],
        node.returning && words("WITH ERROR STATUS", expression(node.returning, style)),
      );
    case "sentence":
    case "entry":
      return unprintable(node);
    default:
      return action(node, place);
  }
}

/** A NEXT SENTENCE that would skip anything has been rewritten by now. */
const leaves: Partial<Record<Ast.Leave["what"], string>> = {
  sentence: "CONTINUE",
  cycle: "EXIT PERFORM CYCLE",
  loop: "EXIT PERFORM",
  paragraph: "EXIT PARAGRAPH",
  section: "EXIT SECTION",
};

const endings: Record<Ast.End["verb"], string> = {
  "exit-program": "EXIT PROGRAM",
  goback: "GOBACK",
  "stop-run": "STOP RUN",
};

function conditional(node: Ast.If, place: Place): Line[] {
  const { indent, style } = place;
  const wouldTakeElse = place.follower === "else" && !node.whenFalse;
  const closed = isClosed(node, place) || (wouldTakeElse && style.std !== "74");
  const whenFalse = node.whenFalse ?? (wouldTakeElse && !closed ? [] : undefined);
  const last = closed ? "other" : place.follower;
  const first = whenFalse && !closed ? "else" : last;
  return [
    code(node.at, indent, "IF", condition(node.condition, style)),
    ...branch(node.whenTrue, node.at, inner(place, first), !closed),
    ...(whenFalse ? otherwise(whenFalse, node, { ...place, follower: last }, closed) : []),
    ...(closed ? [code(node.at, indent, "END-IF")] : []),
  ];
}

/** A chain that one period ends does not step to the right. */
function otherwise(list: Ast.Statement[], { at }: Ast.If, place: Place, closed: boolean): Line[] {
  const [only] = list;
  const chained = list.length === 1 && only.kind === "if" && !only.comments?.length;
  if (chained && place.follower === "period" && !isClosed(only, place)) {
    const lines = conditional(only, place);
    if (lines[0].kind === "code") lines[0].words.unshift("ELSE");
    return lines;
  }
  return [
    code(at, place.indent, "ELSE"),
    ...branch(list, at, inner(place, place.follower), !closed),
  ];
}

function repetition({ repetition: node }: Ast.Perform | Ast.InlinePerform, style: Style): string[] {
  if (!node) return [];
  if (node.kind === "times") return [...expression(node.count, style), "TIMES"];
  if (node.kind === "forever") return words("UNTIL 1 = 0");
  const test = node.testAfter && words(SOFT, "WITH TEST AFTER");
  if (node.kind === "until") return words(test, SOFT, "UNTIL", condition(node.condition, style));
  return words(
    test,
    ...node.levels.map(({ item, from, by, until }, level) =>
      words(
        [SOFT, level ? "AFTER" : "VARYING", ...reference(item, style)],
        ["FROM", ...expression(from, style), "BY", ...expression(by, style)],
        [SOFT, "UNTIL", ...condition(until, style)],
      ),
    ),
  );
}

function evaluate(node: Ast.Evaluate, place: Place): Line[] {
  const { indent, style } = place;
  const joined = (parts: Parameters<typeof selector>[0][]): string[] =>
    parts.flatMap((part, index) => words(index > 0 && [SOFT, "ALSO"], selector(part, style)));
  const body = inner(inner(place, "other"), "other");
  return [
    code(node.at, indent, "EVALUATE", joined(node.subjects)),
    ...node.whens.flatMap((when) => [
      ...commentsOf(when),
      ...when.alternatives.map((objects) => code(when.at, indent + STEP, "WHEN", joined(objects))),
      ...block(when.body, when.at, body),
    ]),
    ...(node.other
      ? [code(node.at, indent + STEP, "WHEN OTHER"), ...block(node.other, node.at, body)]
      : []),
    code(node.at, indent, "END-EVALUATE"),
  ];
}

function selector(
  node: Ast.Evaluate["subjects"][number] | Ast.Anything | Ast.ValueMatch,
  style: Style,
): string[] {
  if (node.kind === "anything") return ["ANY"];
  if (node.kind === "truth") return [node.value ? "TRUE" : "FALSE"];
  if (node.kind !== "value-match")
    return isCondition(node) ? condition(node, style) : expression(node, style);
  return words(
    node.not && "NOT",
    expression(node.from, style),
    node.through && ["THRU", ...expression(node.through, style)],
  );
}

function search(node: Ast.Search, place: Place): Line[] {
  const { indent, style } = place;
  const closed = isClosed(node, place);
  const body = inner(inner(place, "other"), "other");
  return [
    code(
      node.at,
      indent,
      "SEARCH",
      node.all && "ALL",
      reference(node.table, style),
      node.varying && ["VARYING", ...reference(node.varying, style)],
    ),
    ...(node.atEnd?.length
      ? [code(node.at, indent + STEP, "AT END"), ...block(node.atEnd, node.at, body)]
      : []),
    ...node.branches.flatMap((when) => [
      ...commentsOf(when),
      code(when.at, indent + STEP, "WHEN", condition(when.condition, style)),
      ...branch(when.body, when.at, body, !closed),
    ]),
    ...(closed ? [code(node.at, indent, "END-SEARCH")] : []),
  ];
}

function exceptionWords(node: Action): string {
  switch (node.kind) {
    case "read":
      return node.direction ? "AT END" : "INVALID KEY";
    case "return":
      return "AT END";
    case "write":
      return node.endOfPage ? "AT END-OF-PAGE" : "INVALID KEY";
    case "rewrite":
    case "delete":
    case "start":
      return "INVALID KEY";
    case "string":
    case "unstring":
      return "ON OVERFLOW";
    case "call":
    case "accept-screen":
      return "ON EXCEPTION";
    case "receive":
      return "NO DATA";
    default:
      return "ON SIZE ERROR";
  }
}

function action(node: Action, place: Place): Line[] {
  const { indent, style } = place;
  const head = code(node.at, indent, verb(node, style));
  const { onException, onSuccess } = phrasesOf(node);
  if (!onException && !onSuccess) return [head];
  const keywords =
    node.kind === "call" && style.std === "74" ? "ON OVERFLOW" : exceptionWords(node);
  const closed = isClosed(node, place);
  const body = inner(inner(place, "other"), "other");
  const phrase = (title: string, list: Ast.Statement[] | undefined, followed: boolean): Line[] =>
    list
      ? [
          code(node.at, indent + STEP, title),
          ...block(list, node.at, body),
          ...(followed ? fence(node, list, body.indent) : []),
        ]
      : [];
  return [
    head,
    ...phrase(keywords, onException, closed || onSuccess !== undefined),
    ...phrase(node.kind === "receive" ? "WITH DATA" : `NOT ${keywords}`, onSuccess, closed),
    ...(closed ? [code(node.at, indent, `END-${head.words[0]}`)] : []),
  ];
}

/** Verbs that have a conditional phrase in common. */
const rivals: string[][] = [
  ["add", "subtract", "multiply", "divide", "compute"],
  ["read", "return", "write", "rewrite", "delete", "start"],
  ["string", "unstring", "call"],
];

/** Keeps the last statement of a phrase from taking the NOT phrase or terminator that follows. */
function fence(outer: Action, list: readonly Ast.Statement[], indent: number): Line[] {
  const last = list.at(-1);
  if (!last || phrasesOf(last).onException || phrasesOf(last).onSuccess) return [];
  if (rivals.some((kinds) => kinds.includes(last.kind) && kinds.includes(outer.kind))) {
    return [code(last.at, indent, `END-${last.kind.toUpperCase()}`)];
  }
  // Compilers allow ON EXCEPTION after these two, but COBOL-85 has no terminator for them.
  const greedy = outer.kind === "call" && (last.kind === "display" || last.kind === "accept");
  return greedy ? [code(last.at, indent, "CONTINUE")] : [];
}
