import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { needsNoTerminator } from "../editions.js";
import { abort } from "../flow/abort.js";
import { asIfChain } from "../flow/choices.js";
import { flatten, type Flattening } from "../flow/flatten.js";
import { Splitter } from "../flow/splitter.js";
import { cannotKeep } from "../messages.js";
import { type Builder, builder } from "../tree/build.js";
import {
  bodiesOf,
  contains,
  copy,
  eachStatement,
  paragraphsOf,
  phrasesOf,
  refill,
  someStatement,
} from "../tree/shape.js";
import type { Work } from "../work.js";

/** Every sentence stands in a paragraph and, if there are sections, every paragraph in one. */
export function nameProcedures(work: Work): void {
  const { sections } = work.ast.procedure;
  const sectioned = sections.some(({ name }) => name !== undefined);
  for (const section of sections) {
    if (sectioned) section.name ??= work.fresh("MAIN-PART");
    for (const paragraph of section.paragraphs) {
      if (paragraph.sentences.length > 0 || !sectioned)
        paragraph.name ??= work.fresh(section.name ?? "MAIN", "-START");
    }
  }
}

/** Adds paragraphs where no range can take them in: before the first, or after the last. */
export function addParagraphs(
  work: Work,
  where: "first" | "last",
  hint: string,
  paragraphs: Ast.Paragraph[],
): void {
  const { sections } = work.ast.procedure;
  const named = sections.some(({ name }) => name !== undefined);
  if (!named && sections.length > 0) {
    sections[0].paragraphs.splice(where === "first" ? 0 : Infinity, 0, ...paragraphs);
    return;
  }
  const place = where === "first" ? sections.filter(({ use }) => use).length : sections.length;
  sections.splice(place, 0, {
    kind: "section",
    name: work.fresh(hint, "-PART"),
    paragraphs,
    at: work.ast.at,
  });
}

/** Puts what other rewrites want run on entry before the first paragraph. */
export function addPrologue(work: Work): void {
  const { b, startUp, onEntry } = work;
  const statements = onEntry.splice(0);
  if (startUp.length > 0) {
    const started = work.declare(work.fresh("STARTED"), { picture: "X", value: b.text("N") });
    statements.unshift(b.if(b.is(started, "=", "N"), [b.move("Y", started), ...startUp.splice(0)]));
  }
  if (statements.length > 0)
    addParagraphs(work, "first", "SET-UP", [b.paragraph(work.fresh("SET-UP"), statements)]);
}

/** GOBACK is EXIT PROGRAM, and STOP RUN where that does nothing. */
export function exitOrStop(work: Work): void {
  if (work.std === "2014") return;
  const called = work.parent !== undefined || work.ast.procedure.using.length > 0;
  const both = (b: Builder): Ast.Statement[] => [b.end("exit-program"), b.end("stop-run")];
  const isGoback = (node: Ast.Statement | undefined): node is Ast.End =>
    node?.kind === "end" && node.verb === "goback" && !node.returning;
  for (const { sentences } of called ? [] : paragraphsOf(work.ast)) {
    const parted = sentences.flatMap((sentence) => {
      const last = sentence.statements.at(-1);
      if (!isGoback(last)) return [sentence];
      last.verb = "exit-program";
      return [sentence, builder(last).sentence(builder(last).end("stop-run"))];
    });
    refill(sentences, parted);
  }
  let ending: string | undefined;
  for (const { use, paragraphs } of work.ast.procedure.sections) {
    for (const { statements } of paragraphs.flatMap(({ sentences }) => sentences)) {
      work.rewriteList(statements, (node, b) => {
        if (!isGoback(node)) return undefined;
        return called
          ? [b.end("exit-program")]
          : use
            ? both(b)
            : [b.goTo((ending ??= work.fresh("END-OF-PROGRAM")))];
      });
    }
  }
  if (ending) addParagraphs(work, "last", "ENDING", [work.b.paragraph(ending, both(work.b))]);
}

