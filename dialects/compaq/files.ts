import type { FileTraits } from "../../core/runtime/files/traits.js";

export const fileTraits: Partial<FileTraits> = {
  names: "device-directory",
  consoleNames: {
    SYS$INPUT: "/dev/stdin",
    SYS$COMMAND: "/dev/stdin",
    SYS$OUTPUT: "/dev/stdout",
    SYS$ERROR: "/dev/stderr",
  },
  printerWrite: "line",
  keepsSpaces: [],
  keysByValue: true,
  statuses: { "51": "92", "61": "91" },
  // The condition values of RMS, which are odd for success.
  statusCodes: {
    "00": 65537, // RMS$_NORMAL
    "02": 98321, // RMS$_OK_DUP
    "04": 65537,
    "05": 65537,
    "07": 65537,
    "10": 98938, // RMS$_EOF
    "21": 100012, // RMS$_SEQ
    "22": 99564, // RMS$_DUP
    "23": 98994, // RMS$_RNF
    "34": 99652, // RMS$_FUL
    "35": 98962, // RMS$_FNF
    "37": 98970, // RMS$_PRV
    "51": 98986, // RMS$_RLK
    "61": 98954, // RMS$_FLK
    other: 0,
  },
};
