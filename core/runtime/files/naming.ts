import type { Host } from "../host.js";
import type { FileOptions } from "./options.js";
import type { FileTraits } from "./traits.js";

type Env = Host["env"];

/** Where a file is, from the name that the program gives it. Empty if it has no name. */
export function pathOf(
  written: string,
  options: FileOptions,
  traits: FileTraits,
  host: Pick<Host, "env" | "files">,
): string {
  const { logicalName, defaultName = "" } = options;
  const name = written.replace(/[ \0]+$/, "") || defaultName;
  const console = (key: string): string | undefined =>
    Object.hasOwn(traits.consoleNames, key) ? traits.consoleNames[key] : undefined;
  const chosen =
    setting(host.env, "DD_", name) ??
    setting(host.env, "dd_", name) ??
    (logicalName && (variable(host.env, logicalName) ?? console(logicalName)));
  if (chosen) return chosen;

  const path = console(name) ?? translations[traits.names](name, host.env, defaultName);
  const folder = host.env.COB_FILE_PATH;
  const placed = console(path) ?? (folder && /^[^/]/.test(path) ? `${folder}/${path}` : path);
  return ignoreCase.includes(traits.names) ? inAnyCase(placed, host) : placed;
}

/** A variable about one file. Shells allow only letters, digits and `_` in its name. */
export function setting(env: Env, prefix: string, name: string): string | undefined {
  return variable(env, prefix + name) ?? variable(env, prefix + name.replace(/\W/g, "_"));
}

function variable(env: Env, name: string): string | undefined {
  return (Object.hasOwn(env, name) && env[name]) || undefined;
}

const ignoreCase: FileTraits["names"][] = ["dollar-path", "name-type", "device-directory"];

type Translation = (name: string, env: Env, defaultName: string) => string;

const translations: Record<FileTraits["names"], Translation> = {
  path: (name, env) => variable(env, name) ?? name,
  title: (name) => name.replace(/\.( .*)?$/, "").trim(),
  "dollar-path": (name, env) =>
    name
      .replace(/^"(.*)"$/, "$1")
      .split(/[\\/]/)
      .map((part, index) => {
        const dollar = part.startsWith("$");
        if (!dollar && index > 0) return part;
        const word = dollar ? part.slice(1) : part;
        return variable(env, `dd_${word}`) ?? (dollar ? variable(env, word) : undefined) ?? part;
      })
      .join("/"),
  "angle-path": (name) =>
    name
      .replace(/^vfile_ +(\S+).*/, "$1")
      .replace(/^<+/, (ups) => "../".repeat(ups.length))
      .replaceAll(">", "/"),
  "name-type": (name) => name.replace(/^\(.*?\)|["']/g, "").replace(":", "."),
  "device-directory": deviceAndDirectory,
};

/** A bare name or a device is first tried as a logical name, again and again. */
function deviceAndDirectory(name: string, env: Env, defaultName: string): string {
  let spec = name;
  let isWholePath = true;
  for (let depth = 0; depth < 10; depth++) {
    const [, word, rest = ""] = /^([\w$-]+)(?::(.*))?$/.exec(spec) ?? [];
    const meaning = word && (variable(env, word) ?? variable(env, word.toUpperCase()));
    if (!meaning) break;
    isWholePath &&= rest === "";
    spec = meaning + (meaning.includes("/") && rest ? "/" : "") + rest;
  }
  const stream = /^(SYS\$(?:INPUT|OUTPUT|ERROR|COMMAND)):?$/i.exec(spec);
  if (stream) return stream[1].toUpperCase();
  if (spec === "" || (isWholePath && spec.includes("/") && !spec.includes("["))) return spec;

  const [own, fallback] = [partsOf(spec), partsOf(defaultName)];
  const type = own.type ?? fallback.type ?? ".DAT";
  return (own.folder || fallback.folder) + (own.name || fallback.name) + type.replace(/\.$/, "");
}

function partsOf(spec: string): { folder: string; name: string; type: string | undefined } {
  const form = /^(?:[\w$]+:+)*(.*\/)?(?:[[<](.*)[\]>])?([^.;]*)(\.[^;]*)?/;
  const [, root = "", directory = "", name = "", type] = form.exec(spec) ?? [];
  const folders = directory.split(".").filter((part) => part !== "" && part !== "000000");
  const folder = root + folders.map((part) => `${part === "-" ? ".." : part}/`).join("");
  return { folder, name, type };
}

/** The old system did not tell cases apart, so neither did the program's author. */
function inAnyCase(path: string, { files }: Pick<Host, "files">): string {
  if (files.exists(path)) return path;
  const parts: string[] = [];
  for (const part of path.split("/")) {
    const names = files.list(parts.length === 0 ? "." : parts.join("/") || "/");
    const alike = names.find((name) => name.toLowerCase() === part.toLowerCase());
    parts.push(names.includes(part) ? part : (alike ?? part));
  }
  return parts.join("/");
}
