import { existsSync, readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { program } from "../../corpus/testing.js";
import { dialectNames } from "../../dialects/index.js";
import { Workspace } from "../testing.js";

const fixedForm = (text) => `${text.replace(/^ */gm, "       ")}\n`;
const bytes = (text) => Buffer.from(text, "latin1");
const contents = (workspace, name) => readFileSync(workspace.path(name), "latin1");

const account = fixedForm(`01 ACCOUNT.
  05 NUM PIC 99. 05 NAME PIC X(4). 05 FILLER PIC X.
  05 BALANCE PIC S999V99 PACKED-DECIMAL.`);
const accounts = "01Ann  \x01\x25\x0d02=B\xc5 x\x00\x00\x0d";

test("a file goes to JSON Lines and to CSV, and comes back the same", () => {
  const workspace = new Workspace({ "a.cpy": account, "a.dat": bytes(accounts) });
  const layout = "-d ansi -l a.cpy";
  const { stdout, stderr, status } = workspace.run(`cobol2ts data export a.dat ${layout}`);
  assert.is(
    stdout,
    '{"NUM":1,"NAME":"Ann","BALANCE":-12.50}\n' +
      '{"NUM":2,"NAME":"=BÅ","BALANCE":0.00,"$bytes":"v1 7=78 10=0D"}\n',
  );
  assert.equal([stderr, status], ["", 0]);
  workspace.run(`cobol2ts data export a.dat ${layout} -o a.csv`);
  assert.is(
    workspace.read("a.csv"),
    "NUM,NAME,BALANCE,$bytes\r\n1,Ann,-12.50,\r\n2,'=BÅ,0.00,v1 7=78 10=0D\r\n",
  );
  const back = workspace.run(`cobol2ts data import - ${layout} -o b.dat`, { input: stdout });
  assert.is(back.stderr, "2 records written to b.dat\n");
  assert.is(contents(workspace, "b.dat"), accounts);
});

test("a bad field is told by record, field and bytes, and the rest is written", () => {
  const workspace = new Workspace({
    "a.cpy": account,
    "a.dat": bytes(`${accounts}0?Cy   \x1a\x00\x0c`),
  });
  const { stdout, stderr, status } = workspace.run("cobol2ts data export a.dat -d ansi -l a.cpy");
  assert.is(
    stderr,
    "a.dat: error: record 3: NUM (PIC 99, bytes 1-2) holds 30 3F, which is not a number\n" +
      "a.dat: error: record 3: BALANCE (PIC S999V99 packed, bytes 8-10) holds 1A 00 0C, which is not a number\n" +
      "2 bad fields; $bytes keeps what they hold\n",
  );
  assert.match(stdout, '{"NUM":null,"NAME":"Cy","BALANCE":null,"$bytes":"v1 1=303F 8=1A"}\n');
  assert.is(status, 1);
});

test("a short last record is told after the whole ones are given", () => {
  const workspace = new Workspace({ "a.cpy": account, "a.dat": bytes(accounts.slice(0, 13)) });
  const { stdout, stderr, status } = workspace.run("cobol2ts data export a.dat -d ansi -l a.cpy");
  assert.is(stderr, "a.dat: error: record 2: the last record has only 3 of its 10 characters\n");
  assert.equal([stdout.split("\n").length, status], [2, 1]);
});

test("no file is overwritten unasked, and none by an import that fails", () => {
  const workspace = new Workspace({
    "a.cpy": account,
    "a.dat": "old",
    "a.csv": "NUM,NAME,BALANCE\n1,A,1\n2,B,1000\n",
  });
  const importing = (flags) =>
    workspace.run(`cobol2ts data import a.csv -d ansi -l a.cpy ${flags}`);
  assert.is(importing("-o a.dat").stderr, "error: a.dat exists; --force overwrites it\n");
  assert.is(
    importing("-o a.csv --force").stderr,
    "error: the output would overwrite the input a.csv\n",
  );
  assert.is(
    importing("-o a.dat --force").stderr,
    'a.csv:3: error: "1000" does not fit BALANCE (PIC S999V99 packed): it is too large\n',
  );
  assert.equal(workspace.list("."), ["a.cpy", "a.csv", "a.dat"]);
  assert.is(workspace.read("a.dat"), "old");
});

const stock = program({
  environment: `INPUT-OUTPUT SECTION. FILE-CONTROL.
    SELECT STOCK ASSIGN "stock" ORGANIZATION INDEXED
      ACCESS DYNAMIC RECORD KEY PART
      ALTERNATE KEY SHELF WITH DUPLICATES.
    SELECT SLOTS ASSIGN "slots" ORGANIZATION RELATIVE
      RELATIVE KEY N.`,
  files: "FD STOCK. 01 S. 02 PART PIC 99. 02 SHELF PIC X.\nFD SLOTS. 01 SLOT PIC XX.",
  data: "01 N PIC 9.",
  procedure: `OPEN INPUT STOCK SLOTS. MOVE "B" TO SHELF.
    READ STOCK KEY SHELF. READ SLOTS. DISPLAY PART " " N SLOT.`,
});

test("indexed and relative files are loaded for a program, and unloaded", () => {
  const slots = '{"$number":7,"SLOT":"ab"}\n{"$number":8,"SLOT":"c"}\n';
  const workspace = new Workspace({
    "p.cob": stock,
    "s.csv": "PART,SHELF\n30,B\n10,A\n20,B\n",
    slots: slots,
  });
  const data = (line) => workspace.run(`cobol2ts data ${line} -d ansi -l p.cob`);
  assert.is(
    data("layout").stderr,
    "error: p.cob has the files STOCK, SLOTS; name one with --file\n",
  );
  data("import s.csv --file stock -o stock");
  workspace.run("cobol2ts data import - -d ansi -l p.cob --file slots -o slots --force", {
    input: slots,
  });
  assert.is(workspace.run("cobol2ts run -d ansi p.cob").stdout, "30 7ab\n");
  assert.is(
    data("export stock --file stock --to csv --values-only").stdout,
    "PART,SHELF\r\n10,A\r\n20,B\r\n30,B\r\n",
  );
  assert.is(data("export slots --file slots").stdout, slots);
  workspace.write("s.csv", "PART,SHELF\n30,B\n30,A\n");
  assert.is(
    data("import s.csv --file stock -o twice").stderr,
    "s.csv:3: error: an earlier record has the same key\n",
  );
});

const copybooks = {
  "the items of a record": "05 A PIC X. 05 B PIC S9(3).",
  "a whole FD": "FD F LABEL RECORDS STANDARD.\n01 R. 05 A PIC X. 05 B PIC S9(3).",
};

for (const [what, text] of Object.entries(copybooks)) {
  test(`a copybook may hold ${what}`, () => {
    const workspace = new Workspace({ "a.cpy": fixedForm(text) });
    assert.is(
      workspace.run("cobol2ts data layout -d ansi -l a.cpy").stdout,
      `field    from  bytes  description
A           1      1  PIC X
B           2      3  PIC S9(3)

sequential, with records of 4 bytes
`,
    );
  });
}

test("a copybook is read in each dialect, and in free format", () => {
  const workspace = new Workspace({
    "a.cpy": fixedForm("01 R.\n05 A PIC X(3)."),
    "b.cpy": "01 r. *> all\n  05 a pic x(3).\n",
  });
  const lines = [
    ...dialectNames.map((dialect) => `-d ${dialect} -l a.cpy`),
    "-d microfocus -l b.cpy",
  ];
  for (const line of lines) {
    const { stdout, stderr } = workspace.run(`cobol2ts data layout ${line}`);
    assert.match(stdout, "records of 3 bytes", `${line}\n${stderr}`);
  }
});

test("a fault in the statements of a program does not keep its layout from use", () => {
  const workspace = new Workspace({ "p.cob": stock.replace("READ SLOTS", "GO TO LOST") });
  assert.match(
    workspace.run("cobol2ts data layout -d ansi -l p.cob --file SLOTS").stdout,
    "relative, with",
  );
});

const ledger = program({
  environment: "INPUT-OUTPUT SECTION. FILE-CONTROL.\nSELECT F ASSIGN TO DISK.",
  files: `FD F. 01 R. 02 KIND PIC X. 02 FILLER PIC X.
    02 BODY. 03 WORD PIC X(6).
    02 SUMS REDEFINES BODY. 03 AMOUNT PIC S9(5)V99 COMP.`,
  procedure: `P. OPEN INPUT F.
    Q. READ F AT END STOP RUN.
    IF KIND = "N" ADD 1 TO AMOUNT
      IF AMOUNT = -1.5 DISPLAY "RIGHT" ELSE DISPLAY "WRONG"
    ELSE DISPLAY WORD.
    GO TO Q.`,
});

test("a Burroughs file is read in its own codes, and rewritten for the normalized program", () => {
  const old = bytes("\xe3\x40\xc8\xc5\xd3\xd3\xd6\x40\xd5\x40\x40\x00\x00\x00\x00\xfa");
  const workspace = new Workspace({ "p.cob": ledger, "old.dat": old });
  const rule = ["--use", "SUMS when KIND=N"];
  const data = (line, ...more) =>
    workspace.run([...`cobol2ts data ${line} -d b6700 -l p.cob`.split(" "), ...more]);
  assert.is(
    data("export old.dat", ...rule).stdout,
    '{"KIND":"T","BODY":{"WORD":"HELLO"}}\n{"KIND":"N","SUMS":{"AMOUNT":-2.50}}\n',
  );

  const normalizing = workspace.run("cobol-normalize -d b6700 p.cob --out new");
  assert.is(normalizing.status, 0, normalizing.stderr);
  const rewriting = "rewrite old.dat --into new/p.cob -o new.dat";
  assert.is(
    data(rewriting).stderr,
    "error: the same storage is described as BODY, SUMS; say which holds with --use\n",
  );
  assert.not(existsSync(workspace.path("new.dat")));
  assert.is(data(rewriting, ...rule).stderr, "2 records written to new.dat\n");
  const env = { ...process.env, DD_F: "new.dat" };
  const { stdout, stderr } = workspace.run("cobol2ts run -d ansi new", { env });
  assert.is(stdout, "HELLO \nRIGHT\n", stderr);
});

test("half bytes that normalizing joins in a filler are rewritten as they are", () => {
  const source = program({
    environment: "INPUT-OUTPUT SECTION. FILE-CONTROL.\nSELECT F ASSIGN TO DISK.",
    files: `FD F. 01 R. 02 A PIC 9 COMP-2. 02 B PIC 999 COMP-2.
      02 C PIC S999 COMP-2.`,
    data: "01 KEPT PIC X(4).",
    procedure: `P. OPEN INPUT F. READ F AT END STOP RUN.
      MOVE R TO KEPT. DISPLAY A " " B " " C. STOP RUN.`,
  });
  const workspace = new Workspace({ "p.cob": source, "old.dat": bytes("\x12\x34\xd5\x67") });
  workspace.run("cobol-normalize -d b6700 p.cob --out new");
  assert.match(contents(workspace, "new/p.cob"), "Half bytes: A, B");
  const rewriting = "cobol2ts data rewrite old.dat --into new/p.cob -o new.dat -d b6700 -l p.cob";
  assert.is(workspace.run(rewriting).stderr, "1 record written to new.dat\n");
  const env = { ...process.env, DD_F: "new.dat" };
  assert.is(workspace.run("cobol2ts run -d ansi new", { env }).stdout, "1 234 -567\n");
});

test.run();
