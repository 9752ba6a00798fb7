// Rows as CSV (RFC 4180), under a header that names the columns.
import { didYouMean } from "../../../core/diagnostics/suggest.js";
import { dec } from "../../../core/runtime/data/index.js";
import type { Column } from "../layout/columns.js";
import type { Layout } from "../layout/layout.js";
import { patchVersion } from "../fields/patches.js";
import { BadRow, countOf, noValues, rowKeys, type Row } from "../row.js";
import { trimmed } from "../fields/values.js";

export interface CsvOptions {
  delimiter?: string;
  decimalComma?: boolean;
  valuesOnly?: boolean;
  /** Columns of the text that are not to be read. */
  skip?: string[];
}

const delimiters = [",", ";", "\t", "|"];

/** A spreadsheet would run such text as a formula. An apostrophe before it keeps it text. */
const formula = /^'*[=+\-@]/;

export class CsvWriter {
  private readonly own: (keyof typeof rowKeys)[] = [];
  private readonly delimiter: string;

  constructor(
    private readonly layout: Layout,
    private readonly options: CsvOptions,
  ) {
    this.delimiter = options.delimiter ?? ",";
    if (layout.file.control.organization === "relative") this.own.push("number");
    if (layout.varies && !options.valuesOnly) this.own.push("length");
    if (!options.valuesOnly) this.own.push("bytes");
  }

  header(): string {
    const names = this.layout.columns.all.map(({ name }) => name);
    return this.line([...names, ...this.own.map((name) => rowKeys[name])]);
  }

  format(row: Row): string {
    const cells = this.layout.columns.all.map(({ first, numeric }) => {
      const value = row.values[first] ?? "";
      if (numeric) return this.options.decimalComma ? value.replace(".", ",") : value;
      return formula.test(value) ? `'${value}` : value;
    });
    // A row with nothing in it is no record, so a blank record says at least this.
    const bytes =
      row.bytes ?? (cells.every((cell) => cell.trim() === "") ? patchVersion : undefined);
    const own = this.own.map((name) => String((name === "bytes" ? bytes : row[name]) ?? ""));
    return this.line([...cells, ...own]);
  }

  private line(cells: string[]): string {
    const { delimiter } = this;
    // With every usual delimiter quoted, a reader that guesses another one cannot split a cell.
    const needsQuotes = (cell: string): boolean =>
      /^ |[",;|\t]/.test(cell) || cell.includes(delimiter);
    const quoted = cells.map((cell) =>
      needsQuotes(cell) ? `"${cell.replaceAll('"', '""')}"` : cell,
    );
    return `${quoted.join(delimiter)}\r\n`;
  }
}

/** Only where no place is left out: a spreadsheet shortens a long number to 1.23457E+11. */
function withoutExponent(number: string, { picture, format }: Column["item"]): string {
  const [, digits, fraction = "", power] =
    /^([+-]?\d+(?:\.(\d+))?)e([+-]?\d\d?)$/i.exec(number) ?? [];
  if (digits === undefined || format.kind === "float") return number;
  const isWhole = fraction.length - Number(power) >= (picture?.scale ?? 0);
  return isWhole ? dec(digits).shifted(Number(power)).toString() : number;
}

/** Takes lines one by one. The first that is not empty is the header, which shows the delimiter. */
export class CsvReader {
  private targets: (Column | string)[] | undefined;
  private delimiter: string | undefined;
  /** The header has spaces after its delimiters, so the rows have them too. */
  private spaced = false;

  constructor(
    private readonly layout: Layout,
    private readonly options: CsvOptions,
  ) {
    this.delimiter = options.delimiter;
  }

