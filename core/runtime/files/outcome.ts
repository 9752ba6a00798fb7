import { fieldOf, type Field } from "../data/index.js";
import { RuntimeFault } from "../fault.js";
import type { FileOptions, Handlers, OpenMode } from "./options.js";
import { asFailure, isSuccess, meanings, type Status, type Verb } from "./status.js";
import type { ByOutcome, FileTraits } from "./traits.js";

/** The phrase that a statement has for its expected failure. */
export type Phrase = "at-end" | "invalid-key" | "none";

export type FileKind = "sequential" | "text" | "relative" | "indexed" | "sort";

/** What follows every statement on a file: the status items, then a phrase, a USE or a fault. */
export class Outcome {
  succeeded = true;
  /** For the message, and for choosing a USE procedure. Set by each OPEN, even one that fails. */
  path = "";
  mode: OpenMode | undefined;
  /** The USE procedures of a contained program, for its next statement only. */
  borrowed: Handlers | undefined;
  /** SORT is using the file, so nobody is there to look at the status. */
  unattended = false;
  readonly watched: boolean;
  private readonly status: Field | undefined;
  private readonly codes: Field[];
  private readonly paths: Field[];
  private cause: string | undefined;
  private fatalCause: string | undefined;
  private handling = false;

  constructor(
    private readonly kind: () => FileKind,
    private readonly options: FileOptions,
    private readonly traits: FileTraits,
  ) {
    this.status = options.status && fieldOf(options.status);
    this.codes = options.statusCodes?.map((item) => fieldOf(item)) ?? [];
    this.paths = options.pathItems?.map((item) => fieldOf(item)) ?? [];
    this.watched = this.status !== undefined || this.codes.length + this.paths.length > 0;
  }

  /** Whether the program can tell this status from plain success. */
  shows(status: Status): boolean {
    return this.status !== undefined && !this.unattended && this.traits.statuses[status] !== "00";
  }

  /** Keeps the cause of a thrown failure for the message. */
  statusOf(error: unknown): Status {
    const failure = asFailure(error);
    this.cause = failure.message;
    return failure.status;
  }

  /** False if the statement's phrase is to be taken. */
  finish(verb: Verb, status: Status, phrase: Phrase): boolean {
    if (this.watched) this.publish(verb, status);
    if (!isSuccess(status)) return this.fail(verb, status, phrase);
    this.borrowed = this.fatalCause = undefined;
    this.succeeded = true;
    return true;
  }

  /** Saving that no statement asked for has no status to fail with, so a failure ends the run. */
  insist(verb: Verb, work: () => void): void {
    try {
      work();
    } catch (error) {
      const { status, message } = asFailure(error);
      // The statement that met the failure first has told it better, with its own line.
      if (message === this.fatalCause) return;
      throw this.fault(verb, status, message);
    }
  }

  private publish(verb: Verb, status: Status): void {
    if (this.status) this.status.overwrite(this.shown(verb, status));
    for (const code of this.codes) code.set(this.entry(this.traits.statusCodes, verb, status) ?? 0);
    for (const path of this.paths) path.text = this.path;
  }

  private fail(verb: Verb, status: Status, phrase: Phrase): boolean {
    const handlers = this.borrowed ?? this.options.onError;
    const cause = this.cause ?? meanings[status];
    this.borrowed = this.cause = undefined;
    this.succeeded = false;

    const exception = this.phraseFor(status);
    if (exception !== "none" && phrase === exception) return false;
    if (phrase !== "none" && this.traits.clashIsInvalidKey && isClash(status)) return false;

    const handler = typeof handlers === "function" ? handlers : this.mode && handlers?.[this.mode];
    if (handler && !this.handling && (exception === "none" || this.traits.useTakesExceptions)) {
      this.handling = true;
      try {
        handler();
      } finally {
        this.handling = this.succeeded = false;
      }
    } else if (!this.status || !this.traits.statusHandlesErrors || this.unattended) {
      this.fatalCause = cause;
      throw this.fault(verb, status, cause);
    }
    return true;
  }

  private fault(verb: Verb, status: Status, cause: string): RuntimeFault {
    const shown = this.shown(verb, status).replace(/^9(\D)$/s, extendedStatus);
    const file = this.path ? `"${this.path}"` : "a file without a name";
    const message = `${verb.toUpperCase()} of ${file} failed with status ${shown}: ${cause}`;
    return new RuntimeFault("file-error", message);
  }

  private phraseFor(status: Status): Phrase {
    return status[0] === "1" ? "at-end" : status[0] === "2" ? "invalid-key" : "none";
  }

  private shown(verb: Verb, status: Status): string {
    return status === "00" ? status : (this.entry(this.traits.statuses, verb, status) ?? status);
  }

  private entry<Value>(table: ByOutcome<Value>, verb: Verb, status: Status): Value | undefined {
    const event = `${verb} ${status}`;
    return (
      (this.options.sharedAs ? table[`external ${event}`] : undefined) ??
      table[`${this.kind()} ${event}`] ??
      table[event] ??
      table[status] ??
      table.other
    );
  }
}

function isClash(status: Status): boolean {
  return status === "51" || status === "55";
}

function extendedStatus(_: string, code: string): string {
  return `9/${String(code.charCodeAt(0)).padStart(3, "0")}`;
}
