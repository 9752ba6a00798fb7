/** Events, locks and interrupts within one task, where each is no more than a flag. */
import type * as Ast from "../../../core/ast/index.js";
import { rewrite, walk } from "../../../core/ast/walk.js";
import type { Position } from "../../../core/diagnostics/diagnostic.js";
import { Items } from "../../common/items.js";
import { figurative, ifThen, move, relation, service } from "../../common/nodes.js";
import { Supplied } from "../../common/supplied.js";
import { copyOf } from "../../standard/conditions.js";
import type { Parsing } from "../../standard/parsing.js";
import { declared } from "../declared.js";
import { rewriteRequests } from "./requests.js";
import { Interrupts } from "./interrupts.js";

const verbs = ["EVENT", "LOCK", "WAIT", "AWAIT"];

export function runEventsInOneTask(program: Ast.Program, p: Parsing): void {
  if (!verbs.some((word) => p.mentions(word))) return;
  const items = new Items(program);
  const supplied = new Supplied(program, p);
  const isEvent = (operand: Ast.Expression): operand is Ast.Reference => {
    const entry = operand.kind === "reference" ? items.find(operand)?.entry : undefined;
    return entry !== undefined && declared(p).events.has(entry);
  };
  const interrupts = new Interrupts(declared(p).interrupts, supplied, p);
  walk(program.procedure, { service: (request) => interrupts.notice(request) });

  /** An event is locked and unlocked apart from whether it has happened. */
  const lockOf = (lock: Ast.Reference): Ast.Reference => {
    if (!isEvent(lock)) return copyOf(lock);
    const max = items.find(lock)?.entry.occurs?.max;
    const clauses = {
      picture: "9",
      value: figurative("zero", lock.at),
      ...(max && { occurs: { max } }),
    };
    const { subscripts } = copyOf(lock);
    return {
      ...supplied.item(`${lock.name}-LOCKED`, lock.at, clauses),
      ...(subscripts && { subscripts }),
    };
  };

  rewriteRequests(program, "events", (request) => {
    const { operation, args, at } = request;
    const flags = args.filter((arg) => arg.kind === "reference");
    switch (operation) {
      case "CAUSE":
      case "CAUSE AND RESET":
        return flags.flatMap((event) => [
          move(operation === "CAUSE" ? 1 : 0, event, at),
          ...interrupts.cause(event),
        ]);
      case "RESET":
        return flags.map((event) => move(0, event, at));
      case "UNLOCK":
        return flags.map((lock) => move(0, lockOf(lock), at));
      case "LOCK":
        return lock(request, () => lockOf(flags[0]));
      default:
        return operation.startsWith("WAIT")
          ? wait(request, isEvent, items)
          : interrupts.replace(request);
    }
  });
  rewrite(program.procedure, {
    "named-condition": ({ reference }) =>
      isEvent(reference) ? relation(reference, "=", 1) : undefined,
  });
}

/** Only another task could end a wait that begins, so that alone is left to the port. */
function blocked(flags: Ast.Reference[], at: Position): Ast.Service {
  return service("tasks", "WAIT", flags, at);
}

function lock(
  { onException, onSuccess = [], at }: Ast.Service,
  flag: () => Ast.Reference,
): Ast.Statement[] {
  const isLocked = relation(flag(), "<>", 0);
  const take = move(1, flag(), at);
  if (onException) return [ifThen(isLocked, onException, [take, ...onSuccess], at)];
  return [ifThen(isLocked, [blocked([flag()], at)], undefined, at), take];
}

function wait(
  request: Ast.Service,
  isEvent: (operand: Ast.Expression) => operand is Ast.Reference,
  items: Items,
): Ast.Statement[] {
  const { operation, at } = request;
  const operands = [...request.args];
  const giving = operation.endsWith("GIVING") ? operands.pop() : undefined;
  const [first] = operands;
  const area = first.kind === "reference" ? items.find(first)?.entry : undefined;
  if (request.onException || (area && !/9/.test(area.picture?.replace(/\(\d+\)/g, "") ?? ""))) {
    return [{ ...request, port: "direct-io", operation: "WAIT" }];
  }
  const events = operands.filter(isEvent);
  const seconds = isEvent(first) ? undefined : first;
  const give = (cause: number): Ast.Statement[] =>
    giving?.kind === "reference" ? [move(cause, copyOf(giving), at)] : [];
  const taken = (event: Ast.Reference, place: number): Ast.Statement[] => [
    ...give(place + (seconds ? 2 : 1)),
    ...(operation.includes("RESET") ? [move(0, copyOf(event), at)] : []),
  ];
  const firstThatHappened = (otherwise: Ast.Statement[]): Ast.Statement[] =>
    events.reduceRight((rest, event, place): Ast.Statement[] => {
      const action = taken(event, place);
      if (action.length === 0)
        return rest.length > 0
          ? [ifThen(relation(copyOf(event), "=", 0), rest, undefined, at)]
          : [];
      return [
        ifThen(relation(copyOf(event), "=", 1), action, rest.length > 0 ? rest : undefined, at),
      ];
    }, otherwise);
  if (seconds) return firstThatHappened([{ kind: "pause", seconds, at }, ...give(1)]);
  const untilOneHappens = events.reduceRight<Ast.Statement[]>(
    (rest, event) => [ifThen(relation(copyOf(event), "=", 0), rest, undefined, at)],
    [blocked(copyOf(events), at)],
  );
  return [...untilOneHappens, ...firstThatHappened([])];
}
