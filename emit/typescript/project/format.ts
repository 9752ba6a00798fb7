import { createHash } from "node:crypto";
import { posix } from "node:path";
import type { Options } from "prettier";
import type { Diagnostic } from "../../../core/diagnostics/diagnostic.js";
import { internalError } from "../../../core/diagnostics/internal.js";
import type { PrintedModule } from "../index.js";
import { leftUnformatted } from "./messages.js";
import { abridge } from "./settled.js";
import { encodeSourceMap, realign } from "./source-map.js";

/** A file of a result. Its path is relative to the output folder, with `/` between its parts. */
export interface OutputFile {
  path: string;
  text: string;
}

export type Style = Options;

export interface FormatOptions {
  /** Prettier's options, or `false` to leave the code unformatted. */
  prettier?: Style | false;
  /** The way from the project's folder to where the names of the sources start. */
  sourceRoot?: string;
}

export const defaultStyle: Style = { printWidth: 100 };

export function isDefaultStyle(style: Style): boolean {
  return JSON.stringify(style) === JSON.stringify(defaultStyle);
}

export interface Formatted {
  files: OutputFile[];
  diagnostics: Diagnostic[];
}

/** The modules of one source file. If Prettier fails on them, they are left unformatted. */
export async function formatModules(
  { file, modules }: { file: string; modules: PrintedModule[] },
  options: FormatOptions,
): Promise<Formatted> {
  const formatAll = async (how: FormatOptions): Promise<OutputFile[]> =>
    (await Promise.all(modules.map((module) => formatModule(module, how)))).flat();
  try {
    return { files: await formatAll(options), diagnostics: [] };
  } catch (thrown) {
    const files = await formatAll({ ...options, prettier: false });
    const isTooDeep = thrown instanceof RangeError;
    const start = { file, line: 1, column: 1 };
    return {
      files,
      diagnostics: [isTooDeep ? leftUnformatted(start) : internalError(file, thrown)],
    };
  }
}

/** A module's TypeScript file, and the map from it to the COBOL. */
export async function formatModule(
  module: PrintedModule,
  options: FormatOptions,
): Promise<OutputFile[]> {
  const path = `${module.path}.ts`;
  if (module.mappings.length === 0) return [await formatFile({ path, text: module.code }, options)];

  const code = await formatPrinted({ path, text: module.code }, options);
  const lineEnd = code.endsWith("\r\n") ? "\r\n" : "\n";
  const text = `${code}//# sourceMappingURL=${posix.basename(path)}.map${lineEnd}`;
  const root = posix.join(posix.relative(posix.dirname(path), "."), options.sourceRoot ?? ".");
  const { version, sources, names, mappings } = encodeSourceMap(
    realign(module.mappings, module.code, code),
    code,
    (file) => (/^(\/|[a-z]:)/i.test(file) ? file : posix.join(root, file)).replaceAll("\\", "/"),
  );
  // Once the TypeScript has been edited the map is wrong, and the hash lets its readers tell.
  const hash = createHash("sha256").update(text.replaceAll("\r", "")).digest("hex");
  const map = { version, file: posix.basename(path), sources, names, mappings, x_sha256: hash };
  return [
    { path, text },
    { path: `${path}.map`, text: `${JSON.stringify(map)}\n` },
  ];
}

/** The same as `formatFile`, and much quicker, for code that our printer has laid out. */
export async function formatPrinted(file: OutputFile, options: FormatOptions): Promise<string> {
  const { prettier = defaultStyle } = options;
  if (!prettier || !isDefaultStyle(prettier)) return (await formatFile(file, options)).text;
  const abridged = abridge(file.text);
  if (!abridged) return file.text;
  return abridged.restore((await formatFile({ ...file, text: abridged.text }, options)).text);
}

/** Formats code and JSON, and leaves other files as they are. */
export async function formatFile(file: OutputFile, options: FormatOptions): Promise<OutputFile> {
  const parser = parserFor(file.path);
  if (options.prettier === false || parser === undefined) return file;
  const format = await loadPrettier();
  const style = options.prettier ?? defaultStyle;
  return { ...file, text: await format(file.text, { ...style, parser }) };
}

export async function loadPrettier(): Promise<(text: string, style: Style) => Promise<string>> {
  const [{ format }, babel, estree] = await Promise.all([
    import("prettier/standalone"),
    import("prettier/plugins/babel"),
    import("prettier/plugins/estree"),
  ]);
  return (text, style) => format(text, { ...style, plugins: [babel, estree.default] });
}

function parserFor(path: string): string | undefined {
  if (path === "package.json") return "json-stringify";
  if (path.endsWith(".json")) return "json";
  // Prettier's faster parser for TypeScript.
  return /\.[jt]s$/.test(path) ? "babel-ts" : undefined;
}
