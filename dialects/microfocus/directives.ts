/** Which directives there are, what values they take, and what DIALECT stands for. */
import type { Diagnostic, Position } from "../../core/diagnostics/diagnostic.js";
import { wordsOf } from "../dialect.js";
import type { Setting } from "./set-directive.js";
import * as messages from "./source-messages.js";

const mainframes = [
  "ENTCOBOL",
  "COBOL370",
  "MVS",
  "OS390",
  "OSVS",
  "VSC2",
  "VSC21",
  "VSC22",
  "VSC23",
  "VSC24",
  "DOSVS",
];

const choices: Record<string, string[]> = {
  ASSIGN: ["DYNAMIC", "EXTERNAL"],
  CHARSET: ["ASCII", "EBCDIC"],
  DIALECT: ["MF", "ANS85", "ISO2002", ...mainframes],
  "PERFORM-TYPE": ["MF", "RM", "OSVS", "VSC2", "COBOL370", "ENTCOBOL", "OS390"],
  RECMODE: ["F", "V", "OSVS"],
  SEQUENTIAL: ["RECORD", "LINE", "ADVANCING", "ANSI"],
  SIGN: ["ASCII", "EBCDIC"],
};

const obeyed = wordsOf(`
  APOST BOUND CODEPAGE CONSTANT DEFAULTBYTE IBMCOMP INIT-BY-TYPE ODOSLIDE OPTIONAL-FILE OSVS P64
  QUOTE REMOVE SOURCEFORMAT SPZERO SSRANGE TRACE TRUNC
`);

/** These steer listings, messages, code generation, file tuning, or which words are reserved. */
const harmless = wordsOf(`
  ADDRSV ALIGN ALTER ANIM ANS85 ASM ASMLIST BELL BRIEF CALLFH CASE CHECK COBIDY COBOL370 COMS85
  CONFIRM COPYEXT COPYLBR COPYLIST CSI DATACOMPRESS DATALIT DATE DG DIRECTIVES DOSVS ECHO EDITOR
  ENTCOBOL ERRFORMAT ERRLIST ERRQ FASTCALL FASTLINK FCDREG FILETYPE FLAG FLAGAS FLAGQ FLAGSTD
  FOLD-CALL-NAME FOLD-COPY-NAME FOLDCALLNAME FOLDCOPYNAME FORM GNT IBM-MS IDXFORMAT INT INTCODE
  INTLEVEL ISO2002 KEYCOMPRESS LINKCHECK LINKCOUNT LIST LISTPATH LISTWIDTH LITLINK LW MF MFCOMMENT
  MFLEVEL MFOO MODEL MS NESTCALL NSYMBOL OBJ OMF OOCTRL OPT OPTSIZE OPTSPEED OS390 OSEXT PARAMCOUNTCHECK
  PRINT PROFILE QUAL QUALPROC QUERY RAWLIST REF REFNO RESEQ RM SEG SEGSIZE SEQCHK SETTING SETTINGS
  SMALLDD STDERR STRUCT SUPFF TARGET TIME VERBOSE VSC2 WARNING WARNINGS WB WB2 WB3 XOPEN XREF
`);

/** An error for a value that the directive cannot take, or a warning that it is not obeyed. */
export function objectionTo({ name, value }: Setting, at: Position): Diagnostic | undefined {
  if (Object.hasOwn(choices, name)) {
    const isValid = value === false || choices[name].includes(String(value));
    return isValid ? undefined : messages.badDirectiveValue(at, name, choices[name].join(", "));
  }
  if (name === "DEFAULTBYTE" && defaultByte(value) === undefined) {
    return messages.badDirectiveValue(at, name, "a number from 0 to 255");
  }
  const isKnown = obeyed.has(name.split(" ")[0]) || harmless.has(name);
  return isKnown ? undefined : messages.directiveIgnored(at, name);
}

export function defaultByte(value: Setting["value"]): number | undefined {
  const code = /^(?:\d+|0X[\dA-F]+)$/.test(String(value)) ? Number(value) : NaN;
  return code <= 255 ? code : undefined;
}

/** What a directive sets besides itself. A later directive may undo any of it. */
export function impliedBy({ name, value }: Setting): Record<string, Setting["value"]> {
  if (name === "QUOTE") return { APOST: !value };
  if (name === "SSRANGE" && value) return { BOUND: true };
  if (name === "CHARSET" && value === "EBCDIC") return { SIGN: "EBCDIC", DEFAULTBYTE: 0 };
  if (name !== "DIALECT" || !mainframes.includes(String(value))) return {};
  const isOsvs = value === "OSVS" || value === "DOSVS";
  return {
    ASSIGN: "EXTERNAL",
    CHARSET: "EBCDIC",
    DEFAULTBYTE: 0,
    IBMCOMP: true,
    ODOSLIDE: true,
    "OPTIONAL-FILE": false,
    OSVS: isOsvs,
    "PERFORM-TYPE": isOsvs ? "OSVS" : "VSC2",
    RECMODE: "OSVS",
    SIGN: "EBCDIC",
  };
}
