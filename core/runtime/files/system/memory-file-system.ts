import { systemError } from "./file-system.js";
import type { Claim, FileSystem, OpenFile } from "./file-system.js";

export interface MemoryFileSystem extends FileSystem {
  /** A copy of every file as it is now. It can start another memory file system. */
  contents(): Record<string, Uint8Array>;
}

/** Files that never touch the disk. A string is stored with one byte for each character. */
export function memoryFileSystem(
  initialFiles: Record<string, string | Uint8Array> = {},
): MemoryFileSystem {
  const files = new Map<string, MemoryFile>();
  const claims = new Set<Claim & { name: string }>();
  for (const [name, content] of Object.entries(initialFiles)) {
    const bytes = typeof content === "string" ? Buffer.from(content, "latin1") : content;
    const file = new MemoryFile();
    file.write(bytes, 0, bytes.length, 0);
    files.set(name, file);
  }

  function existing(name: string): MemoryFile {
    const file = files.get(name);
    if (!file) throw systemError("ENOENT", `no such file, ${name}`);
    return file;
  }

  return {
    open(name, access) {
      if (access === "create") files.set(name, new MemoryFile());
      return existing(name);
    },
    exists: (name) => files.has(name),
    remove(name) {
      existing(name);
      files.delete(name);
    },
    rename(from, to) {
      const file = existing(from);
      files.delete(from);
      files.set(to, file);
    },
    list(folder) {
      const prefix = folder === "." ? "" : folder.replace(/\/?$/, "/");
      const inside = [...files.keys()].filter((name) => name.startsWith(prefix));
      return [...new Set(inside.map((name) => name.slice(prefix.length).split("/")[0]))];
    },
    makeFolder: () => {},
    temporary: () => new MemoryFile(),
    lock(name, claim) {
      for (const held of claims) {
        const rival = held.name === name && held.part === claim.part && held.owner !== claim.owner;
        if (rival && claim.excludes.includes(held.as)) return undefined;
      }
      const own = { ...claim, name };
      claims.add(own);
      return { release: () => claims.delete(own) };
    },
    contents: () => Object.fromEntries([...files].map(([name, file]) => [name, file.copy()])),
  };
}

const largestFile = 2 ** 31;

class MemoryFile implements OpenFile {
  readonly seekable = true;
  private bytes = new Uint8Array(0);
  private length = 0;

  read(into: Uint8Array, offset: number, length: number, position: number): number {
    const part = this.bytes.subarray(position, Math.min(position + length, this.length));
    into.set(part, offset);
    return part.length;
  }

  write(from: Uint8Array, offset: number, length: number, position: number): void {
    if (position + length > this.length) this.truncate(position + length);
    this.bytes.set(from.subarray(offset, offset + length), position);
  }

  size(): number {
    return this.length;
  }

  truncate(size: number): void {
    if (size > largestFile) throw systemError("EFBIG", "the file is too large to hold in memory");
    if (size > this.bytes.length) {
      const larger = new Uint8Array(Math.max(size, this.bytes.length * 2));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes.fill(0, size, this.length);
    this.length = size;
  }

  sync(): void {}

  close(): void {}

  copy(): Uint8Array {
    return this.bytes.slice(0, this.length);
  }
}
