import { signatures } from "../../core/analysis/functions.js";
import type { DataItem, ProgramModel } from "../../core/analysis/model.js";
import type * as Ast from "../../core/ast/index.js";
import { eachNode, type Visitor, walk } from "../../core/ast/walk.js";
import { attempt, type Position } from "../../core/diagnostics/diagnostic.js";
import { limits, type Standard } from "./standard.js";
import { bodiesOf, entriesUnder, paragraphsOf, phrasesOf } from "./tree/shape.js";

export interface Foreign {
  what: string;
  at: Position;
  /** The word that the construct declares. */
  name?: string;
}

type Flag = (node: Ast.Located & { name?: unknown }, when: unknown, what: string) => void;

/** The constructs of a program that an edition of the standard does not have. */
export function constructsOutside(std: Standard, model: ProgramModel): Foreign[] {
  const found: Foreign[] = [];
  const flag: Flag = ({ at, name }, when, what) =>
    void (when && found.push({ what, at, name: typeof name === "string" ? name : undefined }));
  const { ast } = model;
  const own = { ...ast, nested: [] };
  walk(own, overLimits(std, model, flag));
  walk(own, std === "2014" ? deletedBy2014(flag) : addedAfter85(flag));
  if (std !== "2014") {
    flag(ast, ast.recursive, "recursive programs");
    for (const entry of ast.data.localStorage) flag(entry, true, "the Local-Storage Section");
    for (const { item, byValue } of ast.procedure.using) flag(item, byValue, "BY VALUE");
    flag(ast.procedure, ast.procedure.returning, "RETURNING");
    flag(ast, ast.environment.screen, "CURSOR and CRT STATUS");
  }
  if (std === "74") {
    walk(own, addedBy85(model, flag));
    flag(ast.nested[0] ?? ast, ast.nested.length > 0, "nested programs");
    flag(ast, ast.initial || ast.common, "INITIAL and COMMON programs");
    for (const { sentences } of paragraphsOf(ast)) {
      for (const sentence of sentences)
        flag(sentence, !needsNoTerminator(sentence.statements), "scope terminators");
    }
    eachNode(own, (node) => {
      if ("terminated" in node) flag(node, node.terminated, "scope terminators");
      if ("onSuccess" in node) flag(node, node.onSuccess, "NOT phrases");
      if ("global" in node) flag(node, node.global, "GLOBAL");
      if ("external" in node) flag(node, node.external, "EXTERNAL");
    });
  }
  return found;
}

/** Whether periods and ELSE alone can end every conditional statement in the list. */
export function needsNoTerminator(list: readonly Ast.Statement[]): boolean {
  const imperative = (statement: Ast.Statement): boolean => bodiesOf(statement).length === 0;
  const last = list.at(-1);
  if (!last || !list.slice(0, -1).every(imperative)) return !last;
  if (last.kind === "if" || last.kind === "sentence")
    return bodiesOf(last).every(needsNoTerminator);
  const { onException } = phrasesOf(last);
  return onException?.length !== 0 && bodiesOf(last).every((body) => body.every(imperative));
}

function itemIn(model: ProgramModel, operand: Ast.Expression): DataItem | undefined {
  return operand.kind === "reference"
    ? attempt(
        () => {},
        () => model.item(operand),
      )
    : undefined;
}

function overLimits(std: Standard, model: ProgramModel, flag: Flag): Visitor {
  const most = limits[std];
  const check = (item: DataItem): void => {
    const { entry, picture, tables } = item;
    flag(entry, (picture?.digits ?? 0) > most.digits, `numbers of more than ${most.digits} digits`);
    flag(
      entry,
      (entry.picture?.length ?? 0) > most.picture,
      `pictures of more than ${most.picture} characters`,
    );
    flag(
      entry,
      entry.occurs && tables.length > most.subscripts,
      `tables of more than ${most.subscripts} dimensions`,
    );
    item.children.forEach(check);
  };
  model.records.filter(({ section }) => section !== "register").forEach(check);
  return {
    number: (node) =>
      flag(
        node,
        node.value.replaceAll(/\D/g, "").length > most.digits,
        `numbers of more than ${most.digits} digits`,
      ),
    text: (node) =>
      flag(
        node,
        node.value.length > most.literal,
        `literals of more than ${most.literal} characters`,
      ),
    function: (node) => {
      const since = signatures.get(node.name)?.standard ?? "extension";
      const known = since !== "extension" && (std === "2014" || (std === "85" && since === 1989));
      flag(node, !known, `FUNCTION ${node.name}`);
    },
  };
}

function deletedBy2014(flag: Flag): Visitor {
  return {
    alter: (node) => flag(node, true, "ALTER"),
    "go-to": (node) => flag(node, node.targets.length === 0, "GO TO without a name"),
    "use-for-debugging": (node) => flag(node, true, "USE FOR DEBUGGING"),
    "communication-description": (node) => flag(node, true, "the Communication module"),
    section: (node) => flag(node, node.priority !== undefined, "segment numbers"),
    open: (node) =>
      flag(
        node,
        node.files.some(({ option }) => option === "reversed"),
        "OPEN REVERSED",
      ),
  };
}

