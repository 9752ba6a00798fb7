// A row as one line of JSON: groups are objects, and tables are arrays.
import { didYouMean } from "../../../core/diagnostics/suggest.js";
import { dec } from "../../../core/runtime/data/index.js";
import { largestValue } from "../../../core/runtime/data/layout/index.js";
import { messageOf } from "../../errors.js";
import type { Column, Columns, Described, Group, Part } from "../layout/columns.js";
import { BadRow, countOf, noValues, rowKeys, type Row } from "../row.js";
import { isFloating, trimmed } from "../fields/values.js";

/** A reader of JSON takes numbers as doubles, which keep fifteen digits. */
const exactBelow = 1e15;

type Keyed = Described & { key: string };

export class JsonLines {
  private readonly members = new Map<Group, Keyed[]>();
  private readonly quoted: boolean[];

  /** `skip` has keys that are not to be read. */
  constructor(
    private readonly columns: Columns,
    private readonly skip: string[] = [],
  ) {
    this.quoted = columns.all.map(
      (column) =>
        !column.numeric ||
        (!isFloating(column) && largestValue(column.item.placement) >= exactBelow),
    );
  }

  format(row: Row): string {
    const own = (name: keyof typeof rowKeys): string[] =>
      row[name] === undefined ? [] : [`"${rowKeys[name]}":${JSON.stringify(row[name])}`];
    const members = this.formatMembers(this.columns.root, row.values);
    return `{${[...own("number"), ...members, ...own("length"), ...own("bytes")].join(",")}}\n`;
  }

  parse(line: string): Row {
    const parsed = parseExactly(line);
    if (!isObject(parsed)) throw new BadRow("the line is not a JSON object");
    const {
      [rowKeys.number]: number,
      [rowKeys.length]: length,
      [rowKeys.bytes]: bytes,
      ...fields
    } = parsed;
    const textOf = (value: unknown): string | undefined =>
      value === undefined || value === null ? undefined : String(value);
    const values = noValues(this.columns);
    this.take(this.columns.root, fields, "the record", values);
    return {
      values,
      number: countOf(rowKeys.number, textOf(number)),
      length: countOf(rowKeys.length, textOf(length)),
      bytes: textOf(bytes),
    };
  }

  private formatMembers(group: Group, values: Row["values"]): string[] {
    const members: string[] = [];
    for (const { key, part } of this.membersOf(group)) {
      const text = this.formatPart(part, values);
      if (text !== undefined) members.push(`"${key}":${text}`);
    }
    return members;
  }

  /** Gives `undefined` for a part that the record does not have. */
  private formatPart(part: Part, values: Row["values"]): string | undefined {
    if (part.kind === "column") {
      const value = values[part.first];
      if (value === "" && part.numeric) return "null";
      return value !== undefined && this.quoted[part.first] ? JSON.stringify(value) : value;
    }
    if (part.kind === "group") {
      const members = this.formatMembers(part, values);
      return members.length === 0 ? undefined : `{${members.join(",")}}`;
    }
    const elements = part.elements.flatMap((element) => this.formatPart(element, values) ?? []);
    return elements.length === 0 ? undefined : `[${elements.join(",")}]`;
  }

  private take(part: Part, given: unknown, name: string, values: Row["values"]): void {
    if (part.kind === "column") {
      values[part.first] = valueFor(part, given);
    } else if (part.kind === "table") {
      const { length } = part.elements;
      if (!Array.isArray(given) || given.length > length) {
        throw new BadRow(`${name} must be an array of at most ${length} elements`);
      }
      given.forEach((element, at) => this.take(part.elements[at], element, name, values));
    } else {
      if (!isObject(given)) throw new BadRow(`${name} must be an object`);
      for (const [key, value] of Object.entries(given)) {
        const member = this.memberNamed(key, part, name);
        if (member) this.take(member.part, value, member.key, values);
      }
    }
  }

  private memberNamed(name: string, group: Group, groupName: string): Keyed | undefined {
    const members = this.membersOf(group);
    const found =
      members.find(({ key }) => key === name) ??
      members.find(({ key }) => key.toUpperCase() === name.toUpperCase());
    if (found) return found;
    if (this.skip.some((key) => key.toUpperCase() === name.toUpperCase())) return undefined;
    const hint = didYouMean(
      name.toUpperCase(),
      members.map(({ key }) => key),
    );
    throw new BadRow(
      `${groupName} has no field ${JSON.stringify(name)}; ${hint ?? "--skip leaves a key out"}`,
    );
  }

  /** With the members that FILLER groups lend, and every description of redefined storage. */
  private membersOf(group: Group): Keyed[] {
    let members = this.members.get(group);
    if (members) return members;
    members = group.members
      .flatMap((member) => (member.kind === "choice" ? member.options : [member]))
      .flatMap(({ key, ...member }) => {
        if (key !== undefined) return [{ key, ...member }];
        return member.part.kind === "group" ? this.membersOf(member.part) : [];
      });
    this.members.set(group, members);
    return members;
  }
}

function valueFor(column: Column, given: unknown): string {
  if (given === null) return "";
  if (typeof given === "string") return column.numeric ? given.trim() : trimmed(given);
  if (typeof given === "number" && column.numeric && Number.isFinite(given)) {
    return String(isFloating(column) ? given : dec(given));
  }
  const wanted = column.numeric ? "a number" : "a string";
  throw new BadRow(`${column.name} must be ${wanted}, not ${JSON.stringify(given).slice(0, 40)}`);
}

/** Numbers with more digits than a double keeps are read as strings. */
function parseExactly(line: string): unknown {
  const quoteLong = (token: string): string =>
    /^-?[\d.]{16,}(e.*)?$/i.test(token) ? `"${token}"` : token;
  const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.]*(?:e[+-]?\d+)?/gi;
  try {
    return JSON.parse(/[\d.]{16}/.test(line) ? line.replace(tokens, quoteLong) : line);
  } catch (thrown) {
    throw new BadRow(`the line is not one whole JSON object (${messageOf(thrown)})`);
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
