import type {
  Anything,
  ClassTest,
  Condition,
  Evaluate,
  Expression,
  Located,
  SignTest,
  Statement,
  Truth,
  ValueMatch,
  When,
} from "../../core/ast/index.js";
import { copyOf, expand, loneOperand } from "./conditions.js";
import type { Written } from "./conditions.js";
import * as messages from "./messages.js";
import type { Maybe, Parsing } from "./parsing.js";

/** A class or sign test whose subject is that of the EVALUATE (COBOL 2002). */
interface PartialTest extends Located {
  kind: "partial-test";
  not?: boolean;
  test: Pick<ClassTest, "kind" | "test"> | Pick<SignTest, "kind" | "test">;
}

type WrittenObject = Written | PartialTest | Truth | Anything | ValueMatch;
type SelectionObject = When["alternatives"][number][number];

interface WrittenEvaluate {
  subjects: (Written | Truth)[];
  whens: (Located & { alternatives: WrittenObject[][]; body?: Statement[] })[];
  other: Maybe<Statement[]>;
  terminated: Maybe<true>;
}

/** Only a subject tells whether the objects under it are values or conditions. */
export function evaluate(p: Parsing, index: number, written: WrittenEvaluate): Evaluate {
  const rows = written.whens.flatMap(({ alternatives }) => alternatives);
  for (const row of rows) {
    if (row.length === written.subjects.length) continue;
    p.report(messages.objectCount(row[0].at, row.length, written.subjects.length));
    row.length = Math.min(row.length, written.subjects.length);
  }
  const columns = written.subjects.map((subject, place) => {
    const objects = rows.flatMap((row) => row[place] ?? []);
    return column(p, subject, objects);
  });
  const whens = written.whens.map(({ alternatives, body, at }): When => ({
    kind: "when",
    alternatives: alternatives.map((row) =>
      row.map((object, place) => columns[place].read(object)),
    ),
    // WHEN 1 WHEN OTHER ... has one body for both.
    body: body ?? copyOf(written.other ?? []),
    at,
  }));
  return {
    kind: "evaluate",
    subjects: columns.map(({ subject }) => subject),
    whens,
    ...(written.other && { other: written.other }),
    ...(written.terminated && { terminated: true }),
    at: p.at(index),
  };
}

interface Column {
  subject: Evaluate["subjects"][number];
  read(object: WrittenObject): SelectionObject;
}

function column(p: Parsing, written: Written | Truth, objects: WrittenObject[]): Column {
  const value = written.kind === "truth" ? undefined : loneOperand(p, written);
  if (!value) {
    const subject = written.kind === "truth" ? written : expand(p, written);
    return { subject, read: (object) => asCondition(p, object) };
  }
  if (objects.every((object) => asValue(p, object))) {
    return { subject: value, read: (object) => asValue(p, object) ?? asCondition(p, object) };
  }
  // COBOL 2002 lets an object be the rest of a relation, as in WHEN > 5.
  return {
    subject: { kind: "truth", value: true, at: value.at },
    read: (object) => asCondition(p, object, value),
  };
}

function asValue(p: Parsing, object: WrittenObject): Anything | ValueMatch | undefined {
  if (object.kind === "anything" || object.kind === "value-match") return object;
  if (object.kind === "truth" || object.kind === "partial-test") return undefined;
  const not = object.kind === "not";
  const from = loneOperand(p, not ? object.operand : object);
  return from && { kind: "value-match", ...(not && { not }), from, at: object.at };
}

function asCondition(p: Parsing, object: WrittenObject, subject?: Expression): SelectionObject {
  switch (object.kind) {
    case "anything":
      return object;
    case "truth":
      if (subject) p.report(messages.objectMismatch(object.at, "a value"));
      return object;
    case "value-match":
      if (subject) return within(subject, object);
      p.report(messages.objectMismatch(object.at, "a condition"));
      return object;
    case "partial-test": {
      const { not, test, at } = object;
      if (!subject) {
        p.report(messages.objectMismatch(at, "a condition"));
        return { kind: "anything", at };
      }
      const operand: Condition = { ...test, subject: copyOf(subject), at };
      return not ? { kind: "not", operand, at } : operand;
    }
    default:
      return expand(p, object, subject);
  }
}

function within(subject: Expression, { not, from, through = from, at }: ValueMatch): Condition {
  const operand: Condition = {
    kind: "logical",
    operator: "and",
    operands: [
      { kind: "relation", left: copyOf(subject), operator: ">=", right: from, at },
      { kind: "relation", left: copyOf(subject), operator: "<=", right: through, at },
    ],
    at,
  };
  return not ? { kind: "not", operand, at } : operand;
}
