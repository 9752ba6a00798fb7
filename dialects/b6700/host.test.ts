// What the operating system did. A test's name starts with the manual's section.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { testRows } from "../../corpus/rows.js";
import { program, runCobol, typescriptOf } from "../../corpus/testing.js";

const names = (...programs) =>
  `SPECIAL-NAMES. ${programs.map((name) => `"OBJECT" / "${name}" IS ${name}-CODE`).join("\n")}.`;
const main = (declaratives, statements) =>
  `DECLARATIVES.\n${declaratives}\nEND DECLARATIVES.\nMAIN-LINE SECTION.\nBEGIN-HERE.\n${statements}`;
const useSub = (parameters = "") => `S SECTION. USE EXTERNAL SUB-CODE AS PROCEDURE ${parameters}.`;
const sub = (parts) => ({ "sub.cob": { name: "SUB", ...parts } });
const level3 = "$ LEVEL 3\n";
const point = "77 T CONTROL-POINT.";
const events = "77 E EVENT. 77 F EVENT. 77 N PIC 9.";

testRows("b6700", [
  {
    about: "§7 CALL: a COMP-1 item goes by content, any other by reference, and a formula will do",
    environment: names("SUB"),
    data: '77 A PIC 9 COMP-1 VA 1. 77 B PIC 9 COMP-1 VA 2. 01 X SZ 2 VA "AB".\nLOCAL-STORAGE SECTION.\nLD L. 77 P PIC 9 COMP-1. 77 Q PIC 9 COMP-1 REF. 01 Y SZ 2.',
    procedure: main(
      useSub("WITH L USING P, Q, Y"),
      "CALL S USING A, B, X. DISPLAY A B X. ENTER S USING A + 3, B, X. DISPLAY B.",
    ),
    others: sub({
      data: `${level3}77 P PIC 9 COMP-1. 77 Q PIC 9 COMP-1 RECEIVED BY REFERENCE. 01 Y SZ 2 WITH LOWER-BOUNDS.`,
      using: "P, Q, Y",
      procedure: 'ADD P TO Q. MOVE 0 TO P. MOVE "CD" TO Y. EXIT PROCEDURE.',
    }),
    shows: "13CD|7",
  },
  {
    about: "§6 GLOBAL items are the host's, and only OWN items outlive a call",
    environment: names("SUB"),
    data: "77 G PIC 9 COMP-1 VA 5.",
    procedure: main(useSub(), "CALL S. CALL S. DISPLAY G."),
    others: sub({
      data: `${level3}77 G PIC 9 COMP-1 GLOBAL. 77 KEPT PIC 9 OWN VA 0. 77 FRESH PIC 9 VA 0.`,
      procedure: "ADD 1 TO G KEPT FRESH. DISPLAY KEPT FRESH.",
    }),
    shows: "11|21|7",
  },
  {
    about: "§6 the option GLOBAL makes all items the host's but LOCAL ones",
    environment: names("SUB"),
    data: "77 G PIC 9 COMP-1 VA 5. 77 L PIC 9 COMP-1 VA 5.",
    procedure: main(useSub(), "CALL S. DISPLAY G L."),
    others: sub({
      data: `${level3}$ SET GLOBAL\n77 G PIC 9 COMP-1. 77 L LOCAL PIC 9 COMP-1.`,
      procedure: "ADD 1 TO G L.",
    }),
    shows: "65",
  },
  {
    about: "§7 CALL: an item may hold the title",
    data: '01 CODE-FILE SZ 20 VA "OBJECT/SUB.".',
    procedure: main("S SECTION. USE EXTERNAL CODE-FILE AS PROCEDURE.", "CALL S."),
    others: sub({ procedure: 'DISPLAY "IN SUB".' }),
    shows: "IN SUB",
  },
  {
    about: "§7 CALL: a file may be passed",
    environment: `${names("SUB")}\nI-O SECTION. FILE-CONTROL. SELECT LOCAL REF FORMAL ASSIGN PRINTER. SELECT LIST-FILE ASSIGN PRINTER.`,
    files: "FD FORMAL. 01 Q SZ 4.\nFD LIST-FILE. 01 R SZ 4.",
    procedure: main(
      useSub("WITH FORMAL USING FORMAL"),
      'OPEN OUTPUT LIST-FILE. MOVE "HOST" TO R. WRITE R. CALL S USING LIST-FILE. CLOSE LIST-FILE.',
    ),
    others: sub({
      environment: "I-O SECTION. FILE-CONTROL. SELECT THEIRS ASSIGN PRINTER.",
      files: `${level3}FD THEIRS. 01 R SZ 4.`,
      using: "THEIRS",
      procedure: 'MOVE "SUB" TO R. WRITE R.',
    }),
    leaves: { "LIST-FILE": "HOST\nSUB\n" },
  },
  {
    about: "§5 SELECT GLOBAL is the host's file",
    environment: `${names("SUB")}\nI-O SECTION. FILE-CONTROL. SELECT P ASSIGN PRINTER.`,
    files: "FD P. 01 R SZ 4.",
    procedure: main(useSub(), 'OPEN OUTPUT P. CALL S. MOVE "HOST" TO R. WRITE R. CLOSE P.'),
    others: sub({
      environment: "I-O SECTION. FILE-CONTROL. SELECT GLOBAL P ASSIGN PRINTER.",
      files: `${level3}FD P. 01 R SZ 4.`,
      procedure: 'MOVE "SUB" TO R. WRITE R.',
    }),
    leaves: { P: "SUB\nHOST\n" },
  },
  {
    about: "§7 CALL: the parameters must be those of the USE statement",
    environment: names("SUB"),
    data: "77 A PIC 9.",
    procedure: main(useSub(), "CALL S USING A."),
    fails: "the number of parameters is 1 here, but 0 in the USE statement of S",
  },
  {
    about: "§6 RECEIVED: paragraphs may follow the declaratives without a section",
    environment: names("SUB"),
    procedure: `DECLARATIVES.\n${useSub()}\nEND DECLARATIVES.\nP. CALL S.`,
    others: sub({ procedure: 'DISPLAY "IN SUB". EXIT PROCEDURE.\nQ. DISPLAY "PAST THE EXIT".' }),
    shows: "IN SUB",
  },
  {
    about: "§7 USE: an external section has no statements",
    environment: names("SUB"),
    procedure: main(`${useSub()}\nP. STOP RUN.`, "CALL S."),
    fails: "S stands for another program, so it can have no statements",
  },
  {
    about: "§7 CALL: an intrinsic of the installation is a program to supply",
    procedure: "CALL JULIAN.",
    warns: "JULIAN",
    fails: "the program JULIAN is not found",
  },
  {
    about: "§7 CONTINUE resumes a coroutine after RETURN HERE, and CALL starts it again",
    environment: names("SUB"),
    data: point,
    procedure: main(
      useSub(),
      'CALL T WITH S. DISPLAY "MAIN". CONTINUE T. CONTINUE T. CALL T WITH S. DETACH T. DISPLAY "END".',
    ),
    others: sub({
      procedure:
        'A. DISPLAY "ONE".\nB. EXIT PROGRAM RETURN HERE.\nC. PERFORM D THRU E. DISPLAY "FOUR". STOP RUN.\nD. DISPLAY "TWO". EXIT PROGRAM RETURN HERE.\nE. DISPLAY "THREE".',
    }),
    shows: "ONE|MAIN|TWO|THREE|FOUR|ONE|END",
    warns: "this coroutine runs as a called program",
  },
  {
    about: "§7 CAUSE turns an event on until RESET",
    data: `${events} 01 MANY EVENT. 03 ONE OC 2.`,
    procedure: `CAUSE E, ONE (2). IF E AND NOT F AND ONE (2) AND NOT ONE (1) DISPLAY "ON". WAIT E. RESET E. CAUSE AND RESET F.
      IF NOT E AND NOT F DISPLAY "OFF".`,
    shows: "ON|OFF",
  },
  {
    about: "§7 LOCK takes AT LOCKED while the lock is held",
    data: "77 L LOCK.",
    procedure:
      'LOCK L. LOCK (L) AT LOCKED DISPLAY "HELD". UNLOCK L. LOCK L AT LOCKED STOP RUN ELSE DISPLAY "TAKEN".',
    shows: "HELD|TAKEN",
  },
  {
    about: "§7 ATTACH: interrupt procedures run last first, and wait while disallowed",
    data: events,
    procedure: main(
      'A SECTION. USE AS INTERRUPT PROCEDURE.\nA1. DISPLAY "A".\nB SECTION. USE AS INTERRUPT PROCEDURE.\nB1. DISPLAY "B".',
      'ATTACH A TO E. ATTACH B TO E. CAUSE E. DISALLOW A. CAUSE E. DISPLAY "-". ALLOW INTERRUPT. DETACH B. CAUSE E.',
    ),
    shows: "B|A|B|-|A|A",
  },
  {
    about: "§7 WAIT for an event that only another task could cause needs the port",
    data: events,
    procedure: "AWAIT E.",
    warns: "WAIT was a service of the old host",
    fails: 'WAIT needs the port "tasks"',
  },
  {
    about: "§10 REMOTE is the console, and its one station is number 1",
    environment: "I-O SECTION. FILE-CONTROL. SELECT T ASSIGN REMOTE ACTUAL KEY K.",
    files: 'FD T VALUE OF ID "DESK".\n01 R SZ 9.',
    data: "77 K PIC 9.",
    procedure:
      'M. OPEN I-O T.\nL. READ T INVALID KEY DISPLAY "GONE" CLOSE T RELEASE STOP RUN. WRITE R INVALID KEY STOP RUN. DISPLAY K. GO L.',
    options: { stdin: "HELLO\n" },
    shows: "HELLO|1|GONE",
    warns: "T has one station, which is standard input and output",
  },
  {
    about: "§12 a data base is refused at each use",
    data: "DATA-BASE SECTION.\n01 STAFF INVOKE PERSONNEL IN MAIN-BASE.",
    procedure: "OPEN INQUIRY MAIN-BASE.\nFIND NEXT STAFF ON EXCEPTION STOP RUN.",
    fails: "FIND needs the DMSII data base system, and cannot be converted",
  },
  {
    about: "§5 RERUN is dropped with a warning",
    environment:
      "I-O SECTION. FILE-CONTROL. SELECT F ASSIGN DISK.\nI-O-CONTROL. RERUN ON DISK EVERY 100 RECORDS OF F.",
    files: "FD F. 01 R SZ 1.",
    warns: "RERUN is dropped: no checkpoints are taken",
  },
  {
    about: "§7 CHECKPOINT takes ON EXCEPTION when its port fails, which sets the status",
    procedure: "CHECKPOINT WITH LOCK ON EXCEPTION DISPLAY CHECKPOINT-STATUS ELSE STOP RUN.",
    options: { ports: { checkpoints: ({ args: [status] }) => !status.trySet(-1) } },
    shows: "-00000000001",
  },
]);

