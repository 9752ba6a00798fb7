import type { DataEntry } from "../../core/ast/index.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import type { Parsing } from "../standard/parsing.js";
import { figurative } from "./nodes.js";

/** A row for each entry. One without a picture is a group. */
export type Layout = [
  level: number,
  name: string,
  picture?: string,
  usage?: string,
  occurs?: number,
][];

/** The entries of a record that a precompiler declares, not yet nested. They start blank or zero. */
export function suppliedRecord(p: Parsing, layout: Layout, { ...at }: Position): DataEntry[] {
  return layout.map(([level, name, picture, usage, max]): DataEntry => {
    if (name !== "FILLER") p.scope.declare(name);
    return {
      kind: "data-entry",
      level,
      ...(name !== "FILLER" && { name }),
      ...(picture && { picture, value: figurative(usage ? "zero" : "space", at) }),
      ...(usage && { usage }),
      ...(max && { occurs: { max } }),
      at,
    };
  });
}
