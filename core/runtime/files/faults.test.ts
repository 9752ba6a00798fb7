// Faults of the disk. Each gives a status, or else an error that names the file and the line.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { open } from "lmdb";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { classesOf, program } from "../../../corpus/testing.js";
import { nodeFileSystem } from "./system/node-file-system.js";
import { builtScript, driverOf, newFolder, select, start } from "./testing.js";

const organizations = ["SEQUENTIAL", "RELATIVE", "INDEXED"];

const described = (organization, status = "") => ({
  environment: select(
    `F ASSIGN "DATA" ORGANIZATION ${organization}
    ${organization === "INDEXED" ? "RECORD KEY K" : ""} ${status}`,
  ),
  files: "FD F. 01 R. 02 K PIC 9(6). 02 PIC X(994).",
  data: "01 S PIC XX VALUE ZERO. 01 N PIC 9(6) VALUE 0.",
});
const filling = `OPEN OUTPUT F.
  PERFORM UNTIL N = 3000 OR S NOT = ZERO
    ADD 1 TO N MOVE N TO K WRITE R END-PERFORM.
  DISPLAY S. CLOSE F. DISPLAY S.`;
const counting = `OPEN INPUT F.
  P. READ F AT END DISPLAY "WHOLE" STOP RUN.
  ADD 1 TO N. IF K NOT = N DISPLAY "GAP AT " N. GO TO P.`;

const script = builtScript(
  "ansi",
  organizations.flatMap((kind) => [
    { ...described(kind), name: `LEAVE-${kind}`, procedure: "OPEN OUTPUT F.\nWRITE R." },
    { ...described(kind), name: `FILL-${kind}`, procedure: filling },
    { ...described(kind, "STATUS S"), name: `WATCH-${kind}`, procedure: filling },
    { ...described(kind), name: `COUNT-${kind}`, procedure: counting },
    {
      ...described(kind),
      name: `HOLD-${kind}`,
      procedure: 'OPEN OUTPUT F. DISPLAY "HELD". ACCEPT S.',
    },
  ]),
);

/** Past the shell's limit on a file's size, a write fails as it does on a full disk. */
function withLittleRoom(folder, name, blocks = 601) {
  const args = ["-c", `ulimit -f ${blocks}; exec "$@"`, "sh", process.execPath, script, name];
  return spawnSync("sh", args, { cwd: folder, encoding: "utf8" });
}

/** No permission binds root. */
function asPlainUser(folder, work) {
  if (process.geteuid() !== 0) return work();
  for (const path of [join(folder, ".."), folder]) fs.chmodSync(path, 0o777);
  for (const name of fs.readdirSync(folder)) fs.chownSync(join(folder, name), 65534, 65534);
  process.seteuid(65534);
  try {
    return work();
  } finally {
    process.seteuid(0);
  }
}

const drivers = Object.fromEntries(
  await Promise.all(
    organizations.map(async (kind) => [kind, await driverOf({ organization: kind })]),
  ),
);

function madeAs(kind) {
  const folder = newFolder();
  const host = { files: nodeFileSystem(folder) };
  drivers[kind]("output, write 01AX., write 02BY., write 03CZ., close", host);
  return { folder, host, path: join(folder, "DATA") };
}

