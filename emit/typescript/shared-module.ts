import { createHash } from "node:crypto";
import { print, type PrintedModule } from "./print.js";
import type { Module } from "./tree.js";

/** Names a module by its code, so that all source files that give the same one share it. */
export function printShared(module: Module): PrintedModule {
  const printed = print(module);
  const hash = createHash("sha256").update(printed.code).digest("hex").slice(0, 12);
  return { ...printed, path: `${module.path}~${hash}`, shared: true };
}
