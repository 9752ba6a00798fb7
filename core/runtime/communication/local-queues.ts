import { RuntimeFault } from "../fault.js";
import type { Message, MessageQueues } from "./port.js";

interface Queued {
  queue: string;
  message: Message;
}

/** Queues within one process. What is sent to a destination arrives in the queue of that name. */
export class LocalQueues implements MessageQueues {
  private readonly arrived: Queued[] = [];
  private held: Queued[] = [];
  private readonly disabled = new Set<string>();

  /** The messages that nobody has received. */
  get remaining(): Queued[] {
    return [...this.arrived, ...this.held];
  }

  send(destination: string, message: Message): "done" | "disabled" | "unknown" {
    if (destination === "") return "unknown";
    const queued = { queue: destination, message };
    (this.isOpen(queued) ? this.arrived : this.held).push(queued);
    return this.disabled.has(`destination ${destination}`) ? "disabled" : "done";
  }

  receive(queue: string, wait: boolean): Queued | "empty" | "unknown" {
    if (queue === "") return "unknown";
    const place = this.arrived.findIndex((queued) => isUnder(queued.queue, queue));
    if (place >= 0) return this.arrived.splice(place, 1)[0];
    if (!wait) return "empty";
    throw new RuntimeFault(
      "queue-empty",
      `RECEIVE would wait for ever on the empty queue ${queue}: the host gave no "queues" port`,
    );
  }

  count(queue: string): number | "unknown" {
    if (queue === "") return "unknown";
    return this.arrived.filter((queued) => isUnder(queued.queue, queue)).length;
  }

  setEnabled(side: string, name: string, enabled: boolean): "done" | "unchanged" | "unknown" {
    if (name === "") return "unknown";
    const path = `${side} ${name}`;
    if (this.disabled.has(path) !== enabled) return "unchanged";
    if (enabled) this.disabled.delete(path);
    else this.disabled.add(path);
    for (const queued of this.held) if (this.isOpen(queued)) this.arrived.push(queued);
    this.held = this.held.filter((queued) => !this.isOpen(queued));
    return "done";
  }

  private isOpen({ queue, message }: Queued): boolean {
    const paths = [`destination ${queue}`, `queue ${queue}`, `source ${message.source}`];
    return ![...this.disabled].some((closed) => paths.some((path) => isUnder(path, closed)));
  }
}

export function isUnder(queue: string, parent: string): boolean {
  return queue === parent || queue.startsWith(`${parent}/`);
}
