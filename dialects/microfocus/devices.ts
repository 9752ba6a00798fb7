import type { Device } from "../dialect.js";

const output: Device = { output: "output" };
const input: Device = { input: true };
const newPage: Device = { advance: "page" };

/** The names that UPON, FROM and ADVANCING know, with or without a mnemonic. */
export const devices: Record<string, Device> = {
  CONSOLE: { ...input, ...output },
  SYSIN: input,
  SYSIPT: input,
  SYSOUT: output,
  SYSLIST: output,
  SYSLST: output,
  SYSPCH: output,
  SYSPUNCH: output,
  PRINTER: output,
  SYSERR: { output: "error" },
  "COMMAND-LINE": { setting: "command-line" },
  "ARGUMENT-NUMBER": { setting: "argument-number" },
  "ARGUMENT-VALUE": { setting: "argument-value" },
  "ENVIRONMENT-NAME": { setting: "environment-name" },
  "ENVIRONMENT-VALUE": { setting: "environment-value" },
  C01: newPage,
  FORMFEED: newPage,
  CSP: { advance: 0 },
};
for (let number = 0; number <= 8; number++) {
  devices[`SWITCH-${number}`] = { switch: number };
  devices[`SW${number}`] = { switch: number };
  devices[`UPSI-${number}`] = { switch: number };
}
