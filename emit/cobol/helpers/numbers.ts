import {
  defineMachine,
  type Machine,
  type MachineTraits,
} from "../../../core/runtime/data/index.js";
import { constantTable, type Helper } from "./helper.js";

const LINKAGE = `LINKAGE SECTION.
01 STORED. 05 STORED-BYTE PIC X OCCURS 32767.
01 FORM.
*> Z zoned, P packed, B binary, L binary with the low byte first,
*> W a sign and 39 bits in each six bytes.
  05 CODING PIC X.
*> In bytes; in half bytes for a packed number.
  05 WIDTH PIC 99.
  05 DIGIT-COUNT PIC 99.
*> L leading, T trailing, U none, F none but a mark.
  05 SIGN-PLACE PIC X.
    88 HAS-SIGN VALUE "L" "T".
*> The half bytes of STORED that come before the number.
  05 SKIPPED PIC 9(6).
*> A digit if the bytes that were read are a valid number.
  05 VERDICT PIC X.
*> The digits, after a separate sign if there is one.
01 PLAIN. 05 PLAIN-BYTE PIC X OCCURS 19.
PROCEDURE DIVISION USING STORED FORM PLAIN.`;

/** Where the parts of FORM lie, for the programs that fill it. */
export const formParts = { skipped: { start: 7, length: 6 }, verdict: { start: 13, length: 1 } };

const WORK_ITEMS = `DATA DIVISION. WORKING-STORAGE SECTION.
01 MAGNITUDE PIC 9(18).
01 MAGNITUDE-DIGITS REDEFINES MAGNITUDE. 05 DIGIT PIC 9 OCCURS 18.
01 SIGN-FOUND PIC X. 88 IS-NEGATIVE VALUE "-".
01 SIGN-AT PIC 99.
01 TURN PIC S99.
01 PLACE PIC 9(6).
01 HALF-PLACE PIC 9(6).
01 IS-LOW-HALF PIC 9.
01 DIGIT-PLACE PIC S99.
01 BYTE-CODE PIC 999.
01 HIGH-HALF PIC 99.
01 LOW-HALF PIC 99.
01 HALF PIC 99.`;

/** The codes of the old machine are held as the characters that they stand for. */
function byteAccess(
  { charset, traits }: Machine,
  writes: boolean,
): { tables: string; fetch: string; store: string } {
  const padded = (codes: Uint16Array): string[] =>
    Array.from(codes.subarray(0, 256), (code) => `${code}`.padStart(3, "0"));
  if (traits.charset === "ascii") {
    return {
      tables: "",
      fetch: "COMPUTE BYTE-CODE = FUNCTION ORD (STORED-BYTE (PLACE)) - 1",
      store: "MOVE FUNCTION CHAR (BYTE-CODE + 1) TO STORED-BYTE (PLACE)",
    };
  }
  return {
    tables: `01 ORDINAL PIC 999.
      ${constantTable("OLD-CODE", "999", padded(charset.toCell))}
      ${writes ? constantTable("NEW-CODE", "999", padded(charset.toChar)) : ""}`,
    fetch:
      "COMPUTE ORDINAL = FUNCTION ORD (STORED-BYTE (PLACE)) MOVE OLD-CODE (ORDINAL) TO BYTE-CODE",
    store: "MOVE FUNCTION CHAR (NEW-CODE (BYTE-CODE + 1) + 1) TO STORED-BYTE (PLACE)",
  };
}

const COMMON_PARAGRAPHS = `FIND-SIGN.
  EVALUATE SIGN-PLACE WHEN "L" MOVE 1 TO SIGN-AT WHEN "U" MOVE 0 TO SIGN-AT WHEN OTHER MOVE WIDTH TO SIGN-AT END-EVALUATE.
FIND-HALVES.
  COMPUTE HALF-PLACE = SKIPPED + TURN + 1
  DIVIDE HALF-PLACE BY 2 GIVING PLACE REMAINDER IS-LOW-HALF
  PERFORM FETCH-BYTE
  DIVIDE BYTE-CODE BY 16 GIVING HIGH-HALF REMAINDER LOW-HALF.
*> Turns count from the highest byte.
FIND-BYTE.
  IF CODING = "L" COMPUTE PLACE = WIDTH + 1 - TURN ELSE MOVE TURN TO PLACE END-IF.`;

