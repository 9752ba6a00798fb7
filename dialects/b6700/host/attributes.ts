/** The attributes of tasks, direct files and their areas: `MYSELF (TASKVALUE)`. A port keeps them. */
import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { service } from "../../common/nodes.js";
import { supplyAt } from "../../common/supplied.js";
import { wordsOf } from "../../dialect.js";
import { copyOf } from "../../standard/conditions.js";
import type { Parsing } from "../../standard/parsing.js";
import { declared } from "../declared.js";
import { updateBeforeUse } from "../readings.js";
import type { Update } from "../readings.js";

export interface HostAttribute {
  port: string;
  name: string;
  /** The owner's name, its subscript if it has one, the attribute's name and its parameters. */
  path: Ast.Expression[];
}

/** All others are numbers. */
const textual = wordsOf("NAME TITLE INTNAME USERCODE CHARGECODE FILECARDS PACKNAME FORMMESSAGE");

/** The port that knows the attributes of the word at `index`, if it has any. */
export function portOf(p: Parsing, index: number): string | undefined {
  const { controlPoints, files, recordAreas } = declared(p);
  const name = p.tokens[index]?.kind === "word" ? p.tokens[index].text : "";
  if (name === "MYSELF" || name === "MYJOB" || controlPoints.has(name)) return "tasks";
  return files.get(name) === "direct" || recordAreas.has(name) ? "direct-io" : undefined;
}

/** An item stands in for the attribute, and `fetchAttributes` has the port fill it. */
export function operand(
  p: Parsing,
  index: number,
  { port, name, path }: HostAttribute,
): Ast.Reference {
  const clauses = textual.has(name) ? { picture: "X(256)" } : { picture: "S9(11)", usage: "word" };
  const item = supplyAt(p, index, `${name}-ATTRIBUTE`, clauses);
  declared(p).fetches.set(
    item.name,
    service(port, "GET ATTRIBUTE", [...path, { ...item }], item.at),
  );
  return item;
}

export function fetchAttributes(program: Ast.Program, p: Parsing): void {
  const { fetches } = declared(p);
  if (fetches.size === 0) return;
  updateBeforeUse(program, (root) => {
    const updates: Update[] = [];
    walk(root, {
      reference: ({ name }) => {
        const request = fetches.get(name);
        if (request) updates.push(() => [copyOf(request)]);
        fetches.delete(name);
      },
    });
    return updates;
  });
}
