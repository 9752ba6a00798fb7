// What is on disk after a program is killed.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { builtScript, newFolder, select, start } from "./testing.js";

const ledger = {
  environment: select(
    `F ASSIGN "F" ORGANIZATION INDEXED ACCESS DYNAMIC
    RECORD KEY K ALTERNATE KEY A WITH DUPLICATES
    ALTERNATE KEY U`,
    'G ASSIGN "G"',
    'H ASSIGN "H" ORGANIZATION RELATIVE',
    'P ASSIGN "P"',
  ),
  files: `FD F. 01 R. 02 K PIC 9(7). 02 A PIC 99. 02 U PIC 9(7).
    FD G. 01 GR PIC X(16). FD H. 01 HR PIC X. FD P. 01 PR PIC X.`,
  data: `01 N PIC 9(7) VALUE 0. 01 M PIC 9(7). 01 NOW PIC X(21).
    01 LAST-N PIC 9(7).`,
};

// Of every four operations, two write a record, one rewrites the first and one deletes the second.
// The one that is deleted is of the round before, so that no state is ever met twice.
const writer = `ACCEPT LAST-N.
  OPEN OUTPUT F. CLOSE F. OPEN I-O F. DISPLAY "OPEN".
  P. ADD 1 TO N. MOVE N TO U. COMPUTE A = FUNCTION MOD(N, 89).
  EVALUATE FUNCTION MOD(N, 4)
    WHEN 3 COMPUTE M = N - 2 PERFORM SCATTER REWRITE R
    WHEN 0 IF N > 6
      COMPUTE M = N - 6 PERFORM SCATTER DELETE F END-IF
    WHEN OTHER MOVE N TO M PERFORM SCATTER WRITE R
  END-EVALUATE.
  IF FUNCTION MOD(N, 50) = 0
    MOVE FUNCTION CURRENT-DATE TO NOW
    DISPLAY N " " NOW (1:16) UPON SYSERR.
  IF N = LAST-N STOP RUN.
  GO TO P.
  SCATTER. COMPUTE K = FUNCTION MOD(M * 7919, 9999991).`;

const listedBy = (key) => `MOVE ZEROS TO R. START F KEY >= ${key} INVALID KEY STOP RUN.
  BY-${key}. READ F NEXT AT END GO TO END-${key}.
  WRITE GR FROM R. GO TO BY-${key}. END-${key}.`;

const script = builtScript("ansi", [
  { ...ledger, name: "WRITER", procedure: writer },
  {
    ...ledger,
    name: "LISTER",
    procedure: `OPEN INPUT F OUTPUT G.\n${["K", "A", "U"].map(listedBy).join("\n")}`,
  },
  {
    ...ledger,
    name: "WAITER",
    procedure: `OPEN OUTPUT F G H P.
      PERFORM 3000 TIMES ADD 1 TO N MOVE N TO K A U
        WRITE R WRITE GR WRITE HR WRITE PR FROM "." BEFORE 1
      END-PERFORM.
      ACCEPT NOW. DISPLAY "WAITING". ACCEPT NOW.`,
  },
  {
    ...ledger,
    name: "SPINNER",
    procedure: 'OPEN OUTPUT F G. DISPLAY "BUSY".\nP. ADD 1 TO N. GO TO P.',
  },
]);

const digits = (number, count) => String(number).padStart(count, "0");
const keyOf = (operation) => digits((operation * 7919) % 9999991, 7);

/** The records after so many operations, in the order in which they got their alternate keys. */
function recordsAfter(count) {
  const records = new Map();
  for (let n = 1; n <= count; n++) {
    const key = keyOf(n - [6, 0, 0, 2][n % 4]);
    records.delete(key);
    if (n % 4 !== 0) records.set(key, key + digits(n % 89, 2) + digits(n, 7));
  }
  return [...records.values()];
}

function listing(records) {
  const by = (from, to) => (a, b) => Number(a.slice(from, to)) - Number(b.slice(from, to));
  return [by(0, 7), by(7, 9), by(9, 16)].flatMap((order) => records.toSorted(order)).join("");
}

async function listed(folder) {
  const { status, stderr } = await start(folder, script, "LISTER").ended;
  assert.is(status, 0, stderr);
  return readFileSync(join(folder, "G"), "latin1");
}

function millisecondsOf(stamp) {
  const [year, month, ...rest] = stamp.match(/^\d{4}|\d\d/g).map(Number);
  return Date.UTC(year, month - 1, ...rest.slice(0, 4), rest[4] * 10);
}

/** The writer stops after operation `last`. With 0, it never does. */
function startWriter(folder, last) {
  const started = start(folder, script, "WRITER");
  started.child.stdin.end(`${digits(last, 7)}\n`);
  return started;
}

// A kill may leave any number of operations, and the first rounds have no round before them.
test("the expected records are right after each of the first operations", async () => {
  for (let count = 1; count <= 12; count++) {
    const folder = newFolder();
    await startWriter(folder, count).ended;
    assert.is(await listed(folder), listing(recordsAfter(count)), `after ${count} operations`);
  }
});

async function killAt(moment) {
  const folder = newFolder();
  const { child, shown, ended } = startWriter(folder, 0);
  await shown("OPEN");
  await delay(moment);
  child.kill("SIGKILL");
  const { signal, stderr } = await ended;
  assert.is(signal, "SIGKILL", stderr.slice(-300));

  const found = await listed(folder);
  const newest = Number(found.slice(-7));
  const kept = [newest, newest + 1].find((count) => listing(recordsAfter(count)) === found);
  assert.ok(kept !== undefined, `after ${moment} ms the file is no prefix of the operations`);

  // By the writer's own clock, so that a slow machine cannot fail the test.
  const done = [...stderr.matchAll(/(\d{7}) (\d{16})\n/g)];
  const lost = done.filter(([, n]) => Number(n) > kept).map(([, , at]) => millisecondsOf(at));
  const span = lost.length === 0 ? 0 : lost.at(-1) - lost[0];
  assert.ok(span <= 1000, `after ${moment} ms, ${span} ms of writing are lost`);
  return lost.length;
}

test("killed at 20 moments, an indexed file is whole and lacks at most a second", async () => {
  const seeded = (min, max, numRuns) =>
    fc.sample(fc.noBias(fc.integer({ min, max })), { seed: 85, numRuns });
  const losses = [];
  for (const moment of [...seeded(0, 800, 14), ...seeded(1100, 2200, 6)])
    losses.push(await killAt(moment));
  assert.ok(losses.some(Boolean), "no kill fell between two commits");
});

for (const signal of ["SIGINT", "SIGKILL"]) {
  test(`${signal} while a program waits for input loses nothing`, async () => {
    const folder = newFolder();
    const { child, shown, ended } = start(folder, script, "WAITER");
    child.stdin.write("go on\n");
    await shown("WAITING");
    child.kill(signal);
    assert.is((await ended).signal, signal);
    const sizes = ["G", "H", "P"].map((name) => readFileSync(join(folder, name)).length);
    assert.equal(sizes, [3000 * 16, 3000 * 9, 3000 * 2]);
    assert.is((await listed(folder)).length, 3 * 3000 * 16);
  });
}

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  test(`${signal} stops a busy program, and its files open again`, async () => {
    const folder = newFolder();
    const { child, shown, ended } = start(folder, script, "SPINNER");
    await shown("BUSY");
    child.kill(signal);
    assert.is((await ended).signal, signal);
    assert.is(await listed(folder), "");
  });
}

test.run();
