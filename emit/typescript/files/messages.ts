import { error, warning } from "../../../core/diagnostics/diagnostic.js";

export const notRecord = error("not-a-record", (name: string) => ({
  message: `${name} is not a record of a file`,
  hint: "name a level 01 under the file's FD or SD",
}));

export const wrongFile = error(
  "wrong-kind-of-file",
  (what: string, name: string, needed: string) => `${what} needs ${needed}, which ${name} is not`,
);

export const noKey = error(
  "no-key",
  (name: string, clause: string) => `${name} needs a ${clause} clause in its SELECT entry`,
);

export const notKey = error("not-a-key", (key: string, file: string) => ({
  message: `${key} is not a key of ${file}`,
  hint: "name a key of its SELECT entry, or an item that starts where one does",
}));

export const keyOutsideRecord = error(
  "key-outside-record",
  (key: string, file: string) => `the key ${key} is not in a record of ${file}`,
);

export const keyInTable = error(
  "key-in-table",
  (key: string) => `the key ${key} is in a table, so it has no one place in the record`,
);

export const keyTooLong = error(
  "key-too-long",
  (key: string, most: number) =>
    `the key ${key} is longer than the ${most} bytes that an index holds`,
);

export const badRelation = error(
  "bad-start-relation",
  () => "START cannot look for a key that is NOT EQUAL",
);

export const badCodeSet = error(
  "bad-code-set",
  (name: string) =>
    `CODE-SET needs an alphabet that is ASCII, EBCDIC or NATIVE, which ${name} is not`,
);

export const recordTooLong = warning(
  "record-too-long",
  (file: string, stated: number, actual: number) =>
    `${file} has a record of ${actual} characters, which counts instead of the ${stated} in its RECORD clause`,
);

export const neverSaved = warning("file-never-saved", (name: string) => ({
  message: `the new file ${name} is gone when the run ends, as it was on the original system`,
  hint: "close it WITH LOCK to keep it",
}));
