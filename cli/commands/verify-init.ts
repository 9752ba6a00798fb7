import { fileVariables } from "../../core/runtime/command-line.js";
import { UsageError } from "../../corpus/errors.js";
import { expectsSomething, makeCase, type Capture } from "../../corpus/harness/init.js";
import type { SourceFlags } from "../command.js";
import { planSources } from "../planning/plan.js";
import { counted, Reporter } from "../output/reporter.js";

export interface InitFlags
  extends
    SourceFlags,
    Pick<Capture, "input" | "expected" | "stdin" | "stdout" | "clock" | "about" | "exitCode"> {
  step?: string[];
  env?: string[];
  arg?: string[];
  ignoreLines?: string[];
}

export async function initCommand(
  folder: string,
  paths: string[],
  flags: InitFlags,
): Promise<void> {
  const { sources, notes } = await planSources(paths, flags);
  new Reporter(sources).add(notes);
  const variables = [
    ...sources.flatMap(({ files }) => Object.entries(fileVariables(files))),
    ...(flags.env ?? []).map(nameAndValue),
  ];
  const capture: Capture = {
    ...flags,
    steps: flags.step,
    args: flags.arg,
    env: Object.fromEntries(variables.map(([name, value = ""]) => [name, value])),
  };
  const copied = await makeCase(folder, sources, capture);
  console.log(`Made ${folder} from ${counted(copied.length, "file")}.`);
  console.log(
    expectsSomething(capture)
      ? `Run it with: cobol-verify ${folder}`
      : `It expects nothing yet. Record its results with: cobol-verify --update ${folder}`,
  );
}

function nameAndValue(setting: string): string[] {
  const match = /^([^=]+)=(.*)$/s.exec(setting);
  if (match === null) throw new UsageError(`--env ${setting} is not NAME=VALUE`);
  return match.slice(1);
}
