import type * as Ast from "../../core/ast/index.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import { nest } from "../standard/entries.js";
import * as messages from "../standard/messages.js";
import type { Parsing } from "../standard/parsing.js";
import { atEntry, figurative, number, reference, relation, when } from "./nodes.js";
import { suppliedRecord, type Layout } from "./supplied-record.js";

const interfaceBlock: Layout = [
  [1, "DFHEIBLK"],
  [2, "EIBTIME", "S9(7)", "packed"],
  [2, "EIBDATE", "S9(7)", "packed"],
  [2, "EIBTRNID", "X(4)"],
  [2, "EIBTASKN", "S9(7)", "packed"],
  [2, "EIBTRMID", "X(4)"],
  [2, "FILLER", "X(2)"],
  [2, "EIBCPOSN", "S9(4)", "binary"],
  [2, "EIBCALEN", "S9(4)", "binary"],
  [2, "EIBAID", "X"],
  [2, "EIBFN", "X(2)"],
  [2, "EIBRCODE", "X(6)"],
  [2, "EIBDS", "X(8)"],
  [2, "EIBREQID", "X(8)"],
  [2, "EIBRSRCE", "X(8)"],
  ...["SYNC", "FREE", "RECV", "SEND", "ATT", "EOC", "FMH", "COMPL", "SIG", "CONF", "ERR"].map(
    (flag): Layout[number] => [2, `EIB${flag}`, "X"],
  ),
  [2, "EIBERRCD", "X(4)"],
  [2, "EIBSYNRB", "X"],
  [2, "EIBNODAT", "X"],
  [2, "EIBRESP", "S9(8)", "binary"],
  [2, "EIBRESP2", "S9(8)", "binary"],
  [2, "EIBRLDBK", "X"],
];

/** The conditions of the commands that applications use, by their numbers in EIBRESP. */
// prettier-ignore
const responses: Record<string, number> = {
  NORMAL: 0, ERROR: 1, EOF: 4, EODS: 5, EOC: 6, TERMIDERR: 11, FILENOTFOUND: 12, DSIDERR: 12,
  NOTFND: 13, DUPREC: 14, DUPKEY: 15, INVREQ: 16, IOERR: 17, NOSPACE: 18, NOTOPEN: 19, ENDFILE: 20,
  ILLOGIC: 21, LENGERR: 22, QZERO: 23, SIGNAL: 24, QBUSY: 25, ITEMERR: 26, PGMIDERR: 27,
  TRANSIDERR: 28, ENDDATA: 29, EXPIRED: 31, MAPFAIL: 36, INVMPSZ: 38, OVERFLOW: 40, NOSTG: 42,
  QIDERR: 44, SYSIDERR: 53, ISCINVREQ: 54, ENQBUSY: 55, ENVDEFERR: 56, USERIDERR: 69, NOTAUTH: 70,
  TERMERR: 81, ROLLEDBACK: 82, END: 83, DISABLED: 84, LOCKED: 100, RECORDBUSY: 101,
  CONTAINERERR: 110, CHANNELERR: 122,
};

/** DFHRESP(NOTFND). */
export function response(p: Parsing, name: string, at: Position): Ast.NumberLiteral {
  if (!Object.hasOwn(responses, name)) p.report(messages.unknownResponse(at, name));
  return number(responses[name] ?? 0, at);
}

