import { test } from "uvu";
import * as assert from "uvu/assert";
import { fieldOf } from "../../core/runtime/index.js";
import { testRows } from "../../corpus/rows.js";
import { program, runCobol } from "../../corpus/testing.js";

const data = `01 S PIC S9(9) COMP.\n01 L PIC 9(4) COMP.\n01 N PIC S9(9) COMP.\n01 A PIC X(8).
01 T PIC X(23).\n01 Q PIC S9(11)V9(7) COMP.\n01 Q2 PIC X(8).\n01 Q3 PIC S9(18) COMP.
01 W.\n03 W1 PIC 9(4) COMP OCCURS 7.`;
const row = (about, procedure, shows, more) => ({ about, data, procedure, shows, ...more });
const call = (name, args) => `CALL "${name}" USING ${args} GIVING S.`;
const time = (text, item) => call("SYS$BINTIM", `BY DESCRIPTOR "${text}" BY REFERENCE ${item}`);
const showTime = (item) =>
  `${call("SYS$ASCTIM", `OMITTED BY DESCRIPTOR T BY REFERENCE ${item} BY VALUE 0`)} DISPLAY T.`;
const status = "DISPLAY S CONVERSION.";
const clock = () => new Date(2001, 1, 3, 4, 5, 6, 70);

