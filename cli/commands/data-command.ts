// The options of `cobol2ts data`. What it does is in data.ts, which is loaded only when needed.
import { InvalidArgumentError, Option } from "commander";
import type { Command } from "commander";
import { appended, knownEncoding, withSourceOptions } from "../command.js";

const actions = (): Promise<typeof import("./data.js")> => import("./data.js");

export function addDataCommand(parent: Command): void {
  const data = parent
    .command("data")
    .description("Reads and writes data files by their record layout.");

  withLayout(data.command("layout"))
    .description("Lists the fields of a layout, with their places.")
    .action(async (flags) => (await actions()).showLayout(flags));

  withCsvOptions(withRules(withLayout(data.command("export"))))
    .description("Writes a data file as JSON Lines or CSV.")
    .argument("<file>", "the data file")
    .addOption(textFormat("--to <format>", "default: csv for an output named *.csv, else jsonl"))
    .option("--values-only", "leave out $bytes and $length, which make the way back exact")
    .option("-o, --out <file>", "the text file (default: standard output)")
    .option("--force", "overwrite it if it exists")
    .action(async (path, flags) => (await actions()).exportData(path, flags));

  withOutput(withCsvOptions(withLayout(data.command("import"))))
    .description("Makes a data file from JSON Lines or CSV.")
    .argument("<text>", "the text file, or - for standard input")
    .addOption(textFormat("--from <format>", "told by the first line if not given"))
    .option("--skip <name>", "a column or key that is not in the layout (repeatable)", appended)
    .option("--text-encoding <name>", "its encoding, if not UTF-8 or UTF-16", knownEncoding)
    .action(async (path, flags) => (await actions()).importData(path, flags));

  withOutput(withRules(withLayout(data.command("rewrite"))))
    .description("Rewrites a data file for the program that cobol-normalize wrote.")
    .argument("<file>", "the data file")
    .requiredOption("--into <source>", "the normalized program or copybook")
    .addOption(storageForm("--into-form <form>", "how the new file holds its records"))
    .action(async (path, flags) => (await actions()).rewriteData(path, flags));
}

function withLayout(command: Command): Command {
  command
    .requiredOption("-l, --layout <source>", "the program or copybook that describes the records")
    .option("--file <name>", "which of the program's files")
    .option("--record <name>", "which level 01 (repeatable)", appended)
    .addOption(storageForm("--form <form>", "how the file holds its records"))
    .option(
      "--code-page <name>",
      "the code page of its text, such as cp037 or cp850",
      knownEncoding,
    );
  return withSourceOptions(command);
}

function withRules(command: Command): Command {
  const help = 'which REDEFINES or record to go by: "NAME" or "NAME when FIELD=A,B" (repeatable)';
  return command.option("--use <rule>", help, appended);
}

function withOutput(command: Command): Command {
  return command
    .requiredOption("-o, --out <file>", "the new data file")
    .option("--force", "overwrite it if it exists");
}

function withCsvOptions(command: Command): Command {
  return command
    .option("--delimiter <character>", "between the cells of CSV; `tab` for a tab", delimiter)
    .option("--decimal-comma", "numbers in CSV have a comma for the point");
}

function textFormat(flags: string, help: string): Option {
  return new Option(flags, help).choices(["jsonl", "csv"]);
}

function storageForm(flags: string, help: string): Option {
  const option = new Option(flags, `${help} (default: as the program says, or fixed)`);
  return option.choices(["fixed", "variable", "lines", "relative"]);
}

function delimiter(text: string): string {
  if (text === "tab" || text === "\\t") return "\t";
  if (/^[^\w" .\r\n-]$/.test(text)) return text;
  throw new InvalidArgumentError("It must be one character such as , ; or |.");
}
