import type * as Ast from "../../../core/ast/index.js";
import { builder } from "../tree/build.js";
import { bodiesOf, paragraphsOf, refill, someStatement } from "../tree/shape.js";
import type { Work } from "../work.js";
import { spelledOut } from "./loops.js";
import { Splitter } from "./splitter.js";
import { guarded, leavesOf, passOn, skipTo, switchItem } from "./skips.js";

/** NEXT SENTENCE stays only where it skips nothing, and sentences inside loops are dissolved. */
export function closeSentences(work: Work): void {
  work.rewrite((statement) =>
    statement.kind === "sentence" ? skipTo("sentence", statement.statements, work) : undefined,
  );
  for (const { sentences } of paragraphsOf(work.ast)) {
    for (const { statements } of sentences) {
      if (!onlyAtEnds(statements)) refill(statements, skipTo("sentence", statements, work));
    }
  }
}

function onlyAtEnds(list: readonly Ast.Statement[]): boolean {
  const last = list.at(-1);
  if (!last || leavesOf("sentence", list.slice(0, -1)).length > 0) return !last;
  return last.kind === "inline-perform"
    ? leavesOf("sentence", [last]).length === 0
    : bodiesOf(last).every(onlyAtEnds);
}

/** No standard can leave several loops at once, so each passes the exit on to the next. */
export function leaveLoopsOneByOne(work: Work): void {
  const outermost = (list: Ast.Statement[]): void => {
    const made = list.flatMap((statement) => {
      if (statement.kind !== "inline-perform") bodiesOf(statement).forEach(outermost);
      if (statement.kind !== "inline-perform" || leavesOf("all-loops", statement.body).length === 0)
        return [statement];
      const flag = switchItem("LEAVE-ALL", work);
      passOn(statement.body, "all-loops", flag);
      return [statement, builder(statement).move("N", flag)];
    });
    refill(list, made);
  };
  for (const { sentences } of paragraphsOf(work.ast))
    for (const { statements } of sentences) outermost(statements);
}

/** EXIT PERFORM sets a switch that the loop tests. COBOL-74 has GO TO instead, and 2014 the real thing. */
export function exitLoopsBySwitch(work: Work): void {
  if (work.std !== "85") return;
  work.rewrite((statement, b) => {
    if (statement.kind !== "inline-perform") return undefined;
    if (leavesOf("loop", statement.body).length === 0) {
      refill(statement.body, skipTo("cycle", statement.body, work));
      return undefined;
    }
    const flag = switchItem("LOOP-DONE", work);
    const done = b.is(flag, "=", "Y");
    const made = spelledOut(statement, work).map((part) =>
      part.kind === "inline-perform"
        ? b.until(
            done,
            guarded(part.body, "loop", true, () => flag),
          )
        : part,
    );
    return [...made, b.move("N", flag)];
  });
}

/** EXIT PARAGRAPH and EXIT SECTION go to a new last paragraph. */
export function exitProceduresByGoTo(work: Work): void {
  const has = (paragraph: Ast.Paragraph, what: Ast.Leave["what"]): boolean =>
    someStatement(paragraph.sentences, (node) => node.kind === "leave" && node.what === what);
  const leaving = (paragraph: Ast.Paragraph): boolean =>
    has(paragraph, "paragraph") || has(paragraph, "section");
  if (work.std === "2014" || !paragraphsOf(work.ast).some(leaving)) return;
  const splitter = new Splitter(work);
  for (const { paragraphs } of work.ast.procedure.sections) {
    for (const paragraph of paragraphs.filter(leaving)) {
      const ends = { paragraph, section: paragraphs[paragraphs.length - 1] };
      for (const { statements } of paragraph.sentences) {
        work.rewriteList(statements, (node, b) =>
          node.kind === "leave" && (node.what === "paragraph" || node.what === "section")
            ? [b.goTo(splitter.endOf(ends[node.what]))]
            : undefined,
        );
      }
    }
  }
  splitter.finish();
}