/** COBOL 2014 has no ALTER, so an altered GO TO chooses by a number. Nor has it segments. */
export function replaceAlter(work: Work): void {
  if (work.std !== "2014") return;
  const alters: Ast.Alter[] = [];
  walk(work.ast.procedure, { alter: (node) => void alters.push(node) });
  const switches = new Map<Ast.Paragraph, { item: Ast.Reference; jump: Ast.GoTo }>();
  const choose = (
    { paragraph, target }: Ast.Alter["changes"][number],
    b: Builder,
  ): Ast.Statement => {
    const { model } = work;
    const { node, section } = model.paragraphs[model.procedure(paragraph).first];
    const jump = node.sentences[0]?.statements[0];
    if (jump?.kind !== "go-to" || (section.priority ?? 0) >= 50)
      throw new Refusal(cannotKeep(paragraph.at, "this ALTER in COBOL 2014"));
    const item =
      switches.get(node)?.item ??
      work.declare(work.fresh(node.name ?? "GO", "-TARGET"), {
        picture: "999",
        value: b.number(jump.targets.length),
      });
    switches.set(node, { item, jump });
    const home = model.paragraphs[model.procedure(target).first].section.name;
    jump.targets.push({
      ...target,
      section: home === target.name || home === section.name ? undefined : home,
    });
    jump.dependingOn = copy(item);
    return b.move(jump.targets.length, item);
  };
  if (alters.length > 0)
    work.rewrite((node, b) =>
      node.kind === "alter" ? node.changes.map((change) => choose(change, b)) : undefined,
    );
  for (const section of work.ast.procedure.sections) delete section.priority;
  delete work.ast.environment.segmentLimit;
}

/** EXIT stands alone in its paragraph; anywhere else it is CONTINUE. */
export function continueForExit(work: Work): void {
  for (const { sentences } of paragraphsOf(work.ast)) {
    const statements = sentences.flatMap((sentence) => sentence.statements);
    if (
      statements.length === 1 &&
      statements[0].kind === "continue" &&
      (statements[0].verb === "exit" || work.std === "74")
    ) {
      statements[0].verb = "exit";
    } else {
      walk(sentences, { continue: (node) => void (node.verb = "continue") });
    }
  }
}

/** COBOL-74 has no terminators, NOT phrases, inline PERFORM or EVALUATE: it has periods and GO TO. */
export function lowerToGoTo(work: Work): void {
  if (work.std !== "74") return;
  work.rewrite((node) => {
    if (node.kind === "evaluate") return asIfChain(node);
    if (node.kind !== "if") return undefined;
    for (const body of bodiesOf(node))
      refill(
        body,
        body.filter((inner) => inner.kind !== "continue" || inner.comments),
      );
    return undefined;
  });
  work.source.forgetAnalysis();
  const alone = new Set(
    paragraphsOf(work.ast).flatMap(({ sentences }) =>
      sentences.length === 1 && sentences[0].statements.length === 1 ? sentences[0].statements : [],
    ),
  );
  const isLater = (node: Ast.Statement): boolean => {
    if (node.kind === "continue") return node.verb !== "exit" || !alone.has(node);
    if (node.kind === "end") return node.verb === "exit-program" && !alone.has(node);
    if (node.kind === "perform")
      return (
        node.repetition?.kind === "forever" ||
        (node.repetition !== undefined &&
          "testAfter" in node.repetition &&
          node.repetition.testAfter === true)
      );
    return (
      node.kind === "inline-perform" ||
      node.kind === "evaluate" ||
      phrasesOf(node).onSuccess !== undefined
    );
  };
  const rules: Flattening = {
    keeps: (node) => needsNoTerminator([node]) && !someStatement([node], isLater),
    lower: (node, out) => {
      if (node.kind !== "end") return;
      if (!out.isEmpty) out.label(out.newLabel(), node);
      out.put(node);
      out.labelBeforeNext();
    },
  };
  const splitter = new Splitter(work);
  flatten(work, rules, splitter);
  splitter.finish();
  eachStatement(work.ast, (node) => void ("terminated" in node && delete node.terminated));
}

/** Adds a paragraph that is only ever performed, and gives its name. */
export function addRoutine(
  work: Work,
  name: string,
  about: string,
  statements: Ast.Statement[],
): string {
  const { b } = work;
  work.once("routines", () => {
    const last = work.fresh("END-OF-PROGRAM");
    addParagraphs(work, "last", "ADDED", [b.paragraph(last, [b.end("goback")])]);
    return last;
  });
  work.ast.procedure.sections
    .at(-1)
    ?.paragraphs.push({ ...b.paragraph(name, statements), comments: [` ${about}`] });
  return name;
}

/** Where it was a fault to run off the end of the program. */
export function failAtTheEnd(work: Work): void {
  if (!work.ast.traits.faultAtEnd || !work.runsOffTheEnd()) return;
  const { b } = work;
  addParagraphs(work, "last", "ENDING", [
    b.paragraph(
      work.fresh("BEYOND-THE-END"),
      abort(`${work.ast.name} has run off its end.`, work, b),
    ),
  ]);
}

/** Debugging lines are plain code or comments by now, so only a debugging section needs the mode. */
export function dropDebuggingMode({ ast }: Work): void {
  if (!contains(ast, ({ kind }) => kind === "use-for-debugging"))
    delete ast.environment.debuggingMode;
}
