import type { ByOutcome } from "../../../core/runtime/files/traits.js";
import type { Helper } from "./helper.js";

function literal(text: string): string {
  if (/^[ -~]*$/.test(text)) return `"${text.replaceAll('"', '""')}"`;
  return `X"${Array.from(text, (character) => character.charCodeAt(0).toString(16).padStart(2, "0")).join("")}"`;
}

export function statusTranslator(statuses: ByOutcome<string>): Helper {
  const olds = [...new Set(Object.values(statuses))];
  const arms = olds.map((old) => {
    const standard = Object.keys(statuses).filter((status) => statuses[status] === old);
    return `${standard.map((status) => `WHEN "${status}"`).join(" ")} MOVE ${literal(old)} TO FILE-STATUS`;
  });
  return {
    name: "OLD-FILE-STATUS",
    about: "Turns a standard file status into that of the old compiler.",
    body: `DATA DIVISION. LINKAGE SECTION. 01 FILE-STATUS PIC XX.
      PROCEDURE DIVISION USING FILE-STATUS.
      TRANSLATE. EVALUATE FILE-STATUS ${arms.join("\n")} END-EVALUATE.
      DONE. EXIT PROGRAM.`,
  };
}

/** The event is the kind of file, with a star if it is EXTERNAL, and the verb. */
export function statusCodes(codes: ByOutcome<number>): Helper {
  const rank = (key: string): number =>
    key === "other" ? 0 : key.split(" ").length + (key.startsWith("external") ? 1 : 0);
  const keys = Object.keys(codes).sort((one, other) => rank(other) - rank(one));
  const arms = keys
    .filter((key) => key !== "other")
    .map((key) => {
      const [status, verb, kind] = key.toUpperCase().split(" ").reverse();
      const tests = [
        `FILE-STATUS = "${status}"`,
        verb && `VERB = "${verb}"`,
        kind && (kind === "EXTERNAL" ? 'MARK = "*"' : `KIND = "${kind}"`),
      ];
      return `WHEN ${tests.filter(Boolean).join(" AND ")} MOVE ${codes[key]} TO FILE-CODE`;
    });
  return {
    name: "OLD-FILE-CODE",
    about: "Gives the old system's own number for the outcome of a\nstatement on a file.",
    body: `DATA DIVISION. WORKING-STORAGE SECTION. 01 KIND PIC X(12). 01 MARK PIC XX. 01 VERB PIC X(8).
      LINKAGE SECTION. 01 FILE-EVENT PIC X(20). 01 FILE-STATUS PIC XX. 01 FILE-CODE PIC 9(9).
      PROCEDURE DIVISION USING FILE-EVENT FILE-STATUS FILE-CODE.
      LOOK-UP.
        UNSTRING FILE-EVENT DELIMITED BY "* " OR " " INTO KIND DELIMITER IN MARK VERB.
        EVALUATE TRUE ${arms.join("\n")} WHEN OTHER MOVE ${codes.other ?? 0} TO FILE-CODE END-EVALUATE.
      DONE. EXIT PROGRAM.`,
  };
}
