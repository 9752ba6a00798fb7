// Routines on the job that runs the program: its console, its named values and its files.
// Each gives a condition value.
import { errorCode } from "../files/system/file-system.js";
import { pathOf } from "../files/naming.js";
import { fileTraitsOf } from "../files/traits.js";
import { pause } from "../pause.js";
import type { Program } from "../program.js";
import { conditions } from "./conditions.js";
import { give } from "./padded-text.js";
import { fieldArgument, textArgument, type Routine, type RoutineArgument } from "./routine.js";

export const putLine: Routine = (caller, line) => {
  caller.unit.host.console.write(`${textArgument(caller, line)}\n`);
  return conditions.normal;
};

export const getLine: Routine = (caller, result, prompt, length) => {
  const { console } = caller.unit.host;
  if (prompt !== undefined) console.write(textArgument(caller, prompt));
  caller.unit.prepareToWait();
  const line = console.readLine();
  if (line === undefined) return conditions.endOfFile;
  return give(caller, line, result, length) ? conditions.normal : conditions.inputCut;
};

/** The arguments as one line. Without any, a prompt asks for it. */
export const getArgumentLine: Routine = (caller, result, prompt, length) => {
  const line = caller.unit.host.args.join(" ");
  if (line === "" && prompt !== undefined) return getLine(caller, result, prompt, length);
  return give(caller, line, result, length) ? conditions.normal : conditions.inputCut;
};

/** A variable is found as it is written, or else in upper case. */
function lookUp(caller: Program, name: RoutineArgument): string | undefined {
  const { env } = caller.unit.host;
  const written = textArgument(caller, name).trimEnd();
  const key = [written, written.toUpperCase()].find((each) => Object.hasOwn(env, each));
  return key === undefined ? undefined : env[key];
}

export const getSymbol: Routine = (caller, name, result, length) => {
  const value = lookUp(caller, name);
  if (value === undefined) return conditions.noSuchSymbol;
  return give(caller, value, result, length) ? conditions.normal : conditions.resultCut;
};

export const setSymbol: Routine = (caller, name, value) => {
  const key = textArgument(caller, name).trimEnd().toUpperCase();
  caller.unit.host.env[key] = textArgument(caller, value);
  return conditions.normal;
};

export const getLogicalName: Routine = (caller, name, result, length) =>
  lookUp(caller, name) === undefined
    ? conditions.noSuchName
    : getSymbol(caller, name, result, length);

/** The value loses its trailing spaces, since it most often names a file. */
export const setLogicalName: Routine = (caller, name, value) => {
  const { env } = caller.unit.host;
  const key = textArgument(caller, name).trimEnd();
  const existed = Object.hasOwn(env, key);
  env[key] = textArgument(caller, value).trimEnd();
  return existed ? conditions.superseded : conditions.normal;
};

export const waitSeconds: Routine = (caller, seconds) => {
  pause(caller, typeof seconds === "number" ? seconds : fieldArgument(caller, seconds).value);
  return conditions.normal;
};

/** Unlike OPEN, these add no file type of their own. */
function pathFor(caller: Program, name: RoutineArgument, defaultName: string): string {
  const traits = fileTraitsOf(caller.machine.traits);
  return pathOf(textArgument(caller, name).trim(), { defaultName }, traits, caller.unit.host);
}

function onFiles(change: () => void): number {
  try {
    change();
    return conditions.normal;
  } catch (thrown) {
    const code = errorCode(thrown);
    if (code === undefined) throw thrown;
    return code === "ENOENT" ? conditions.fileNotFound : conditions.noPrivilege;
  }
}

/** In the file's own name, `*` stands for any characters and `%` for one. */
export const deleteNamedFiles: Routine = (caller, name) => {
  const { files } = caller.unit.host;
  const path = pathFor(caller, name, ".");
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const pattern = path
    .slice(folder.length)
    .replace(/[^\w*%]/g, "\\$&")
    .replaceAll("*", ".*")
    .replaceAll("%", ".");
  const wanted = new RegExp(`^${pattern}$`, /[*%]/.test(path) ? "i" : "");
  const found = files
    .list(folder.replace(/(?<=.)\/$/, "") || ".")
    .filter((each) => wanted.test(each));
  if (found.length === 0) return conditions.fileNotFound;
  return onFiles(() => found.forEach((each) => files.remove(folder + each)));
};

/** What the new name leaves out comes from the old one. */
export const renameNamedFile: Routine = (caller, oldName, newName) => {
  const from = pathFor(caller, oldName, ".");
  const to = pathFor(caller, newName, /\.[^/]*$/.test(from) ? from : `${from}.`);
  return onFiles(() => caller.unit.host.files.rename(from, to));
};
