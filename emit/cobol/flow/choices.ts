import type * as Ast from "../../../core/ast/index.js";
import { isCondition } from "../../../core/ast/kinds.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { cannotKeep } from "../messages.js";
import { type Builder, builder } from "../tree/build.js";
import { addComments, contains } from "../tree/shape.js";
import type { Work } from "../work.js";
import { isLoop, spelledOut } from "./loops.js";

type Subject = Ast.Evaluate["subjects"][number];
type Choice = Ast.When["alternatives"][number][number];

/** EVALUATE as a chain of IFs. */
export function asIfChain({ subjects, whens, other = [], at }: Ast.Evaluate): Ast.Statement[] {
  if (contains(subjects, (node) => node.kind === "function" && node.name === "RANDOM")) {
    throw new Refusal(cannotKeep(at, "FUNCTION RANDOM as the subject of this EVALUATE"));
  }
  return whens.reduceRight((otherwise, when): Ast.Statement[] => {
    const b = builder(when);
    const tests = when.alternatives.map((choices) =>
      b.all(...choices.flatMap((choice, place) => matches(subjects[place], choice, b))),
    );
    const made = b.if(b.any(...tests), when.body, otherwise);
    addComments(made, when.comments);
    return [made];
  }, other);
}

/** The conditions that must all hold for one object to match its subject. */
function matches(subject: Subject, choice: Choice, b: Builder): Ast.Condition[] {
  if (choice.kind === "anything") return [];
  if (choice.kind === "value-match") {
    if (subject.kind === "truth" || isCondition(subject))
      throw new Refusal(cannotKeep(choice.at, "a value as the object of a condition"));
    const { from, through } = choice;
    const test = through
      ? b.all(b.is(subject, ">=", from), b.is(subject, "<=", through))
      : b.is(subject, "=", from);
    return [choice.not ? b.not(test) : test];
  }
  const holds = (test: Ast.Condition, truth: boolean): Ast.Condition[] => [
    truth ? test : b.not(test),
  ];
  if (subject.kind === "truth") {
    if (choice.kind !== "truth") return holds(choice, subject.value);
    return choice.value === subject.value ? [] : [b.any()];
  }
  const test: Ast.Condition | undefined = isCondition(subject)
    ? subject
    : subject.kind === "reference"
      ? { kind: "named-condition", reference: subject, at: subject.at }
      : undefined;
  if (!test) throw new Refusal(cannotKeep(choice.at, "a condition as the object of a value"));
  if (choice.kind === "truth") return holds(test, choice.value);
  return [b.any(b.all(test, choice), b.all(b.not(test), b.not(choice)))];
}

/** SEARCH as a loop. SEARCH ALL looks at every element in turn, and so finds the first that fits. */
export function asLoop(search: Ast.Search, work: Work): Ast.Statement[] {
  const b = builder(search);
  const table = work.model.item(search.table);
  const varying = work.itemOf(search.varying);
  const own = search.varying && varying?.indexOf === table;
  const index = own && search.varying ? search.varying : b.item(table.indexes[0].name ?? "");
  const steps: Ast.Statement[] = [b.set(index, 1, "up")];
  if (search.varying && !own)
    steps.push(
      varying?.category === "index" ? b.set(search.varying, 1, "up") : b.add(1, search.varying),
    );
  const { max = 0, dependingOn } = table.entry.occurs ?? {};
  const found = work.scratch("SEARCH-RESULT", { picture: "99" });
  const tests = [
    b.is(index, ">", dependingOn ?? max),
    ...search.branches.map(({ condition }) => condition),
  ];
  const exits = tests.map((test, place) => b.if(test, [b.move(place, found), b.leave("loop")]));
  const outcome = search.branches.reduceRight(
    (otherwise, { body, comments }, place): Ast.Statement[] => {
      const made = b.if(b.is(found, "=", place + 1), body, otherwise);
      addComments(made, comments);
      return [made];
    },
    search.atEnd ?? [],
  );
  return [
    ...(search.all ? [b.set(index, 1)] : []),
    b.loop({ kind: "forever" }, [...exits, ...steps]),
    ...outcome,
  ];
}

/**
 * Rewrites a statement that tests more than once, so that each test is an IF of its own and other
 * statements can be put before it. Gives `undefined` for any other statement.
 */
export function withSingleTests(statement: Ast.Statement, work: Work): Ast.Statement[] | undefined {
  if (statement.kind === "evaluate") return asIfChain(statement);
  if (statement.kind === "search") return asLoop(statement, work);
  const repeats = isLoop(statement) && statement.repetition?.kind !== "times";
  return repeats ? spelledOut(statement, work) : undefined;
}
