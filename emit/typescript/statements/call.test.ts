import { test } from "uvu";
import * as assert from "uvu/assert";
import { testRows } from "../../../corpus/rows.js";
import { program, runCobol } from "../../../corpus/testing.js";

/** A program whose Data Division and heading are written out. */
const source = (name, data, heading, procedure) =>
  `IDENTIFICATION DIVISION.\nPROGRAM-ID. ${name}.\nDATA DIVISION.\n${data}\nPROCEDURE DIVISION ${heading}.\n${procedure}`.replace(
    /^/gm,
    "       ",
  );
const linkedN = "LINKAGE SECTION.\n01 N PIC 99.";

testRows("ansi", [
  {
    about: "Local-Storage starts afresh at each call, and Working-Storage does not",
    procedure: 'CALL "SUB". CALL "SUB".',
    others: {
      "sub.cob": source(
        "SUB",
        "WORKING-STORAGE SECTION.\n01 W PIC 9 VALUE 1.\nLOCAL-STORAGE SECTION.\n01 L PIC 9 VALUE 1.",
        "",
        "ADD 1 TO W L. DISPLAY W L. GOBACK.",
      ),
    },
    shows: "22|32",
  },
  {
    about: "each call of a recursive program has its own locals and parameters",
    data: "01 A PIC 99 VALUE 10.\n01 R PIC 9(4).",
    procedure: 'CALL "FIB" USING A RETURNING R. DISPLAY R.',
    others: {
      "fib.cob": source(
        "FIB RECURSIVE",
        `LOCAL-STORAGE SECTION.\n01 M PIC 99.\n01 G.\n 05 PART PIC 9(4).\n${linkedN}\n01 F PIC 9(4).`,
        "USING N RETURNING F",
        `IF N < 2 MOVE N TO F GOBACK END-IF
COMPUTE M = N - 1 CALL "FIB" USING M RETURNING PART
COMPUTE M = N - 2 CALL "FIB" USING M RETURNING F
ADD PART TO F. GOBACK.`,
      ),
    },
    shows: "0055",
  },
  {
    about: "a recursive call may pass its own parameters in another order",
    data: '01 A PIC X VALUE "A".\n01 B PIC X VALUE "B".',
    procedure: 'CALL "SWAP" USING A B.',
    others: {
      "swap.cob": source(
        "SWAP RECURSIVE",
        "LINKAGE SECTION.\n01 X PIC X.\n01 Y PIC X.",
        "USING X Y",
        'IF X = "A" CALL "SWAP" USING Y X. DISPLAY X Y. GOBACK.',
      ),
    },
    shows: "BA|AB",
  },
  {
    about: "a pointer to a local item still reaches it from an inner call",
    data: "01 P POINTER VALUE NULL.",
    procedure: 'CALL "SUB" USING BY VALUE P.',
    others: {
      "sub.cob": source(
        "SUB RECURSIVE",
        `LOCAL-STORAGE SECTION.\n01 L PIC 99 VALUE 1.\n${linkedN}\n01 P POINTER.`,
        "USING BY VALUE P",
        `IF P = NULL CALL "SUB" USING BY VALUE ADDRESS OF L
ELSE SET ADDRESS OF N TO P MOVE 7 TO N.
DISPLAY L. GOBACK.`,
      ),
    },
    shows: "01|07",
  },
  {
    about: "a program that is not RECURSIVE cannot call itself",
    procedure: 'CALL "MAIN".',
    fails: "MAIN is called while it is still running",
  },
  {
    about: "BY VALUE converts the number, and the caller's item stays",
    data: "01 A PIC S9(4) BINARY VALUE 21.\n01 R PIC 999.",
    procedure: 'CALL "SUB" USING BY VALUE A RETURNING R. DISPLAY A " " R.',
    others: {
      "sub.cob": source("SUB", linkedN, "USING BY VALUE N", "ADD N TO N. GOBACK RETURNING N."),
    },
    shows: "+0021 042",
  },
  {
    about: "an argument that is OMITTED, or left off, has the address NULL",
    data: "01 A PIC 99.",
    procedure: 'CALL "SUB" USING OMITTED. CALL "SUB". CALL "SUB" USING A.',
    others: {
      "sub.cob": source(
        "SUB",
        linkedN,
        "USING N",
        'IF ADDRESS OF N = NULL DISPLAY "NONE" ELSE DISPLAY "SOME".',
      ),
    },
    shows: "NONE|NONE|SOME",
  },
  {
    about: "RETURNING gives text too, and a missing program leaves its item alone",
    data: '01 R PIC X(4) VALUE "OLD".',
    procedure: `CALL "NONE" RETURNING R ON EXCEPTION DISPLAY R END-CALL
CALL "SUB" RETURNING R ON EXCEPTION STOP RUN END-CALL DISPLAY R.`,
    others: {
      "sub.cob": source(
        "SUB",
        "LINKAGE SECTION.\n01 T PIC XXX.",
        "RETURNING T",
        'MOVE "NEW" TO T.',
      ),
    },
    shows: "OLD|NEW",
  },
  {
    about: "a pointer steps through a record, and is passed BY CONTENT",
    data: '01 T PIC X(6) VALUE "123456".\n01 P POINTER.',
    linkage: "01 N PIC 99.",
    procedure: `SET P TO ADDRESS OF T. SET P UP BY 4. SET ADDRESS OF N TO P.
DISPLAY N. CALL "SUB" USING BY CONTENT ADDRESS OF T(2:1).`,
    others: {
      "sub.cob": source(
        "SUB",
        `${linkedN}\n01 P POINTER.`,
        "USING P",
        "SET ADDRESS OF N TO P. DISPLAY N.",
      ),
    },
    shows: "56|23",
  },
  {
    about: "a Linkage record without an address cannot be used",
    linkage: "01 N PIC 99.",
    procedure: "IF ADDRESS OF N = NULL DISPLAY N.",
    fails: "has no storage: no argument was passed for it, and no address was set",
  },
  {
    about: "only a Linkage record can be given an address",
    data: "01 N PIC 99.",
    procedure: "SET ADDRESS OF N TO NULL.",
    fails: "the address of N cannot be set",
  },
  {
    about: "a pointer is not compared with a number",
    data: "01 P POINTER.\n01 N PIC 9.",
    procedure: "IF P = N STOP RUN.",
    fails: "N is not a pointer, an address or NULL",
  },
  {
    about: "a program is called through its address, which is NULL if there is none",
    data: "01 P PROGRAM-POINTER.",
    procedure: `SET P TO ADDRESS OF PROGRAM "SUB". CALL P.
SET P TO ENTRY "NONE". IF P = NULL DISPLAY "NULL". CALL P.`,
    others: { "sub.cob": { name: "SUB", procedure: 'DISPLAY "IN".' } },
    shows: "IN|NULL",
    fails: "a NULL pointer is not the address of any program",
  },
]);

test("an ENTRY is no unknown program, and can be called before its program", async () => {
  const { stdout, diagnostics } = await runCobol({
    "main.cob": program({ procedure: 'CALL "SIDE".' }),
    "sub.cob": program({ name: "SUB", procedure: 'GOBACK.\nENTRY "SIDE".\nDISPLAY "SIDE".' }),
  });
  assert.equal([stdout, diagnostics], ["SIDE\n", []]);
});

test("the result of the main program is the exit status, and that of a called one is not", async () => {
  const sub = program({ name: "SUB", procedure: "GOBACK RETURNING 5." });
  const run = async (procedure) =>
    (await runCobol({ "main.cob": program({ procedure }), "sub.cob": sub })).exitCode;
  assert.equal([await run('CALL "SUB". GOBACK RETURNING 3.'), await run('CALL "SUB".')], [3, 0]);
});

test.run();
