import { readFileSync } from "node:fs";
import type { ZodType } from "zod";
import { didYouMean } from "../../core/diagnostics/suggest.js";
import { InputError, messageOf } from "../errors.js";

/** Reads a JSON file as editors save it, and names every place where it breaks the schema. */
export function readJsonFile<Value>(
  path: string,
  schema: ZodType<Value>,
  knownKeys: readonly string[] = [],
): Value {
  const text = decode(readFileSync(path));
  const result = schema.safeParse(parseJson(path, text));
  if (result.success) return result.data;
  const problems = result.error.issues.map((issue) => {
    const unknown = issue.code === "unrecognized_keys" ? issue.keys[0] : undefined;
    const hint = unknown && didYouMean(unknown, knownKeys);
    const offset = offsetOf(text, unknown ? [...issue.path, unknown] : issue.path);
    const subject = issue.path.length > 0 ? `${issue.path.join(".")}: ` : "";
    return `${place(path, text, offset)}: error: ${subject}${issue.message}${hint ? `; ${hint}` : ""}`;
  });
  throw new InputError(problems.join("\n"));
}

function decode(bytes: Buffer): string {
  const mark = bytes.subarray(0, 2).toString("hex");
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

function parseJson(path: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (thrown) {
    const offset = faultIn(text);
    const cause =
      habitAt(text, offset) ?? messageOf(thrown).replace(/(?:, \.*"| in JSON at).*/s, "");
    throw new InputError(`${place(path, text, offset)}: error: not valid JSON: ${cause}`);
  }
}

/** The length of the longest start that could go on as JSON. The parser often gives no place. */
function faultIn(text: string): number {
  const couldGoOn = (length: number): boolean => {
    try {
      JSON.parse(text.slice(0, length));
      return true;
    } catch (thrown) {
      return new RegExp(`^Unexpected end|at position ${length}\\b`).test(messageOf(thrown));
    }
  };
  let [good, bad] = [0, text.length + 1];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (couldGoOn(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/** What other configuration files allow, and JSON does not. */
function habitAt(text: string, offset: number): string | undefined {
  if (text.trim() === "") return "the file is empty";
  if (/^(\/[/*]|#)/.test(text.slice(offset))) return "it allows no comments";
  const closes = /[\]}]/.test(text.charAt(offset)) && text.slice(0, offset).trimEnd().endsWith(",");
  return closes ? "it allows no comma after the last entry" : undefined;
}

/** Where the last key of a path stands, taking each key to be the next of its name. */
function offsetOf(text: string, keys: readonly PropertyKey[]): number {
  return keys
    .filter((key) => typeof key === "string")
    .reduce((from, key) => Math.max(from, text.indexOf(JSON.stringify(key), from)), 0);
}

function place(path: string, text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return `${path}:${lines.length}:${lines[lines.length - 1].length + 1}`;
}
