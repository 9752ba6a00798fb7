// A tree as a file: `{ "format": "cobol2ts-ast", "version": 1, "unit": ... }`.
import type { core } from "zod";
import { error, Refusal } from "../diagnostics/diagnostic.js";
import type { SourceUnit } from "./program.js";

const FORMAT = "cobol2ts-ast";
const VERSION = 1;
const MOST_ISSUES = 5;

const notATree = error(
  "bad-ast",
  (cause: string) => `this is not a tree that can be used: ${cause}`,
);

export function unitToJson(unit: SourceUnit): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, unit });
}

/** Throws a `Refusal` that says what is wrong, and where in the tree. */
export async function unitFromJson(file: string, text: string): Promise<SourceUnit> {
  const refuse = (cause: string): never => {
    throw new Refusal(notATree({ file, line: 1, column: 1 }, cause));
  };
  let saved: { format?: unknown; version?: unknown; unit?: unknown } | null = null;
  try {
    saved = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (thrown) {
    refuse(thrown instanceof Error ? thrown.message : "it is not JSON");
  }
  if (saved?.format !== FORMAT) return refuse(`its "format" is not "${FORMAT}"`);
  if (saved.version !== VERSION) {
    return refuse(
      `it has version ${JSON.stringify(saved.version)}, and this release reads ${VERSION}`,
    );
  }
  // zod and the schema take a while to load, and most conversions never need them.
  const { sourceUnitSchema } = await import("./schema.generated.js");
  const checked = sourceUnitSchema.safeParse(saved.unit);
  // What was read keeps the order of its properties, which decides the order of a walk.
  return checked.success
    ? (saved.unit as SourceUnit)
    : refuse(describeIssues(checked.error.issues, "unit"));
}

/** `root` is the name of what was checked. */
export function describeIssues(issues: readonly core.$ZodIssue[], root: string): string {
  return issues
    .slice(0, MOST_ISSUES)
    .map((issue) => {
      const { path, message } = deepest(issue);
      return `${[root, ...path].join(".")}: ${message}`;
    })
    .join("; ");
}

/** Where a value fits no member of a union, the member that it came nearest to says the most. */
function deepest(issue: core.$ZodIssue): { path: PropertyKey[]; message: string } {
  if (issue.code !== "invalid_union") return issue;
  const meant = issue.errors.filter((each) => each.every(({ path }) => path.join() !== "kind"));
  const [inner] = meant
    .flatMap((each) => each.map(deepest))
    .sort((a, b) => b.path.length - a.path.length);
  if (!inner || (inner.path.length === 0 && meant.length > 1)) return issue;
  return { path: [...issue.path, ...inner.path], message: inner.message };
}