/** Runs a statement for each digit of PLAIN. It has no reference modification, which COBOL-74 lacks. */
function eachDigit(statement: string): string {
  return `IF HAS-SIGN MOVE 2 TO PLACE ELSE MOVE 1 TO PLACE END-IF.
  COMPUTE DIGIT-PLACE = 19 - DIGIT-COUNT.
  PERFORM UNTIL DIGIT-PLACE > 18 ${statement} ADD 1 TO PLACE DIGIT-PLACE END-PERFORM.`;
}

function packedSigns({ usages }: MachineTraits): string[] {
  const format = Object.values(usages).find((usage) => usage.kind === "packed");
  const { plus, minus } = format?.signs ?? { plus: [0xc], minus: [0xd] };
  return Array.from({ length: 16 }, (_, half) =>
    plus.includes(half) ? "+" : minus.includes(half) ? "-" : "?",
  );
}

export function numberReader(traits: MachineTraits): Helper {
  const machine = defineMachine(traits);
  const { digits, signs } = machine.zones;
  const access = byteAccess(machine, false);
  const body = `${WORK_ITEMS}
01 EXPONENT PIC 99.
${access.tables}
${constantTable("ZONED-DIGIT", "9", Array.from(digits.subarray(0, 256), String))}
${constantTable(
  "ZONED-SIGN",
  "X",
  Array.from(signs.subarray(0, 256), (sign) => "-?+"[sign + 1]),
)}
${constantTable("PACKED-SIGN", "X", packedSigns(traits))}
${LINKAGE}
GET-NUMBER.
  MOVE 0 TO MAGNITUDE. MOVE "+" TO SIGN-FOUND. MOVE "0" TO VERDICT.
  PERFORM FIND-SIGN.
  EVALUATE CODING
    WHEN "Z" PERFORM GET-ZONED VARYING TURN FROM 1 BY 1 UNTIL TURN > WIDTH
    WHEN "P" PERFORM GET-PACKED VARYING TURN FROM 1 BY 1 UNTIL TURN > WIDTH
    WHEN "W" PERFORM GET-WORDS
    WHEN OTHER PERFORM GET-BINARY
  END-EVALUATE.
  IF SIGN-FOUND = "?" MOVE "?" TO VERDICT END-IF.
  IF HAS-SIGN
    IF IS-NEGATIVE AND MAGNITUDE > 0 MOVE "-" TO PLAIN-BYTE (1) ELSE MOVE "+" TO PLAIN-BYTE (1) END-IF
  END-IF.
  ${eachDigit("MOVE DIGIT (DIGIT-PLACE) TO PLAIN-BYTE (PLACE)")}
DONE. EXIT PROGRAM.
GET-ZONED.
  MOVE TURN TO PLACE. PERFORM FETCH-BYTE.
  COMPUTE MAGNITUDE = MAGNITUDE * 10 + ZONED-DIGIT (BYTE-CODE + 1).
  IF TURN = SIGN-AT MOVE ZONED-SIGN (BYTE-CODE + 1) TO SIGN-FOUND
  ELSE IF STORED-BYTE (PLACE) IS NOT NUMERIC MOVE "?" TO VERDICT.
GET-PACKED.
  PERFORM FIND-HALVES.
  IF IS-LOW-HALF = 1 MOVE LOW-HALF TO HALF ELSE MOVE HIGH-HALF TO HALF END-IF.
  EVALUATE TRUE
    WHEN TURN = SIGN-AT AND HAS-SIGN MOVE PACKED-SIGN (HALF + 1) TO SIGN-FOUND
    WHEN TURN = SIGN-AT IF HALF NOT = 15 MOVE "?" TO VERDICT END-IF
    WHEN HALF > 9 MOVE "?" TO VERDICT COMPUTE MAGNITUDE = FUNCTION MOD (MAGNITUDE * 10 + 9, 10 ** DIGIT-COUNT)
    WHEN OTHER COMPUTE MAGNITUDE = FUNCTION MOD (MAGNITUDE * 10 + HALF, 10 ** DIGIT-COUNT)
  END-EVALUATE.
GET-BINARY.
  PERFORM VARYING TURN FROM 1 BY 1 UNTIL TURN > WIDTH
    PERFORM FIND-BYTE PERFORM FETCH-BYTE
    IF TURN = 1 AND HAS-SIGN AND BYTE-CODE > 127 MOVE "-" TO SIGN-FOUND END-IF
    IF IS-NEGATIVE COMPUTE BYTE-CODE = 255 - BYTE-CODE END-IF
    COMPUTE MAGNITUDE = MAGNITUDE * 256 + BYTE-CODE ON SIZE ERROR PERFORM TOO-LARGE END-COMPUTE
  END-PERFORM.
  IF IS-NEGATIVE ADD 1 TO MAGNITUDE END-IF.
GET-WORDS.
  PERFORM VARYING PLACE FROM 1 BY 1 UNTIL PLACE > WIDTH
    PERFORM FETCH-BYTE
    EVALUATE PLACE
      WHEN 1
        IF FUNCTION MOD (BYTE-CODE, 128) > 63 MOVE "-" TO SIGN-FOUND END-IF
        COMPUTE EXPONENT = FUNCTION MOD (BYTE-CODE, 32) * 2
        COMPUTE HALF = FUNCTION MOD (BYTE-CODE, 64) / 32
      WHEN 2 COMPUTE EXPONENT = EXPONENT + BYTE-CODE / 128 COMPUTE MAGNITUDE = FUNCTION MOD (BYTE-CODE, 128)
      WHEN 7 CONTINUE
      WHEN 8 COMPUTE MAGNITUDE = MAGNITUDE * 128 + FUNCTION MOD (BYTE-CODE, 128)
      WHEN OTHER COMPUTE MAGNITUDE = MAGNITUDE * 256 + BYTE-CODE ON SIZE ERROR PERFORM TOO-LARGE END-COMPUTE
    END-EVALUATE
  END-PERFORM.
  IF WIDTH = 6 AND HALF = 1 COMPUTE MAGNITUDE = MAGNITUDE / 8 ** EXPONENT END-IF.
  IF WIDTH = 6 AND HALF = 0 COMPUTE MAGNITUDE = MAGNITUDE * 8 ** EXPONENT ON SIZE ERROR PERFORM TOO-LARGE END-COMPUTE END-IF.
TOO-LARGE.
  DISPLAY "A binary item holds more than 18 digits." UPON SYSERR. STOP RUN.
FETCH-BYTE. ${access.fetch}.
${COMMON_PARAGRAPHS}`;
  return {
    name: "OLD-NUMBER-GET",
    about: "Reads a number from the bytes in which the old machine held it.",
    body,
  };
}

