import { completeHost, type Host } from "./host.js";

/** The state that the programs of one run share. Two run units share nothing. */
export class RunUnit {
  readonly host: Host;
  private readonly state = new Map<unknown, unknown>();
  private readonly endings: (() => void)[] = [];
  private readonly waits: (() => void)[] = [];

  constructor(host: Partial<Host> = {}) {
    this.host = completeHost(host);
  }

  /** The run's one value for this key, made at its first use. */
  shared<Value>(key: unknown, create: () => Value): Value {
    if (!this.state.has(key)) this.state.set(key, create());
    return this.state.get(key) as Value;
  }

  /** Runs when the run ends, also after a fault: last registered, first run. */
  onEnd(ending: () => void): void {
    this.endings.push(ending);
  }

  /** Runs before each wait for input, which is where an operator may stop the program. */
  beforeWait(step: () => void): void {
    this.waits.push(step);
  }

  prepareToWait(): void {
    for (const step of this.waits) step();
    this.host.console.flush?.();
  }

  /** One ending that fails must not keep the others from saving their files. */
  end(): void {
    const failures: unknown[] = [];
    for (let ending = this.endings.pop(); ending; ending = this.endings.pop()) {
      try {
        ending();
      } catch (thrown) {
        failures.push(thrown);
      }
    }
    this.host.console.flush?.();
    if (failures.length > 0) throw failures[0];
  }
}
