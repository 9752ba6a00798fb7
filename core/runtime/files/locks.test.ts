// Record locks between processes, in each dialect that has them.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { testRows } from "../../../corpus/rows.js";
import { builtScript, newFolder, select, start } from "./testing.js";

const dialects = {
  nd: { open: "OPEN I-O F WITH MULTI-USER-MODE", read: "READ F WITH LOCK", locked: "68" },
  microfocus: {
    clause: "LOCK MODE MANUAL",
    open: "OPEN I-O F",
    read: "READ F WITH LOCK",
    locked: "9D",
  },
  compaq: { open: "OPEN I-O F ALLOWING ALL", read: "READ F", locked: "92" },
};

function programsOf({ clause = "", open, read }, organization) {
  const key = organization === "INDEXED" ? "RECORD KEY K" : "RELATIVE KEY PLACE";
  const parts = (name, procedure) => ({
    name: `${name}-${organization}`,
    environment: select(`F ASSIGN "COUNTER" ORGANIZATION ${organization}
      ACCESS DYNAMIC ${key} ${clause}
      STATUS S`),
    files: "FD F.\n01 R.\n02 K PIC 9.\n02 N PIC 9(4).",
    data: "01 S PIC XX.\n01 PLACE PIC 9 VALUE 1.\n01 SHOWN PIC X(4).",
    procedure: `DECLARATIVES.\nE SECTION. USE AFTER ERROR PROCEDURE ON F.\nE1. EXIT.
END DECLARATIVES.\nM SECTION.\nM1. MOVE 1 TO K.\n${procedure}`,
  });
  const taking = `${read} INVALID KEY MOVE 1 TO K.`;
  return [
    parts("MAKE", "OPEN OUTPUT F. MOVE 1 TO K. MOVE 0 TO N. WRITE R."),
    parts(
      "ADD",
      `${open}. DISPLAY "OPEN". ACCEPT SHOWN.
      PERFORM ADD-ONE 1000 TIMES. STOP RUN.\nADD-ONE. MOVE 1 TO K. ${taking}
      IF S NOT = "00" GO TO ADD-ONE.
      ADD 1 TO N. REWRITE R. IF S NOT = "00" DISPLAY S.`,
    ),
    parts("HOLD", `${open}.\n${taking}\nDISPLAY "HELD". ACCEPT SHOWN.`),
    parts("TRY", `${open}.\n${taking}\nMOVE N TO SHOWN. DISPLAY S SHOWN.`),
  ];
}

const organizations = ["RELATIVE", "INDEXED"];

for (const [dialect, phrases] of Object.entries(dialects)) {
  const script = builtScript(
    dialect,
    organizations.flatMap((kind) => programsOf(phrases, kind)),
  );

  for (const kind of organizations) {
    const prepared = async () => {
      const folder = newFolder();
      const run = (name) => start(folder, script, `${name}-${kind}`);
      await run("MAKE").ended;
      return run;
    };

    test(`${dialect}, ${kind}: two processes that each add 1,000 times leave 2,000`, async () => {
      const run = await prepared();
      const adders = [run("ADD"), run("ADD")];
      await Promise.all(adders.map(({ shown }) => shown("OPEN")));
      for (const { child } of adders) child.stdin.end("go\n");
      for (const { stdout, stderr } of await Promise.all(adders.map(({ ended }) => ended))) {
        assert.is(stdout + stderr, "OPEN\n");
      }
      assert.is((await run("TRY").ended).stdout, "002000\n");
    });

    test(`${dialect}, ${kind}: a lock holds until its process is gone`, async () => {
      const run = await prepared();
      const holder = run("HOLD");
      await holder.shown("HELD");
      const { stdout } = await run("TRY").ended;
      holder.child.kill("SIGKILL");
      await holder.ended;
      assert.is(stdout.slice(0, 2), phrases.locked);
      assert.is((await run("TRY").ended).stdout, "000000\n");
    });
  }
}

const sharedAs = (name) =>
  `${name} ASSIGN "F" ORGANIZATION RELATIVE ACCESS RANDOM RELATIVE KEY K STATUS S`;

testRows("nd", [
  {
    about: "a record that another user has changed since it was read is not overwritten",
    environment: select(sharedAs("F"), sharedAs("G")),
    files: "FD F.\n01 R PIC X.\nFD G.\n01 Q PIC X.",
    data: "01 S PIC XX.\n01 K PIC 9 VALUE 1.",
    procedure: `OPEN OUTPUT F. WRITE R FROM "A". CLOSE F.
      OPEN I-O F WITH MULTI-USER-MODE. OPEN I-O G WITH MULTI-USER-MODE.
      READ F. READ G. REWRITE Q FROM "B". REWRITE R INVALID KEY DISPLAY S.
      READ F. DISPLAY R.`,
    shows: "78|B",
  },
]);

test.run();
