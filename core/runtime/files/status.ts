import { errorCode } from "./system/file-system.js";

/** The statuses of COBOL-85, with 51 and 61 of COBOL 2002, and 55 for a record changed under us. */
export const meanings = {
  "00": "it succeeded",
  "02": "another record has the same alternate key",
  "04": "the record's length does not fit the description",
  "05": "the optional file was not there",
  "07": "the file is not on a reel",
  "10": "there are no more records",
  "14": "the record's number does not fit the relative key",
  "21": "the key is out of sequence",
  "22": "a record with this key is already there",
  "23": "there is no record with this key",
  "24": "the record lies beyond the bounds of the file",
  "30": "the file cannot be read or written",
  "31": "the file's name is not valid",
  "34": "the disk is full",
  "35": "the file does not exist",
  "37": "the file may not be opened in this mode",
  "38": "the file was closed WITH LOCK",
  "39": "the file does not match its description",
  "41": "the file is already open",
  "42": "the file is not open",
  "43": "no record has just been read",
  "44": "the record's length is not allowed",
  "46": "there is no next record, as an earlier READ or START failed",
  "47": "the file is not open for input",
  "48": "the file is not open in a mode that allows WRITE",
  "49": "the file is not open for I-O",
  "51": "another user has locked the record",
  "55": "another user has changed the record since it was read",
  "57": "the LINAGE values do not make a page",
  "61": "another user has the file open",
} as const;

export type Status = keyof typeof meanings;

export type Verb = "open" | "close" | "read" | "write" | "rewrite" | "delete" | "start" | "unlock";

export function isSuccess(status: Status): boolean {
  return status.charCodeAt(0) === 48;
}

/** Ends a statement with a rare status. The everyday ones are returned, not thrown. */
export class FileFailure extends Error {
  constructor(
    readonly status: Status,
    cause: string = meanings[status],
  ) {
    super(cause);
  }
}

const systemFailures: Record<string, [Status, string]> = {
  ENOENT: ["30", "the folder of the file does not exist"],
  ENAMETOOLONG: ["31", "the file's name is too long"],
  EACCES: ["37", "permission is denied"],
  EPERM: ["37", "permission is denied"],
  EROFS: ["37", "the disk is read-only"],
  EISDIR: ["37", "it is a folder"],
  ENOSPC: ["34", "the disk is full"],
  EDQUOT: ["34", "the disk quota is used up"],
  EFBIG: ["34", "the file has reached the largest size allowed"],
};

/** An error that is not about files is thrown on. */
export function asFailure(error: unknown): FileFailure {
  if (error instanceof FileFailure) return error;
  const code = errorCode(error);
  if (code === undefined) throw error;
  const [status, cause] = systemFailures[code] ?? ["30", `the system reports ${code}`];
  return new FileFailure(status, cause);
}
