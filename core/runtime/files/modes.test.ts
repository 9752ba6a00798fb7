import { test } from "uvu";
import * as assert from "uvu/assert";
import { nodeFileSystem } from "./system/node-file-system.js";
import { driverOf, newFolder } from "./testing.js";

// The status of each statement with the file closed, then open INPUT, OUTPUT, I-O and EXTEND.
// These are COBOL-85's tables of permissible statements. The file holds records 01 and 03.
const inSequence = {
  next: "47 00 47 00 47",
  "write 05BZ.": "48 48 00 48 00",
  "rewrite 01AX!": "49 49 49 43 49",
  "next, rewrite 01AX!": "49 49 49 00 49",
  close: "42 00 00 00 00",
  input: "00 41 41 41 41",
};
const keyedInSequence = {
  ...inSequence,
  "delete 01": "49 49 49 43 49",
  "next, delete": "49 49 49 00 49",
  "start= 01": "47 00 47 00 47",
};
const random = {
  "find 03": "47 00 47 00",
  "write 05BZ.": "48 48 00 00",
  "rewrite 01AX!": "49 49 49 00",
  "delete 01": "49 49 49 00",
  close: "42 00 00 00",
  "i-o": "00 41 41 41",
};
const dynamic = { ...random, next: "47 00 47 00", "start> 01": "47 00 47 00" };

const tables = [
  ["SEQUENTIAL", "SEQUENTIAL", inSequence],
  ...["RELATIVE", "INDEXED"].flatMap((organization) => [
    [organization, "SEQUENTIAL", keyedInSequence],
    [organization, "RANDOM", random],
    [organization, "DYNAMIC", dynamic],
  ]),
];

const filled = "output, write 01AX., write 03CY., close";

for (const [organization, access, table] of tables) {
  test(`${organization} with ${access} access allows what the standard allows in each mode`, async () => {
    const drive = await driverOf({ organization, access });
    const modes = [
      "",
      "input,",
      "output,",
      "i-o,",
      ...(access === "SEQUENTIAL" ? ["extend,"] : []),
    ];
    for (const [commands, expected] of Object.entries(table)) {
      const statuses = modes.map((mode) =>
        drive(`${filled}, ${mode}${commands}`).at(-1).slice(0, 2),
      );
      assert.is(statuses.join(" "), expected, commands);
    }
  });
}

for (const organization of ["SEQUENTIAL", "RELATIVE", "INDEXED"]) {
  const onDisk = () => ({ files: nodeFileSystem(newFolder()) });

  test(`${organization}: OUTPUT empties a file, EXTEND adds to it, and I-O changes it`, async () => {
    const drive = await driverOf({ organization });
    const host = onDisk();
    const contents = () => drive("input, next, next, next, next", host).slice(1).join("|");
    drive(`${filled}, extend, write 05EZ., close, i-o, next, next, rewrite 03CY!`, host);
    assert.is(contents(), "00 01AX.|00 03CY!|00 05EZ.|10");
    drive("output", host);
    assert.is(contents(), "10|46|46|46");
  });

  test(`${organization}: a missing file is 35, and stays missing`, async () => {
    const drive = await driverOf({ organization });
    assert.equal(drive("input, i-o, extend, input", onDisk()), ["35", "35", "35", "35"]);
  });

  test(`${organization}: a missing OPTIONAL file is empty to read, and is made to write`, async () => {
    const drive = await driverOf({ organization, optional: true });
    assert.is(drive("input, next, next, close, input", onDisk()).join(), "05,10,46,00,05");
    assert.is(drive("i-o, next, close, input", onDisk()).join(), "05,10,00,00");
    assert.is(drive("extend, write 01AX., close, input, next", onDisk()).at(-1), "00 01AX.");
  });

  test(`${organization}: a file closed WITH LOCK cannot be opened again`, async () => {
    const drive = await driverOf({ organization });
    assert.equal(drive("output, lock, input"), ["00", "00", "38"]);
  });
}

test("sequential access keeps an indexed file in key order", async () => {
  const drive = await driverOf({ organization: "INDEXED" });
  const last = (commands) => drive(commands, { files: nodeFileSystem(newFolder()) }).at(-1);
  assert.is(last("output, write 03AX., write 02BY."), "21");
  assert.is(last("output, write 03AX., write 03BY."), "21");
  assert.is(last(`${filled}, extend, write 02BZ.`), "21");
  assert.is(last(`${filled}, i-o, next, rewrite 02AX.`), "21");
});

test("a missing OPTIONAL file has no record to find or to start at", async () => {
  const drive = await driverOf({ organization: "INDEXED", access: "DYNAMIC", optional: true });
  assert.equal(drive("input, find 01, start>= 01"), ["05", "23", "23"]);
});

test("CLOSE REEL on a disk leaves the file open", async () => {
  const drive = await driverOf({ organization: "SEQUENTIAL" });
  assert.equal(drive("output, reel, write 01AX."), ["00", "07", "00"]);
});

test.run();
