// Node's modules that every run needs. An `import` of `node:fs` also loads its streams and
// promises, which adds a tenth to the start-up of a small program.
import { createRequire } from "node:module";

export const load: NodeJS.Require = createRequire(import.meta.url);

export const fs: typeof import("node:fs") = load("node:fs");
