// Which worker converts which source.
import { statSync } from "node:fs";
import type { Source } from "../../corpus/disk/sources.js";
import { allCores } from "../../corpus/pool.js";

/** A worker takes about as long to start and warm up as this much source takes to convert. */
const bytesPerWorker = 1_500_000;

export interface Share<Lane> {
  source: Source;
  lane: Lane;
}

export function jobsFor(sources: readonly Source[]): number {
  const bytes = sources.reduce((sum, { path }) => sum + statSync(path).size, 0);
  return Math.min(allCores, Math.ceil(bytes / bytesPerWorker));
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
