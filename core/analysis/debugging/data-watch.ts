import type * as Ast from "../../ast/index.js";
import { rewrite, walk } from "../../ast/walk.js";
import { attempt, type Position, Refusal, type Report } from "../../diagnostics/diagnostic.js";
import type { DataItem, ProgramModel } from "../model.js";
import { exitFromDebuggedLoop } from "./messages.js";
import { receiversOf, referencesIn } from "./references.js";
import type { Subjects } from "./subjects.js";
import { itemTrigger, trigger } from "./triggers.js";

const watchedKinds = [
  ...["move", "initialize", "set", "add", "subtract", "multiply", "divide", "compute"],
  ...["accept", "display", "call", "cancel", "string", "unstring", "inspect"],
  ...["open", "close", "read", "write", "rewrite", "delete", "start", "release", "return"],
  ...["if", "evaluate", "search", "go-to", "perform", "inline-perform"],
];

/** Puts in the triggers for the data items and files that are named for debugging. */
export class DataWatch {
  constructor(
    private readonly model: ProgramModel,
    private readonly subjects: Subjects,
    private readonly report: Report,
  ) {}

  applyTo(section: Ast.Section): void {
    const rule = (node: Ast.Statement): Ast.Statement[] | undefined =>
      attempt(this.report, () => this.watched(node));
    rewrite(section, Object.fromEntries(watchedKinds.map((kind) => [kind, rule])));
  }

  private watched(statement: Ast.Statement): Ast.Statement[] {
    const { at } = statement;
    if (statement.kind === "perform" || statement.kind === "inline-perform")
      return this.loop(statement);
    const items = this.itemTriggers(referencesIn(statement), receiversOf(statement), at);
    const triggers = [...this.fileTriggers(statement), ...items];
    if (triggers.length === 0) return [statement];
    switch (statement.kind) {
      case "if":
      case "evaluate":
      case "search":
      case "go-to":
        return [...triggers, statement];
      case "write":
      case "rewrite":
      case "release": {
        const { from, record } = statement;
        const filled: Ast.Statement[] = from
          ? [{ kind: "move", at, source: from, targets: [record] }]
          : [];
        return [...filled, ...triggers, { ...statement, from: undefined }];
      }
      case "read":
        return [{ ...statement, onSuccess: [...triggers, ...(statement.onSuccess ?? [])] }];
      default: {
        const branching: Ast.Branching = statement;
        const { onException, onSuccess } = branching;
        if (!onException && !onSuccess) return [statement, ...triggers];
        branching.onException &&= [...structuredClone(triggers), ...branching.onException];
        branching.onSuccess = [...triggers, ...(onSuccess ?? [])];
        return [statement];
      }
    }
  }

  /** An item that a statement names several times starts its section once. */
  private itemTriggers(
    named: Ast.Reference[],
    changed: (Ast.Expression | undefined)[],
    at: Position,
  ): Ast.Statement[] {
    const triggers = new Map<DataItem, Ast.Statement>();
    const add = (reference: Ast.Reference, always: boolean): void => {
      const item = this.model.meaning(reference);
      if (item.kind !== "item" || triggers.has(item)) return;
      const watch = this.subjects.items.get(item);
      if (!watch || !(always || watch.allReferences)) return;
      triggers.set(item, itemTrigger(watch.section, reference, at, this.model));
    };
    for (const target of changed) if (target?.kind === "reference") add(target, true);
    for (const reference of named) add(reference, false);
    return [...triggers.values()];
  }

  private fileTriggers(statement: Ast.Statement): Ast.Statement[] {
    const { at, kind } = statement;
    const names =
      kind === "open" || kind === "close"
        ? statement.files.map(({ file }) => file)
        : kind === "read" || kind === "start" || kind === "delete"
          ? [statement.file]
          : [];
    return names.flatMap((name) => {
      const file = this.model.file(name);
      const section = this.subjects.files.get(file);
      if (section === undefined) return [];
      const [largest] = file.records.toSorted((left, right) => right.length - left.length);
      const record = kind === "read" && largest ? this.model.refer(largest, at) : undefined;
      const contents = record && {
        ...record,
        slice: { start: { kind: "number" as const, at, value: "1" } },
      };
      return [trigger(section, { at, name: name.name, contents })];
    });
  }

  /** Spells a loop out, since each setting, step and test of a watched item starts its section. */
  private loop(statement: Ast.Perform | Ast.InlinePerform): Ast.Statement[] {
    const { at, repetition, comments } = statement;
    if (!repetition || repetition.kind === "forever") return [statement];
    const on = (node: object): Ast.Statement[] => this.itemTriggers([], referencesIn(node), at);
    if (repetition.kind === "times") {
      return [...this.itemTriggers(referencesIn(repetition), [], at), statement];
    }
    if (on(repetition).length === 0) return [statement];
    const pass: Ast.Statement[] =
      statement.kind === "perform"
        ? [{ kind: "perform", at, range: statement.range }]
        : statement.body;
    walk(pass, {
      "inline-perform": () => false,
      leave: (leave) => {
        if (leave.what === "loop" || leave.what === "cycle")
          throw new Refusal(exitFromDebuggedLoop(leave.at));
      },
    });

    const isIndex = (item: Ast.Reference): boolean => this.model.item(item).category === "index";
    const start = ({ item, from }: Ast.Varying): Ast.Statement[] => [
      isIndex(item)
        ? { kind: "set", at, targets: [item], operation: "to", value: from }
        : { kind: "compute", at, receivers: [{ item }], value: from },
      ...on([item, from]),
    ];
    const step = ({ item, by }: Ast.Varying): Ast.Statement[] => [
      isIndex(item)
        ? { kind: "set", at, targets: [item], operation: "up", value: by }
        : { kind: "add", at, operands: [by], receivers: [{ item }] },
      ...on([item, by]),
    ];
    const repeat = (
      condition: Ast.Condition,
      body: Ast.Statement[],
      steps: Ast.Statement[],
    ): Ast.InlinePerform => {
      const leave: Ast.Leave = { kind: "leave", at, what: "loop" };
      const test: Ast.Statement[] = [
        ...on(condition),
        { kind: "if", at, condition, whenTrue: [leave] },
      ];
      const ordered = repetition.testAfter ? [...body, ...test] : [...test, ...body];
      return {
        kind: "inline-perform",
        at,
        repetition: { kind: "forever" },
        body: [...ordered, ...steps],
      };
    };
    if (repetition.kind === "until")
      return [{ ...repeat(repetition.condition, pass, []), comments }];

    const { levels, testAfter } = repetition;
    const resetsFirst = this.model.traits.varyingOrder === "reset-first";
    const loops = levels.reduceRight((body, level, depth): Ast.Statement[] => {
      if (testAfter) return [...start(level), repeat(level.until, body, step(level))];
      const reset = levels.slice(depth + 1, depth + 2).flatMap(start);
      return [
        repeat(
          level.until,
          body,
          resetsFirst ? [...reset, ...step(level)] : [...step(level), ...reset],
        ),
      ];
    }, pass);
    return [
      { kind: "continue", at, verb: "continue", comments },
      ...(testAfter ? [] : levels.flatMap(start)),
      ...loops,
    ];
  }
}