function addedAfter85(flag: Flag): Visitor {
  const always = (what: string) => (node: Ast.Located) => flag(node, true, what);
  return {
    "data-entry": (node) => {
      flag(node, node.usage === "pointer", "pointers");
      flag(node, node.usage?.startsWith("float"), "floating-point items");
    },
    "condition-entry": (node) => flag(node, node.whenFalse, "WHEN SET TO FALSE"),
    "file-control": (node) => {
      flag(node.assign, node.assign.kind !== "text", "file names that are set at run time");
      flag(
        node,
        [node.recordKey, ...(node.alternateKeys ?? [])].some((key) => key?.parts),
        "keys made of several items",
      );
    },
    "screen-entry": (node) => (flag(node, true, "screens"), false),
    "display-screen": always("screens"),
    "accept-screen": always("screens"),
    "address-of": always("pointers"),
    figurative: (node) => flag(node, node.name === "null", "pointers"),
    text: (node) => flag(node, node.coded, "hexadecimal literals"),
    number: (node) => flag(node, /E/i.test(node.value), "floating-point literals"),
    leave: (node) => flag(node, node.what !== "sentence", "this form of EXIT"),
    end: (node) => {
      flag(node, node.verb === "goback", "GOBACK");
      flag(node, node.returning, "an exit status");
    },
    "set-condition": (node) => flag(node, !node.value, "SET TO FALSE"),
    accept: (node) => flag(node, node.from.includes("yyyy"), "dates with a century in ACCEPT"),
    call: (node) => {
      flag(node, node.returning, "RETURNING");
      flag(
        node,
        node.args.some(({ by, value }) => by === "value" || value?.kind !== "reference"),
        "arguments other than data items",
      );
    },
    read: (node) => flag(node, node.direction === "previous", "READ PREVIOUS"),
    start: (node) => flag(node, node.key?.operator.startsWith("<"), "START with LESS THAN"),
  };
}

function addedBy85(model: ProgramModel, flag: Flag): Visitor {
  const always = (what: string) => (node: Ast.Located) => flag(node, true, what);
  const isIndex = (operand: Ast.Expression): boolean =>
    itemIn(model, operand)?.category === "index";
  const both = ({ before, after }: Ast.InspectBounds): boolean =>
    before !== undefined && after !== undefined;
  return {
    evaluate: always("EVALUATE"),
    "inline-perform": always("inline PERFORM"),
    initialize: always("INITIALIZE"),
    "set-condition": always("SET TO TRUE"),
    "set-switch": always("SET of a switch"),
    "character-class": always("CLASS"),
    "symbolic-character": always("SYMBOLIC CHARACTERS"),
    purge: always("PURGE"),
    continue: (node) => flag(node, node.verb === "continue", "CONTINUE"),
    perform: (node) =>
      flag(
        node,
        node.repetition && "testAfter" in node.repetition && node.repetition.testAfter,
        "WITH TEST AFTER",
      ),
    reference: (node) => {
      flag(node, node.slice, "reference modification");
      flag(
        node,
        node.subscripts?.some((one) => one.kind === "arithmetic" && !isIndex(one.left)),
        "relative subscripts",
      );
    },
    "class-test": (node) =>
      flag(
        node,
        node.test === "alphabetic-upper" || node.test === "alphabetic-lower",
        "tests of letter case",
      ),
    move: (node) => {
      const edited = itemIn(model, node.source)?.category === "numeric-edited";
      flag(
        node,
        edited &&
          node.targets.some((target) => itemIn(model, target)?.category.startsWith("numeric")),
        "MOVE from an edited item to a number",
      );
    },
    inspect: (node) => {
      flag(node, node.converting, "INSPECT CONVERTING");
      flag(
        node,
        [...(node.tallying ?? []), ...(node.replacing ?? [])].some(both),
        "BEFORE and AFTER in one phrase",
      );
    },
    display: (node) => flag(node, node.noAdvancing, "WITH NO ADVANCING"),
    accept: (node) => flag(node, node.from === "day-of-week", "DAY-OF-WEEK"),
    call: (node) =>
      flag(
        node,
        node.args.some(({ by }) => by !== "reference"),
        "BY CONTENT",
      ),
    sort: (node) => {
      flag(node, node.duplicatesInOrder, "WITH DUPLICATES IN ORDER");
      flag(node, (node.giving?.length ?? 0) > 1, "GIVING several files");
    },
    "data-entry": (node) => {
      flag(node, node.usage === "packed", "PACKED-DECIMAL");
      flag(
        node,
        node.occurs && entriesUnder([node]).some(({ value }) => value),
        "VALUE in a table",
      );
      flag(node, node.children?.length && !node.name, "FILLER as a group");
    },
    "file-description": (node) =>
      flag(node, node.size?.varying || node.size?.dependingOn, "RECORD IS VARYING"),
    "file-control": (node) => flag(node, node.organization === "line-sequential", "text files"),
  };
}
