import { clockDigits, type ClockFormat } from "./clock.js";
import { addCobolLine } from "./cobol-line.js";
import {
  bind,
  Decimal,
  fieldOf,
  shown,
  standardMachine,
  type Collation,
  type Field,
  type Item,
  type Machine,
  type RecordClass,
  type Shape,
  type Source,
  type View,
} from "./data/index.js";
import { RuntimeFault } from "./fault.js";
import type { Host, ServiceArgument } from "./host.js";
import { RunUnit } from "./run-unit.js";

export interface ProgramClass<Instance extends Program = Program> {
  new (host?: Partial<Host> | RunUnit): Instance;
  readonly prototype: Instance;
  readonly id: string;
  readonly initial: boolean;
  readonly common: boolean;
  readonly container: ProgramClass | undefined;
  readonly nested: NestedPrograms;
}

/** A function, because the classes of contained programs are declared after their container. */
export type NestedPrograms = () => ProgramClass[];

/** The ENTRY statements of a program, by their names in upper case. */
export type Entries = Record<string, (...args: (Item | undefined)[]) => void>;

export type ExportedItems = Record<string, Item>;

/** COBOL lets a caller pass more arguments than the program names. */
type Arguments<Callee extends Program> = [...Parameters<Callee["run"]>, ...(Item | undefined)[]];

/** Thrown to leave any depth of calls. They are not errors, so they cost no stack trace. */
const stopping = Symbol("STOP RUN");
const exiting = Symbol("EXIT PROGRAM");

/** What the programs of a run unit know of each other. */
class Roster {
  readonly instances = new Map<ProgramClass, Program>();
  readonly externals = new Map<string, Field>();
  readonly switches = new Map<number, boolean>();
  exitStatus = 0;
  /** Where DISPLAY starts its line instead of ending it: whether any has yet. */
  lineOpen = false;
}

/** The base of every converted program. An instance holds the program's data between calls. */
export abstract class Program {
  /** The name in PROGRAM-ID. */
  static readonly id: string = "";
  static readonly machine: Machine = standardMachine;
  /** Starts afresh at every call. */
  static readonly initial: boolean = false;
  /** The other programs in its container may call it. */
  static readonly common: boolean = false;
  static readonly container: ProgramClass | undefined = undefined;
  static readonly nested: NestedPrograms = () => [];

  readonly unit: RunUnit;
  readonly machine: Machine;
  readonly collation: Collation;
  /** False in the main program. */
  protected called = false;
  protected readonly entryPoints: Entries = {};
  /** How many arguments the latest call passed. */
  protected argumentCount = 0;
  private running = false;
  private readonly roster: Roster;
  private readonly cancellations: (() => void)[] = [];

  constructor(host: Partial<Host> | RunUnit = {}) {
    this.unit = host instanceof RunUnit ? host : new RunUnit(host);
    this.machine = new.target.machine;
    this.collation = this.machine.collation;
    this.roster = this.unit.shared(Roster, () => new Roster());
    this.roster.instances.set(this.programClass, this);
  }

  /** The Procedure Division. Call `execute` instead, which also ends the run. */
  abstract run(...args: (Item | undefined)[]): void;

  /** Runs this as the main program, closes what it left open, and gives the exit status. */
  execute(...args: Parameters<this["run"]>): number {
    this.roster.exitStatus = 0;
    try {
      this.enter(args);
    } catch (thrown) {
      addCobolLine(thrown);
      if (thrown !== stopping) throw thrown;
    } finally {
      this.unit.end();
    }
    return this.roster.exitStatus;
  }

  /** Runs when the program is cancelled, as an INITIAL one is after each call. */
  onCancel(step: () => void): void {
    this.cancellations.push(step);
  }

  /** A level-01 group. */
  protected record<S extends Shape>(shape: S | RecordClass<S>): View<S> {
    return this.machine.instantiate(shape, this.collation);
  }