test("§7 WAIT sleeps unless an event has happened, and GIVING tells which came", async () => {
  const slept = [];
  const procedure =
    "WAIT 3 / 2. WAIT 2 E, F GIVING N. DISPLAY N.\nCAUSE F. WAIT AND RESET 9 E, F GIVING N. IF NOT F DISPLAY N.";
  const { stdout } = await runCobol(program({ data: events, procedure }), {
    dialect: "b6700",
    sleep: (time) => slept.push(time),
  });
  assert.equal([stdout, slept], ["1\n3\n", [1500, 2000]]);
});

test("§6 a host shares only the items that a bound procedure declares GLOBAL", async () => {
  const host = program({
    environment: names("SUB"),
    data: "77 A PIC 9.\n77 B PIC 9.",
    procedure: main(useSub(), "CALL S."),
  });
  const bound = program({
    name: "SUB",
    data: `${level3}77 B PIC 9 GLOBAL.`,
    procedure: "ADD 1 TO B.",
  });
  const code = await typescriptOf({ "main.cob": host, "sub.cob": bound }, { dialect: "b6700" });
  assert.equal(code.match(/shareExternal\("\w+"/g), ['shareExternal("B"', 'shareExternal("B"']);
});

const tasks = {
  environment: names("SUB"),
  data: `${point} 77 N PIC 9 VA 7.\n01 TS CP. 03 U OC 3.\n77 X SZ 2.`,
};
const direct = {
  environment: "I-O SECTION. FILE-CONTROL.\nSELECT F ASSIGN DIRECT DISK.",
  files: "FD F RECORD CONTAINS 2 DISPLAY.",
  data: '77 E EVENT. 77 SW INDEX FILE CONTAINS F.\n01 A RECORD AREA SZ 2 VA "AB".',
};
const job = { data: '01 JOB SZ 7 VA " RUN A.".' };

// Each statement, and the request that its port gets.
const requests = [
  [tasks, "PROCESS T WITH S.", "tasks", "PROCESS 0000 S"],
  [tasks, "RUN T WITH S USING N + 1.", "tasks", "RUN 0000 S 8"],
  [tasks, "EXECUTE U (2) WITH S.", "tasks", "EXECUTE 0000 S"],
  [tasks, "DETACH T.", "tasks", "DETACH 0000"],
  [
    tasks,
    "SET MYSELF (DECLAREDPRIORITY) TO 90.",
    "tasks",
    "SET ATTRIBUTE MYSELF DECLAREDPRIORITY 90",
  ],
  [tasks, "SET U (2, STATUS) TO VALUE TERMINATED.", "tasks", "SET ATTRIBUTE U 2 STATUS TERMINATED"],
  [
    tasks,
    "SET MYSELF (PARTNER (STACKSIZE)) TO 65.",
    "tasks",
    "SET ATTRIBUTE MYSELF PARTNER STACKSIZE 65",
  ],
  [tasks, "MOVE MYJOB (NAME) TO X.", "tasks", "GET ATTRIBUTE MYJOB NAME"],
  [tasks, "WAIT MYSELF (EXCEPTIONEVENT).", "tasks", "WAIT MYSELF EXCEPTIONEVENT"],
  [tasks, "WAIT INTERRUPT.", "tasks", "WAIT"],
  [direct, "OPEN INPUT F.", "direct-io", "OPEN INPUT F"],
  [direct, "READ F KEY IS 3 INTO A USING E.", "direct-io", "READ KEY USING F AB 3 0"],
  [direct, "WRITE SW (1) FROM A.", "direct-io", "WRITE SW 1 AB"],
  [direct, "WAIT A ON EXCEPTION STOP RUN.", "direct-io", "WAIT AB"],
  [direct, "SET A (IOMASK) TO 640.", "direct-io", "SET ATTRIBUTE A IOMASK 640"],
  [direct, "SET SW (1, TITLE) TO A.", "direct-io", "SET ATTRIBUTE SW 1 TITLE AB"],
  [direct, "DEALLOCATE A.", "direct-io", "DEALLOCATE AB"],
  [job, "CALL SYSTEM WITH JOB.", "jobs", "CALL SYSTEM  RUN A."],
  [job, "CALL PROGRAM DUMP.", "dumps", "CALL PROGRAM DUMP"],
  [job, "CHECKPOINT TO DISK.", "checkpoints", "CHECKPOINT 00000000000"],
  [job, "ZIP JOB.", "jobs", "CALL SYSTEM  RUN A."],
];

for (const [parts, statement, port, expected] of requests) {
  test(`§7 ${statement} is a request to the port ${port}`, async () => {
    const source = program({
      ...parts,
      procedure: parts === tasks ? main(useSub(), statement) : statement,
    });
    const heard = [];
    const listen = ({ operation, args }) =>
      void heard.push([operation, ...args.map((arg) => arg.digits ?? arg)].join(" ").trimEnd());
    const served = await runCobol(source, { dialect: "b6700", ports: { [port]: listen } });
    assert.equal([served.stderr, heard], ["", [expected]]);
    assert.match(served.diagnostics.map(({ hint }) => hint).join(), `supply the port "${port}"`);
    const unserved = await runCobol(source, { dialect: "b6700" });
    assert.match(unserved.stderr, `needs the port "${port}"`);
  });
}

test("§9 a task attribute in a condition or a formula is asked of the port first", async () => {
  const procedure = 'IF MYSELF (TASKVALUE) + 1 = 4 AND MYJOB (NAME) = "A."\nDISPLAY "BOTH".';
  const answer = ({ args: [, name, item] }) =>
    void (name === "NAME" ? (item.text = "A.") : item.set(3));
  const { stdout, stderr } = await runCobol(program({ procedure }), {
    dialect: "b6700",
    ports: { tasks: answer },
  });
  assert.is(stdout + stderr, "BOTH\n");
});

test.run();