export function numberWriter(traits: MachineTraits): Helper {
  const machine = defineMachine(traits);
  const spelled = (codes: Uint8Array): string[] =>
    Array.from(codes, (code) => String.fromCharCode(machine.charset.toChar[code]));
  const access = byteAccess(machine, true);
  const body = `${WORK_ITEMS}
${access.tables}
${constantTable("PLUS-DIGIT", "X", spelled(machine.zones.plus))}
${constantTable("MINUS-DIGIT", "X", spelled(machine.zones.minus))}
${LINKAGE}
PUT-NUMBER.
  MOVE 0 TO MAGNITUDE. MOVE "+" TO SIGN-FOUND.
  ${eachDigit("MOVE PLAIN-BYTE (PLACE) TO DIGIT (DIGIT-PLACE)")}
  IF HAS-SIGN AND MAGNITUDE > 0 MOVE PLAIN-BYTE (1) TO SIGN-FOUND END-IF.
  PERFORM FIND-SIGN.
  MOVE 18 TO DIGIT-PLACE.
  EVALUATE CODING
    WHEN "Z" PERFORM PUT-ZONED
    WHEN "P" PERFORM PUT-PACKED VARYING TURN FROM WIDTH BY -1 UNTIL TURN = 0
    WHEN "W" PERFORM PUT-WORDS VARYING PLACE FROM WIDTH BY -1 UNTIL PLACE = 0
    WHEN OTHER PERFORM PUT-BINARY
  END-EVALUATE.
DONE. EXIT PROGRAM.
PUT-ZONED.
  PERFORM VARYING PLACE FROM WIDTH BY -1 UNTIL PLACE = 0
    MOVE DIGIT (DIGIT-PLACE) TO STORED-BYTE (PLACE) SUBTRACT 1 FROM DIGIT-PLACE
  END-PERFORM.
  IF HAS-SIGN
    COMPUTE DIGIT-PLACE = 18 - WIDTH + SIGN-AT
    MOVE DIGIT (DIGIT-PLACE) TO HALF
    IF IS-NEGATIVE MOVE MINUS-DIGIT (HALF + 1) TO STORED-BYTE (SIGN-AT) ELSE MOVE PLUS-DIGIT (HALF + 1) TO STORED-BYTE (SIGN-AT) END-IF
  END-IF.
PUT-PACKED.
  EVALUATE TRUE
    WHEN TURN = SIGN-AT AND IS-NEGATIVE MOVE 13 TO HALF
    WHEN TURN = SIGN-AT AND HAS-SIGN MOVE 12 TO HALF
    WHEN TURN = SIGN-AT MOVE 15 TO HALF
    WHEN DIGIT-PLACE = 0 MOVE 0 TO HALF
    WHEN OTHER MOVE DIGIT (DIGIT-PLACE) TO HALF SUBTRACT 1 FROM DIGIT-PLACE
  END-EVALUATE.
  PERFORM FIND-HALVES.
  IF IS-LOW-HALF = 1 COMPUTE BYTE-CODE = HIGH-HALF * 16 + HALF ELSE COMPUTE BYTE-CODE = HALF * 16 + LOW-HALF END-IF.
  PERFORM STORE-BYTE.
PUT-BINARY.
  IF IS-NEGATIVE SUBTRACT 1 FROM MAGNITUDE END-IF.
  PERFORM VARYING TURN FROM WIDTH BY -1 UNTIL TURN = 0
    PERFORM TAKE-BYTE
    IF IS-NEGATIVE COMPUTE BYTE-CODE = 255 - BYTE-CODE END-IF
    PERFORM FIND-BYTE PERFORM STORE-BYTE
  END-PERFORM.
PUT-WORDS.
  EVALUATE TRUE
    WHEN PLACE = 1 AND IS-NEGATIVE MOVE 64 TO BYTE-CODE
    WHEN PLACE = 1 OR 7 MOVE 0 TO BYTE-CODE
    WHEN PLACE = 2 OR 8 COMPUTE BYTE-CODE = FUNCTION MOD (MAGNITUDE, 128) DIVIDE 128 INTO MAGNITUDE
    WHEN OTHER PERFORM TAKE-BYTE
  END-EVALUATE.
  PERFORM STORE-BYTE.
TAKE-BYTE. COMPUTE BYTE-CODE = FUNCTION MOD (MAGNITUDE, 256). DIVIDE 256 INTO MAGNITUDE.
FETCH-BYTE. ${access.fetch}.
STORE-BYTE. ${access.store}.
${COMMON_PARAGRAPHS}`;
  return {
    name: "OLD-NUMBER-PUT",
    about: "Stores a number in the bytes in which the old machine held it.",
    body,
  };
}

