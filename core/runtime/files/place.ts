import { charsetNamed } from "../data/text/charsets.js";
import type { RunUnit } from "../run-unit.js";
import type { Access, FileSystem, Lock, OpenFile } from "./system/file-system.js";
import type { OpenMode, SharingOptions } from "./options.js";
import { FileFailure } from "./status.js";

export type Sharing = NonNullable<SharingOptions["sharing"]>;

/** A file as one OPEN finds it. */
export interface Place {
  /** The path that the program asked for. */
  name: string;
  /** The same, except that a private file has a hidden name. */
  path: string;
  mode: OpenMode;
  access: Access;
  sharing: Sharing;
}

export function isConsole(path: string): boolean {
  return path === "/dev/stdin" || path === "/dev/stdout" || path === "/dev/stderr";
}

/** The name of a work file in the same folder, from which it can be renamed in one step. */
export function hiddenBeside(path: string, mark: string): string {
  return path.replace(/[^/]*$/, (name) => `.${name}.${mark}`);
}

export function folderOf(path: string): string {
  return path.replace(/[^/]*$/, "") || ".";
}

/** LMDB keeps a table of readers beside an indexed file. */
export function removeFile(files: FileSystem, path: string): void {
  for (const name of [path, `${path}-lock`]) if (files.exists(name)) files.remove(name);
}

const sharings: Sharing[] = ["none", "readers", "all"];

/** Two users get along if each lets in what the other does. */
export function claimFile(
  files: FileSystem,
  place: Omit<Place, "access" | "name">,
  owner: string,
): Lock {
  const admits = (sharing: Sharing, writer: boolean): boolean =>
    sharing === "all" || (sharing === "readers" && !writer);
  const way = (sharing: Sharing, writer: boolean): string => (writer ? "w" : "r") + sharing;
  const writes = place.mode !== "input";
  const excludes = sharings.flatMap((sharing) =>
    [false, true]
      .filter((writer) => !admits(place.sharing, writer) || !admits(sharing, writes))
      .map((writer) => way(sharing, writer)),
  );
  const as = way(place.sharing, writes);
  const lock = files.lock(place.path, { owner, part: "file", as, excludes });
  if (!lock) throw new FileFailure("61");
  return lock;
}

/** Before it waits for a pipe or the console, the run saves all that it has written. */
export function openBytes(unit: RunUnit, { path, access }: Place, codePage?: string): OpenFile {
  const file = isConsole(path)
    ? consoleFile(unit, path, codePage)
    : unit.host.files.open(path, access);
  if (file.seekable) return file;
  return {
    seekable: false,
    read(...part) {
      unit.prepareToWait();
      return file.read(...part);
    },
    write: (...part) => file.write(...part),
    size: () => 0,
    truncate: () => {},
    sync: () => {},
    close: () => file.close(),
  };
}

function consoleFile({ host }: RunUnit, path: string, codePage?: string): OpenFile {
  const charset = charsetNamed("ascii", 8, codePage);
  const byteOf = (character: string): number => charset.encode(character.charCodeAt(0));
  const characterOf = (byte: number): string => String.fromCharCode(charset.toChar[byte]);
  let unread: Uint8Array = new Uint8Array(0);
  return {
    seekable: false,
    read(into, offset, length) {
      const line = unread.length === 0 ? host.console.readLine() : undefined;
      if (line !== undefined) unread = Uint8Array.from(`${line}\n`, byteOf);
      const part = unread.subarray(0, length);
      into.set(part, offset);
      unread = unread.subarray(part.length);
      return part.length;
    },
    write(from, offset, length) {
      const text = Array.from(from.subarray(offset, offset + length), characterOf).join("");
      if (path === "/dev/stderr") host.console.writeError(text);
      else host.console.write(text);
    },
    size: () => 0,
    truncate: () => {},
    sync: () => {},
    close: () => {},
  };
}
