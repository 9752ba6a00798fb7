import type * as Ast from "../../../core/ast/index.js";
import { assignment, binary, identifier, literal, not } from "../build.js";
import { condition } from "../conditions.js";
import { integer } from "../numbers.js";
import type { Expr, Stmt } from "../tree.js";
import { block, dropLast } from "./blocks.js";
import { completes, freshLabel, jumpsTo, replaceJumps } from "./jumps.js";
import { loop } from "./loops.js";
import type { Site } from "./site.js";
import { varying } from "./varying.js";

const counterNames = ["times", "innerTimes", "innermostTimes"];

export function perform({ range, repetition }: Ast.Perform, site: Site): Stmt[] {
  const span = site.context.model.range(range);
  const resets = site.plan.alters.resets(site.paragraph, span.first);
  const call = site.perform(span);
  return [...resets, ...(repetition ? repeat(repetition, call, freshLabel("repeat"), site) : call)];
}

export function inlinePerform({ repetition, body }: Ast.InlinePerform, site: Site): Stmt[] {
  const whole = freshLabel("loop");
  const cycle = freshLabel("pass");
  const exits = {
    ...site.exits,
    loop: whole,
    cycle,
    "all-loops": site.exits["all-loops"] ?? whole,
  };
  const counters = site.counters + (repetition?.kind === "times" ? 1 : 0);
  const pass = site.lower(body, { ...site, exits, counters });
  return block(
    whole,
    repetition ? repeat(repetition, pass, cycle, { ...site, exits }) : block(cycle, pass),
  );
}

/** A `break cycle` in the pass ends that pass. */
function repeat(repetition: Ast.Repetition, pass: Stmt[], cycle: string, site: Site): Stmt[] {
  const { context } = site;
  const label = freshLabel("loop");
  const ends = (stmt: Stmt): boolean => stmt.kind === "break" && stmt.label === cycle;
  const body = replaceJumps(dropLast(pass, ends), (jump) =>
    ends(jump) ? [{ kind: "continue", label }] : undefined,
  );
  const once = !completes(pass) && !jumpsTo(pass, "break", cycle);
  switch (repetition.kind) {
    case "forever":
      return loop(
        label,
        completes(body) ? [...body, { kind: "continue", label }] : body,
        site.exits.loop,
      );
    case "times":
      return [counted(integer(repetition.count, context), label, body, site)];
    case "until": {
      const test = not(condition(repetition.condition, context));
      if (!repetition.testAfter) return [{ kind: "while", label, test, body }];
      return once ? pass : [{ kind: "do-while", label, test, body }];
    }
    case "varying":
      return varying(repetition, { label, body, stepless: block(cycle, pass) }, context);
  }
}

function counted(count: Expr, label: string, body: Stmt[], site: Site): Stmt {
  const name = site.context.names.local(counterNames[site.counters % counterNames.length]);
  const counter = identifier(name);
  return {
    kind: "for",
    label,
    start: { kind: "declaration", keyword: "let", name, value: count },
    test: binary(counter, ">", literal(0)),
    step: [assignment(counter, literal(1), "-=")],
    body,
  };
}
