import type { Store } from "./store.js";

const longestRun = 256;

/** Finds keys in order. It reads further ahead the longer a program goes on in one direction. */
export class KeyReader {
  private run: string[] = [];
  private place = 0;
  private backwards = false;
  private version = -1;

  constructor(private readonly store: Store) {}

  /** This key, or else the first beyond it. */
  first(key: string, backwards: boolean): string | undefined {
    const { run } = this;
    let count = 2;
    if (
      this.version === this.store.version &&
      this.backwards === backwards &&
      this.place < run.length
    ) {
      const here = run[this.place];
      const next = run[this.place + 1];
      if (key === here) return here;
      if (backwards ? key < here : key > here) {
        if (next === undefined) count = Math.min(run.length * 2, longestRun);
        else if (backwards ? key >= next : key <= next) return run[++this.place];
      }
    }
    this.run = this.store.keysFrom(key, backwards, count);
    this.place = 0;
    this.backwards = backwards;
    this.version = this.store.version;
    return this.run[0];
  }

  /** The first key beyond this one, among keys of its own length. */
  after(key: string, backwards: boolean): string | undefined {
    return this.first(backwards ? justBelow(key) : `${key}\0`, backwards);
  }
}

/** Lower than the key, but no lower than any other key of its length that is. */
export function justBelow(key: string): string {
  const last = key.charCodeAt(key.length - 1);
  return key.slice(0, -1) + (last === 0 ? "" : String.fromCharCode(last - 1));
}