  /** Items that each have storage of their own. */
  protected fields<S extends Shape>(shape: S): View<S> {
    return this.machine.fields(shape, this.collation);
  }

  /** Lays an item over the storage that all programs of the run know by this name. */
  protected shareExternal(name: string, item: Item): void {
    const { externals } = this.roster;
    const [shared, own] = [externals.get(name), fieldOf(item)];
    if (shared) bind(own, shared);
    else externals.set(name, own);
  }

  /** The items that this program owns and others may import. */
  protected exported(): ExportedItems {
    return {};
  }

  /** Lays an item over the one that another program exports, even if that has not run yet. */
  protected importExternal(name: string, item: Item): void {
    for (const program of Object.values(this.unit.host.programs)) {
      if (!Object.hasOwn(program.prototype, "exported")) continue;
      const exported = this.instanceOf(program).exported();
      if (Object.hasOwn(exported, name)) return bind(item, exported[name]);
    }
    throw new RuntimeFault("import-missing", `no program exports ${name}`);
  }

  /** The program around this one, for its GLOBAL data and files. */
  protected enclosing<Outer extends Program>(outer: ProgramClass<Outer>): Outer {
    return this.instanceOf(outer);
  }

  protected compare(left: Source, right: Source): number {
    return this.collation.compare(left, right);
  }

  protected display(...parts: Displayed[]): void {
    if (this.machine.traits.newLine === "before") this.startLine(joined(parts), "\n");
    else this.unit.host.console.write(joined(parts) + "\n");
  }

  /** DISPLAY WITH NO ADVANCING. */
  protected prompt(...parts: Displayed[]): void {
    if (this.machine.traits.newLine === "before") this.startLine(joined(parts), "");
    else this.unit.host.console.write(joined(parts));
  }

  protected displayError(...parts: Displayed[]): void {
    this.unit.host.console.writeError(joined(parts) + "\n");
  }

  protected promptError(...parts: Displayed[]): void {
    this.unit.host.console.writeError(joined(parts));
  }

  /** The next line of input. On most machines it is empty when there is no more. */
  protected accept(): string {
    this.unit.prepareToWait();
    const line = this.unit.host.console.readLine();
    if (line !== undefined || this.machine.traits.endOfInput !== "fault") return line ?? "";
    throw new RuntimeFault("end-of-input", "ACCEPT found no more input");
  }

  protected now(format: ClockFormat): string {
    return clockDigits(this.unit.host.clock(), format);
  }

  protected switchIsOn(number: number): boolean {
    const setting = this.unit.host.env[`COB_SWITCH_${number}`] ?? "";
    return this.roster.switches.get(number) ?? /^(on|1|y|yes|true)$/i.test(setting);
  }

  protected setSwitch(number: number, on: boolean): void {
    this.roster.switches.set(number, on);
  }

  protected call<Callee extends Program>(
    program: ProgramClass<Callee> | string,
    ...args: Arguments<Callee>
  ): void {
    if (this.tryCall(program, ...args)) return;
    throw new RuntimeFault(
      "program-not-found",
      `the program ${String(program).trim()} is not found`,
    );
  }

  /** False if there is no such program. */
  protected tryCall<Callee extends Program>(
    program: ProgramClass<Callee> | string,
    ...args: Arguments<Callee>
  ): boolean {
    const found = typeof program === "string" ? this.programNamed(program) : program;
    if (!found) return this.tryEntry(String(program), args);
    const callee = this.instanceOf<Program>(found);
    callee.called = true;
    callee.enter(args);
    if (found.initial) this.cancel(found);
    return true;
  }

  /** Closes the program's files, and makes its next call start afresh. */
  protected cancel(program: ProgramClass | string): void {
    const found = typeof program === "string" ? this.programNamed(program) : program;
    const instance = found && this.roster.instances.get(found);
    if (!found || !instance) return;
    if (instance.running) {
      throw new RuntimeFault("cancel-active", `${found.id} cannot be cancelled while it runs`);
    }
    for (const inner of found.nested()) this.cancel(inner);
    for (const step of instance.cancellations) step();
    this.roster.instances.delete(found);
  }

