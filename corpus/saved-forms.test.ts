// However a source was saved, it must run as the clean file does.
import iconv from "iconv-lite";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { decodeAs } from "../core/source/decoding/encodings.js";
import { cards } from "../core/source/testing.js";
import { runCobol } from "./testing.js";

const clean = cards(
  " IDENTIFICATION DIVISION.",
  " PROGRAM-ID. SAVED.",
  "* A COMMENT.",
  " DATA DIVISION.",
  " WORKING-STORAGE SECTION.",
  " COPY Rec.",
  ' 01  LONG        PIC X(44) VALUE "RUNS ON TO THE MARGIN',
  '-    "AND ENDS".',
  " PROCEDURE DIVISION.",
  " MAIN.",
  '     DISPLAY "<" LONG ">".',
  "     ADD 2 TO TOTAL.",
  "     DISPLAY TOTAL.",
);
const copybook = cards(" 01  TOTAL       PIC 99 VALUE 40.");
const expected = `<${"RUNS ON TO THE MARGIN".padEnd(32)}AND ENDS    >\n42\n`;

const encoded = (encoding, options) => (text) => iconv.encode(text, encoding, options);
const eachLine = (change) => (text) => text.replace(/^.+$/gm, change);
const records = (text) => text.replace(/(.*)\n/g, (_, line) => line.padEnd(80));
const ebcdicCodes = decodeAs(
  Uint8Array.from({ length: 256 }, (_, code) => code),
  "cp037",
);
const ebcdic = (text) => Uint8Array.from(text, (character) => ebcdicCodes.indexOf(character));
const ones = (byte) => byte.toString(2).replaceAll("0", "").length;
const parity = (text) => Buffer.from(text).map((byte) => byte | ((ones(byte) % 2) << 7));
const crlf = (text) => text.replaceAll("\n", "\r\n");
const tabbed = (line) => line.replace(/.{8}/g, (stop) => stop.replace(/ {2,}$/, "\t"));
const ofProgram = (before, after) => (text) => (text === clean ? before + text + after : text);

const forms = {
  clean: (text) => text,
  CRLF: crlf,
  CR: (text) => text.replaceAll("\n", "\r"),
  "mixed line ends": (text) => text.replace(/\.\n/g, ".\r\n"),
  "no last newline": (text) => text.trimEnd(),
  "a BOM": encoded("utf-8", { addBOM: true }),
  "UTF-16LE": encoded("utf-16le", { addBOM: true }),
  "UTF-16BE": encoded("utf-16be", { addBOM: true }),
  "UTF-16 without a BOM": encoded("utf-16le"),
  EBCDIC: ebcdic,
  "EBCDIC records": (text) => ebcdic(records(text)),
  "80-byte records": records,
  "an identification field": eachLine((line) => `${line.padEnd(72)}SAVED001`),
  "padding past column 80": eachLine((line) => line.padEnd(90)),
  "no sequence numbers": eachLine((line) => `      ${line.slice(6)}`),
  "parity bits": (text) => parity(crlf(text)),
  "parity bits and stale data": (text) =>
    Buffer.concat([parity(`${crlf(text)}\x17`), Buffer.from("OLD")]),
  tabs: eachLine(tabbed),
  "form feeds": (text) => `\f${text.replace("000900", "\f\n\f000900")}`,
  "Ctrl-Z": (text) => `${text}\x1a`,
  "Ctrl-Z with no newline before it": (text) => `${text.trimEnd()}\x1a\x1a`,
  "NUL padding": (text) => `${text}\x1a`.padEnd(1024, "\0"),
  "job control": ofProgram(
    "//PAY JOB (1),'ME'\n//C EXEC COBUCG\n//SYSIN DD *\n",
    "/*\n//GO.SYSIN DD *\n0042\n/*\n",
  ),
  "control cards": ofProgram("?COMPILE PAY COBOL LIBRARY\n?DATA CARD\n", "?END JOB\n"),
  prose: ofProgram(
    "Dear Ann,\n\nhere is Joe's copy of the program.\n",
    "001400 END PROGRAM SAVED.\nYours, Bob\n",
  ),
};

