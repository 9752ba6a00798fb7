import iconv from "iconv-lite";

/** IBM code page 037: the Latin-1 code of each byte. Its two line-end codes both give a newline. */
const cp037 = [
  "000102039c09867f978d8e0b0c0d0e0f101112139d0a08871819928f1c1d1e1f",
  "80818283840a171b88898a8b8c050607909116939495960498999a9b14159e1a",
  "20a0e2e4e0e1e3e5e7f1a22e3c282b7c26e9eaebe8edeeefecdf21242a293bac",
  "2d2fc2c4c0c1c3c5c7d1a62c255f3e3ff8c9cacbc8cdcecfcc603a2340273d22",
  "d8616263646566676869abbbf0fdfeb1b06a6b6c6d6e6f707172aabae6b8c6a4",
  "b57e737475767778797aa1bfd0dddeae5ea3a5b7a9a7b6bcbdbe5b5dafa8b4d7",
  "7b414243444546474849adf4f6f2f3f57d4a4b4c4d4e4f505152b9fbfcf9faff",
  "5cf7535455565758595ab2d4d6d2d3d530313233343536373839b3dbdcd9da9f",
].join("");

/** The other EBCDIC pages, by the bytes in which they differ from 037. */
const ebcdicPages = new Map<string, Record<number, string>>([
  ["cp037", {}],
  ["cp500", { 0x4a: "[", 0x4f: "!", 0x5a: "]", 0x5f: "^", 0xb0: "¢", 0xba: "¬", 0xbb: "|" }],
  ["cp1047", { 0x5f: "^", 0xad: "[", 0xb0: "¬", 0xba: "Ý", 0xbb: "¨", 0xbd: "]" }],
]);

/** The characters whose codes differ among the EBCDIC pages above. */
export const ebcdicVariants = /[[\]!^|¦\x80-\uffff]/;

function ebcdicPage(encoding: string): Record<number, string> | undefined {
  const name = encoding.toLowerCase().replace(/^(ibm|cp)-?/, "cp");
  return ebcdicPages.get(name === "ebcdic" ? "cp037" : name);
}

export function isEbcdic(encoding: string): boolean {
  return ebcdicPage(encoding) !== undefined;
}

/** Whether `--encoding` knows this name. */
export function isEncoding(name: string): boolean {
  return isEbcdic(name) || iconv.encodingExists(name);
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const differences = ebcdicPage(encoding);
  if (differences === undefined) return iconv.decode(Buffer.from(bytes), encoding);
  const table = Buffer.from(cp037, "hex");
  for (const [code, character] of Object.entries(differences)) {
    table[Number(code)] = character.charCodeAt(0);
  }
  return Buffer.from(bytes.map((byte) => table[byte])).toString("latin1");
}

const upperHalves = new Map<string, string | undefined>();

/** What the codes 128 to 255 stand for, if this is a code page of one byte a character. */
export function upperHalf(encoding: string): string | undefined {
  if (!upperHalves.has(encoding)) upperHalves.set(encoding, decodeUpperHalf(encoding));
  return upperHalves.get(encoding);
}

function decodeUpperHalf(encoding: string): string | undefined {
  if (isEbcdic(encoding) || /^(utf|ucs|cesu|ascii|us-ascii)/i.test(encoding)) return undefined;
  const codes = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
  const characters = decodeAs(codes, encoding);
  if (characters.length !== codes.length) return undefined;
  // Every code needs a character of its own, so those that the page leaves out get private ones.
  return characters.replace(/\ufffd/g, (_, index: number) => String.fromCharCode(0xf780 + index));
}