// prettier-ignore
testRows("compaq", [
  row("C19 C39 a mechanism holds until the next, and the output comes first",
    `MOVE "ab c" TO A. ${call("str$upcase", "BY DESCRIPTOR A A")} ${call("STR$TRIM", "DESCRIPTOR T A REFERENCE L")}
DISPLAY T (1:L) "|" S CONVERSION.`, "AB C|          1"),
  row("C39 a result that is cut says so",
    `${call("STR$COPY_DX", 'BY DESCRIPTOR A "123456789"')} DISPLAY A S CONVERSION.`, "12345678    2392576"),
  row("C41 STR$POSITION and STR$CONCAT",
    `${call("STR$CONCAT", 'BY DESCRIPTOR A "ab" "c" "ab"')} MOVE 2 TO N.
${call("STR$POSITION", 'BY DESCRIPTOR A "ab" BY REFERENCE N')} DISPLAY A S CONVERSION.`, "abcab             4"),
  row("parts of a string, and their order",
    `MOVE 3 TO N. ${call("STR$LEFT", 'DESCRIPTOR A "abcde" REFERENCE N')} DISPLAY A.
${call("STR$RIGHT", 'DESCRIPTOR A "abcde" REFERENCE N')} DISPLAY A.
${call("STR$LEN_EXTR", 'DESCRIPTOR A "abcdef" REFERENCE N N')} DISPLAY A.
${call("STR$POS_EXTR", 'DESCRIPTOR A "abcde" REFERENCE N N')} DISPLAY A.
${call("STR$COMPARE", 'DESCRIPTOR A "d"')} ${status}`, "abc|cde|cde|c|         -1"),
  row("C40 a time counts 100 ns from 17 November 1858",
    `${time("18-NOV-1858 00:00:01.50", "Q")} DISPLAY Q CONVERSION.`, "        86401.5000000"),
  row("C40 the present time",
    `${call("SYS$GETTIM", "Q2")} ${showTime("Q2")} ${call("LIB$DATE_TIME", "BY DESCRIPTOR T")} DISPLAY T.
${call("SYS$ASCTIM", "L BY DESCRIPTOR T OMITTED BY VALUE 1")} DISPLAY T (1:L).
${call("SYS$NUMTIM", "W BY VALUE 0")} DISPLAY W1 (1) W1 (2) W1 (7) CONVERSION.`,
    " 3-FEB-2001 04:05:06.07| 3-FEB-2001 04:05:06.07|04:05:06.07| 2001    2    7", { options: { clock } }),
  row("C40 what a text leaves out is taken from the present",
    `${time("-- 12:00", "Q")} ${showTime("Q")}`, " 3-FEB-2001 12:00:06.07", { options: { clock } }),
  row("C40 a date that does not exist is SS$_IVTIME", `${time("30-FEB-2001", "Q")} ${status}`, "        388"),
  row("C40 intervals are added and subtracted",
    `${time("28-FEB-2000 23:00:00.00", "Q")} ${time("1 02:00:00.00", "Q2")} ${call("LIB$ADD_TIMES", "Q Q2 Q3")}
${showTime("Q3")} ${call("LIB$SUB_TIMES", "Q3 Q Q2")} ${showTime("Q2")} ${call("LIB$SUB_TIMES", "Q Q3 Q2")} ${status}`,
    " 1-MAR-2000 01:00:00.00|   1 02:00:00.00|    1410028"),
  row("C40 days since the base, and Monday is 1",
    `${time("1-JAN-1970 00:00:00.00", "Q")} ${call("LIB$DAY", "N Q")} DISPLAY N CONVERSION.
${call("LIB$DAY_OF_WEEK", "Q N")} DISPLAY N CONVERSION.`, "      40587|          4"),
  row("C41 lines in and out",
    `${call("LIB$GET_INPUT", 'BY DESCRIPTOR A "? " BY REFERENCE L')} ${call("LIB$PUT_OUTPUT", "BY DESCRIPTOR A (1:L)")}
${call("LIB$GET_INPUT", "BY DESCRIPTOR A")} ${status}`, "? yes|      98938", { options: { stdin: "yes\n" } }),
  row("C41 the command line", `${call("LIB$GET_FOREIGN", "BY DESCRIPTOR A")} DISPLAY A.`, "1 two", { options: { args: ["1", "two"] } }),
  row("C41 symbols and logical names are environment variables",
    `${call("LIB$GET_SYMBOL", 'BY DESCRIPTOR "p1" A')} DISPLAY A. ${call("LIB$SET_SYMBOL", 'BY DESCRIPTOR "P2" "set"')}
${call("LIB$SET_LOGICAL", 'BY DESCRIPTOR "P3" "named"')} ${call("LIB$GET_SYMBOL", 'BY DESCRIPTOR "P2" A')}
${call("LIB$GET_LOGICAL", 'BY DESCRIPTOR "P3" T')} DISPLAY A T. ${call("LIB$GET_SYMBOL", 'BY DESCRIPTOR "P4" A')} ${status}`,
    "given|set     named|    1409892", { options: { env: { P1: "given" } } }),
  row("C41 files are renamed and deleted",
    `${call("LIB$RENAME_FILE", 'BY DESCRIPTOR "A.DAT" "B"')} ${call("LIB$DELETE_FILE", 'BY DESCRIPTOR "*.TMP;*"')}
${call("LIB$DELETE_FILE", 'BY DESCRIPTOR "C.DAT;1"')} ${status}`, "      98962",
    { options: { files: { "A.DAT": "a", "X.TMP": "", "y.tmp": "", XTMP: "" } }, leaves: { "B.DAT": "a", XTMP: "" } }),
  row("C41 LIB$SIGNAL ends the run only for a severe condition",
    `CALL "LIB$SIGNAL" USING BY VALUE 98962. DISPLAY "ON". CALL "LIB$SIGNAL" USING BY VALUE 44. DISPLAY "NO".`, "ON",
    { fails: "error: the program stopped with condition 44 (%X0000002C)" }),
  row("C41 LIB$STOP ends it for any", `MOVE 98962 TO S. CALL "LIB$STOP" USING BY VALUE S. DISPLAY "NO".`, "", { fails: "condition 98962" }),
  row("C41 SYS$EXIT with success", `MOVE 3 TO S. DISPLAY "A". CALL "SYS$EXIT" USING BY VALUE S. DISPLAY "B".`, "A"),
  row("C41 SYS$EXIT with failure", `CALL "SYS$EXIT" USING BY VALUE 44.`, "", { fails: "" }),
  row("C42 a host service without its port fails with its line", `CALL "LIB$SPAWN" USING BY DESCRIPTOR "DIR".`, "",
    { warns: "LIB$SPAWN", fails: 'main.cob:16: error: LIB$SPAWN needs the port "lib" of the host' }),
]);

test("C42 a port gets the arguments, with those left out, and gives the status", async () => {
  const procedure = `CALL "smg$read_keystroke" USING N OMITTED\n BY DESCRIPTOR "?" GIVING S.
DISPLAY N S CONVERSION.`;
  const requests = [];
  const smg = ({ operation, args: [code, ...others] }) => {
    requests.push([operation, ...others]);
    fieldOf(code).set(274);
    return 1;
  };
  const { stdout } = await runCobol(program({ data, procedure }), {
    dialect: "compaq",
    ports: { smg },
  });
  assert.equal(requests, [["SMG$READ_KEYSTROKE", undefined, "?"]]);
  assert.is(stdout, "        274          1\n");
});

test("LIB$WAIT takes seconds", async () => {
  const waits = [];
  const source = program({
    data: "01 F COMP-1 VALUE 0.25.",
    procedure: 'CALL "LIB$WAIT" USING F.',
  });
  await runCobol(source, { dialect: "compaq", sleep: (milliseconds) => waits.push(milliseconds) });
  assert.equal(waits, [250]);
});

test.run();
