#!/usr/bin/env node
import { existsSync } from "node:fs";
import { Option } from "commander";
import { newCommand, positiveInteger, runCommand, withSourceOptions } from "./command.js";
import type { ConvertFlags } from "./commands/convert.js";
import { addDataCommand } from "./commands/data-command.js";
import type { RunFlags } from "./commands/run.js";

// What follows `--` in a run belongs to the COBOL program.
const args = process.argv.slice(2);
const split = args[0] === "run" && args.includes("--") ? args.indexOf("--") : args.length;

// Each action loads its own code, so that none pays for the start-up of another.
const command = withSourceOptions(newCommand("cobol2ts", "Converts COBOL to a TypeScript project."))
  .usage("[options] <path...>\n       cobol2ts <command> [options] ...")
  .argument("<path...>", "source files, or folders of them")
  .option("-o, --out <dir>", "the folder of the project", "out")
  .option("--force", "overwrite files that were edited or not generated")
  .addOption(
    new Option("--runtime <from>", "copy it into the project, or import it from the package")
      .choices(["copy", "package"])
      .default("copy"),
  )
  .option("--report", "also write an HTML report, report/index.html in that folder")
  .option("--json", "print the programs and the messages as JSON")
  .option("-j, --jobs <count>", "worker threads (default: up to one a core)", positiveInteger)
  .option("--no-prettier", "leave the code unformatted, which is faster")
  .action(async (paths: string[], flags: ConvertFlags) => {
    // Commands that users expect, and that are no commands here.
    if (paths[0] === "help" && !existsSync("help")) command.help();
    if (paths[0] === "convert" && paths.length > 1 && !existsSync("convert")) paths.shift();
    await (await import("./commands/convert.js")).convertCommand(paths, flags);
  });

withSourceOptions(command.command("run"))
  .description("Converts in memory and runs, in the current folder.")
  .usage("[options] <path...> [-- <arg...>]")
  .argument("<path...>", "source files, or folders of them")
  .option("--main <name>", "the program to run (default: the one that no other calls)")
  .action(async (paths: string[], flags: RunFlags) => {
    await (await import("./commands/run.js")).runProgram(paths, flags, args.slice(split + 1));
  });

addDataCommand(command);

await runCommand(command, args.slice(0, split));
