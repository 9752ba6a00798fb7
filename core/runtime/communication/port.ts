export interface MessageSegment {
  text: string;
  /** How a terminal that shows the segment should move: by lines, or to a new page. */
  before?: number | "page";
  after?: number | "page";
  replacingLine?: boolean;
}

export interface Message {
  segments: MessageSegment[];
  endsGroup?: boolean;
  /** The terminal or the program that it came from. */
  source: string;
  sentAt: Date;
}

/**
 * The message control system, which the host may supply. Names come without padding, and a
 * sub-queue is named by its path: `ORDERS/EXPORT`.
 */
export interface MessageQueues {
  /** Takes a whole message. A disabled destination keeps it until it is enabled. */
  send(destination: string, message: Message): "done" | "disabled" | "unknown";
  /** The next message of a queue or of any under it, and the queue that held it. */
  receive(queue: string, wait: boolean): { queue: string; message: Message } | "empty" | "unknown";
  count(queue: string): number | "unknown";
  setEnabled(
    side: "queue" | "source" | "destination",
    name: string,
    enabled: boolean,
    key: string | undefined,
  ): "done" | "unchanged" | "unknown" | "wrong key";
}
