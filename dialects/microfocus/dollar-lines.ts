import { attempt, Refusal, type Position } from "../../core/diagnostics/diagnostic.js";
import { applyStandardDirective } from "../../core/source/lines/directives.js";
import type { SourceFormat, SourceLine } from "../../core/source/lines/formats.js";
import { lineEnding } from "../../core/source/lines/lines.js";
import type { Directives, Reading } from "../../core/source/rules.js";
import { CompileConstants } from "./compile-constants.js";
import { impliedBy, objectionTo } from "./directives.js";
import { normalSetting, parseSettings, type Setting } from "./set-directive.js";
import * as messages from "./source-messages.js";

interface OpenIf {
  at: Position;
  /** Whether the branch at hand is compiled. */
  chosen: boolean;
  /** The whole of it lies in a branch that is not. */
  skipped: boolean;
  hasElse: boolean;
}

const formats: SourceFormat[] = ["fixed", "variable", "free"];
/** Each use adds a word to a list, which the option holds with spaces between. */
const wordLists = ["ADDRSV", "REMOVE"];
const listingControl = /^ *(?:EJECT|SKIP[123]|TITLE +(?:"[^"]*"|'[^']*')) *(?:\. *)?$/i;
const comparison =
  /^([\w-]+) *(?:IS +)?(NOT *)?(?:(DEFINED)|([<>]=?|=|<>) *(?:"([^"]*)"|'([^']*)'|([+-]?\d+)))$/i;

/** `$SET`, `$IF`, `$ELSE`, `$END` and `$DISPLAY`. */
export class DollarLines implements Directives {
  private readonly constants = new CompileConstants();
  private readonly open: OpenIf[] = [];
  /** The user's options, which are checked at the first line, where a message has a place. */
  private readonly given: Setting[];

  constructor(private readonly reading: Reading) {
    const given = Object.entries(reading.options);
    reading.options = {};
    this.given = given.map(([name, value]) => normalSetting(name, value));
    for (const setting of this.given) this.set(setting);
  }

  apply(line: SourceLine): void {
    const text = line.text.slice(0, lineEnding(line.text, `"'`).comment).trim();
    const [verb] = /^[a-z-]*/i.exec(text) ?? [""];
    const rest = text.slice(verb.length).trim();
    attempt(this.reading.report, () => this.obey(verb.toUpperCase(), rest, line));
  }

  filter(line: SourceLine): SourceLine | undefined {
    for (const setting of this.given.splice(0)) this.check(setting, line.at);
    if (this.isSkipping) return undefined;
    return line.kind === "code" && listingControl.test(line.text) ? undefined : line;
  }

  end(): void {
    for (const { at } of this.open) this.reading.report(messages.unmatched(at, "$IF", "$END"));
  }

  private get isSkipping(): boolean {
    const innermost = this.open.at(-1);
    return innermost !== undefined && (innermost.skipped || !innermost.chosen);
  }

  private obey(verb: string, rest: string, line: SourceLine): void {
    const { at } = line;
    if (verb === "IF") {
      const branch = { at, chosen: false, skipped: this.isSkipping, hasElse: false };
      this.open.push(branch);
      branch.chosen = !branch.skipped && this.holds(rest, at);
    } else if (verb === "ELSE") {
      const branch = this.open.at(-1);
      if (!branch || branch.hasElse) throw new Refusal(messages.unmatched(at, "$ELSE", "$IF"));
      branch.chosen = !branch.chosen;
      branch.hasElse = true;
    } else if (verb === "END" || verb === "END-IF") {
      if (!this.open.pop()) throw new Refusal(messages.unmatched(at, "$END", "$IF"));
    } else if (!this.isSkipping) this.act(verb, rest, line);
  }

  private act(verb: string, rest: string, line: SourceLine): void {
    if (verb === "DISPLAY") return this.reading.report(messages.displayed(line.at, rest));
    if (verb !== "SET") return applyStandardDirective(line, this.reading);
    for (const setting of parseSettings(rest, line.at)) {
      if (setting.name === "SOURCEFORMAT" && formatNamed(setting.value) === undefined) {
        throw new Refusal(messages.badSourceFormat(line.at));
      }
      this.check(setting, line.at);
      this.set(setting);
    }
  }

  private check(setting: Setting, at: Position): void {
    const objection = objectionTo(setting, at);
    if (objection) this.reading.report(objection);
  }

  private set({ name, value }: Setting): void {
    const { reading } = this;
    if (name.startsWith("CONSTANT ") && typeof value !== "boolean") {
      const constant = name.slice("CONSTANT ".length);
      this.constants.set(constant, value);
      return reading.define(constant, value);
    }
    if (name === "SOURCEFORMAT") reading.format = formatNamed(value) ?? reading.format;
    const earlier = wordLists.includes(name) ? reading.options[name] : undefined;
    const own = { [name]: earlier ? `${earlier} ${value}` : value };
    reading.options = { ...reading.options, ...impliedBy({ name, value }), ...own };
  }

  private holds(condition: string, at: Position): boolean {
    const directives = /^(.*) SET$/i.exec(condition)?.[1];
    if (directives !== undefined) {
      return parseSettings(directives, at).every(({ name, value }) => {
        const actual = this.reading.options[name] ?? false;
        return typeof value === "boolean" ? Boolean(actual) === value : String(actual) === value;
      });
    }
    const match = comparison.exec(condition);
    if (match === null) throw new Refusal(messages.badCondition(at));
    const [, name, not, defined, operator, double, single, digits] = match;
    const value = this.constants.get(name.toUpperCase(), this.reading.tokens);
    if (defined) return (value !== undefined) === !not;
    if (value === undefined) return false;
    if (value === null) throw new Refusal(messages.unknownValue(at, name));
    const literal = double ?? single ?? Number(digits);
    return operator.includes(relation(value, literal)) === !not;
  }
}

function formatNamed(name: Setting["value"]): SourceFormat | undefined {
  return formats.find((format) => format.toUpperCase() === name);
}

function relation(a: string | number, b: string | number): "<" | "=" | ">" {
  const areNumbers = typeof a === "number" && typeof b === "number";
  const [left, right] = areNumbers ? [a, b] : [String(a).trimEnd(), String(b).trimEnd()];
  return left < right ? "<" : left > right ? ">" : "=";
}
