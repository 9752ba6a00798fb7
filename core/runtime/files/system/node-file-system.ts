import { join, resolve } from "node:path";
import { builtin, fs } from "../../node-modules.js";
import { diskLock, namesIn } from "./disk-lock.js";
import { systemError } from "./file-system.js";
import type { Access, FileSystem, OpenFile } from "./file-system.js";

/** The real disk. Relative names are taken from `folder`. */
export function nodeFileSystem(folder = "."): FileSystem {
  const diskPath = (name: string): string => resolve(folder, name);
  return {
    diskPath,
    open: (name, access) => openOnDisk(diskPath(name), access),
    exists: (name) => fs.existsSync(diskPath(name)),
    remove: (name) => fs.unlinkSync(diskPath(name)),
    rename: (from, to) => fs.renameSync(diskPath(from), diskPath(to)),
    list: (name) => namesIn(diskPath(name)),
    makeFolder: (name) => void fs.mkdirSync(diskPath(name), { recursive: true }),
    removeFolder: (name) => fs.rmdirSync(diskPath(name)),
    details(name) {
      const found = fs.statSync(diskPath(name), { throwIfNoEntry: false });
      return found && { size: found.size, changed: found.mtime, isFolder: found.isDirectory() };
    },
    lock: (name, claim) => diskLock(diskPath(name), claim),
    temporary,
  };
}

function openOnDisk(path: string, access: Access): OpenFile {
  const found = fs.statSync(path, { throwIfNoEntry: false });
  if (found?.isDirectory()) throw systemError("EISDIR", `${path} is a folder`);
  const seekable = found?.isFile() ?? true;
  const flags = access === "read" ? "r" : !seekable ? "w" : access === "update" ? "r+" : "w+";
  const descriptor = fs.openSync(path, flags);
  return new DiskFile(descriptor, seekable, () => fs.closeSync(descriptor));
}

function temporary(): OpenFile {
  const folder = fs.mkdtempSync(join(builtin("os").tmpdir(), "cobol-work-"));
  const descriptor = fs.openSync(join(folder, "work"), "w+");
  const remove = (): void => fs.rmSync(folder, { recursive: true, force: true });
  // Where an open file can lose its name, nothing is left behind even by a kill.
  if (process.platform !== "win32") remove();
  return new DiskFile(descriptor, true, () => {
    fs.closeSync(descriptor);
    remove();
  });
}

class DiskFile implements OpenFile {
  constructor(
    private readonly descriptor: number,
    readonly seekable: boolean,
    readonly close: () => void,
  ) {}

  read(into: Uint8Array, offset: number, length: number, position: number): number {
    const at = this.seekable ? position : null;
    return fs.readSync(this.descriptor, into, offset, length, at);
  }

  write(from: Uint8Array, offset: number, length: number, position: number): void {
    let done = 0;
    while (done < length) {
      const at = this.seekable ? position + done : null;
      done += fs.writeSync(this.descriptor, from, offset + done, length - done, at);
    }
  }

  size(): number {
    return this.seekable ? fs.fstatSync(this.descriptor).size : 0;
  }

  truncate(size: number): void {
    if (this.seekable) fs.ftruncateSync(this.descriptor, size);
  }

  sync(): void {
    if (this.seekable) fs.fdatasyncSync(this.descriptor);
  }
}
