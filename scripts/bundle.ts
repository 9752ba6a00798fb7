// Builds the package's JavaScript. It is bundled because loading hundreds of modules one by one
// would take longer than converting a small program.
import { rmSync } from "node:fs";
import { buildSync } from "esbuild";

const entryPoints = [
  "index.ts",
  "core/runtime/index.ts",
  "corpus/index.ts",
  "cli/cobol2ts.ts",
  "cli/cobol-normalize.ts",
  "cli/cobol-verify.ts",
  // The modules of worker threads, where `openPool` looks for them.
  { in: "corpus/harness/case-tasks.ts", out: "workers/case-tasks" },
  { in: "cli/commands/convert-tasks.ts", out: "workers/convert-tasks" },
];

rmSync("dist", { recursive: true, force: true });
buildSync({
  entryPoints,
  outdir: "dist",
  outbase: ".",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
  sourcemap: true,
  logLevel: "warning",
});

// What the pages of a report load.
buildSync({
  entryPoints: ["cli/report/browser/report.ts", "cli/report/browser/report.css"],
  outdir: "dist/report",
  bundle: true,
  logLevel: "warning",
});
