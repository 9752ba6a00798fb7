import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { dirname } from "node:path";
import { errorCode, uniqueId, type FileSystem } from "../system/file-system.js";
import { FileWindow } from "../system/file-window.js";
import { LmdbStore } from "./lmdb-store.js";
import { MemoryStore } from "./memory-store.js";
import { hiddenBeside, isConsole, type Place } from "../place.js";
import { isLmdb, leastLmdbSize } from "./lmdb-header.js";
import { mismatch, sampleOf } from "../recognition/recognize.js";
import { FileFailure } from "../status.js";
import { descriptionKey, formatKey, formatVersion, type Store } from "./store.js";

/** Those who have one file open in one process share its store, and so see each other's changes. */
const opened = new WeakMap<FileSystem, Map<string, { store: Store; users: number }>>();

/** Opens or creates a keyed file. One that was made under another description is refused. */
export function openStore(files: FileSystem, place: Place, description: string): Store {
  const { path } = place;
  if (isConsole(path)) throw new FileFailure("37", "an indexed file must be on disk");
  if (place.access !== "read" && files.exists(path)) files.open(path, "update").close();
  const stores = opened.get(files) ?? new Map<string, { store: Store; users: number }>();
  const entry = stores.get(path) ?? { store: connect(files, place, description), users: 0 };
  opened.set(files, stores.set(path, entry));
  entry.users++;

  const { store } = entry;
  const close = (): void => {
    if (--entry.users > 0) return store.flush();
    stores.delete(path);
    store.close();
  };
  try {
    verify(store, description);
  } catch (error) {
    close();
    throw error;
  }
  return {
    get version(): number {
      return store.version;
    },
    get: (key) => store.get(key),
    put: (key, value, mayBeNew) => store.put(key, value, mayBeNew),
    remove: (key) => store.remove(key),
    keysFrom: (key, backwards, count) => store.keysFrom(key, backwards, count),
    nextSerial: () => store.nextSerial(),
    checkpoint: () => store.checkpoint(),
    flush: () => store.flush(),
    refresh: () => store.refresh(),
    close,
  };
}

function connect(files: FileSystem, { path, access }: Place, description: string): Store {
  if (!files.diskPath) {
    const store = new MemoryStore(files, path, access === "create");
    return access === "create" ? described(store, description) : store;
  }
  const given = files.diskPath(path);
  const real = existsSync(given) ? realpathSync(given) : given;
  if (access === "create") createOnDisk(real, description);
  else checkOnDisk(files, path);
  // LMDB keeps its table of readers in a second file, and cannot do without it.
  const readers = `${real}-lock`;
  const needed = existsSync(readers) ? readers : dirname(real);
  if (denial(needed) === "EACCES")
    throw new FileFailure("37", `permission to write ${needed} is denied`);
  return new LmdbStore(real, denial(real) !== undefined);
}

/** Made aside and then renamed, so that a kill never leaves a file without its description. */
function createOnDisk(path: string, description: string): void {
  accessSync(dirname(path), constants.W_OK);
  const draft = hiddenBeside(path, uniqueId());
  try {
    described(new LmdbStore(draft, false), description).close();
    rmSync(`${path}-lock`, { force: true });
    renameSync(draft, path);
  } finally {
    for (const left of [draft, `${draft}-lock`]) rmSync(left, { force: true });
  }
}

/** LMDB trusts its files, and ends the whole process on one that is not as it left it. */
function checkOnDisk(files: FileSystem, path: string): void {
  const window = new FileWindow(files.open(path, "read"));
  try {
    const { bytes, size = 0 } = sampleOf(window);
    if (!isLmdb(bytes)) throw mismatch("it is not an indexed file");
    if (size < leastLmdbSize(bytes))
      throw mismatch("it is an indexed file that has been cut short");
  } finally {
    window.close();
  }
}

/** Why a file or folder cannot be written. */
function denial(path: string): string | undefined {
  try {
    if (statSync(path).isDirectory()) accessSync(path, constants.W_OK);
    else closeSync(openSync(path, "r+"));
    return undefined;
  } catch (error) {
    return errorCode(error);
  }
}

function described(store: Store, description: string): Store {
  store.put(formatKey, Buffer.from(formatVersion), true);
  store.put(descriptionKey, Buffer.from(description), true);
  return store;
}

function verify(store: Store, description: string): void {
  const [format, found] = [formatKey, descriptionKey].map((key) => {
    const value = store.get(key);
    return value?.toString("latin1", 0, value.length);
  });
  if (format === undefined) throw mismatch("it is an LMDB database of some other program");
  if (format !== formatVersion)
    throw mismatch(`it has the format "${format}", not "${formatVersion}"`);
  if (found !== description) throw mismatch(`it is ${found}; the program expects ${description}`);
}
