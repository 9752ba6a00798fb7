import type { Program } from "../program.js";
import type { RunUnit } from "../run-unit.js";
import { isUnder, LocalQueues } from "./local-queues.js";
import type { Message, MessageQueues, MessageSegment } from "./port.js";

/** What ends a portion of text: nothing, a segment, a message, or a group of messages. */
export const endings = ["none", "segment", "message", "group"] as const;
export type Ending = (typeof endings)[number];

export interface Portion {
  text: string;
  ending: Ending;
  queue: string;
  message: Message;
}

interface Draft {
  segments: MessageSegment[];
  open: string;
}

/** The port deals in whole messages. This keeps those that a run has partly sent or partly read. */
export class Exchange {
  readonly queues: MessageQueues;
  private readonly drafts = new Map<string, Draft>();
  private readonly begun: { queue: string; message: Message; unread: string[] }[] = [];

  static of({ unit }: Program): Exchange {
    return unit.shared(Exchange, () => new Exchange(unit));
  }

  private constructor(private readonly unit: RunUnit) {
    this.queues = unit.host.queues ?? this.localQueues();
  }

  /** At most `room` characters of the next message, or of its next segment. */
  read(
    queue: string,
    room: number,
    segment: boolean,
    wait: boolean,
  ): Portion | "empty" | "unknown" {
    let current = this.begun.find((begun) => isUnder(begun.queue, queue));
    if (!current) {
      if (wait) this.unit.prepareToWait();
      const next = this.queues.receive(queue, wait);
      if (typeof next === "string") return next;
      current = { ...next, unread: next.message.segments.map(({ text }) => text) };
      this.begun.push(current);
    }
    const { unread, message } = current;
    let text = "";
    let ending: Ending = "none";
    while (unread.length > 0 && ending === "none") {
      const taken = unread[0].slice(0, room - text.length);
      text += taken;
      unread[0] = unread[0].slice(taken.length);
      if (unread[0] !== "") break;
      unread.shift();
      if (segment) ending = "segment";
    }
    if (unread.length === 0) {
      ending = message.endsGroup ? "group" : "message";
      this.begun.splice(this.begun.indexOf(current), 1);
    }
    return { text, ending, queue: current.queue, message };
  }

  write(
    destination: string,
    portion: MessageSegment,
    ending: Ending,
    source: string,
  ): "done" | "disabled" | "unknown" {
    if (destination === "") return "unknown";
    const draft = this.drafts.get(destination) ?? { segments: [], open: "" };
    this.drafts.set(destination, draft);
    draft.open += portion.text;
    if (ending === "none") return "done";
    const { segments, open: text } = draft;
    if (text !== "" || ending === "segment") segments.push({ ...portion, text });
    draft.open = "";
    if (ending === "segment") return "done";
    this.drafts.delete(destination);
    const sentAt = this.unit.host.clock();
    return this.queues.send(destination, {
      segments,
      endsGroup: ending === "group",
      source,
      sentAt,
    });
  }

  /** Drops the unfinished message. False if there is none. */
  purge(destination: string): boolean {
    return this.drafts.delete(destination);
  }

  private localQueues(): LocalQueues {
    const queues = new LocalQueues();
    // They end with the run, so what is still in them must be shown.
    this.unit.onEnd(() => {
      for (const { queue, message } of queues.remaining) {
        const text = message.segments.map((segment) => segment.text).join("\n");
        this.unit.host.console.writeError(`message to ${queue}, never received: ${text}\n`);
      }
    });
    return queues;
  }
}