for (const kind of organizations) {
  const drive = drivers[kind];
  const full = kind === "SEQUENTIAL" ? "34" : "(24|34)";

  test(`${kind}: a full disk gives a status, and CLOSE does not claim success`, () => {
    const { stdout, stderr } = withLittleRoom(newFolder(), `WATCH-${kind}`);
    assert.match(
      stdout,
      kind === "INDEXED" ? /^(24|00)\n34\n$/ : new RegExp(`^${full}\n34\n$`),
      stderr,
    );
  });

  test(`${kind}: a full disk ends a program without a status, and the rest can be read`, async () => {
    const folder = newFolder();
    const { status, stderr } = withLittleRoom(folder, `FILL-${kind}`);
    const message = `FILL-${kind}.cob:1\\d: error: (WRITE|CLOSE) of "DATA" failed with status ${full}`;
    assert.match(stderr, new RegExp(message), stderr);
    assert.is(status, 1);
    const count = await start(folder, script, `COUNT-${kind}`).ended;
    assert.is(count.stdout + count.stderr, "WHOLE\n");
  });

  test(`${kind}: a missing file or folder is named`, async () => {
    const { stderr } = await start(newFolder(), script, `COUNT-${kind}`).ended;
    assert.match(
      stderr,
      /cob:14: error: OPEN of "DATA" failed with status 35: the file does not exist/,
      stderr,
    );
    const env = { DD_DATA: "nowhere/DATA" };
    assert.equal(drive("output", { env, files: nodeFileSystem(newFolder()) }), ["30"]);
  });

  test(`${kind}: a read-only file can only be read`, () => {
    const { folder, host, path } = madeAs(kind);
    fs.chmodSync(path, 0o444);
    const statuses = asPlainUser(folder, () => drive("output, i-o, extend, input, next", host));
    assert.equal(statuses, ["37", "37", "37", "00", "00 01AX."]);
  });

  test(`${kind}: a folder is no file`, () => {
    const folder = newFolder();
    fs.mkdirSync(join(folder, "DATA"));
    assert.equal(drive("input, output", { files: nodeFileSystem(folder) }), ["37", "37"]);
  });

  for (const other of organizations.filter((each) => each !== kind)) {
    test(`${kind}: a file that is ${other} is 39, and is left as it was`, () => {
      const { host, path } = madeAs(other);
      const before = fs.readFileSync(path);
      assert.equal(drive("input, i-o, extend", host), ["39", "39", "39"]);
      assert.ok(before.equals(fs.readFileSync(path)));
    });
  }

  test(`${kind}: a second process is kept out until the writer has gone`, async () => {
    const folder = newFolder();
    const host = { files: nodeFileSystem(folder) };
    const { child, shown, ended } = start(folder, script, `HOLD-${kind}`);
    await shown("HELD");
    const statuses = drive("output, i-o, extend, input", host);
    child.kill("SIGKILL");
    await ended;
    assert.equal(statuses, ["61", "61", "61", "61"]);
    assert.equal(drive("output, close", host), ["00", "00"]);
    assert.equal(
      fs.readdirSync(folder).filter((name) => name.startsWith(".")),
      [],
    );
  });
}

test("a file that cannot be saved at the end of the run is named, with the line of its OPEN", () => {
  const { status, stderr } = withLittleRoom(newFolder(), "LEAVE-SEQUENTIAL", 0);
  assert.match(stderr, /cob:14: error: CLOSE of "DATA" failed with status 34/, stderr);
  assert.is(status, 1);
});

for (const kind of ["RELATIVE", "INDEXED"]) {
  test(`${kind}: a file that was cut short is 39`, () => {
    const { host, path } = madeAs(kind);
    fs.truncateSync(path, fs.statSync(path).size - 3);
    assert.equal(drivers[kind]("input", host), ["39"]);
  });
}

async function refusalOf(host) {
  const { MAIN } = await classesOf(
    program({ ...described("INDEXED"), procedure: "OPEN INPUT F." }),
  );
  try {
    return new MAIN({ env: {}, ...host }).execute();
  } catch ({ message }) {
    return message.replace('OPEN of "DATA" failed with status 39: ', "");
  }
}

test("an indexed file under another description says how they differ", async () => {
  assert.is(
    await refusalOf(madeAs("INDEXED").host),
    "it is indexed, with records of 5 characters and keys at 1-2, 3-3 with duplicates, 4-4; " +
      "the program expects indexed, with records of 1000 characters and keys at 1-6",
  );
});

test("a database of another program, or of another version, is refused", async () => {
  const databases = [
    ["name", "it is an LMDB database of some other program"],
    ["\0format", 'it has the format "cobol2ts 2", not "cobol2ts 1"'],
  ];
  for (const [key, expected] of databases) {
    const folder = newFolder();
    const binary = { encoding: "binary", keyEncoding: "binary" };
    const database = open({ path: join(folder, "DATA"), noSubdir: true, ...binary });
    database.putSync(Buffer.from(key), Buffer.from("cobol2ts 2"));
    await database.close();
    assert.is(await refusalOf({ files: nodeFileSystem(folder) }), expected);
  }
});

test.run();
