import type * as Ast from "../../core/ast/index.js";
import { rewrite, walk } from "../../core/ast/walk.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import { inPlaceOf, move, reference, relation, text } from "../common/nodes.js";
import { Supplied } from "../common/supplied.js";
import type { Parsing } from "../standard/parsing.js";

type Place = Required<Pick<Ast.ScreenPlace, "line" | "column">>;

/** The procedure for each key. That of `enter` is the CONTROL label. */
type Labels = Partial<Record<Ast.ExitKey | "enter" | "re-display", Ast.ProcedureName>>;

type Option = Ast.ScreenAttributes & { labels?: Labels };

/** These act as GO TO. The other labels are performed. */
const leavingKeys = ["up", "down", "left", "right", "home", "exit", "cancel"] as const;

export const normal: Option = { reverse: false, lowlight: false, blink: false, underline: false };

/** What the grammar leaves for the rewrite, which alone can declare items. */
const labelsOf = new WeakMap<object, Labels>();
const verdicts = new WeakMap<object, "error" | "again">();

export function shape(p: Parsing, index: number, { line, column }: Place, parts: object): object {
  return p.node(index, "draw-shape", { line: line.value, column: column.value, ...parts });
}

/** The options hold for all the operands, which follow each other. The bell rings once. */
export function display(
  p: Parsing,
  index: number,
  place: Place,
  values: Ast.Expression[],
  options: Option[],
): object {
  const operands = values.map((value, count): Ast.ScreenOperand => {
    const attributes = attributesOf(options);
    if (count > 0) delete attributes.bell;
    return { value, ...(count === 0 && place), attributes };
  });
  return p.node(index, "display-screen", { operands });
}

export function accept(
  p: Parsing,
  index: number,
  place: Place,
  target: Ast.Reference,
  options: Option[],
): object {
  const labels: Labels = Object.assign({}, ...options.map((option) => option.labels));
  const keys = [...leavingKeys, "help" as const, "function" as const].filter((key) => labels[key]);
  const attributes = attributesOf(options);
  const node = p.node(index, "accept-screen", { target, ...place, attributes, exits: { keys } });
  if (keys.length > 0 || labels.enter) labelsOf.set(node, labels);
  return node;
}

function attributesOf(options: Option[]): Ast.ScreenAttributes {
  return Object.assign({ block: true }, ...options.filter(({ labels }) => !labels));
}

/** ACCEPT-ERROR or ACCEPT-RETURN. */
export function askAgain(at: Position, verdict: "error" | "again"): Ast.Continue {
  const node: Ast.Continue = { kind: "continue", verb: "continue", at };
  verdicts.set(node, verdict);
  return node;
}

/**
 * An ACCEPT with labels is followed by a choice on the key that ended it. If a label is performed,
 * both stand in a loop, which ACCEPT-ERROR, ACCEPT-RETURN and HELP send round again.
 */
export function branchOnKeys(program: Ast.Program, p: Parsing): void {
  const supplied = new Supplied(program, p);
  const verdictItem = (at: Position): Ast.Reference =>
    supplied.item("FIELD-VERDICT", at, { picture: "X(5)" });
  const inner = fieldsAfterVerdicts(program);
  rewrite(program.procedure, {
    continue(node) {
      const verdict = verdicts.get(node);
      return verdict && inPlaceOf(node, [move(verdict, verdictItem(node.at), node.at)]);
    },
    "accept-screen"(node) {
      const { at, exits } = node;
      tellSystemWords(program, at);
      const labels = labelsOf.get(node);
      if (!labels || !exits) return undefined;
      const key = (): Ast.Reference => supplied.item("FIELD-EXIT", at, { picture: "X(8)" });
      const verdict = (value: string): Ast.Move => move(value, verdictItem(at), at);
      exits.key = key();
      const choice = choiceOn(key(), labels, () => verdict("again"));
      if (!labels.enter && !labels.function && !labels.help) return [node, choice];
      exits.lockedWhen = relation(verdictItem(at), "=", "error");
      const condition = relation(verdictItem(at), "=", "taken");
      const repetition: Ast.Repetition = { kind: "until", condition };
      const body = [node, verdict("taken"), choice];
      const asking: Ast.Statement[] = [
        verdict("asked"),
        { kind: "inline-perform", repetition, body, at },
      ];
      if (!inner.has(node)) return inPlaceOf(node, asking);
      const kept = (): Ast.Reference =>
        supplied.item(`OUTER-VERDICT-${at.line}`, at, { picture: "X(5)" });
      return inPlaceOf(node, [
        move(verdictItem(at), kept(), at),
        ...asking,
        move(kept(), verdictItem(at), at),
      ]);
    },
  });
}

/** The ACCEPTs that follow a verdict on another field in their procedure, and must not undo it. */
function fieldsAfterVerdicts({ procedure }: Ast.Program): Set<object> {
  const found = new Set<object>();
  let follows = false;
  walk(procedure, {
    paragraph: () => void (follows = false),
    continue: (node) => void (follows ||= verdicts.has(node)),
    "accept-screen": (node) => void (follows && found.add(node)),
  });
  return found;
}

function choiceOn(key: Ast.Reference, labels: Labels, askOnceMore: () => Ast.Move): Ast.Evaluate {
  const { at } = key;
  const performed = (first: Ast.ProcedureName | undefined): Ast.Statement[] =>
    first ? [{ kind: "perform", range: { first }, at: first.at }] : [];
  const bodies: Record<string, Ast.Statement[]> = {};
  for (const name of leavingKeys) {
    const target = labels[name];
    if (target) bodies[name] = [{ kind: "go-to", targets: [target], at: target.at }];
  }
  if (labels.help) {
    bodies.help = [...performed(labels.help), ...performed(labels["re-display"]), askOnceMore()];
  }
  if (labels.function) bodies.function = performed(labels.function);
  if (labels.enter) bodies.enter = performed(labels.enter);
  const whens = Object.entries(bodies).map(([name, body]): Ast.When => {
    const match: Ast.ValueMatch = { kind: "value-match", from: text(name, at), at };
    return { kind: "when", alternatives: [[match]], body, at };
  });
  return { kind: "evaluate", subjects: [key], whens, terminated: true, at };
}

/** CB50 gets the key that ended a field, and CB60 the length of what it holds. */
function tellSystemWords({ data, environment }: Ast.Program, at: Position): void {
  const words = { keyNumber: "CB50", enteredLength: "CB60" };
  for (const [setting, word] of Object.entries(words)) {
    if (!data.workingStorage.some(({ name, external }) => name === word && external)) continue;
    environment.screen = { ...environment.screen, [setting]: reference(word, at) };
  }
}
