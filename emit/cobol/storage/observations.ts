import { correspondingPairs } from "../../../core/analysis/corresponding.js";
import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { cannotKeep } from "../messages.js";
import { type Use, usesOf } from "../operands/uses.js";
import { eachInHeader, eachStatement } from "../tree/shape.js";
import type { Work } from "../work.js";
import { isZoned, machineOf } from "./forms.js";
import { leavesOf, type Overlays } from "./overlays.js";

/** The set in which the characters of an item are coded. */
export function charsetOf(item: DataItem): string {
  const { format } = item;
  if (format.kind === "packed" && item.category === "group") return "digits";
  return (format.kind === "characters" && format.charset) || machineOf(item).charset;
}

/** Tells the overlays what the statements of a program do with bytes. */
export class Observer {
  /** The operands of the statement at hand that only pass bytes on. */
  private passed = new Set<Ast.Expression>();
  /** ZERO in a group leaves its numbers without a sign code, which shows where DISPLAY gives their bytes. */
  private readonly zeroed = new Set<DataItem>();
  private readonly shown = new Set<DataItem>();

  constructor(
    private readonly work: Work,
    private readonly overlays: Overlays,
  ) {}

  observeAll(): void {
    const { work, overlays } = this;
    eachStatement(work.ast, (statement) => {
      this.passed = new Set();
      this.transfers(statement);
      eachInHeader(statement, (node) => void (node.kind === "relation" && this.comparison(node)));
      for (const use of usesOf(statement, work)) if (!this.passed.has(use.node)) this.use(use);
    });
    if (work.machine.shownNumbers === "raw" || work.machine.shownNumbers === "stored")
      for (const leaf of this.shown) if (this.zeroed.has(leaf)) overlays.observe(leaf);
    const { data, environment, procedure } = work.ast;
    walk([data, environment], {
      reference: (node) => {
        const item = work.itemOf(node);
        if (item && item.category !== "group") overlays.use(item);
      },
    });
    walk(procedure, {
      function: ({ name, args }) => {
        const item = name.includes("LENGTH") && work.itemOf(args[0]);
        if (item) overlays.measure(item);
      },
      "named-condition": ({ reference }) => this.condition(reference),
      "set-condition": ({ targets }) => targets.forEach((target) => this.condition(target)),
    });
  }

  private condition(name: Ast.Reference): void {
    const meaning = this.work.model.meaning(name);
    if (meaning.kind !== "condition") return;
    const { item, entry } = meaning;
    if (item.category !== "group") this.overlays.use(item);
    else if (entry.values.some(({ from, through }) => through || from.kind !== "figurative"))
      this.overlays.observe(item);
  }

  private use({ node, as, writes }: Use): void {
    const item = this.work.itemOf(node);
    if (!item || as === "size") return;
    if (as === "shown") this.shown.add(item);
    const isAddress = item.category === "pointer" || item.category === "index";
    if ((as === "bytes" && !isAddress) || item.category === "group") {
      this.refuseDigits(item, node);
      return this.overlays.observe(item, writes);
    }
    this.overlays.use(item);
  }

  private transfers(statement: Ast.Statement): void {
    const { model } = this.work;
    switch (statement.kind) {
      case "move":
        for (const target of statement.targets) this.move(statement, target);
        return;
      case "add":
      case "subtract":
        if (statement.corresponding)
          for (const node of [statement.operands[0], statement.receivers[0].item])
            this.byName(node);
        return;
      case "initialize":
        return statement.targets.forEach((target) => target.slice ?? this.byName(target));
      case "read":
      case "return": {
        const { into } = statement;
        for (const record of into ? model.file(statement.file).records : [])
          this.flow(model.refer(record, statement.at), into ?? model.refer(record, statement.at));
        return;
      }
      case "write":
      case "rewrite":
      case "release":
        return statement.from && this.flow(statement.from, statement.record);
      case "sort":
        return statement.keys.forEach(({ item }) => this.key(model.item(item)));
      case "call":
        // The links between programs take care of these.
        for (const { value } of statement.args)
          if (value?.kind === "reference" && !value.slice) this.passed.add(value);
    }
  }

  /** A group is ordered by its bytes, and a number by its value. */
  private key(item: DataItem): void {
    if (item.category === "group") this.overlays.observe(item);
    else this.overlays.use(item);
  }

  private byName(node: Ast.Expression): void {
    const item = this.work.itemOf(node);
    if (item) this.overlays.use(item);
    this.passed.add(node);
  }

  private move({ source, corresponding }: Ast.Move, target: Ast.Reference): void {
    if (!corresponding || source.kind !== "reference") return this.flow(source, target);
    for (const { from, to } of correspondingPairs(
      this.work.model,
      { from: source, to: target },
      "move",
    ))
      this.flow(from, to);
    this.passed.add(source).add(target);
  }

