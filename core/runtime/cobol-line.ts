import { SourceMap } from "node:module";
import { basename, dirname, relative, resolve } from "node:path";
import { builtin, fs } from "./node-modules.js";

/** A place in a file. Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

const located = new WeakSet<Error>();

/**
 * Puts `file:line: ` of the COBOL statement that failed before an error's message. All the work is
 * done here, from the error's stack and the source maps, so a run without errors pays nothing.
 */
export function addCobolLine(
  error: unknown,
  cobolPlace: (frame: Place) => Place | undefined = throughSourceMaps,
): void {
  if (!(error instanceof Error) || located.has(error)) return;
  const { message, stack = "" } = error;
  for (const [, file, line, column] of stack.matchAll(/^ +at (?:.*? \()?(.+):(\d+):(\d+)\)?$/gm)) {
    const place = cobolPlace({ file, line: Number(line), column: Number(column) });
    if (place === undefined) continue;
    located.add(error);
    error.message = `${place.file}:${place.line}: ${message}`;
    error.stack = stack.replace(message, () => error.message);
    return;
  }
}

/** Follows the maps beside the files, from JavaScript to TypeScript to COBOL. */
function throughSourceMaps(frame: Place): Place | undefined {
  // Node's own code and code that was compiled at run time have no file.
  if (!/^(file:|\/|[a-z]:\\)/i.test(frame.file)) return undefined;
  let place: Place | undefined = { ...frame, file: pathOf(frame.file) };
  for (let steps = 0; place && isScript(place.file); steps++) {
    const origin: Place | undefined = steps < 4 ? originOf(place) : undefined;
    if (origin === place) break;
    place = origin;
  }
  if (place === undefined) return undefined;
  // A project that was moved away from its COBOL still knows the file's name.
  const file = fs.existsSync(place.file) ? relative(".", place.file) : basename(place.file);
  return { ...place, file };
}

/** A module that was edited no longer fits its map, and is its own origin. */
function originOf(place: Place): Place | undefined {
  const { file, line, column } = place;
  try {
    const map = JSON.parse(fs.readFileSync(`${file}.map`, "utf8"));
    const pathOfSource = (source: string): string => resolve(dirname(file), pathOf(source));
    const leadsOn = (path: string): boolean => !isScript(path) || fs.existsSync(`${path}.map`);
    // Decoding is the slow part, and the large map of the runtime itself never needs it.
    if (!map.sources.map(pathOfSource).some(leadsOn)) return undefined;
    if (map.x_sha256 !== undefined && map.x_sha256 !== hashOf(file)) return place;
    const entry = new SourceMap(map).findEntry(line - 1, column - 1);
    if (!("originalSource" in entry) || entry.originalSource === undefined) return undefined;
    return {
      file: pathOfSource(entry.originalSource),
      line: entry.originalLine + 1,
      column: entry.originalColumn + 1,
    };
  } catch {
    // Without a usable map the error is still reported, only without its line.
    return undefined;
  }
}

function isScript(path: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(path);
}

function pathOf(location: string): string {
  return location.startsWith("file:") ? builtin("url").fileURLToPath(location) : location;
}

function hashOf(file: string): string {
  const text = fs.readFileSync(file, "utf8").replaceAll("\r", "");
  return builtin("crypto").createHash("sha256").update(text).digest("hex");
}
