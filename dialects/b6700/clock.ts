/**
 * TODAYS-DATE, TIME (n) and COMPILETIME (n) become items, which standard statements bring up to
 * date before each statement that reads them.
 */
import type * as Ast from "../../core/ast/index.js";
import { eachNode } from "../../core/ast/walk.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import * as nodes from "../common/nodes.js";
import { Supplied, impliedEntry } from "../common/supplied.js";
import type { Parsing } from "../standard/parsing.js";
import * as messages from "./messages.js";
import { updateBeforeUse } from "./readings.js";
import type { Update } from "./readings.js";

const registers = ["TODAYS-DATE", "TIME", "COMPILETIME"];

/** An item, and what sets it. */
interface Reading {
  item: Ast.Reference;
  update: Update;
}

export function readClocks(program: Ast.Program, p: Parsing): void {
  if (!registers.some((word) => p.mentions(word))) return;
  const clocks = new Clocks(program, p);
  updateBeforeUse(program, (root) => clocks.replaceIn(root));
  clocks.finish();
}

const ticksInSecond = 60;
const fineTick = "0.0000024";
const secondsInDay = 86_400;

class Clocks {
  private readonly supplied: Supplied;
  private start?: Ast.Statement[];

  constructor(
    private readonly program: Ast.Program,
    private readonly p: Parsing,
  ) {
    this.supplied = new Supplied(program, p);
  }

  /** Puts items in place of the registers under `root`, and gives one update for each item. */
  replaceIn(root: object): Update[] {
    const updates = new Map<string, Update>();
    eachNode(root, (node) => {
      if (node.kind !== "reference" || !registers.includes(node.name)) return;
      const reading = this.reading(node);
      if (!reading) return;
      updates.set(reading.item.name, reading.update);
      node.name = reading.item.name;
      delete node.subscripts;
    });
    return [...updates.values()];
  }

  finish(): void {
    if (this.start) nodes.atEntry(this.program, this.start);
  }

  private reading({ name, subscripts = [], at }: Ast.Reference): Reading | undefined {
    const [selector] = subscripts;
    const which =
      name === "TODAYS-DATE" ? 15 : selector?.kind === "number" ? Number(selector.value) : NaN;
    const compiled = name === "COMPILETIME";
    const prefix = compiled ? "COMPILE" : "RUN";
    const reading = (
      hint: string,
      picture: string,
      update: (item: Ast.Reference) => Ast.Statement[],
    ): Reading => {
      const item = this.supplied.item(`${prefix}-${hint}`, at, { picture });
      return { item, update: () => update({ ...item }) };
    };
    const ticks = (seconds: Ast.Expression): Ast.Expression =>
      which < 10
        ? nodes.arithmetic(seconds, "*", ticksInSecond)
        : nodes.arithmetic(seconds, "/", nodes.number(fineTick, at));
    const unit = which < 10 ? "TICKS" : "FINE-TICKS";
    switch (which) {
      case 5:
      case 15:
        return reading("MMDDYY", "9(6)", (item) => this.monthFirst(item, compiled));
      case 0:
      case 10:
        return reading("YYDDD", "9(5)", (item) => [julianDate(item, compiled)]);
      case 1:
      case 11:
      case 14:
        return reading(unit, "9(11)", (item) => [
          this.readTime(at, compiled),
          nodes.compute(item, ticks(this.seconds(at))),
        ]);
      case 4:
        return reading("SIX-BIT-CLOCK", "9(11)", (item) => [
          this.readTime(at, compiled),
          nodes.compute(
            item,
            nodes.intrinsic("REM", ticks(this.seconds(at)), nodes.number(64, at)),
          ),
        ]);
      case 2:
      case 12:
        this.p.report(
          messages.accountingTime(
            at,
            "processor time",
            compiled ? "zero" : "the time since the program began",
          ),
        );
        return reading(`ELAPSED-${unit}`, "9(11)", (item) =>
          compiled
            ? [nodes.move(0, item, at)]
            : [this.readTime(at, false), nodes.compute(item, ticks(this.elapsed(at)))],
        );
      case 3:
      case 13:
        this.p.report(messages.accountingTime(at, "I/O time", "zero"));
        return reading("I-O-TICKS", "9(11)", (item) => [nodes.move(0, item, at)]);
      default:
        this.p.report(messages.unknownClock(at, name));
        return undefined;
    }
  }

  private monthFirst(item: Ast.Reference, compiled: boolean): Ast.Statement[] {
    const { at } = item;
    const date = this.group("CLOCK-DATE", { "CLOCK-YEAR": "99", "CLOCK-MONTH-DAY": "9(4)" }, at);
    const value = nodes.arithmetic(
      nodes.arithmetic(this.part("CLOCK-MONTH-DAY", at), "*", 100),
      "+",
      this.part("CLOCK-YEAR", at),
    );
    const read = compiled ? nodes.move(whenCompiled(3, 6, at), date, at) : accept(date, "date");
    return [read, nodes.compute(item, value)];
  }

  private readTime(at: Position, compiled: boolean): Ast.Statement {
    const time = this.group(
      "CLOCK-TIME",
      { "CLOCK-HOUR": "99", "CLOCK-MINUTE": "99", "CLOCK-SECOND": "99V99" },
      at,
    );
    return compiled ? nodes.move(whenCompiled(9, 8, at), time, at) : accept(time, "time");
  }

  /** Since midnight, by the time that was last read. */
  private seconds(at: Position): Ast.Expression {
    const minutes = nodes.arithmetic(
      nodes.arithmetic(this.part("CLOCK-HOUR", at), "*", 60),
      "+",
      this.part("CLOCK-MINUTE", at),
    );
    return nodes.arithmetic(nodes.arithmetic(minutes, "*", 60), "+", this.part("CLOCK-SECOND", at));
  }

  private elapsed(at: Position): Ast.Expression {
    const began = this.supplied.item("RUN-BEGAN", at, { picture: "9(5)V99" });
    this.start ??= [this.readTime(at, false), nodes.compute({ ...began }, this.seconds(at))];
    const pastMidnight = nodes.arithmetic(
      nodes.arithmetic(this.seconds(at), "-", began),
      "+",
      secondsInDay,
    );
    return nodes.intrinsic("REM", pastMidnight, nodes.number(secondsInDay, at));
  }

  private group(hint: string, pictures: Record<string, string>, at: Position): Ast.Reference {
    const children = Object.entries(pictures).map(([part, picture]) =>
      impliedEntry(this.supplied.name(part), at, { level: 5, picture }),
    );
    return this.supplied.item(hint, at, { children });
  }

  private part(hint: string, at: Position): Ast.Reference {
    return nodes.reference(this.supplied.name(hint), at);
  }
}

function julianDate(item: Ast.Reference, compiled: boolean): Ast.Statement {
  if (!compiled) return accept(item, "day");
  const date = nodes.intrinsic("NUMVAL", whenCompiled(1, 8, item.at));
  return nodes.compute(
    item,
    nodes.intrinsic("DAY-OF-INTEGER", nodes.intrinsic("INTEGER-OF-DATE", date)),
  );
}

function accept(target: Ast.Reference, from: Ast.Accept["from"]): Ast.Accept {
  return { kind: "accept", target, from, at: target.at };
}

function whenCompiled(start: number, length: number, at: Position): Ast.FunctionCall {
  return nodes.sliced<Ast.FunctionCall>(
    { kind: "function", name: "WHEN-COMPILED", args: [], at },
    start,
    length,
  );
}
