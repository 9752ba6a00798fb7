/** CALL, and the coroutines that CALL starts on a control point and CONTINUE resumes. */
import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import type { Position } from "../../../core/diagnostics/diagnostic.js";
import { ifThen, move, relation } from "../../common/nodes.js";
import { Supplied } from "../../common/supplied.js";
import { copyOf } from "../../standard/conditions.js";
import type { Parsing } from "../../standard/parsing.js";
import { invoke, isBound } from "./binding.js";
import type { Invocation } from "./binding.js";
import { continuing } from "./coroutines.js";
import { declared } from "../declared.js";
import { rewriteRequests } from "./requests.js";
import * as messages from "../messages.js";

/** A CALL on a control point. The control point holds the number of the last one, from 1. */
interface Start extends Invocation {
  request: Ast.Service;
  point: Ast.Reference;
  number: number;
}

export function callProcedures(program: Ast.Program, p: Parsing): void {
  if (!["CALL", "ENTER", "CONTROL-POINT", "CP"].some((word) => p.mentions(word))) return;
  const supplied = new Supplied(program, p);
  let binds = false;
  rewriteRequests(program, "binder", ({ args, at }) => {
    binds ||= args[0].kind === "text" && declared(p).externals.has(args[0].value);
    const { setUp, call } = invoke(program, p, supplied, args, at);
    return [...setUp, call];
  });
  callCoroutines(program, p, supplied);
  // A bound procedure may declare any of the host's items and files GLOBAL.
  if (binds && !isBound(program, p)) program.offersData = true;
}

function callCoroutines(program: Ast.Program, p: Parsing, supplied: Supplied): void {
  const starts: Start[] = [];
  walk(program.procedure, {
    service: (request) => {
      const [point, ...rest] = request.args;
      if (request.port !== "tasks" || request.operation !== "CALL" || point.kind !== "reference")
        return;
      starts.push({
        request,
        point,
        number: starts.length + 1,
        ...invoke(program, p, supplied, rest, request.at),
      });
    },
  });
  const resumes = p.mentions("CONTINUE");
  if (resumes) refuseSecondInstances(starts, p);
  const startsOn = (point: Ast.Expression): Start[] =>
    starts.filter((start) => point.kind === "reference" && start.point.name === point.name);

  rewriteRequests(program, "tasks", (request) => {
    const { operation, args, at } = request;
    const start = starts.find((each) => each.request === request);
    if (start) {
      p.report(messages.coroutine(at));
      return [...start.setUp, move(start.number, start.point, at), start.call];
    }
    const points = args.filter((arg) => arg.kind === "reference");
    if (operation !== "CONTINUE" && operation !== "DETACH") return undefined;
    if (points.some((point) => startsOn(point).length === 0)) return undefined;
    return points.flatMap((point) =>
      startsOn(point).map(({ number, call }) => {
        const action: Ast.Statement[] =
          operation === "CONTINUE"
            ? resume(copyOf(call), supplied, at)
            : [
                { kind: "cancel", programs: [copyOf(call.program)], at },
                move(0, copyOf(point), at),
              ];
        return ifThen(relation(copyOf(point), "=", number), action, undefined, at);
      }),
    );
  });
}

function resume(call: Ast.Call, supplied: Supplied, at: Position): Ast.Statement[] {
  return [
    move(1, continuing(supplied, at), at),
    { ...call, at },
    move(0, continuing(supplied, at), at),
  ];
}

/** A program has one set of data, so two control points cannot each keep it suspended. */
function refuseSecondInstances(starts: Start[], p: Parsing): void {
  const sectionOf = ({ request }: Start): unknown =>
    request.args[1].kind === "text" && request.args[1].value;
  for (const start of starts) {
    const isShared = starts.some(
      (other) => sectionOf(other) === sectionOf(start) && other.point.name !== start.point.name,
    );
    if (!isShared && !start.point.subscripts) continue;
    p.report(
      messages.unsupported(
        start.point.at,
        "one coroutine on several control points",
        "give each its own copy of the program",
      ),
    );
  }
}
