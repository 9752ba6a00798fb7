import { Worker } from "node:worker_threads";

// A worker thread cannot load TypeScript. Only processor time counts, so that a busy machine does
// not make a hang of a sound run.
const watching = `
  const { writeSync } = require("node:fs");
  const { current, seconds } = require("node:worker_threads").workerData;
  let seed, start;
  setInterval(() => {
    if (seed !== Atomics.load(current, 0)) [seed, start] = [Atomics.load(current, 0), process.cpuUsage()];
    if (process.cpuUsage(start).user < seconds * 1e6) return;
    writeSync(1, "hang: seed " + seed + " took over " + seconds + " s\\n");
    process.kill(process.pid, "SIGKILL");
  }, 250);
`;

/** Ends this process if one seed takes too long. The result is to be told of each new seed. */
export function startWatchdog(seconds: number): (seed: number) => void {
  const current = new Int32Array(new SharedArrayBuffer(4));
  new Worker(watching, { eval: true, execArgv: [], workerData: { current, seconds } }).unref();
  return (seed) => void Atomics.store(current, 0, seed);
}
