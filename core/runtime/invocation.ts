import { move, type Item } from "./data/index.js";
import type { RunUnit } from "./run-unit.js";

/** How the run was started: its arguments and its environment. What it sets stays in the run. */
export class Invocation {
  private line: string;
  /** Counts from 1. Number 0 is the command itself, which a converted program does not have. */
  private nextNumber = 1;
  private chosenName = "";

  private constructor(private readonly unit: RunUnit) {
    this.line = unit.host.args.join(" ");
  }

  static of({ unit }: { unit: RunUnit }): Invocation {
    return unit.shared(Invocation, () => new Invocation(unit));
  }

  /** The arguments joined by spaces, or what has been put in their place. */
  get commandLine(): string {
    return this.line;
  }

  get argumentCount(): number {
    return this.unit.host.args.length;
  }

  setCommandLine(padded: string): void {
    this.line = unpadded(padded);
  }

  /** Makes this the next argument to be read. False if there is none with this number. */
  chooseArgument(number: number): boolean {
    if (number < 0 || number > this.argumentCount) return false;
    this.nextNumber = number;
    return true;
  }

  /** False, with the item unchanged, after the last. */
  readArgument(into: Item): boolean {
    if (this.nextNumber > this.argumentCount) return false;
    move(this.unit.host.args[this.nextNumber++ - 1] ?? "", into);
    return true;
  }

  chooseVariable(name: string): void {
    this.chosenName = unpadded(name);
  }

  /** False, with the item unchanged, if the variable is not set. */
  readVariable(into: Item, padded = this.chosenName): boolean {
    const [{ env }, name] = [this.unit.host, unpadded(padded)];
    const value = Object.hasOwn(env, name) ? env[name] : undefined;
    if (value !== undefined) move(value, into);
    return value !== undefined;
  }

  /** Sets the chosen variable. False if none is chosen. */
  setVariable(value: string): boolean {
    if (this.chosenName !== "") this.unit.host.env[this.chosenName] = unpadded(value);
    return this.chosenName !== "";
  }
}

function unpadded(text: string): string {
  return text.split("\0")[0].replace(/ +$/, "");
}
