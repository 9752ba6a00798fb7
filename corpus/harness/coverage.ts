import type * as Ast from "../../core/ast/index.js";
import { eachNode, rewrite } from "../../core/ast/walk.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import type { Host } from "../../core/runtime/index.js";
import type { Parsed } from "../../index.js";
import type { CoveragePoint } from "./results.js";

const port = "coverage";

/** Sources with a probe in every paragraph and branch, and the port that the probes report to. */
export interface Instrumented {
  parsed: Parsed[];
  ports: Host["ports"];
  /** For each source. A run marks them as it reaches them. */
  points: CoveragePoint[][];
}

type Probe = (kind: CoveragePoint["kind"], label: string, at: Position) => Ast.Statement;

/** Works on a copy of the trees, so the run that gives the evidence has no probes in it. */
export function instrument(sources: readonly Parsed[]): Instrumented {
  const parsed = structuredClone([...sources]);
  const all: CoveragePoint[] = [];
  const points = parsed.map(({ unit }) => {
    const first = all.length;
    const visit = ({ name, procedure, nested }: Ast.Program): void => {
      addProbes(procedure, (kind, label, at) => {
        all.push({ program: name, kind, label, file: at.file, line: at.line, reached: false });
        return { kind: "service", at, port, operation: String(all.length - 1), args: [] };
      });
      nested.forEach(visit);
    };
    unit?.programs.forEach(visit);
    return all.slice(first);
  });
  const ports: Host["ports"] = {
    [port]: ({ operation }) => void (all[Number(operation)].reached = true),
  };
  return { parsed, ports, points };
}

function addProbes(procedure: Ast.ProcedureDivision, probe: Probe): void {
  const branch = (label: string, at: Position, body: Ast.Statement[] = []): Ast.Statement[] => [
    probe("branch", label, at),
    ...body,
  ];
  eachNode(procedure, (node) => {
    const { at } = "at" in node ? node : procedure;
    if (node.kind === "paragraph" && node.name !== undefined) {
      const statements = [probe("paragraph", node.name, at)];
      node.sentences = [{ kind: "sentence", at, statements }, ...node.sentences];
    } else if (node.kind === "if") {
      node.whenTrue = branch("IF true", at, node.whenTrue);
      node.whenFalse = branch("IF false", at, node.whenFalse);
    } else if (node.kind === "when" || node.kind === "branch") {
      node.body = branch("WHEN", at, node.body);
    } else if (node.kind === "evaluate") {
      node.other = branch("EVALUATE with no WHEN true", at, node.other);
    } else if (node.kind === "search") {
      node.atEnd = branch("SEARCH AT END", at, node.atEnd);
    } else if (node.kind === "inline-perform" && node.repetition) {
      node.body = branch("PERFORM body", at, node.body);
    } else if (isBranching(node)) {
      const verb = node.kind.toUpperCase();
      // An exception phrase that was not there would keep a USE procedure from running.
      node.onException &&= branch(`${verb} with its exception`, at, node.onException);
      node.onSuccess = branch(`${verb} without its exception`, at, node.onSuccess);
    }
  });
  rewrite(procedure, { "go-to": (jump) => withChoiceProbes(jump, probe) });
}

function isBranching(node: object): node is Ast.Branching {
  const { onException, onSuccess }: Partial<Ast.Branching> = node;
  return onException !== undefined || onSuccess !== undefined;
}

/** `GO TO A B DEPENDING ON N` becomes `IF N = 1 probe. IF N = 2 probe. GO TO ... probe.` */
function withChoiceProbes(jump: Ast.GoTo, probe: Probe): Ast.Statement[] | undefined {
  const { at, targets, dependingOn: left } = jump;
  if (left === undefined) return undefined;
  const choices = targets.map(({ name }, index): Ast.If => {
    const right: Ast.Expression = { kind: "number", at, value: String(index + 1) };
    const condition: Ast.Condition = { kind: "relation", at, left, operator: "=", right };
    const whenTrue = [probe("branch", `GO TO choice ${index + 1}, ${name}`, at)];
    return { kind: "if", at, condition, whenTrue };
  });
  return [...choices, jump, probe("branch", "GO TO with no choice", at)];
}

/** Adds up the runs of several cases. A source is the same in two cases if its key is. */
export class CoverageTotals {
  private readonly bySource = new Map<string, CoveragePoint[]>();

  add(key: string, points: CoveragePoint[]): void {
    const known = this.bySource.get(key);
    if (known) known.forEach((point, index) => (point.reached ||= points[index].reached));
    else this.bySource.set(key, points);
  }

  points(): CoveragePoint[] {
    return [...this.bySource.values()].flatMap((points) =>
      points.toSorted((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1)),
    );
  }
}
