import { clockDigits } from "../clock.js";
import { type Field, fieldOf, type Item } from "../data/index.js";
import type { Program, ProgramClass } from "../program.js";
import { type Ending, endings, Exchange, type Portion } from "./exchange.js";
import type { MessageQueues, MessageSegment } from "./port.js";

export interface ReceiveOptions {
  /** Stops at the end of a segment. */
  segment?: boolean;
  /** With `false`, an empty queue makes `receive` return `false` at once. */
  wait?: boolean;
}

export interface SendOptions extends Omit<MessageSegment, "text"> {
  /** As a number, its place among none, segment, message and group. */
  ending?: Ending | number;
}

/** The status key, and the error key of a destination, for each outcome. */
const keys = {
  done: ["00", "0"],
  empty: ["00", "0"],
  disabled: ["10", "2"],
  unchanged: ["15", "5"],
  unknown: ["20", "1"],
  "unknown source": ["21", "1"],
  "wrong count": ["30", "0"],
  "wrong key": ["40", "3"],
  "too long": ["50", "0"],
  "nothing sent": ["60", "0"],
  "nothing to purge": ["70", "4"],
};

type Outcome = keyof typeof keys;

/** The start, from 1, and the length of a part of a CD's area. */
type Part = readonly [start: number, length: number];

/** A CD: the area through which a program and the message control system tell each other things. */
abstract class Description {
  private readonly area: Field;
  protected readonly exchange: Exchange;
  protected abstract readonly status: Part;
  protected abstract readonly textLength: Part;

  constructor(
    private readonly program: Program,
    area: Item,
  ) {
    this.area = fieldOf(area);
    this.exchange = Exchange.of(program);
  }

  protected get queues(): MessageQueues {
    return this.exchange.queues;
  }

  protected get(part: Part): string {
    return this.area.part(...part).text.trimEnd();
  }

  protected number(part: Part): number {
    return this.area.part(...part).integer;
  }

  protected set(part: Part, value: string | number): void {
    const [start, length] = part;
    const text = typeof value === "string" ? value : String(value).padStart(length, "0");
    this.area.part(start, length).text = text;
  }

  protected conclude(outcome: Outcome): void {
    this.set(this.status, keys[outcome][0]);
  }

  protected get areaLength(): number {
    return this.area.length;
  }

  /** Fills the start of the target, and the parts from the date to the end key, which begin at `date`. */
  protected take(
    queue: string,
    into: Item,
    date: number,
    { segment = false, wait = true }: ReceiveOptions,
  ): Portion | undefined {
    const target = fieldOf(into);
    const portion = this.exchange.read(queue, target.length, segment, wait);
    this.conclude(typeof portion === "string" ? portion : "done");
    if (typeof portion === "string") return undefined;
    const { text, message, ending } = portion;
    if (text !== "") target.part(1, text.length).text = text;
    this.set([date, 6], clockDigits(message.sentAt, "yymmdd"));
    this.set([date + 6, 8], clockDigits(message.sentAt, "hhmmsscc"));
    this.set(this.textLength, text.length);
    this.set([date + 30, 1], endings.indexOf(ending));
    return portion;
  }

  /** The step that sends the text to one destination, or why it cannot go to any. */
  protected sender(text: string, options: SendOptions): Outcome | ((to: string) => Outcome) {
    const { ending: given = "none", ...spacing } = options;
    const ending = typeof given === "number" ? (endings[given] ?? "none") : given;
    const length = this.number(this.textLength);
    if (length > text.length) return "too long";
    if (length === 0 && ending === "none") return "nothing sent";
    const portion = { text: text.slice(0, length), ...spacing };
    const { id } = this.program.constructor as ProgramClass;
    return (destination) => this.exchange.write(destination, portion, ending, id);
  }

  protected switchSource(source: string, enabled: boolean, key: string | undefined): void {
    const outcome = this.queues.setEnabled("source", source, enabled, key);
    this.conclude(outcome === "unknown" ? "unknown source" : outcome);
  }
}

const queueNames: Part[] = [1, 13, 25, 37].map((start) => [start, 12]);
const source: Part = [63, 12];

export class InputQueue extends Description {
  protected readonly textLength: Part = [75, 4];
  protected readonly status: Part = [80, 2];

  /** Whether there was anything to receive. */
  receive(into: Item, options: ReceiveOptions = {}): boolean {
    const portion = this.take(this.queue, into, 49, options);
    if (!portion) return false;
    const path = portion.queue.split("/");
    queueNames.forEach((part, level) => this.set(part, path[level] ?? ""));
    this.set(source, portion.message.source);
    return true;
  }

  countMessages(): void {
    const count = this.queues.count(this.queue);
    if (count !== "unknown") this.set([82, 6], count);
    this.conclude(count === "unknown" ? count : "done");
  }

  enable(key?: string): void {
    this.conclude(this.queues.setEnabled("queue", this.queue, true, key));
  }

  disable(key?: string): void {
    this.conclude(this.queues.setEnabled("queue", this.queue, false, key));
  }

  enableTerminal(key?: string): void {
    this.switchSource(this.get(source), true, key);
  }

  disableTerminal(key?: string): void {
    this.switchSource(this.get(source), false, key);
  }

  private get queue(): string {
    return queueNames
      .map((part) => this.get(part))
      .join("/")
      .replace(/\/+$/, "");
  }
}

export class OutputQueue extends Description {
  protected readonly textLength: Part = [5, 4];
  protected readonly status: Part = [9, 2];

  /** Sends as much of the text as the area's text length says, to each of its destinations. */
  send(text: string, options: SendOptions = {}): void {
    const sender = this.sender(text, options);
    if (typeof sender === "string") this.conclude(sender);
    else this.toEach(sender);
  }

  purge(): void {
    this.toEach((destination) => (this.exchange.purge(destination) ? "done" : "nothing to purge"));
  }

  enable(key?: string): void {
    this.toEach((name) => this.queues.setEnabled("destination", name, true, key));
  }

  disable(key?: string): void {
    this.toEach((name) => this.queues.setEnabled("destination", name, false, key));
  }

  private toEach(step: (destination: string) => Outcome): void {
    const count = this.number([1, 4]);
    if (count < 1 || 10 + 13 * count > this.areaLength) return this.conclude("wrong count");
    this.conclude("done");
    for (let start = 11; start < 11 + 13 * count; start += 13) {
      const outcome = step(this.get([start + 1, 12]));
      this.set([start, 1], keys[outcome][1]);
      if (outcome !== "done") this.conclude(outcome);
    }
  }
}

const terminal: Part = [15, 12];

/** A conversation with one terminal. */
export class TerminalQueue extends Description {
  protected readonly textLength: Part = [27, 4];
  protected readonly status: Part = [32, 2];

  receive(into: Item, options: ReceiveOptions = {}): boolean {
    return this.take(this.get(terminal), into, 1, options) !== undefined;
  }

  send(text: string, options: SendOptions = {}): void {
    const sender = this.sender(text, options);
    this.conclude(typeof sender === "string" ? sender : sender(this.get(terminal)));
  }

  purge(): void {
    this.conclude(this.exchange.purge(this.get(terminal)) ? "done" : "nothing to purge");
  }

  enableTerminal(key?: string): void {
    this.switchSource(this.get(terminal), true, key);
  }

  disableTerminal(key?: string): void {
    this.switchSource(this.get(terminal), false, key);
  }
}
