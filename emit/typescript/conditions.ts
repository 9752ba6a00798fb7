import type { ConditionName } from "../../core/analysis/model.js";
import type * as Ast from "../../core/ast/index.js";
import { Refusal } from "../../core/diagnostics/diagnostic.js";
import {
  array,
  assignment,
  callRuntime,
  isSame,
  joined,
  literal,
  method,
  not,
  property,
  self,
} from "./build.js";
import type { Context } from "./context.js";
import { mergedRelations } from "./merged-relations.js";
import * as messages from "./messages.js";
import { isGroupView } from "./names.js";
import { isNumeric, numberLiteral, numeric } from "./numbers.js";
import { handle, subscriptsOf, text } from "./operands.js";
import { placeOf } from "./places.js";
import { compareNumbers, relation } from "./relations.js";
import { characterClass } from "./special-names.js";
import type { Expr } from "./tree.js";

export function condition(node: Ast.Condition, ctx: Context): Expr {
  switch (node.kind) {
    case "relation":
      return relation(node, ctx);
    case "not":
      return not(condition(node.operand, ctx));
    case "logical": {
      const operands = mergedRelations(node).map((operand) => condition(operand, ctx));
      if (node.operator === "or") return oneOf(operands) ?? joined("||", operands);
      const excluded = oneOf(operands.map(not));
      return excluded ? not(excluded) : joined("&&", operands);
    }
    case "sign-test": {
      const operator = ({ positive: ">", negative: "<", zero: "=" } as const)[node.test];
      return compareNumbers(numeric(node.subject, ctx), operator, numberLiteral("0"));
    }
    case "class-test":
      return classTest(node, ctx);
    case "named-condition":
      return namedCondition(node.reference, ctx);
  }
}

/** `["A", "B", "C"].includes(code)`, for three or more tests of one item against strings. */
function oneOf(tests: Expr[]): Expr | undefined {
  const [first] = tests;
  if (tests.length < 3 || first.kind !== "binary" || first.left.kind === "literal")
    return undefined;
  const values = tests.flatMap((test) => {
    const equates = test.kind === "binary" && test.operator === "===";
    return equates && test.right.kind === "literal" && isSame(test.left, first.left)
      ? [test.right]
      : [];
  });
  return values.length === tests.length ? method(array(values), "includes", first.left) : undefined;
}

const classFunctions = {
  numeric: "isNumeric",
  alphabetic: "isAlphabetic",
  "alphabetic-upper": "isUpper",
  "alphabetic-lower": "isLower",
};

function classTest({ subject, test }: Ast.ClassTest, ctx: Context): Expr {
  const tested = subject.kind === "reference" ? handle(subject, ctx) : text(subject, ctx);
  if (typeof test === "string") return callRuntime(classFunctions[test], tested);
  return callRuntime("consistsOf", tested, characterClass(test, ctx));
}

function namedCondition(reference: Ast.Reference, ctx: Context): Expr {
  const meaning = ctx.model.meaning(reference);
  if (meaning.kind === "switch-status") {
    const isOn = meaning.variable
      ? callRuntime("switchedOn", self, literal(meaning.variable))
      : method(self, "switchIsOn", literal(meaning.number));
    return meaning.on ? isOn : not(isOn);
  }
  const name = conditionNamed(reference, ctx);
  const variable = ctx.model.refer(name.item, reference.at, reference.subscripts);
  // A record knows only its machine's order, not the program's collating sequence.
  if (ctx.model.ast.environment.collatingSequence && !isNumeric(variable, ctx)) {
    return spelledOut(name, variable, ctx);
  }
  return conditionAccess(reference, ctx).test;
}

export function conditionNamed(reference: Ast.Reference, ctx: Context): ConditionName {
  const meaning = ctx.model.meaning(reference);
  if (meaning.kind === "condition") return meaning;
  throw new Refusal(messages.notCondition(reference.at, reference.name));
}

/** How to test a level 88, and how to set it. */
export function conditionAccess(
  reference: Ast.Reference,
  ctx: Context,
): { test: Expr; set: (value: boolean) => Expr } {
  const name = conditionNamed(reference, ctx);
  const { item, names, parent, subscript, value } = placeOf(
    name.item,
    subscriptsOf(reference, ctx),
    ctx,
  );
  const key = names.key(name);
  if (parent && subscript && !isGroupView(item)) {
    const table = property(parent, names.key(item));
    return {
      test: method(table, "is", subscript, literal(key)),
      set: (state) => method(table, "setTo", subscript, literal(key), literal(state)),
    };
  }
  const test = property(parent && !isGroupView(item) ? parent : value, key);
  return { test, set: (state) => assignment(test, literal(state)) };
}

function spelledOut({ entry }: ConditionName, left: Ast.Reference, ctx: Context): Expr {
  const test = (operator: Ast.RelationalOperator, right: Ast.Constant): Expr =>
    relation({ kind: "relation", at: left.at, left, operator, right }, ctx);
  const tests = entry.values.map(({ from, through }) =>
    through ? joined("&&", [test(">=", from), test("<=", through)]) : test("=", from),
  );
  return joined("||", tests);
}
