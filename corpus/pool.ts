import { availableParallelism } from "node:os";

/** The exports of a module whose functions each take and give plain data. */
type Tasks<Module> = { [Name in keyof Module]: (input: never) => unknown };

export interface Pool<Module extends Tasks<Module>> {
  size: number;
  run<Name extends keyof Module & string>(
    name: Name,
    input: Parameters<Module[Name]>[0],
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<Module[Name]>>>;
  close(): Promise<void>;
}

export const allCores = availableParallelism();

/** A worker thread cannot load this package's TypeScript source. */
const canStartWorkers = !import.meta.url.endsWith(".ts");

/**
 * Runs the functions of a module in worker threads, or in this thread if `size` is 1.
 * `entry` is its name in `dist/workers`.
 */
export async function openPool<Module extends Tasks<Module>>(
  entry: string,
  load: () => Promise<Module>,
  size: number,
): Promise<Pool<Module>> {
  return size > 1 && canStartWorkers ? inWorkers(entry, size, 1) : inThisThread(await load());
}

/**
 * A pool for each worker, so that a later task can use what an earlier one left. Each is sent its
 * tasks at once, and so never waits for this thread. With no workers, this thread is the one lane.
 */
export async function openLanes<Module extends Tasks<Module>>(
  entry: string,
  load: () => Promise<Module>,
  workers: number,
): Promise<Pool<Module>[]> {
  if (workers === 0 || !canStartWorkers) return [inThisThread(await load())];
  return Promise.all(Array.from({ length: workers }, () => inWorkers<Module>(entry, 1, Infinity)));
}

function inThisThread<Module extends Tasks<Module>>(tasks: Module): Pool<Module> {
  return {
    size: 1,
    run: (name, input) => Promise.resolve(tasks[name](input) as never),
    close: () => Promise.resolve(),
  };
}

async function inWorkers<Module extends Tasks<Module>>(
  entry: string,
  size: number,
  concurrentTasksPerWorker: number,
): Promise<Pool<Module>> {
  const { Tinypool } = await import("tinypool");
  const workers = new Tinypool({
    // Every built module is one folder deep, so this holds wherever the bundler puts this code.
    filename: new URL(`../workers/${entry}.js`, import.meta.url).href,
    minThreads: size,
    maxThreads: size,
    concurrentTasksPerWorker,
    // Idle workers must keep their event loop, to end the processes that they started.
    useAtomics: false,
    resourceLimits: { maxYoungGenerationSizeMb: 96 },
  });
  return {
    size,
    run: (name, input, signal) => workers.run(input, { name, signal }),
    close: () => workers.destroy(),
  };
}

/** Gives the results in the order of the items, with at most `ahead` of them under way or held. */
export async function* inOrder<Item, Result>(
  items: Iterable<Item>,
  ahead: number,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const started: Promise<Result>[] = [];
  for (const item of items) {
    const result = work(item);
    // A failure is thrown when its turn comes, and must not count as unhandled until then.
    result.catch(() => undefined);
    started.push(result);
    if (started.length >= ahead) yield* started.splice(0, 1);
  }
  yield* started;
}
