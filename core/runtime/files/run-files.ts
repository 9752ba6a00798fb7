import type { RunUnit } from "../run-unit.js";
import { uniqueId } from "./system/file-system.js";

export interface RunningFile {
  path: string;
  /** Whether a second writer in the same run would spoil it. */
  soleWriter: boolean;
  /** The program asked to have it alone, which also keeps out the run's other files. */
  exclusive: boolean;
  flush(): void;
  unlock(): void;
}

/** What the files of one run know of each other. */
export class RunFiles {
  readonly id = uniqueId();
  readonly open = new Set<RunningFile>();
  /** The record size of each file that this run has filled, which spares guessing its form. */
  readonly fixedSizes = new Map<string, number>();
  /** The paths that this run has printed to, where listings add up. */
  readonly listings = new Set<string>();

  private constructor(unit: RunUnit) {
    unit.beforeWait(() => {
      for (const file of this.open) file.flush();
    });
  }

  static of(unit: RunUnit): RunFiles {
    return unit.shared(RunFiles, () => new RunFiles(unit));
  }

  at(path: string): RunningFile[] {
    return [...this.open].filter((file) => file.path === path);
  }
}

/** COMMIT and ROLLBACK: saves what is pending, and frees every record lock of the run. */
export function unlockAll({ unit }: { unit: RunUnit }): void {
  for (const file of RunFiles.of(unit).open) {
    file.flush();
    file.unlock();
  }
}
