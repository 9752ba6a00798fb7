import type * as Ast from "../../../core/ast/index.js";
import type { Position } from "../../../core/diagnostics/diagnostic.js";
import {
  allOf,
  arithmetic,
  compute,
  figurative,
  ifThen,
  move,
  number,
  perform,
  relation,
} from "../../common/nodes.js";
import type { Supplied } from "../../common/supplied.js";
import type { Parsing } from "../../standard/parsing.js";
import * as messages from "../messages.js";

/** What is kept for each interrupt procedure: its event's number, and when it was attached. */
type State = "EVENT" | "TURN" | "ALLOWED" | "PENDING";

/** Interrupt procedures run when their event is caused, or once they are allowed after that. */
export class Interrupts {
  /** The events that an ATTACH names. Each is known by its place here, from 1. */
  private readonly events: string[] = [];

  constructor(
    private readonly sections: string[],
    private readonly supplied: Supplied,
    private readonly p: Parsing,
  ) {}

  notice({ operation, args: [, event] }: Ast.Service): void {
    if (operation !== "ATTACH" || event?.kind !== "reference") return;
    if (event.subscripts)
      this.p.report(
        messages.unsupported(
          event.at,
          "ATTACH to an event in a table",
          "attach to an event of its own",
        ),
      );
    if (!this.events.includes(event.name)) this.events.push(event.name);
  }

  cause({ name, at }: Ast.Reference): Ast.Statement[] {
    if (!this.events.includes(name)) return [];
    const queued = this.sections.map((section) => {
      const isAttached = relation(
        this.state(section, "EVENT", at),
        "=",
        this.events.indexOf(name) + 1,
      );
      return ifThen(isAttached, [move(1, this.state(section, "PENDING", at), at)], undefined, at);
    });
    return [...queued, ...this.runPending(at)];
  }

  /** ATTACH, DETACH, ALLOW and DISALLOW. The last two may name no section, and then mean all. */
  replace({ operation, args, at }: Ast.Service): Ast.Statement[] {
    const named = args.filter((arg) => arg.kind === "text");
    for (const section of named) {
      if (!this.sections.includes(section.value))
        this.p.report(messages.notAnInterrupt(section.at, section.value));
    }
    const sections = named.length > 0 ? named.map(({ value }) => value) : this.sections;
    const set = (state: State, value: number): Ast.Statement[] =>
      sections.map((section) => move(value, this.state(section, state, at), at));
    if (operation === "ALLOW") return [...set("ALLOWED", 1), ...this.runPending(at)];
    if (operation === "DISALLOW") return set("ALLOWED", 0);
    if (operation === "DETACH") return [...set("EVENT", 0), ...set("PENDING", 0)];
    const event = args[1].kind === "reference" ? this.events.indexOf(args[1].name) + 1 : 0;
    const count = (): Ast.Reference => this.counter("ATTACHMENTS", at);
    return [
      ...set("EVENT", event),
      ...set("ALLOWED", 1),
      compute(count(), arithmetic(count(), "+", 1)),
      move(count(), this.state(sections[0], "TURN", at), at),
    ];
  }

  /** The one that was attached last runs first. */
  private runPending(at: Position): Ast.Statement[] {
    const turn = (): Ast.Reference => this.counter("INTERRUPT-TURN", at);
    const body = this.sections.map((section) => {
      const isOn = (state: State): Ast.Condition =>
        relation(this.state(section, state, at), "=", 1);
      const hasTurn =
        this.sections.length > 1 ? [relation(this.state(section, "TURN", at), "=", turn())] : [];
      const run = [move(0, this.state(section, "PENDING", at), at), perform(section, at)];
      return ifThen(allOf(isOn("PENDING"), isOn("ALLOWED"), ...hasTurn), run, undefined, at);
    });
    if (this.sections.length < 2) return body;
    const level = {
      item: turn(),
      from: this.counter("ATTACHMENTS", at),
      by: number(-1, at),
      until: relation(turn(), "<", 1),
    };
    return [{ kind: "inline-perform", repetition: { kind: "varying", levels: [level] }, body, at }];
  }

  private state(section: string, state: State, at: Position): Ast.Reference {
    return this.counter(`${section}-${state}`, at);
  }

  private counter(hint: string, at: Position): Ast.Reference {
    return this.supplied.item(hint, at, { picture: "S9(9)", value: figurative("zero", at) });
  }
}
