import { once } from "node:events";
import { createWriteStream, existsSync, realpathSync, renameSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { uniqueId } from "../../core/runtime/files/system/file-system.js";
import { hiddenBeside } from "../../core/runtime/files/place.js";
import type { CsvOptions } from "../../corpus/data/text/csv.js";
import { clausesOf } from "../../corpus/data/fields/encoder.js";
import { layoutOf } from "../../corpus/data/layout/layout.js";
import type { Layout, LayoutOptions, StorageForm } from "../../corpus/data/layout/layout.js";
import { rewriteRecords } from "../../corpus/data/rewrite.js";
import { parseRule, unruled, type Rule } from "../../corpus/data/layout/rules.js";
import { exportedLines, importLines, type TextFormat } from "../../corpus/data/transfer.js";
import { InputError, UsageError } from "../../corpus/errors.js";
import { kindOf } from "../../corpus/disk/folders.js";
import { largestRecord } from "../../emit/typescript/files/shape.js";
import type { SourceFlags } from "../command.js";
import { describedFile, type Selection } from "./data-layout.js";
import { counted } from "../output/reporter.js";

interface DataFlags extends SourceFlags, Selection, LayoutOptions, CsvOptions {
  layout: string;
  use?: string[];
  force?: boolean;
}

/** A wrong layout makes every record bad, and its first faults say all there is to say. */
const mostFaultsShown = 100;

export async function showLayout(flags: DataFlags): Promise<void> {
  const { file, columns, varies } = await layoutFrom(flags);
  const width = columns.all.reduce((most, { name }) => Math.max(most, name.length), 5);
  const line = (
    name: string,
    from: string | number,
    bytes: string | number,
    clauses: string,
  ): string =>
    `${name.padEnd(width)} ${String(from).padStart(7)} ${String(bytes).padStart(6)}  ${clauses}`;
  console.log(line("field", "from", "bytes", "description"));
  for (const { name, item, shift } of columns.all) {
    console.log(line(name, (item.offset + shift) / 8 + 1, item.size / 8, clausesOf(item)));
  }
  const size = `${varies ? "up to " : ""}${largestRecord(file)} bytes`;
  console.log(`\n${file.control.organization}, with records of ${size}`);
}

export async function exportData(
  path: string,
  flags: DataFlags & { to?: TextFormat; out?: string },
): Promise<void> {
  const { out } = flags;
  demandPaths([path, flags.layout], out, flags.force);
  const layout = await layoutFrom(flags);
  const rules = rulesFrom(flags, layout);
  for (const items of unruled(layout.columns, rules)) {
    const [first, ...others] = items.map(({ name }) => name ?? "FILLER");
    console.error(
      `note: ${first} is also described as ${others.join(", ")}; --use chooses among them`,
    );
  }
  const format = flags.to ?? (/\.csv$/i.test(out ?? "") ? "csv" : "jsonl");
  const faults = new Faults(path);
  const lines = exportedLines(layout, path, { ...flags, format, rules, report: faults.report });
  await (out === undefined ? print(inChunks(lines)) : save(inChunks(lines), out));
  faults.conclude(flags.valuesOnly ? "" : "; $bytes keeps what they hold");
}

export async function importData(
  path: string,
  flags: DataFlags & { from?: TextFormat; textEncoding?: string; skip?: string[]; out: string },
): Promise<void> {
  demandPaths(path === "-" ? [flags.layout] : [path, flags.layout], flags.out, flags.force);
  const count = importLines(await layoutFrom(flags), path, flags.out, {
    ...flags,
    format: flags.from,
    warn: console.error,
  });
  console.error(`${counted(count, "record")} written to ${flags.out}`);
}

export async function rewriteData(
  path: string,
  flags: DataFlags & { into: string; intoForm?: StorageForm; out: string },
): Promise<void> {
  demandPaths([path, flags.layout, flags.into], flags.out, flags.force);
  if (flags.codePage)
    throw new UsageError("rewrite translates text as cobol-normalize does, without --code-page");
  const from = await layoutFrom(flags);
  const { file, record, copyDir } = flags;
  const described = await describedFile(flags.into, { dialect: "ansi", file, record, copyDir });
  const to = layoutOf(described, { form: flags.intoForm });
  const faults = new Faults(path);
  const count = rewriteRecords(
    { layout: from, path },
    { layout: to, path: flags.out },
    rulesFrom(flags, from),
    faults.report,
  );
  if (count !== undefined) console.error(`${counted(count, "record")} written to ${flags.out}`);
  faults.conclude(`; ${flags.out} is not written`);
}

async function layoutFrom(flags: DataFlags): Promise<Layout> {
  const layout = layoutOf(await describedFile(flags.layout, flags), flags);
  if (layout.columns.all.length > 0) return layout;
  throw new InputError(`${flags.layout}: error: the records have no named field`);
}

function rulesFrom({ use = [] }: DataFlags, { file, columns }: Layout): Rule[] {
  return use.map((text) => parseRule(text, file, columns));
}

function demandPaths(inputs: string[], out: string | undefined, force = false): void {
  const absent = inputs.find((path) => !existsSync(path));
  if (absent !== undefined) throw new UsageError(`${absent} does not exist`);
  const folder = inputs.find((path) => kindOf(path) === "folder");
  if (folder !== undefined) throw new UsageError(`${folder} is a folder`);
  if (out === undefined) return;
  if (kindOf(dirname(out)) !== "folder") throw new UsageError(`there is no folder ${dirname(out)}`);
  if (!existsSync(out)) return;
  if (kindOf(out) !== "file") throw new UsageError(`${out} is not a plain file`);
  if (inputs.some((path) => realpathSync(path) === realpathSync(out))) {
    throw new UsageError(`the output would overwrite the input ${out}`);
  }
  if (!force) throw new UsageError(`${out} exists; --force overwrites it`);
}

class Faults {
  private count = 0;

  constructor(private readonly path: string) {}

  readonly report = (fault: string): void => {
    if (++this.count <= mostFaultsShown) console.error(`${this.path}: error: ${fault}`);
  };

  conclude(outcome: string): void {
    if (this.count === 0) return;
    const shown = this.count > mostFaultsShown ? `, of which ${mostFaultsShown} are shown` : "";
    console.error(`${counted(this.count, "bad field")}${shown}${outcome}`);
    process.exitCode = 1;
  }
}

/** The records before a fault of the file are still given. */
function* inChunks(lines: Iterable<string>): Generator<string> {
  let chunk = "";
  try {
    for (const line of lines) {
      chunk += line;
      if (chunk.length < 1 << 16) continue;
      yield chunk;
      chunk = "";
    }
  } finally {
    yield chunk;
  }
}

async function print(chunks: Iterable<string>): Promise<void> {
  for (const chunk of chunks) if (!process.stdout.write(chunk)) await once(process.stdout, "drain");
}

async function save(chunks: Iterable<string>, path: string): Promise<void> {
  const draft = hiddenBeside(path, uniqueId());
  try {
    await pipeline(Readable.from(chunks), createWriteStream(draft));
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
