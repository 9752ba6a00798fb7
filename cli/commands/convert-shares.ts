// Which worker converts which source.
import { statSync } from "node:fs";
import type { Source } from "../../corpus/disk/sources.js";
import { allCores } from "../../corpus/pool.js";

/** A worker takes about as long to start and warm up as this much source takes to convert. */
const bytesPerWorker = 1_500_000;

/** With less source than this for each, threads are mostly warming up. */
const bytesWhileCold = 10_000_000;

/** So many workers translate no faster than one thread formats. */
const workersPerFormatter = 3;

export interface Threads {
  workers: number;
  /** Otherwise each worker formats what it has translated. */
  mainFormats: boolean;
}

export interface Share<Lane> {
  source: Source;
  lane: Lane;
}

/** Each thread compiles for itself the code that it runs, so in a short job they share no code. */
export function threadsFor(sources: readonly Source[], jobs: number | undefined): Threads {
  const bytes = sources.reduce((sum, { path }) => sum + statSync(path).size, 0);
  const worthwhile = Math.min(allCores, Math.ceil(bytes / bytesPerWorker));
  const busy = Math.min(jobs ?? worthwhile, sources.length);
  const isShort = !jobs && bytes < busy * bytesWhileCold && busy <= workersPerFormatter + 1;
  return busy <= 1 || isShort
    ? { workers: Math.max(busy - 1, 0), mainFormats: true }
    : { workers: busy, mainFormats: false };
}

/** Each source goes to the lane that has had the least so far. */
export function shareOut<Lane>(sources: readonly Source[], lanes: readonly Lane[]): Share<Lane>[] {
  const loads = lanes.map(() => 0);
  return sources.map((source) => {
    const { size } = statSync(source.path);
    const least = loads.indexOf(Math.min(...loads));
    loads[least] += size;
    return { source, lane: lanes[least] };
  });
}
