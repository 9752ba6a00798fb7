import { isAlwaysCalled } from "../../../core/analysis/flow/outline.js";
import { endOf, FINISH, LEAVE, startOf } from "../../../core/analysis/flow/places.js";
import type * as Ast from "../../../core/ast/index.js";
import { eachNode } from "../../../core/ast/walk.js";
import { attempt, Refusal } from "../../../core/diagnostics/diagnostic.js";
import { callRuntime, literal, method, property, self } from "../build.js";
import { condition } from "../conditions.js";
import { integer } from "../numbers.js";
import { address, isPointer } from "../pointers.js";
import { action } from "../statements/index.js";
import type { Stmt, SwitchCase } from "../tree.js";
import { block } from "./blocks.js";
import { append, branch, choice, select } from "./branches.js";
import { evaluate } from "./evaluate.js";
import { annotated, completes, endless, freshLabel, goTo, remarks } from "./jumps.js";
import { leaveUnderSlots, notAlterable, nothingToLeave, severalTargets } from "./messages.js";
import { inlinePerform, perform } from "./perform.js";
import { search } from "./search.js";
import type { Site } from "./site.js";

/** Statements that nothing leads to are checked like any other, and leave only their comments. */
export function lowerStatements(statements: Ast.Statement[] | undefined, site: Site): Stmt[] {
  const body: Stmt[] = [];
  let live = true;
  for (const statement of statements ?? []) {
    const code = attempt(site.context.report, () => lowerStatement(statement, site)) ?? [];
    if (!live) {
      body.push(...unreached(statement, code));
      continue;
    }
    const comments = "comments" in statement ? statement.comments : undefined;
    for (const stmt of annotated(code, { at: statement.at, comments })) append(body, stmt);
    live = completes(code);
  }
  return body;
}

function unreached(statement: Ast.Statement, code: Stmt[]): Stmt[] {
  const comments: string[] = [];
  eachNode(
    statement,
    (node) => void comments.push(...(("comments" in node && node.comments) || [])),
  );
  const idle = code.every(({ kind }) => kind === "empty" || kind === "break");
  const mark = `Left out: line ${statement.at.line} of the COBOL, which can never run.`;
  return remarks(idle || isEnding(statement) ? comments : [...comments, mark]);
}

/** Programs often end in both EXIT PROGRAM and STOP RUN, to serve as a main program too. */
function isEnding(statement: Ast.Statement): boolean {
  return statement.kind === "sentence"
    ? statement.statements.every(isEnding)
    : statement.kind === "end";
}

function lowerStatement(statement: Ast.Statement, site: Site): Stmt[] {
  const { context } = site;
  switch (statement.kind) {
    case "sentence": {
      const sentence = freshLabel("sentence");
      const inner = { ...site, exits: { ...site.exits, sentence } };
      return block(sentence, lowerStatements(statement.statements, inner));
    }
    case "if": {
      const test = attempt(context.report, () => condition(statement.condition, context));
      const whenTrue = lowerStatements(statement.whenTrue, site);
      return branch(test ?? literal(true), whenTrue, lowerStatements(statement.whenFalse, site));
    }
    case "evaluate":
      return evaluate(statement, site);
    case "perform":
      return perform(statement, site);
    case "inline-perform":
      return inlinePerform(statement, site);
    case "search":
      return search(statement, site);
    case "go-to":
      return lowerGoTo(statement, site);
    case "alter":
      return statement.changes.map(({ paragraph, target }) => {
        const alterable = site.plan.alters.at(context.model.procedure(paragraph).first);
        if (!alterable) throw new Refusal(notAlterable(paragraph.at, paragraph.name));
        return site.plan.alters.set(alterable, context.model.procedure(target).first);
      });
    case "continue":
    case "entry":
      return [];
    case "leave":
      return leave(statement, site);
    case "end":
      return end(statement, site);
    default: {
      const { statements, failed, succeeded } = action(statement, context);
      const { onException, onSuccess }: Ast.Branching = statement;
      if (!failed) return statements;
      const onFailure = lowerStatements(onException, site);
      const success = lowerStatements(onSuccess, site);
      return [
        ...statements,
        ...choice(failed, onFailure, succeeded ? branch(succeeded, success) : success),
      ];
    }
  }
}

function lowerGoTo({ at, targets, dependingOn }: Ast.GoTo, site: Site): Stmt[] {
  const { context, paragraph } = site;
  const { alters } = site.plan;
  const jump = (target: number | undefined): Stmt[] =>
    target === undefined
      ? [endless(callRuntime("unalteredGoTo"))]
      : [...alters.resets(paragraph, target), ...site.goTo(startOf(target))];
  const written = targets.map((target) => context.model.procedure(target).first);

  if (dependingOn) {
    const cases = new Map<number, SwitchCase>();
    written.forEach((target, index) => {
      const arm = cases.get(target) ?? { tests: [], body: jump(target) };
      arm.tests.push(literal(index + 1));
      cases.set(target, arm);
    });
    return select(integer(dependingOn, context), [...cases.values()], []);
  }
  if (written.length > 1) throw new Refusal(severalTargets(at));
  const altered = alters.at(paragraph);
  if (!altered) return jump(written.at(0));
  const cases = altered.destinations.map((target) => ({
    tests: [alters.value(target)],
    body: jump(target),
  }));
  return select(alters.state(altered), cases, jump(altered.initial));
}

function leave({ at, what }: Ast.Leave, site: Site): Stmt[] {
  const { plan, paragraph } = site;
  const { section, whole } = plan.model.paragraphs[paragraph];
  if (what === "paragraph") return site.goTo(endOf(whole.last));
  if (what === "section") {
    const last = plan.flow.outline.sectionEnds.get(section);
    return site.goTo(endOf(last ?? paragraph));
  }
  if (what === "range") {
    if (plan.model.traits.perform === "slots") throw new Refusal(leaveUnderSlots(at));
    const { performed, unperformed } = plan.routes.performState(startOf(paragraph));
    if (!unperformed) return [goTo(LEAVE)];
    return performed ? branch(property(self, plan.dispatcher, "performing"), [goTo(LEAVE)]) : [];
  }
  const label = site.exits[what];
  if (!label) throw new Refusal(nothingToLeave(at));
  return [{ kind: "break", label }];
}

function end({ verb, returning }: Ast.End, { context }: Site): Stmt[] {
  const valueOf = returning && isPointer(returning, context) ? address : integer;
  const status = returning ? [valueOf(returning, context)] : [];
  if (verb === "stop-run") return [endless(method(self, "stopRun", ...status))];
  const finish = returning ? endless(method(self, "exitProgram", ...status)) : goTo(FINISH);
  if (verb === "goback" || isAlwaysCalled(context.model)) return [finish];
  return branch(property(self, "called"), [finish]);
}
