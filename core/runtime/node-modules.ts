// Modules are loaded on first use, and without `import`: that of `node:fs` also loads its streams
// and promises, which slows the start of a small program.
import { createRequire } from "node:module";

interface Builtins {
  buffer: typeof import("node:buffer");
  crypto: typeof import("node:crypto");
  fs: typeof import("node:fs");
  os: typeof import("node:os");
  url: typeof import("node:url");
}

export function load<Module>(name: string): Module {
  return createRequire(import.meta.url)(name);
}

export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  // Node has the quicker way from version 20.16.
  const quickly = process.getBuiltinModule?.(name) as Builtins[Name] | undefined;
  return quickly ?? load(`node:${name}`);
}

export const fs = builtin("fs");