  /** Gives `undefined` for a line that is no record. */
  parse(line: string): Row | undefined {
    if (line.trim() === "") return undefined;
    const { targets } = this;
    if (!targets) return void this.readHeader(line);
    const cells = this.cellsOf(line);
    if (cells.every((cell) => cell.trim() === "")) return undefined;
    if (cells.length < targets.length || cells.slice(targets.length).some((cell) => cell.trim())) {
      throw new BadRow(`the row has ${cells.length} cells, and the header ${targets.length}`);
    }

    const values = noValues(this.layout.columns);
    const own = new Map<string, string>();
    targets.forEach((target, at) => {
      if (typeof target === "string") own.set(target, cells[at].trim());
      else values[target.first] = this.valueOf(target, cells[at]);
    });
    return {
      values,
      number: countOf(rowKeys.number, own.get(rowKeys.number)),
      length: countOf(rowKeys.length, own.get(rowKeys.length)),
      bytes: own.get(rowKeys.bytes) || undefined,
    };
  }

  private valueOf({ name, numeric, item }: Column, cell: string): string {
    if (!numeric) return trimmed(cell[0] === "'" && formula.test(cell) ? cell.slice(1) : cell);
    const number = cell.trim();
    const { decimalComma } = this.options;
    if (!number.includes(decimalComma ? "." : ","))
      return withoutExponent(number.replace(",", "."), item);
    throw new BadRow(
      decimalComma
        ? `${name} is "${number}", but with --decimal-comma a number has no point`
        : `${name} is "${number}"; if its comma is a decimal comma, give --decimal-comma`,
    );
  }

  private readHeader(line: string): void {
    // Spreadsheets take a first line of this form as the delimiter.
    const declared = /^sep=(.)$/i.exec(line)?.[1];
    if (declared) return void (this.delimiter = declared);
    const bare = line.replace(/"[^"]*"|\([\d,]*\)/g, "");
    if (/^[\s,;|]*$/.test(line)) return;
    this.delimiter ??= delimiters.find((each) => bare.includes(each)) ?? ",";
    this.spaced = bare.includes(`${this.delimiter} `);
    const names = this.cellsOf(line).map((name) => name.trim());
    while (names.at(-1) === "") names.pop();

    const known = new Map<string, Column | string>();
    for (const column of this.layout.columns.all) known.set(column.name.toUpperCase(), column);
    for (const key of Object.values(rowKeys)) known.set(key.toUpperCase(), key);
    for (const name of this.options.skip ?? []) {
      if (!known.has(name.toUpperCase())) known.set(name.toUpperCase(), name.toUpperCase());
    }
    const targets = names.map((name) => {
      const target = known.get(name.toUpperCase());
      if (target) return target;
      const hint =
        didYouMean(name.toUpperCase(), known.keys()) ??
        (names.some((each) => known.has(each.toUpperCase()))
          ? "--skip leaves a column out"
          : "the first row must name the fields");
      throw new BadRow(`the layout has no field ${JSON.stringify(name)}; ${hint}`);
    });
    const twice = names.find((_, at) => targets.indexOf(targets[at]) !== at);
    if (twice) throw new BadRow(`the header has ${twice} twice`);
    this.targets = targets;
  }

  /** A record has no line breaks, so a cell cannot run on to the next line. */
  private cellsOf(line: string): string[] {
    const { delimiter = "," } = this;
    const cells: string[] = [];
    const quotedCell = / *"([^"]*(?:""[^"]*)*)" */y;
    for (let at = 0; at <= line.length; at += delimiter.length) {
      quotedCell.lastIndex = at;
      const quoted = quotedCell.exec(line);
      const start = at;
      if (quoted) at = quotedCell.lastIndex;
      else at = line.includes(delimiter, at) ? line.indexOf(delimiter, at) : line.length;
      const bare = line.slice(start, at);
      const isWhole = quoted
        ? at === line.length || line.startsWith(delimiter, at)
        : bare[0] !== '"';
      if (!isWhole) {
        throw new BadRow(`cell ${cells.length + 1} has a stray quote, or runs on to the next line`);
      }
      cells.push(quoted ? quoted[1].replaceAll('""', '"') : this.spaced ? bare.trimStart() : bare);
    }
    return cells;
  }
}
