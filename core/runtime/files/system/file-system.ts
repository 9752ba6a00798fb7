/**
 * Where a run keeps its files. Every method is synchronous, and fails by throwing an error whose
 * `code` is the POSIX name of the cause, such as `ENOENT`, `EACCES` or `ENOSPC`.
 */
export interface FileSystem {
  open(name: string, access: Access): OpenFile;
  exists(name: string): boolean;
  remove(name: string): void;
  rename(from: string, to: string): void;
  /** The names in a folder. One that does not exist has none. */
  list(folder: string): string[];
  /** Also makes the folders above it. */
  makeFolder(folder: string): void;
  /** Only an empty one. */
  removeFolder?(folder: string): void;
  /** `undefined` if there is nothing of this name. */
  details?(name: string): { size: number; changed: Date; isFolder: boolean } | undefined;
  /** An empty work file without a name, which is gone once it is closed. */
  temporary(): OpenFile;
  /** Claims a file or a part of it against other users. Gives `undefined` if one is in the way. */
  lock(name: string, claim: Claim): Lock | undefined;
  /** The path for LMDB to open. Without one, an indexed file is held in memory while it is open. */
  diskPath?(name: string): string;
}

/** `create` makes the file or empties it; `update` reads and writes one that exists. */
export type Access = "read" | "update" | "create";

export interface OpenFile {
  /** False for a pipe or a terminal, where positions mean nothing. */
  readonly seekable: boolean;
  /** Gives the number of bytes read, which is 0 only at the end. */
  read(into: Uint8Array, offset: number, length: number, position: number): number;
  write(from: Uint8Array, offset: number, length: number, position: number): void;
  size(): number;
  truncate(size: number): void;
  /** Returns once all that was written would survive a power cut. */
  sync(): void;
  close(): void;
}

export interface Claim {
  /** In letters and digits. The claims of one owner are never in each other's way. */
  owner: string;
  /** What is claimed, in letters and digits: the file as a whole, or one record. */
  part: string;
  /** How this user takes it, in letters. */
  as: string;
  /** The ways of taking it that no other user may hold at the same time. */
  excludes: readonly string[];
}

export interface Lock {
  release(): void;
}

/** The POSIX name of what went wrong, or `undefined` if the error is not a file system's. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string"
    ? error.code.match(/^E[A-Z0-9]+$/)?.[0]
    : undefined;
}

export function systemError(code: string, message: string): Error {
  return Object.assign(new Error(`${code}: ${message}`), { code });
}

/** Letters and digits that no other owner of a claim or a work file has. */
export function uniqueId(): string {
  return Math.random().toString(36).slice(2);
}

/** Blocks the thread, since a running program never returns to the event loop. */
export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
