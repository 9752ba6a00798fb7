import type * as Ast from "../ast/index.js";
import type { Scope } from "./scope.js";

export interface ScreenModel {
  kind: "screen";
  entry: Ast.ScreenEntry;
  /** The level 01 that holds the entry, and from which its place on the screen is counted. */
  root: Ast.ScreenEntry;
}

export function declareScreen(root: Ast.ScreenEntry, scope: Scope): void {
  const declare = (entry: Ast.ScreenEntry, qualifiers: string[]): void => {
    const { name, at, children = [] } = entry;
    const meaning: ScreenModel = { kind: "screen", entry, root };
    if (name) scope.define(name, { meaning, qualifiers, global: false, at });
    for (const child of children) declare(child, name ? [name, ...qualifiers] : qualifiers);
  };
  declare(root, []);
}
