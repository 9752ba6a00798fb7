import { RuntimeFault } from "../fault.js";

interface Range {
  first: string;
  end: string;
}

/** A method that yields each of its PERFORMs, and may return the label to go to. */
export type Steps = Generator<Range, string | void, void>;

/** Code to run and the label that follows it, or only the label. */
type Step = string | { run: () => Steps | string | void; next?: string };

/** A PERFORM in force. It returns into a suspended method, or to the runtime at that depth. */
interface Pending {
  end: string;
  caller: { steps: Steps; next: string | undefined } | number;
}

/** Unwinds the calls that the runtime made, down to the one at `depth`. */
class Unwind {
  constructor(
    readonly depth: number,
    readonly label: string | undefined,
  ) {}
}

/** The label that leaves the newest PERFORM. */
const LEAVE = "leave";

/** Programs that jump out of PERFORMs for ever would otherwise fill the memory. */
const DEEPEST = 200_000;

export function perform(first: string, end: string): Range {
  return { first, end };
}

/**
 * Runs the paragraphs whose PERFORMs are not plain calls and returns. Under `stack`, only the end
 * of the newest PERFORM returns. Under `slots`, each end keeps its latest return point.
 */
export class Dispatcher {
  private readonly steps: Map<string, Step>;
  private stack: Pending[] = [];
  private slots = new Map<string, Pending>();
  private forgotten = false;
  private depth = 0;

  /** Once control comes to one of the `restarts`, the SORT or USE procedures in force are over. */
  constructor(
    private readonly model: "stack" | "slots" | "lasting slots",
    steps: Record<string, Step>,
    private readonly restarts: readonly string[] = [],
  ) {
    this.steps = new Map(Object.entries(steps));
  }

  get performing(): boolean {
    return this.stack.length > 0;
  }

  /** Runs the program from a label until it ends. */
  start(label: string): never {
    const { stack, slots, forgotten, depth } = this;
    this.stack = [];
    this.forgotten = false;
    this.depth = 0;
    if (this.model === "slots") this.slots = new Map();
    try {
      this.drive(label);
      throw lostReturn();
    } finally {
      Object.assign(this, { stack, slots, forgotten, depth });
    }
  }

  /** Performs a range on behalf of the runtime: a SORT or USE procedure. */
  perform(first: string, end: string): void {
    const pending = { end, caller: this.depth + 1 };
    const height = this.stack.length;
    this.arm(pending);
    try {
      this.drive(first);
    } catch (thrown) {
      // The runtime may give up the procedure and go on, as a SORT that is told to stop does.
      if (!(thrown instanceof Unwind)) this.stack.splice(height);
      throw thrown;
    } finally {
      // Nothing can return into this call once it is over.
      pending.caller = 0;
    }
  }

  private drive(first: string): void {
    const depth = ++this.depth;
    let label: string | undefined = first;
    while (label !== undefined) {
      try {
        while (label !== undefined) label = this.advance(label);
      } catch (thrown) {
        this.depth = depth;
        if (thrown instanceof Unwind && thrown.depth === depth) label = thrown.label;
        else {
          this.depth = depth - 1;
          throw thrown;
        }
      }
    }
    this.depth = depth - 1;
  }

  /** Gives the next label, or nothing when the runtime's own PERFORM is done. */
  private advance(label: string): string | undefined {
    const caller = this.disarm(label)?.caller;
    if (typeof caller === "object") return this.resume(caller.steps, caller.next);
    if (caller === this.depth) return undefined;
    if (caller !== undefined) throw caller > 0 ? new Unwind(caller, undefined) : lostReturn();
    if (this.depth > 1 && this.restarts.includes(label)) throw new Unwind(1, label);

    const step = this.steps.get(label) ?? nowhere(label);
    if (typeof step === "string") return step;
    const outcome = step.run();
    if (typeof outcome === "object") return this.resume(outcome, step.next);
    return outcome ?? step.next ?? nowhere(label);
  }

  private resume(steps: Steps, next: string | undefined): string {
    const outcome = steps.next();
    if (outcome.done) return outcome.value ?? next ?? nowhere("a performed range");
    this.arm({ end: outcome.value.end, caller: { steps, next } });
    return outcome.value.first;
  }

  private arm(pending: Pending): void {
    if (this.model !== "stack") this.slots.set(pending.end, pending);
    else if (this.stack.push(pending) > DEEPEST) {
      this.stack.splice(0, DEEPEST / 2);
      this.forgotten = true;
    }
  }

  private disarm(label: string): Pending | undefined {
    if (this.model !== "stack") {
      const pending = this.slots.get(label);
      if (pending) this.slots.delete(label);
      return pending;
    }
    if (label !== LEAVE && this.stack.at(-1)?.end !== label) return undefined;
    const pending = this.stack.pop();
    if (this.forgotten && this.stack.length === 0) {
      throw new RuntimeFault("perform-depth", `PERFORMs were nested more than ${DEEPEST} deep`);
    }
    return pending;
  }
}

function lostReturn(): RuntimeFault {
  return new RuntimeFault(
    "lost-return",
    "control came to the end of a SORT or USE procedure that it had left by GO TO",
  );
}

function nowhere(label: string): never {
  throw new RuntimeFault("lost-control", `nothing follows ${label}`);
}
