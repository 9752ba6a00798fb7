#!/usr/bin/env node
import { Option } from "commander";
import { standards } from "../emit/cobol/standard.js";
import { newCommand, runCommand, withSourceOptions } from "./command.js";
import type { NormalizeFlags } from "./commands/normalize.js";

const about = "Rewrites COBOL of any dialect as standard COBOL that behaves the same.";

const command = withSourceOptions(newCommand("cobol-normalize", about))
  .argument("<path...>", "source files, or folders of them; - reads standard input")
  .option("-o, --out <dir>", "the folder of the normalized files (default: out)")
  .addOption(
    new Option("--std <edition>", "the standard to write").choices(standards).default("85"),
  )
  .option("--free", "write free format (needs --std 2014)")
  .option("--check", "write nothing, and exit with 1 if a file would change")
  .option("--diff", "write nothing, and print the changes as a unified diff")
  .option("--force", "overwrite files that were edited or not generated")
  .action(async (paths: string[], flags: NormalizeFlags) => {
    await (await import("./commands/normalize.js")).normalizeCommand(paths, flags);
  });

await runCommand(command);
