import { basename, dirname, join } from "node:path";
import { fs } from "../../node-modules.js";
import { errorCode, pause, uniqueId } from "./file-system.js";
import type { Claim, Lock } from "./file-system.js";

/*
 * Node has no file locks, so a claim is an empty file `PART.AS.PROCESS.OWNER.SERIAL` in a hidden folder
 * beside the data. A user first puts its own claim there and only then looks for others, so two
 * cannot both succeed. The claim of a process that has died is swept away by whoever meets it.
 */

const unguarded: Lock = { release: () => {} };
const attempts = 3;

export function diskLock(path: string, claim: Claim): Lock | undefined {
  const found = fs.statSync(path, { throwIfNoEntry: false });
  if (found && !found.isFile()) return unguarded;
  const real = found ? fs.realpathSync(path) : path;
  const folder = join(dirname(real), `.${basename(real)}.locks`);
  const own = [claim.part, claim.as, identity(process.pid), claim.owner, uniqueId()].join(".");

  for (let attempt = 1; ; attempt++) {
    const placed = place(folder, own);
    if (!hasRival(folder, claim))
      return placed ? { release: () => withdraw(folder, own) } : unguarded;
    if (placed) withdraw(folder, own);
    if (attempt === attempts) return undefined;
    // Two that came at the same moment have both stepped back.
    pause(Math.random());
  }
}

/** False where the folder cannot be written: a reader there can still honour the claims of others. */
function place(folder: string, entry: string): boolean {
  for (;;) {
    try {
      fs.mkdirSync(folder);
    } catch (error) {
      if (errorCode(error) !== "EEXIST") return false;
    }
    try {
      fs.closeSync(fs.openSync(join(folder, entry), "wx"));
      return true;
    } catch (error) {
      // ENOENT: the last user removed the folder in between.
      if (errorCode(error) !== "ENOENT") return false;
    }
  }
}

function hasRival(folder: string, claim: Claim): boolean {
  return namesIn(folder).some((entry) => {
    const [part, as, holder, owner] = entry.split(".");
    if (owner === claim.owner || part !== claim.part) return false;
    if (isAlive(holder)) return claim.excludes.includes(as);
    withdraw(folder, entry);
    return false;
  });
}

export function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}

function withdraw(folder: string, entry: string): void {
  try {
    fs.unlinkSync(join(folder, entry));
    fs.rmdirSync(folder);
  } catch {
    // Other claims are still there, or another user has swept this one already.
  }
}

/** With the start time where the system tells it, because process numbers are used again. */
function identity(pid: number): string {
  try {
    const stat = fs.readFileSync(`/proc/${pid}/stat`, "latin1");
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return fields[0] === "Z" ? `${pid}-ended` : `${pid}-${fields[19]}`;
  } catch {
    return String(pid);
  }
}

function isAlive(holder: string): boolean {
  const pid = Number.parseInt(holder);
  try {
    process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
  return identity(pid) === holder;
}
