import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { isEncoding, sourceFormats } from "../core/source/index.js";
import type { CompilerOptions, SourceFormat } from "../core/source/index.js";
import { InputError, UsageError } from "../corpus/errors.js";
import { dialectNames } from "../dialects/index.js";

export const version = "0.1.0";

/** The options that say how sources are read. Each outranks the configuration file. */
export interface SourceFlags {
  dialect?: string;
  format?: SourceFormat;
  encoding?: string;
  copyDir?: string[];
  option?: CompilerOptions;
  config?: string;
}

export function newCommand(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .hook("preSubcommand", refuseEarlyOptions)
    .exitOverride();
}

/** They would be taken for options of the main command, and do nothing. */
function refuseEarlyOptions(main: Command, subcommand: Command): void {
  const early = main.options.find(
    (each) => main.getOptionValueSource(each.attributeName()) === "cli",
  );
  if (early) throw new UsageError(`${early.long} must come after "${subcommand.name()}"`);
}

function pointToHelp(command: Command, name = command.name()): void {
  command.showHelpAfterError(`(${name} --help lists the options)`);
  for (const each of command.commands) pointToHelp(each, `${name} ${each.name()}`);
}

export function withSourceOptions(command: Command): Command {
  const choice = (flags: string, help: string, choices: readonly string[]): Option =>
    new Option(flags, `${help}; detected if not given`).choices(choices).argParser((text) => {
      if (choices.includes(text.toLowerCase())) return text.toLowerCase();
      throw new InvalidArgumentError(`It must be one of ${choices.join(", ")}.`);
    });
  return command
    .addOption(choice("-d, --dialect <name>", "the dialect of the sources", dialectNames))
    .addOption(choice("--format <name>", "the layout of their lines", sourceFormats))
    .option("--encoding <name>", "their character encoding; detected if not given", knownEncoding)
    .option("-I, --copy-dir <dir>", "a folder of copybooks (repeatable)", appended)
    .option("-O, --option <name[=value]>", "an option of the old compiler (repeatable)", withOption)
    .option("--config <file>", "the configuration (default: the nearest cobol2ts.config.json)");
}

export function appended(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function positiveNumber(text: string): number {
  if (!(Number(text) > 0 && Number.isFinite(Number(text)))) {
    throw new InvalidArgumentError("It must be a number above 0.");
  }
  return Number(text);
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be 1, 2, 3 or more.");
  return Number(text);
}

export function knownEncoding(name: string): string {
  if (isEncoding(name)) return name;
  throw new InvalidArgumentError("It must be an encoding such as utf-8, latin1, cp437 or cp037.");
}

/** `NAME`, `NAME=false`, `NAME=12` or `NAME=text`. */
function withOption(setting: string, earlier: CompilerOptions = {}): CompilerOptions {
  const match = /^([^=\s]+)(?:=(.*))?$/s.exec(setting);
  if (match === null) throw new InvalidArgumentError("It must be NAME or NAME=VALUE.");
  const [, name, text = "true"] = match;
  const value = /^(true|false|0|[1-9]\d*)$/.test(text) ? JSON.parse(text) : text;
  return { ...earlier, [name.toUpperCase()]: value };
}

/** Exits with 1 for an input that cannot be used and 2 for wrong usage. An action sets the rest. */
export async function runCommand(command: Command, args = process.argv.slice(2)): Promise<void> {
  // A reader that stops early, as `head` does, is no error.
  process.stdout.on("error", () => process.exit());
  pointToHelp(command);
  try {
    await command.parseAsync(args, { from: "user" });
  } catch (thrown) {
    if (thrown instanceof CommanderError) {
      process.exitCode = thrown.exitCode === 0 ? 0 : 2;
    } else if (thrown instanceof UsageError) {
      console.error(`error: ${thrown.message}`);
      process.exitCode = 2;
    } else if (thrown instanceof InputError) {
      console.error(thrown.message);
      process.exitCode = 1;
    } else if (thrown instanceof Error && "syscall" in thrown) {
      console.error(`error: ${thrown.message}`);
      process.exitCode = 1;
    } else {
      throw thrown;
    }
  }
}
