// Times whole processes against each other. Only ratios from one run mean anything.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";

export interface Command {
  words: string[];
  folder: string;
  /** Runs before each measurement, and is not timed. */
  prepare?: () => void;
  /** What it must print. */
  expected?: string;
}

export interface Cost {
  /** User and system seconds, of all its threads and children. */
  cpu: number;
  wall: number;
  /** Peak resident bytes. NaN where the system does not tell. */
  memory: number;
}

export interface Comparison {
  ours: Cost;
  theirs: Cost;
  /** The median, over the rounds, of ours divided by theirs. */
  ratio: Cost;
}

/** Node cannot ask what a child has used, but the shell can. */
const reportingShell = '"$@" & echo $! >&3; wait $!; status=$?; times >&3; exit $status';

export async function measure({ words, folder, prepare, expected }: Command): Promise<Cost> {
  prepare?.();
  const started = performance.now();
  const shell = spawn("bash", ["-c", reportingShell, "bash", ...words], {
    cwd: folder,
    // With extra certificates to load, Node starts slowly, which would flatter the start-up ratios.
    env: { ...process.env, LC_ALL: "C", NODE_OPTIONS: "", NODE_EXTRA_CA_CERTS: undefined },
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const streams = ["", "", "", ""];
  shell.stdio.forEach((stream, at) => stream?.on("data", (chunk) => (streams[at] += chunk)));
  let memory = NaN;
  const watch = setInterval(() => (memory = peakMemory(parseInt(streams[3])) ?? memory), 10);
  const status = await new Promise((resolve) => shell.on("close", resolve));
  const wall = (performance.now() - started) / 1000;
  clearInterval(watch);

  const [, stdout, stderr, report] = streams;
  if (status !== 0) throw new Error(`${words.join(" ")} failed:\n${stderr}`);
  if (expected !== undefined && trimmed(stdout) !== trimmed(expected)) {
    throw new Error(`${words.join(" ")} printed\n${stdout}instead of\n${expected}`);
  }
  const [user, system] = [...report.matchAll(/(\d+)m([\d.]+)s/g)]
    .slice(-2)
    .map(([, minutes, seconds]) => Number(minutes) * 60 + Number(seconds));
  return { cpu: user + system, wall, memory };
}

/** Runs the two in turn, so that a change in the machine's load touches both alike. */
export async function compare(ours: Command, theirs: Command, rounds: number): Promise<Comparison> {
  const pairs: [Cost, Cost][] = [];
  while (pairs.length < rounds) pairs.push([await measure(ours), await measure(theirs)]);
  const medians = (of: (pair: [Cost, Cost], key: keyof Cost) => number): Cost => ({
    cpu: median(pairs.map((pair) => of(pair, "cpu"))),
    wall: median(pairs.map((pair) => of(pair, "wall"))),
    memory: median(pairs.map((pair) => of(pair, "memory"))),
  });
  return {
    ours: medians(([own], key) => own[key]),
    theirs: medians(([, other], key) => other[key]),
    ratio: medians(([own, other], key) => own[key] / other[key]),
  };
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function peakMemory(pid: number): number | undefined {
  try {
    const kilobytes = /^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"));
    return kilobytes ? Number(kilobytes[1]) * 1024 : undefined;
  } catch {
    // It has just ended, or this is not Linux.
    return undefined;
  }
}

function trimmed(text: string): string {
  return text.replace(/ +$/gm, "");
}
