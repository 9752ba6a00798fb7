/** Routines on whole files and folders, by name. */
import { move } from "../data/index.js";
import { RuntimeFault } from "../fault.js";
import { systemError, type FileSystem } from "../files/system/file-system.js";
import { claimFile, removeFile } from "../files/place.js";
import { RunFiles } from "../files/run-files.js";
import type { Program } from "../program.js";
import { locked, notFound, pathArgument, statusOf } from "./file-status.js";
import { bytesArgument, fieldArgument, type Routine } from "./routine.js";

type Details = NonNullable<ReturnType<NonNullable<FileSystem["details"]>>>;

/** Runs with all that the program has written on the disk. */
function onPaths(work: (caller: Program, ...paths: string[]) => number | void): Routine {
  return (caller, ...names) => {
    caller.unit.prepareToWait();
    return statusOf(() => work(caller, ...names.map((name) => pathArgument(caller, name))));
  };
}

/** Sixteen bytes: the size in eight, day, month, year in two, hours, minutes, seconds, hundredths. */
export const describeFile: Routine = (caller, name, into) => {
  caller.unit.prepareToWait();
  return statusOf(() => {
    const details = detailsOf(caller, pathArgument(caller, name));
    if (!details) return notFound;
    const { size, changed } = details;
    const bytes = Buffer.alloc(16);
    bytes.writeBigUInt64BE(BigInt(size));
    bytes.set([changed.getDate(), changed.getMonth() + 1], 8);
    bytes.writeUInt16BE(changed.getFullYear(), 10);
    const hundredths = Math.floor(changed.getMilliseconds() / 10);
    bytes.set([changed.getHours(), changed.getMinutes(), changed.getSeconds(), hundredths], 12);
    bytesArgument(caller, into, bytes.length).set(bytes);
    return 0;
  });
};

export const deleteNamedFile = onPaths((caller, path) =>
  alone(caller, path, (files) => removeFile(files, path)),
);

export const renameFile = onPaths((caller, from, to) =>
  alone(caller, from, (files) => {
    files.rename(from, to);
    removeFile(files, from);
  }),
);

export const copyFile = onPaths(({ unit }, from, to) => {
  const { files } = unit.host;
  // Opening the copy would empty the original.
  if ((files.diskPath?.(from) ?? from) === (files.diskPath?.(to) ?? to)) {
    throw systemError("EACCES", "a file cannot be copied onto itself");
  }
  const source = files.open(from, "read");
  try {
    const copy = files.open(to, "create");
    try {
      const block = new Uint8Array(2 ** 16);
      for (
        let done = 0, count;
        (count = source.read(block, 0, block.length, done));
        done += count
      ) {
        copy.write(block, 0, count, done);
      }
    } finally {
      copy.close();
    }
  } finally {
    source.close();
  }
});

export const createFolder = onPaths(({ unit }, path) => {
  if (unit.host.files.exists(path)) throw systemError("EEXIST", `${path} exists`);
  unit.host.files.makeFolder(path);
});

export const deleteFolder = onPaths(({ unit }, path) => {
  const { files } = unit.host;
  if (files.list(path).length > 0) throw systemError("ENOTEMPTY", `${path} is not empty`);
  files.removeFolder?.(path);
});

/** Only for this run, whose file names are taken from there afterwards. */
export const changeFolder = onPaths(({ unit }, path) => {
  const { files, env } = unit.host;
  if (files.details && !files.details(path)?.isFolder) return notFound;
  env.COB_FILE_PATH = path;
  return 0;
});

/** Takes flags, the length of the item, and the item. */
export const currentFolder: Routine = (caller, _flags, _length, into) => {
  const { files, env } = caller.unit.host;
  const folder = env.COB_FILE_PATH || ".";
  const [path, field] = [files.diskPath?.(folder) ?? folder, fieldArgument(caller, into)];
  if (path.length > field.length) {
    throw new RuntimeFault("name-too-long", `${path} does not fit ${field.length} characters`);
  }
  move(path, field);
  return 0;
};

/** A file system that keeps no dates has every file changed just now. */
function detailsOf({ unit }: Program, path: string): Details | undefined {
  const { files, clock } = unit.host;
  if (files.details) return files.details(path);
  if (!files.exists(path)) return undefined;
  const file = files.open(path, "read");
  const size = file.size();
  file.close();
  return { size, changed: clock(), isFolder: false };
}

/** Refuses a file that is open, in this run or in another. */
function alone({ unit }: Program, path: string, work: (files: FileSystem) => void): number {
  const { files } = unit.host;
  if (!files.exists(path)) return notFound;
  const run = RunFiles.of(unit);
  if (run.at(path).length > 0) return locked;
  const claim = claimFile(files, { path, mode: "output", sharing: "none" }, run.id);
  try {
    work(files);
  } finally {
    claim.release();
  }
  return 0;
}
