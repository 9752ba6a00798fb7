import type * as Ast from "../../core/ast/index.js";
import { rewrite } from "../../core/ast/walk.js";
import type * as routines from "../../core/runtime/library/index.js";
import { arithmetic, figurative, inPlaceOf, intrinsic, number } from "../common/nodes.js";

/** The routines of OpenVMS that the runtime has. */
const library: Record<string, keyof typeof routines> = {
  STR$COPY_DX: "copyInto",
  STR$UPCASE: "upperCaseInto",
  STR$TRIM: "trimInto",
  STR$CONCAT: "concatenateInto",
  STR$POSITION: "findPart",
  STR$COMPARE: "compareTexts",
  STR$LEFT: "leftPartInto",
  STR$RIGHT: "rightPartInto",
  STR$POS_EXTR: "extractInto",
  STR$LEN_EXTR: "extractLengthInto",
  SYS$GETTIM: "readTicks",
  SYS$BINTIM: "textToTicks",
  SYS$ASCTIM: "ticksToText",
  SYS$NUMTIM: "ticksToParts",
  LIB$DATE_TIME: "presentTimeText",
  LIB$ADD_TIMES: "addTicks",
  LIB$SUB_TIMES: "subtractTicks",
  LIB$DAY: "ticksToDays",
  LIB$DAY_OF_WEEK: "ticksToWeekday",
  LIB$PUT_OUTPUT: "putLine",
  LIB$GET_INPUT: "getLine",
  LIB$GET_COMMAND: "getLine",
  LIB$GET_FOREIGN: "getArgumentLine",
  LIB$GET_SYMBOL: "getSymbol",
  LIB$SET_SYMBOL: "setSymbol",
  LIB$GET_LOGICAL: "getLogicalName",
  LIB$SET_LOGICAL: "setLogicalName",
  LIB$DELETE_FILE: "deleteNamedFiles",
  LIB$RENAME_FILE: "renameNamedFile",
  LIB$WAIT: "waitSeconds",
  LIB$STOP: "stopWithCondition",
  LIB$SIGNAL: "signalCondition",
};

/** The facilities of the system and its layered products. A site's own prefixes name programs. */
const facility =
  /^(SYS|LIB|STR|OTS|MTH|CVT|SMG|DTK|CLI|SOR|LBR|MAIL|CONV|FDL|DCX|EDT|TPU|COB|FDV|FORMS|TSS|ACMS|RDB|SQL|DBM|DTR)\$/;

/** A CALL of the system is done by the runtime, or else handed to the port of its facility. */
export function linkSystemCalls({ procedure }: Ast.Program): void {
  rewrite(procedure, {
    call(node) {
      if (node.program.kind !== "text") return undefined;
      const name = node.program.value.trim().toUpperCase().replaceAll("-", "_");
      const port = facility.exec(name)?.[1].toLowerCase();
      if (!port) return undefined;
      if (name === "SYS$EXIT") return inPlaceOf(node, [exit(node)]);
      if (!Object.hasOwn(library, name)) return service(node, port, name);
      return { ...node, routine: library[name], args: node.args.map(withoutNullAddress(name)) };
    },
  });
}

/** These take a number by value. Elsewhere `BY VALUE 0` is the other way to write OMITTED. */
const takeValues = ["LIB$STOP", "LIB$SIGNAL"];

function withoutNullAddress(routine: string): (argument: Ast.Argument) => Ast.Argument {
  return (argument) => {
    const { by, value } = argument;
    const isZero =
      (value?.kind === "number" && Number(value.value) === 0) ||
      (value?.kind === "figurative" && value.name === "zero");
    return by === "value" && isZero && !takeValues.includes(routine)
      ? { by: "reference" }
      : argument;
  };
}

/** An odd condition value is success, which is exit status 0. */
function exit({ args, at }: Ast.Call): Ast.End {
  const status = args[0]?.value ?? number(1, at);
  const returning =
    status.kind === "number"
      ? number(Number(status.value) % 2 === 0 ? 1 : 0, at)
      : arithmetic(number(1, at), "-", intrinsic("MOD", status, number(2, at)));
  return { kind: "end", verb: "stop-run", returning, at };
}

function service(call: Ast.Call, port: string, operation: string): Ast.Service {
  const { kind: _kind, program: _program, args, ...rest } = call;
  const values = args.map(({ value }) => value ?? figurative("null", call.at));
  return { ...rest, kind: "service", port, operation, args: values };
}
