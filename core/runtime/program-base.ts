import { Frames } from "./calls/frames.js";
import { clockDigits, type ClockFormat } from "./clock.js";
import { Decimal, fieldOf } from "./data/index.js";
import { standardMachine } from "./data/machine.js";
import { shown } from "./data/operations/shown.js";
import type { Collation, Item, Machine, RecordClass, Shape, Source, View } from "./data/index.js";
import type { Group } from "./data/records/field.js";
import { RuntimeFault } from "./fault.js";
import type { Host, Port, ServiceArgument, ServiceRequest } from "./host.js";
import { RunUnit } from "./run-unit.js";

/** What one program of a run sets for all the others. */
class RunSettings {
  readonly switches = new Map<number, boolean>();
  /** Where DISPLAY starts its line instead of ending it: whether any has yet. */
  lineOpen = false;
}

/** A program's storage, and what it has of its host: console, clock, switches and ports. */
export abstract class ProgramBase {
  static readonly machine: Machine = standardMachine;

  readonly unit: RunUnit;
  readonly machine: Machine;
  readonly collation: Collation;
  protected callFrames: Frames | undefined;
  private readonly runSettings: RunSettings;

  constructor(host: Partial<Host> | RunUnit = {}) {
    this.unit = host instanceof RunUnit ? host : new RunUnit(host);
    this.machine = new.target.machine;
    this.collation = this.machine.collation;
    this.runSettings = this.unit.shared(RunSettings, () => new RunSettings());
  }

  /** A level-01 group. */
  protected record<S extends Shape>(shape: S | RecordClass<S>): View<S> {
    return this.machine.instantiate(shape, this.collation);
  }

  /** Items that each have storage of their own. */
  protected fields<S extends Shape>(shape: S): View<S> {
    return this.machine.fields(shape, this.collation);
  }

  /** Local-Storage: data that each call has for itself, with its initial values. */
  protected perCall<Data extends Group>(data: Data): Data {
    (this.callFrames ??= new Frames()).addLocal(data);
    return data;
  }

  /** Linkage: data without storage, until an argument or an address gives it some. */
  protected borrowed<Data extends Group>(data: Data): Data {
    (this.callFrames ??= new Frames()).addBorrowed(data);
    return data;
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

  switchIsOn(number: number): boolean {
    const { env } = this.unit.host;
    const { switchList } = this.machine.traits;
    const listed = (switchList && env[switchList]?.match(/\d+/g)?.map(Number)) || [];
    const setting = env[`COB_SWITCH_${number}`] ?? (listed.includes(number) ? "on" : "");
    return this.runSettings.switches.get(number) ?? /^(on|1|y|yes|true)$/i.test(setting);
  }

  setSwitch(number: number, on: boolean): void {
    this.runSettings.switches.set(number, on);
  }

  /** Hands a request to a port of the host. False if it failed. */
  protected service(
    port: string,
    operation: string,
    args: ServiceArgument[] = [],
    text?: string,
  ): boolean {
    return this.ask(port, { operation, text, args }) !== false;
  }

  /** The same for a request with a result, which is the number that the port returns. */
  protected serviceInto(
    receiver: Item,
    port: string,
    operation: string,
    args: ServiceArgument[] = [],
  ): boolean {
    const answer = this.ask(port, { operation, args });
    if (typeof answer === "number") fieldOf(receiver).set(answer);
    return answer !== false;
  }

  private ask(port: string, request: ServiceRequest): ReturnType<Port> {
    const { ports } = this.unit.host;
    if (!Object.hasOwn(ports, port)) {
      const problem = `${request.operation} needs the port "${port}" of the host`;
      throw new RuntimeFault("port-missing", problem);
    }
    this.unit.prepareToWait();
    return ports[port](request);
  }

  /** The run's first line needs no break before it, and its last is ended with the run. */
  private startLine(text: string, lineBreak: string): void {
    const { console } = this.unit.host;
    console.write(this.runSettings.lineOpen ? lineBreak + text : text);
    if (this.runSettings.lineOpen) return;
    this.runSettings.lineOpen = true;
    this.unit.onEnd(() => {
      this.runSettings.lineOpen = false;
      console.write("\n");
    });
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
