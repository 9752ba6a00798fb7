// The steps of a conversion that each need only one file. They run in worker threads.
import { getHeapStatistics } from "node:v8";
import { CopybookFinder } from "../../corpus/disk/copybooks.js";
import { parseFromDisk } from "../../corpus/disk/sources.js";
import type { Source } from "../../corpus/disk/sources.js";
import type { Directory, PrintedModule } from "../../emit/typescript/index.js";
import { formatModules } from "../../emit/typescript/project/format.js";
import type { FormatOptions, Formatted } from "../../emit/typescript/project/format.js";
import type { Outline } from "../../emit/typescript/project/outline.js";
import { translate } from "../../emit/typescript/project/translate.js";
import type { Parsed, Translation } from "../../emit/typescript/project/translate.js";
import { fileUsesOf } from "../report/file-use.js";
import type { FileUse } from "../report/file-use.js";

export interface TranslatedSource extends Translation {
  /** For the report, by the name of the program. */
  fileUses: Map<string, FileUse[]>;
}

const finder = new CopybookFinder();
const kept = new Map<string, Parsed>();
let lastDirectory: { json: string; directory: Directory } | undefined;

/** While the heap is under `room` bytes, the tree is kept, and need not be parsed again. */
export async function outlineSource(task: { source: Source; room: number }): Promise<Outline[]> {
  const parsed = await parseFromDisk(task.source, finder);
  if (getHeapStatistics().used_heap_size < task.room) kept.set(task.source.path, parsed);
  return parsed.programs;
}

/** The directory comes as JSON, which is cheap to send with every file and to recognise. */
export async function translateSource(task: {
  source: Source;
  json: string;
  forReport: boolean;
}): Promise<TranslatedSource> {
  const { source, json, forReport } = task;
  if (lastDirectory?.json !== json) lastDirectory = { json, directory: JSON.parse(json) };
  const { directory } = lastDirectory;
  const parsed = kept.get(source.path) ?? (await parseFromDisk(source, finder));
  kept.delete(source.path);
  const fileUses = fileUsesOf(forReport ? parsed.unit : undefined);
  return { ...translate(parsed, directory), fileUses };
}

export function format(task: {
  file: string;
  modules: PrintedModule[];
  options: FormatOptions;
}): Promise<Formatted> {
  return formatModules(task, task.options);
}