  /** Hands a request to a port of the host. False if it failed. */
  protected service(
    port: string,
    operation: string,
    args: ServiceArgument[] = [],
    text?: string,
  ): boolean {
    const { ports } = this.unit.host;
    if (!Object.hasOwn(ports, port)) {
      throw new RuntimeFault("port-missing", `${operation} needs the port "${port}" of the host`);
    }
    this.unit.prepareToWait();
    return ports[port]({ operation, text, args }) !== false;
  }

  protected stopRun(status = 0): never {
    this.roster.exitStatus = status;
    throw stopping;
  }

  /** Leaves `run` from any depth. */
  protected exitProgram(status = 0): never {
    if (!this.called) this.stopRun(status);
    throw exiting;
  }

  /** Control has passed the last paragraph, which only the main program may do. */
  protected ranOffTheEnd(): never {
    if (!this.called) this.stopRun();
    throw new RuntimeFault("ran-off-the-end", "control ran past the last paragraph of the program");
  }

  /** The run's first line needs no break before it, and its last is ended with the run. */
  private startLine(text: string, lineBreak: string): void {
    const { console } = this.unit.host;
    console.write(this.roster.lineOpen ? lineBreak + text : text);
    if (this.roster.lineOpen) return;
    this.roster.lineOpen = true;
    this.unit.onEnd(() => {
      this.roster.lineOpen = false;
      console.write("\n");
    });
  }

  private get programClass(): ProgramClass {
    return this.constructor as ProgramClass;
  }

  /** An ENTRY can be called once its program has been. */
  private tryEntry(padded: string, args: (Item | undefined)[]): boolean {
    const name = padded.trim().toUpperCase();
    for (const [program, callee] of this.roster.instances) {
      if (!Object.hasOwn(callee.entryPoints, name)) continue;
      callee.enter(args, callee.entryPoints[name]);
      if (program.initial) this.cancel(program);
      return true;
    }
    return false;
  }

  private enter(args: (Item | undefined)[], entryPoint?: Entries[string]): void {
    if (this.running) {
      const { id } = this.programClass;
      throw new RuntimeFault("recursive-call", `${id} is called while it is still running`);
    }
    this.running = true;
    this.argumentCount = args.length;
    try {
      if (entryPoint) entryPoint(...args);
      else this.run(...args);
    } catch (thrown) {
      if (thrown !== exiting) throw thrown;
    } finally {
      this.running = false;
    }
  }

  private instanceOf<Instance extends Program>(program: ProgramClass<Instance>): Instance {
    return (this.roster.instances.get(program) as Instance | undefined) ?? new program(this.unit);
  }

  /** Contained programs come first, then the COMMON ones around, then those of the host. */
  private programNamed(padded: string): ProgramClass | undefined {
    const name = padded.trim();
    const upper = name.toUpperCase();
    const own = this.programClass;
    for (let scope: ProgramClass | undefined = own; scope; scope = scope.container) {
      const visible = scope.nested().filter((inner) => scope === own || inner.common);
      const found = visible.find(({ id }) => id.toUpperCase() === upper);
      if (found) return found;
    }
    const { programs } = this.unit.host;
    const key = Object.hasOwn(programs, name)
      ? name
      : Object.keys(programs).find((other) => other.toUpperCase() === upper);
    if (key !== undefined) return programs[key];
    // `segment$entry` names a program within a source file.
    const entry = name.slice(name.indexOf("$") + 1);
    return entry !== name && Object.hasOwn(programs, entry) ? programs[entry] : undefined;
  }
}

/** An edited item reads as text, but its type also allows the numbers that it takes. */
type Displayed = string | number | Decimal | Item;

function joined(parts: Displayed[]): string {
  let line = "";
  for (const part of parts)
    line += typeof part !== "object" || part instanceof Decimal ? String(part) : shown(part);
  return line;
}
