/** Routines that read and write any bytes of a file. A handle is four bytes. */
import { systemError, uniqueId } from "../files/system/file-system.js";
import type { Access, Lock, OpenFile } from "../files/system/file-system.js";
import { claimFile, type Sharing } from "../files/place.js";
import type { Program } from "../program.js";
import type { RunUnit } from "../run-unit.js";
import { pathArgument, statusOf } from "./file-status.js";
import { bytesArgument, fieldArgument, integerArgument } from "./routine.js";
import type { Routine, RoutineArgument } from "./routine.js";

const readOnly = 1;
const wantsSize = 128;
/** The file status 10, as a two-byte number. */
const atEnd = 0x3130;

/** By the deny mode. Keeping out only readers is not possible, so that keeps out everybody. */
const sharings: Sharing[] = ["none", "readers", "none", "all"];

interface Stream {
  file: OpenFile;
  claim: Lock;
}

class Streams {
  readonly open = new Map<number, Stream>();
  lastHandle = 0;

  private constructor(unit: RunUnit) {
    unit.onEnd(() => {
      for (const handle of this.open.keys()) this.close(handle);
    });
  }

  close(handle: number): void {
    const stream = this.open.get(handle);
    if (!stream) refuseHandle();
    this.open.delete(handle);
    stream.claim.release();
    stream.file.close();
  }

  static of({ unit }: Program): Streams {
    return unit.shared(Streams, () => new Streams(unit));
  }
}

/** Takes the name, the access, whom to deny, the device, and the item for the handle. */
function opening(accessFor: (mode: number) => Access): Routine {
  return (caller, name, mode, deny, _device, handle) =>
    statusOf(() => {
      caller.unit.prepareToWait();
      const [streams, bytes] = [Streams.of(caller), bytesArgument(caller, handle, 4)];
      const access = accessFor(integerArgument(caller, mode) & 3);
      const sharing = sharings[integerArgument(caller, deny) & 3];
      const stream = openClaimed(caller, pathArgument(caller, name), access, sharing);
      streams.open.set(++streams.lastHandle, stream);
      bytes.set([0, 8, 16, 24].map((shift) => (streams.lastHandle >> shift) & 0xff));
    });
}

function openClaimed({ unit }: Program, path: string, access: Access, sharing: Sharing): Stream {
  const { files } = unit.host;
  const mode = access === "read" ? "input" : "i-o";
  const claim = claimFile(files, { path, mode, sharing }, uniqueId());
  try {
    return { file: files.open(path, access), claim };
  } catch (thrown) {
    claim.release();
    throw thrown;
  }
}

export const openStream = opening((mode) => (mode === readOnly ? "read" : "update"));
export const createStream = opening(() => "create");

/** With the flag 128, the offset takes the size of the file instead. */
export const readStream: Routine = (caller, handle, offset, count, flags, buffer) =>
  statusOf(() => {
    const file = streamOf(caller, handle);
    const block = new Uint8Array(integerArgument(caller, count));
    if (integerArgument(caller, flags) & wantsSize) {
      return fieldArgument(caller, offset).set(file.size());
    }
    const read = file.read(block, 0, block.length, integerArgument(caller, offset));
    bytesArgument(caller, buffer, read).set(block.subarray(0, read));
    return read === 0 && block.length > 0 ? atEnd : 0;
  });

export const writeStream: Routine = (caller, handle, offset, count, _flags, buffer) =>
  statusOf(() => {
    const block = Uint8Array.from(bytesArgument(caller, buffer, integerArgument(caller, count)));
    streamOf(caller, handle).write(block, 0, block.length, integerArgument(caller, offset));
  });

export const flushStream: Routine = (caller, handle) =>
  statusOf(() => streamOf(caller, handle).sync());

export const closeStream: Routine = (caller, handle) =>
  statusOf(() => Streams.of(caller).close(numberOf(caller, handle)));

function streamOf(caller: Program, handle: RoutineArgument): OpenFile {
  return Streams.of(caller).open.get(numberOf(caller, handle))?.file ?? refuseHandle();
}

function refuseHandle(): never {
  throw systemError("EBADF", "no open file has this handle");
}

function numberOf(caller: Program, handle: RoutineArgument): number {
  return [...bytesArgument(caller, handle, 4)].reduceRight((sum, byte) => sum * 256 + byte, 0);
}
