import { error, warning } from "../../core/diagnostics/diagnostic.js";

export const badPrecision = error(
  "bad-numeric-limit",
  (digits: number) => `intermediate results may have 18 to 61 digits, not ${digits}`,
);

export const precisionNotKept = warning("numeric-limit-ignored", (digits: number) => ({
  message: `intermediate results are not cut to ${digits} digits`,
  hint: "sums and products are exact, and a quotient keeps about 40 digits",
}));

export const longObjectSign = error(
  "long-object-sign",
  (sign: string) => `the OBJECT SIGN "${sign}" must be one character`,
);

export const pictureOnBinary = warning(
  "picture-ignored",
  (name: string) => `${name} is a binary item, so its PICTURE is ignored`,
);

export const unknownDevice = error("unknown-file-device", (device: string, known: string[]) => ({
  message: `a file cannot be assigned to the device ${device}`,
  hint: `after the first hyphen comes one of ${known.join(", ")}`,
}));

export const displayOfPacked = warning("display-of-packed", (name: string) => ({
  message: `${name} is packed or binary, and is shown here as if its usage were DISPLAY`,
  hint: "Multics wrote its bytes unconverted",
}));

export const attachmentIgnored = warning("attachment-ignored", (text: string, file: string) => ({
  message: `the attachment "${text}" is not made, and ${file} is an ordinary file`,
  hint: "an environment variable with the switch's name can give its path",
}));

export const attachOptionIgnored = warning(
  "attachment-ignored",
  (option: string) => `the attachment's option ${option} has no effect`,
);

export const attachedByItem = warning(
  "attachment-ignored",
  (item: string) => `${item} must hold "vfile_" and a path; options such as -extend have no effect`,
);
