// Whole files, a record at a time, to text and back.
import { InputError } from "../errors.js";
import { RecordImage } from "../records/image.js";
import { CsvReader, CsvWriter, type CsvOptions } from "./text/csv.js";
import { readRecords, RecordWriter } from "./data-file.js";
import { Decoder } from "./fields/decoder.js";
import { Encoder } from "./fields/encoder.js";
import { JsonLines } from "./text/json-lines.js";
import type { Column } from "./layout/columns.js";
import type { Layout } from "./layout/layout.js";
import { BadRow, type Row } from "./row.js";
import type { Rule } from "./layout/rules.js";
import { Spelling } from "./fields/spelling.js";
import { linesOf } from "./text/text-input.js";
import { Values } from "./fields/values.js";

export type TextFormat = "jsonl" | "csv";

/** Is told of each bad field, with the place of its record. */
export type FaultReport = (fault: string) => void;

export interface ExportOptions extends CsvOptions {
  format: TextFormat;
  rules: Rule[];
  report: FaultReport;
}

/** The lines of the text. A bad field is blank there, and its bytes are kept beside the values. */
export function* exportedLines(
  layout: Layout,
  path: string,
  options: ExportOptions,
): Generator<string> {
  const { format, rules, valuesOnly } = options;
  const decoder = new Decoder(layout, valuesFor(layout, format), rules);
  const writer = format === "csv" ? new CsvWriter(layout, options) : new JsonLines(layout.columns);
  let header = writer instanceof CsvWriter ? writer.header() : "";
  let count = 0;
  const report = (fault: string): void => options.report(`record ${count}: ${fault}`);
  for (const record of readRecords(layout, path)) {
    count = record.number ?? count + 1;
    const row = valuesOnly ? decoder.valuesOf(record, report) : decoder.decode(record, report);
    yield header + writer.format(row);
    header = "";
  }
  if (header) yield header;
}

export interface ImportOptions extends CsvOptions {
  /** Told by the first line, if not given. */
  format?: TextFormat;
  textEncoding?: string;
  warn?: (warning: string) => void;
}

/** Gives the number of records. After an error there is no new file. */
export function importLines(
  layout: Layout,
  path: string,
  out: string,
  options: ImportOptions,
): number {
  const writer = new RecordWriter(layout, out);
  let reading: Reading | undefined;
  let [count, lineNumber] = [0, 0];
  const zeroed = new Set<Column>();
  let last: { row: Row; number: number } | undefined;
  try {
    for (const { text, number } of linesOf(path, options.textEncoding)) {
      if (text.trim() === "") continue;
      lineNumber = number;
      reading ??= readingOf(
        layout,
        options.format ?? (/^\s*[{[]/.test(text) ? "jsonl" : "csv"),
        options,
      );
      const row = reading.reader.parse(text);
      if (!row) continue;
      writer.write(reading.encoder.encode(row));
      count++;
      last = { row, number };
      for (const column of reading.encoder.zeroedIn(row).filter((each) => !zeroed.has(each))) {
        zeroed.add(column);
        const outcome = "is empty, and is stored as zero, here and in any later row";
        options.warn?.(`${path}:${number}: warning: ${column.name} ${outcome}`);
      }
    }
    writer.finish();
    if (last && count > 1 && looksLikeTotals(last.row)) {
      const doubt = "the last row looks like totals, and is stored as a record like the others";
      options.warn?.(`${path}:${last.number}: warning: ${doubt}`);
    }
    return count;
  } catch (thrown) {
    if (!(thrown instanceof BadRow)) throw thrown;
    throw new InputError(`${path}:${lineNumber}: error: ${thrown.message}`);
  } finally {
    writer.discard();
  }
}

/** A spreadsheet's closing row would double the amounts, but a file may have a trailer of its own. */
function looksLikeTotals({ values }: Row): boolean {
  return values.some((value) => /^\s*((grand )?totals?|sum):?$/i.test(value ?? ""));
}

interface Reading {
  reader: { parse(line: string): Row | undefined };
  encoder: Encoder;
}

function readingOf(layout: Layout, format: TextFormat, options: CsvOptions): Reading {
  return {
    reader:
      format === "csv"
        ? new CsvReader(layout, options)
        : new JsonLines(layout.columns, options.skip),
    encoder: new Encoder(layout, valuesFor(layout, format)),
  };
}

export function valuesFor({ file, codePage }: Layout, format: TextFormat): Values {
  const { charset } = new RecordImage(file).whole;
  return new Values(new Spelling(charset, codePage), format === "csv");
}
