import type { DataEntry } from "./data.js";
import type { Expression, Reference } from "./expressions.js";
import type { Advancing } from "./files.js";
import type { Commented, Name } from "./node.js";
import type { Branching } from "./statements.js";

/** The parts of a CD's area that its clauses can name. */
export type CommunicationPart =
  | "queue"
  | "sub-queue-1"
  | "sub-queue-2"
  | "sub-queue-3"
  | "message-date"
  | "message-time"
  | "source"
  | "terminal"
  | "text-length"
  | "end-key"
  | "status-key"
  | "message-count"
  | "destination-count"
  | "error-key"
  | "destination";

/** A CD entry. Its records all describe the one area. */
export interface CommunicationDescription extends Commented {
  kind: "communication-description";
  name: string;
  /** I-O is COBOL-85. */
  direction: "input" | "output" | "i-o";
  initial?: boolean;
  parts: { part: CommunicationPart; name: string }[];
  destinations?: { count: number; indexes?: string[] };
  records: DataEntry[];
}

/** The exception is NO DATA, and its opposite WITH DATA. Without NO DATA the statement waits. */
export interface Receive extends Branching {
  kind: "receive";
  description: Name;
  unit: "message" | "segment";
  into: Reference;
}

export interface Send extends Commented {
  kind: "send";
  description: Name;
  from?: Expression;
  /** ESI, EMI, EGI, or an item that holds 0 to 3. */
  ending?: "segment" | "message" | "group" | Reference;
  advancing?: Advancing;
  replacingLine?: boolean;
}

/** ENABLE and DISABLE. */
export interface SwitchQueue extends Commented {
  kind: "switch-queue";
  enable: boolean;
  description: Name;
  side: "input" | "input-terminal" | "i-o-terminal" | "output";
  key?: Expression;
}

/** COBOL-85. */
export interface Purge extends Commented {
  kind: "purge";
  description: Name;
}

/** ACCEPT MESSAGE COUNT. */
export interface CountMessages extends Commented {
  kind: "count-messages";
  description: Name;
}

export type CommunicationStatement = Receive | Send | SwitchQueue | Purge | CountMessages;
