#!/usr/bin/env node
import { InvalidArgumentError } from "commander";
import { wayNames } from "../corpus/harness/results.js";
import type { WayName } from "../corpus/harness/results.js";
import { appended, newCommand, positiveInteger, positiveNumber } from "./command.js";
import { runCommand, withSourceOptions } from "./command.js";
import type { InitFlags } from "./commands/verify-init.js";
import type { VerifyFlags } from "./commands/verify.js";

function wayList(text: string): WayName[] {
  const names = text.split(",");
  const ways = wayNames.filter((way) => names.includes(way));
  if (ways.length === new Set(names).size) return ways;
  throw new InvalidArgumentError(`The ways are ${wayNames.join(", ")}.`);
}

function exitStatus(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 256) return Number(text);
  throw new InvalidArgumentError("It must be a number from 0 to 255.");
}

const command = newCommand("cobol-verify", "Runs cases up to three ways, and compares the results.")
  .usage("[options] <path...>\n       cobol-verify init [options] <case> <source...>")
  .argument("<path...>", "cases, or folders of them")
  .option("--ways <list>", `some of ${wayNames.join(",")} (default: all)`, wayList)
  .option("--filter <pattern>", "only the cases whose path matches this regular expression")
  .option("--coverage", "list the paragraphs and branches that no case reached")
  .option("--update", "record what the TypeScript does as the expected results")
  .option("--clock <time>", "fix the clock, as 1984-03-31T17:30:00, where a case does not")
  .option("--timeout <seconds>", "the time allowed for each step (default: 60)", positiveNumber)
  .option("-j, --jobs <count>", "cases to run at once (default: one a core)", positiveInteger)
  .option("--limits <file>", "known limits of GnuCOBOL, for cases that cannot be edited")
  .option("--keep <dir>", "leave what each way built and wrote in this folder")
  .option("--json", "print the results as JSON")
  .option("--junit <file>", "also write the results as JUnit XML")
  .option("-q, --quiet", "do not list the cases that pass")
  .option("--max-lines <count>", "lines to show of each difference", positiveInteger, 40)
  .action(async (paths: string[], flags: VerifyFlags) => {
    await (await import("./commands/verify.js")).verifyCommand(paths, flags);
  });

withSourceOptions(command.command("init"))
  .description("Makes a case from sources and from files captured on the old machine.")
  .argument("<case>", "the folder to make")
  .argument("<source...>", "source files, or folders of them")
  .option("--input <path>", "a file that the run reads, or a folder of them (repeatable)", appended)
  .option("--expected <path>", "a file that it must write, or a folder (repeatable)", appended)
  .option("--stdin <file>", "its standard input")
  .option("--stdout <file>", "what it must print")
  .option("--exit-code <status>", "the status that it must end with (default: 0)", exitStatus)
  .option("--step <program>", "a program to run, in order (repeatable)", appended)
  .option("--clock <time>", "when the old run took place, as 1984-03-31T17:30:00")
  .option("--env <name=value>", "an environment variable of the run (repeatable)", appended)
  .option("--arg <text>", "an argument of the run (repeatable)", appended)
  .option("--ignore-lines <pattern>", "lines that do not count (repeatable)", appended)
  .option("--about <text>", "what the case shows")
  .action(async (folder: string, paths: string[], flags: InitFlags) => {
    await (await import("./commands/verify-init.js")).initCommand(folder, paths, flags);
  });

await runCommand(command);
