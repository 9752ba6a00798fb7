import { attempt, Refusal, type Position } from "../../core/diagnostics/diagnostic.js";
import type { SourceLine } from "../../core/source/lines/formats.js";
import type { CompilerOptions } from "../../core/source/index.js";
import type { Directives, Reading } from "../../core/source/rules.js";
import { DollarCard } from "./dollar-card.js";
import { nothingSaved, skippedToEnd } from "./source-messages.js";

type Action = "SET" | "RESET" | "POP";

const actions: Action[] = ["SET", "RESET", "POP"];
const systems = ["B6700", "ANSI74", "B2500", "USASI", "S360", "B5700"];
const withNumber = ["LIMIT", "AREACLASS"];
/** These keep their state once the program has begun. */
const settledEarly = ["FREE", "STATISTICS", "INTRINSICS", "LINEINFO", "ANALYZE", "OPTIMIZE"];
/** The compiler knows its own options by their length and their first five letters. */
const longOptions = ["ANSI74", "OLDNOT", "OPTIMIZE", "LIBDOLLAR", "GLOBAL"];

/** A title such as `(USER)LIB/PAY ON PACK.` names the file `LIB/PAY`. */
export function libraryName(title: string): string {
  return title.replace(/^(?:\*|\(\w+\))|(?: +ON +\w+)?\.?$/gi, "").trim();
}

/** The `$` cards: option stacks, OMIT and VOID, SAVE and FROM (manual, section 13). */
export class DollarCards implements Directives {
  private readonly initial: CompilerOptions;
  private readonly earlier = new Map<string, boolean[]>();
  private readonly saved = new Map<string | number, SourceLine[]>();
  private saving: SourceLine[] | undefined;
  private lastCard: Position | undefined;

  constructor(private readonly reading: Reading) {
    this.initial = { B6700: true, LIBDOLLAR: true, ...reading.options };
    reading.options = this.initial;
  }

  apply(line: SourceLine): void {
    if (line.at.copiedAt && !this.isSet("LIBDOLLAR")) return;
    // Only a card whose `$` is in column 8 is saved with the text.
    if (this.saving && line.indicator === " ") return void this.saving.push(line);
    this.lastCard = line.at;
    attempt(this.reading.report, () => this.obey(new DollarCard(line), Number(line.sequence)));
    if (!systems.some((system) => this.isSet(system))) {
      for (const system of systems) this.assign(system, this.initial[system] === true);
    }
  }

  filter(raw: SourceLine): SourceLine | undefined {
    if (this.isSet("OMIT") || this.isSet("VOID")) return undefined;
    const startsEarly = raw.kind === "invalid" && this.isSet("FREE");
    const line: SourceLine = startsEarly
      ? { ...raw, kind: "code", text: raw.indicator + raw.text, column: raw.column - 1 }
      : raw;
    this.saving?.push(line);
    return this.saving ? undefined : line;
  }

  storedText(name: string): readonly SourceLine[] | undefined {
    return this.saved.get(name.toUpperCase())?.slice();
  }

  end(): void {
    const option = this.saving ? "SAVE" : ["OMIT", "VOID"].find((name) => this.isSet(name));
    if (option && this.lastCard) this.reading.report(skippedToEnd(this.lastCard, option));
  }

  private obey(card: DollarCard, sequence: number): void {
    let action: Action | undefined;
    while (!card.done) {
      const named = actions.find((word) => card.accept(word));
      if (named) action = named;
      else if (card.accept("FROM")) this.recall(card);
      else if (!this.skipListingControl(card)) {
        if (action === undefined) this.initialize();
        action ??= "SET";
        this.change(card, action, sequence);
      }
    }
  }

  private skipListingControl(card: DollarCard): boolean {
    if (card.accept("LEVEL")) {
      const level = card.number() ?? card.refuse("a number");
      this.reading.options = { ...this.reading.options, LEVEL: level };
      return true;
    }
    if (card.accept("PAGE", "+", ",", "$", ...withNumber)) return true;
    return card.number() !== undefined || card.title() !== undefined;
  }

  private change(card: DollarCard, action: Action, sequence: number): void {
    const option = spelledOut(card.name());
    if (option === "SAVE") {
      this.saving = action === "SET" ? [] : undefined;
      const title = card.title()?.toUpperCase();
      if (this.saving) this.saved.set(title ? libraryName(title) : sequence, this.saving);
      return;
    }
    const earlier = this.earlier.get(option) ?? [];
    this.earlier.set(option, earlier);
    if (action === "POP") return this.assign(option, earlier.pop() ?? false);
    const isComputed = card.accept("=");
    const value = isComputed ? card.expression((name) => this.isSet(spelledOut(name))) : true;
    earlier.push(this.isSet(option));
    this.assign(option, action === "SET" && value);
  }

  private recall(card: DollarCard): void {
    this.saving = undefined;
    const title = card.title();
    const from = card.number();
    if (title !== undefined) {
      const through = card.accept("THRU", "THROUGH", "-") ? card.number() : undefined;
      const sequence = from === undefined ? undefined : { from, through };
      return this.reading.copy({ name: libraryName(title), sequence, replacing: [] }, card.at);
    }
    if (from === undefined) card.refuse("a title or a sequence number");
    const lines = this.saved.get(from);
    if (lines === undefined) throw new Refusal(nothingSaved(card.at, from));
    this.reading.insert(lines.slice());
  }

  private initialize(): void {
    const { options, tokens } = this.reading;
    const kept = ["LEVEL", ...(tokens.length > 0 ? settledEarly : ["FREE"])].filter(
      (name) => name in options,
    );
    const keptOptions = Object.fromEntries(kept.map((name) => [name, options[name]]));
    this.reading.options = { ...this.initial, ...keptOptions };
    this.earlier.clear();
    this.saving = undefined;
  }

  private isSet(option: string): boolean {
    return this.reading.options[option] === true;
  }

  private assign(option: string, value: boolean): void {
    if (this.isSet(option) !== value) {
      this.reading.options = { ...this.reading.options, [option]: value };
    }
  }
}

function spelledOut(name: string): string {
  const isSame = (option: string): boolean =>
    option.length === name.length && option.startsWith(name.slice(0, 5));
  return longOptions.find(isSame) ?? name;
}