for (const [name, save] of Object.entries(forms)) {
  test(`saved with ${name}`, async () => {
    const files = { SAVED: Buffer.from(save(clean)), "rec.cpy": Buffer.from(save(copybook)) };
    const { stdout, stderr, diagnostics } = await runCobol(files);
    assert.equal([stdout, stderr], [expected, ""]);
    assert.equal(
      diagnostics.filter(({ severity }) => severity !== "note"),
      [],
    );
  });
}

const showing = (literal) =>
  cards(
    " IDENTIFICATION DIVISION.",
    " PROGRAM-ID. LETTERS.",
    " ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.",
    '     SELECT F ASSIGN TO "F".',
    " DATA DIVISION. FILE SECTION.",
    " FD  F.",
    " 01  R.  05 T PIC X(8).",
    " PROCEDURE DIVISION.",
    ` MAIN. MOVE "${literal}" TO T.`,
    `     IF R = "${literal}" DISPLAY "<" R ">".`,
    "     OPEN OUTPUT F. WRITE R. CLOSE F.",
  );

// The literal, how its file is saved, the options, the code page of what it writes, the warnings.
const letters = [
  ["Blåbær", "utf-8", {}, "latin1", []],
  ["Blåbær", "utf-16", {}, "latin1", []],
  ["5 €", "utf-8", {}, "windows-1252", []],
  ["Größe €", "windows-1252", {}, "windows-1252", ["guessed-encoding"]],
  ["╔═══╗", "cp437", {}, "cp437", ["guessed-encoding"]],
  ["Ação", "cp850", {}, "cp850", ["guessed-encoding"]],
  ["Søren", "cp865", { encoding: "cp865" }, "cp865", []],
  ["Привет", "cp866", { encoding: "cp866" }, "cp866", []],
  ["╔═é═╗", "utf-8", {}, "cp437", ["chosen-code-page"]],
  ["Blåbær", "utf-8", { compilerOptions: { CODEPAGE: "cp850" } }, "cp850", []],
];

for (const [literal, saved, options, stored, warnings] of letters) {
  test(`${literal} in ${saved} is shown as written, and stored in ${stored}`, async () => {
    const result = await runCobol({ LETTERS: iconv.encode(showing(literal), saved) }, options);
    assert.is(result.stdout, `<${literal.padEnd(8)}>\n`);
    assert.is(result.files.F, iconv.encode(literal.padEnd(8), stored).toString("latin1"));
    assert.equal(
      result.diagnostics.map(({ code }) => code),
      warnings,
    );
  });
}

test("the bytes of UTF-8 text pass through storage to the console", async () => {
  const result = await runCobol({ LETTERS: Buffer.from(showing("Bæ日")) }, { encoding: "latin1" });
  assert.is(result.stdout, "<Bæ日  >\n");
});

test("a stray byte in a comment does not change how UTF-8 is read", async () => {
  const content = Buffer.concat([
    Buffer.from(showing("Blåbærø")),
    Buffer.from("      * \xe9\n", "latin1"),
  ]);
  const { stdout, diagnostics } = await runCobol({ LETTERS: content });
  assert.equal([stdout, diagnostics], ["<Blåbærø >\n", []]);
});

const refusals = [
  [Buffer.from(showing("😀")), {}, "no-code-page"],
  [Buffer.from(showing("é"), "latin1"), { encoding: "utf-8" }, "undecodable-text"],
  [Buffer.from(showing("A")), { encoding: "runes" }, "unknown-encoding"],
];

for (const [content, options, code] of refusals) {
  test(`text that cannot be kept gives ${code}`, async () => {
    const { diagnostics, exitCode } = await runCobol({ LETTERS: content }, options);
    assert.equal([diagnostics[0].code, exitCode], [code, 1]);
  });
}

test.run();