/** The length of the text that `digitsOfText` takes. */
export const TEXT_DIGITS = 18;

export function digitsOfText(traits: MachineTraits): Helper {
  const { charset, zones } = defineMachine(traits);
  const printable = Array.from({ length: 95 }, (_, place) => String.fromCharCode(32 + place));
  const digits = printable.map(
    (character) => `${zones.digits[charset.encode(character.charCodeAt(0))]}`,
  );
  const body = `DATA DIVISION. WORKING-STORAGE SECTION.
01 PLACE PIC 99.
01 ORDINAL PIC 99.
${constantTable("PRINTABLE", "X", printable)}
${constantTable("LOW-BITS", "X", [...digits, "9"])}
LINKAGE SECTION.
01 GIVEN. 05 GIVEN-CHARACTER PIC X OCCURS ${TEXT_DIGITS}.
PROCEDURE DIVISION USING GIVEN.
ALL-PLACES.
  INSPECT GIVEN REPLACING ALL SPACE BY ZERO ALL LOW-VALUE BY ZERO.
  IF GIVEN IS NOT NUMERIC PERFORM ONE-PLACE VARYING PLACE FROM 1 BY 1 UNTIL PLACE > ${TEXT_DIGITS}.
DONE. EXIT PROGRAM.
ONE-PLACE.
  MOVE 1 TO ORDINAL.
  INSPECT PRINTABLE-VALUES TALLYING ORDINAL FOR CHARACTERS BEFORE INITIAL GIVEN-CHARACTER (PLACE).
  MOVE LOW-BITS (ORDINAL) TO GIVEN-CHARACTER (PLACE).`;
  return {
    name: "OLD-TEXT-DIGITS",
    about:
      "Turns each character into the digit that the old machine took\nit for: the low four bits of its code.",
    body,
  };
}