/** The arguments are the items that the options name, in the order written, and then DFHEIBLK. */
export function cicsStatements(p: Parsing, text: string, at: Position): Ast.Statement[] {
  const bare = text.replace(/'[^']*'|"[^"]*"/g, "").toUpperCase();
  const operation = /[A-Z]*/.exec(bare)?.[0] ?? "";
  const values = [...bare.matchAll(/\(((?:[^()]|\([^()]*\))*)\)/g)].map(([, value]) =>
    value.trim(),
  );
  const takesLabels = operation === "HANDLE" && !/\bPROGRAM\s*\(/.test(bare);
  if (takesLabels && values.length > 0) p.report(messages.handlerNotTaken(at));
  const items = takesLabels ? [] : values.flatMap((value) => itemIn(value, p, at));
  const args = [...items, reference("DFHEIBLK", at)];
  const request: Ast.Service = { kind: "service", port: "cics", operation, text, args, at };
  const leave: Ast.End = { kind: "end", verb: operation === "ABEND" ? "stop-run" : "goback", at };
  // These hand control on, and come back only if the port says that they failed.
  if (["RETURN", "XCTL", "ABEND"].includes(operation)) request.onSuccess = [leave];
  return [request];
}

const itemForm =
  /^(?:(LENGTH|ADDRESS)\s+OF\s+)?([\w-]+)((?:\s+(?:OF|IN)\s+[\w-]+)*)\s*(?:\(([\w\s,-]+)\))?\s*(?:\(\s*([\w-]+)\s*:\s*([\w-]*)\s*\))?$/;

/** A literal needs no argument, as the port finds it in the text. */
function itemIn(value: string, p: Parsing, at: Position): Ast.Expression[] {
  if (/^(?:X?|[+-]?\d+|DFH(?:VALUE|RESP)\s*\(.*)$/.test(value)) return [];
  const [, register, name, qualification, subscripts, start, length] = itemForm.exec(value) ?? [];
  if (name === undefined) {
    p.report(messages.badEmbeddedOperand(at, value));
    return [];
  }
  const operand = (word: string): Ast.Expression =>
    /^\d+$/.test(word) ? number(word, at) : reference(word, at);
  const item = reference(name, at);
  if (qualification) item.qualifiers = qualification.split(/\s+(?:OF|IN)\s+/).slice(1);
  if (subscripts) item.subscripts = (subscripts.match(/[\w-]+/g) ?? []).map(operand);
  if (start) item.slice = { start: operand(start), ...(length && { length: operand(length) }) };
  if (register !== "LENGTH") return [item];
  return [{ kind: "function", name: "BYTE-LENGTH", args: [item], at }];
}

/**
 * A rewrite: a program with CICS commands takes the interface block and its DFHCOMMAREA. Started
 * without them, it has a blank block of its own, as at the first entry of a transaction.
 */
export function supplyInterfaceBlock(program: Ast.Program, p: Parsing): void {
  const { data, procedure, at } = program;
  const isCommand = ({ kind, text }: Parsing["tokens"][number]): boolean =>
    kind === "embedded" && /^CICS\b/i.test(text);
  if (p.scope.hasItem("DFHEIBLK") || !p.tokens.some(isCommand)) return;
  const own = reference(p.freshName("BLANK-EIB"), at);
  const [block] = nest(p, suppliedRecord(p, interfaceBlock, at));
  const layout = interfaceBlock.map(([level, , picture, usage]): Layout[number] => [
    level,
    level === 1 ? own.name : "FILLER",
    picture,
    usage,
  ]);
  data.linkage.unshift(block);
  data.workingStorage.push(...nest(p, suppliedRecord(p, layout, at)));
  const address = (item: Ast.Reference): Ast.AddressOf => ({ kind: "address-of", item, at });
  const targets = [address(reference("DFHEIBLK", at))];
  const isMissing = relation(address(reference("DFHEIBLK", at)), "=", figurative("null", at));
  atEntry(program, [
    when(isMissing, { kind: "set", targets, operation: "to", value: address(own), at }),
  ]);
  const hasArea = data.linkage.some(({ name }) => name === "DFHCOMMAREA");
  const written = procedure.using.filter(({ item }) => item.name !== "DFHCOMMAREA");
  const implied = hasArea ? ["DFHEIBLK", "DFHCOMMAREA"] : ["DFHEIBLK"];
  procedure.using = [...implied.map((name) => ({ item: reference(name, at) })), ...written];
}
