/** The keyboard and the size of an ANSI terminal. What it shows goes through the console. */
export interface Terminal {
  readonly rows: number;
  readonly columns: number;
  /** While captured, keys arrive one by one and are not echoed. */
  capture(on: boolean): void;
  /** While quiet, what is typed between two captures waits without being echoed. */
  quiet?(on: boolean): void;
  /** What was typed; empty if nothing came in time, and `undefined` if nothing more can come. */
  read(milliseconds: number): string | undefined;
  /** The user pressed Ctrl-C. */
  interrupt?(): void;
}