  private flow(source: Ast.Expression, target: Ast.Reference): void {
    const { work, overlays } = this;
    const [from, to] = [source, target].map((node) =>
      node.kind === "reference" && node.slice ? undefined : work.itemOf(node),
    );
    if (to?.category === "pointer") return;
    if (to && source.kind === "figurative") return this.fill(source, target, to);
    if (
      from &&
      charsetOf(from) === "digits" &&
      to?.category !== "numeric" &&
      (!to || charsetOf(to) !== "digits")
    ) {
      this.refuseSigns(from, source);
      this.passed.add(source);
      return to && overlays.observe(to, true);
    }
    if (to && charsetOf(to) === "digits" && source.kind === "text" && /^\d+$/.test(source.value)) {
      this.passed.add(target);
      return this.refuseSigns(to, target);
    }
    if (from && to && isCopied(from, to)) {
      overlays.link(from, to, "copied");
      this.passed.add(source).add(target);
      return;
    }
    // One sender may be copied to one receiver and converted for another.
    if (from?.category === "group")
      this.use({ node: source, as: "bytes", reads: true, writes: false, place: "operand" });
    else if (from) overlays.use(from);
    if (to && !to.category.startsWith("numeric")) {
      this.refuseDigits(to, target);
      overlays.observe(to, source.kind === "text" && !to.entry.justified ? source.value : true);
      this.passed.add(target);
    } else if (to && from?.category !== "group") overlays.use(to);
  }

  /** Spaces and zero bytes mean nothing in a number either way; what is read after them is checked apart. */
  private fill({ name }: Ast.Figurative, target: Ast.Reference, item: DataItem): void {
    const { overlays } = this;
    if (item.category === "numeric" && (name === "zero" || !this.fillsWithCodes(item)))
      return overlays.use(item);
    if (item.category === "numeric" && !isZoned(item)) return overlays.expose(item);
    if (charsetOf(item) === "digits" && name !== "zero") return;
    this.passed.add(target);
    if (name === "space" || name === "low-value" || name === "null" || charsetOf(item) === "digits")
      return;
    for (const leaf of leavesOf(item)) {
      if (leaf.format.kind === "characters") this.zeroed.add(leaf);
      else if (!overlays.formOf(leaf).native) overlays.expose(leaf);
    }
  }

  private fillsWithCodes(item: DataItem): boolean {
    return machineOf(item).figurativesToNumber === "codes";
  }

  private comparison({ left, operator, right }: Ast.Relation): void {
    const { work, overlays } = this;
    const [one, other] = [left, right].map((node) =>
      node.kind === "reference" && node.slice ? undefined : work.itemOf(node),
    );
    const equality = operator === "=" || operator === "<>";
    if (
      equality &&
      one?.category === "group" &&
      other?.category === "group" &&
      charsetOf(one) === charsetOf(other)
    ) {
      overlays.link(one, other, "copied");
      this.passed.add(left).add(right);
    }
    for (const [item, node, against] of [
      [one, left, right],
      [other, right, left],
    ] as const) {
      if (!item) continue;
      const isText =
        against.kind === "text" ||
        against.kind === "all" ||
        (work.itemOf(against)?.category ?? "numeric") !== "numeric";
      const isFill =
        against.kind === "figurative" && (against.name !== "zero" || item.category === "group");
      const onlyCharacters = leavesOf(item).every(({ format }) => format.kind === "characters");
      if (
        equality &&
        isFill &&
        (against.name === "zero"
          ? item.category !== "group"
          : onlyCharacters || against.name === "space")
      )
        this.passed.add(node);
      else if (
        item.category === "numeric" &&
        (isZoned(item) ? isText && work.machine.signInTextComparison : isFill)
      )
        overlays.observe(item);
    }
  }

  private refuseDigits(item: DataItem, { at }: Ast.Located): void {
    if (charsetOf(item) === "digits")
      this.work.report(
        cannotKeep(
          at,
          `this use of ${item.name}, a group of half-byte digits`,
          "use its items one by one",
        ),
      );
  }

  private refuseSigns(item: DataItem, node: Ast.Located): void {
    if (leavesOf(item).some(({ picture, format }) => picture?.signed || format.kind !== "packed"))
      this.refuseDigits(item, node);
  }
}

/** Whether a MOVE passes bytes on as they are. */
function isCopied(from: DataItem, to: DataItem): boolean {
  if (to.entry.justified || charsetOf(from) !== charsetOf(to)) return false;
  if (from.category !== "group" && to.category !== "group")
    return from.category === "alphanumeric" && to.category === "alphanumeric";
  return machineOf(from).groupMoves === "copied" || from.category !== "numeric" || isZoned(from);
}
