import type { FileTraits } from "../../core/runtime/files/traits.js";

/** The first digit of status key 2. */
const verbDigits = { open: 1, close: 2, read: 3, write: 4, rewrite: 5, start: 6, delete: 7 };

/** COBOL-74 has no status for these but 30. */
const permanent = ["35", "37", "38", "39", "41", "42", "43", "44", "46", "47", "48", "49", "61"];

/** Where the run-time system's source shows no code: the verb, a zero and status key 1. */
const generalCodes = Object.entries(verbDigits).flatMap(([verb, digit]) =>
  ["10", "14", "21", "22", "23", "24", "30", "34", ...permanent].map((status): [string, number] => [
    `${verb} ${status}`,
    digit * 1000 + (permanent.includes(status) ? 30 : Number(status)),
  ]),
);

export const fileTraits: Partial<FileTraits> = {
  names: "angle-path",
  consoleNames: {
    user_input: "/dev/stdin",
    user_output: "/dev/stdout",
    error_output: "/dev/stderr",
  },
  endsLineBeforePage: true,
  keepsSpaces: ["printer", "text"],
  longLines: "error",
  statusHandlesErrors: false,
  statuses: {
    ...Object.fromEntries(permanent.map((status) => [status, "30"])),
    "02": "00",
    "04": "00",
    "05": "00",
    "07": "00",
  },
  statusCodes: {
    ...Object.fromEntries(generalCodes),
    "read 10": 3410,
    "relative read 10": 3810,
    "text read 10": 3510,
    "text read 30": 3535,
    "read 23": 3623,
    "start 23": 6723,
    "write 21": 4621,
    "write 22": 4622,
    "open 35": 1295,
    "open 38": 1090,
    "open 41": 1036,
    "external open 41": 1032,
    "close 42": 2036,
    "read 47": 3031,
    "write 48": 4031,
    "start 47": 6031,
    "rewrite 43": 5033,
    "delete 43": 7033,
    other: 0,
  },
};
