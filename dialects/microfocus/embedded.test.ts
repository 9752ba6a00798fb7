import { test } from "uvu";
import * as assert from "uvu/assert";
import { fieldOf } from "../../core/runtime/index.js";
import { messagesOf, program, runCobol } from "../../corpus/testing.js";

const dialect = "microfocus";

/** The member of a record that a port is given, by its name in the converted program. */
const member = (record, name) => record.$[name];

test("F71 SQL goes to its port with its host variables, and WHENEVER jumps", async () => {
  const requests = [];
  const rows = ["ANNA", "BO"];
  const sql = ({ operation, text, args }) => {
    requests.push([text, args.length]);
    const row = operation === "FETCH" ? rows.shift() : "";
    if (row) fieldOf(args[0]).text = row;
    member(args.at(-1), "sqlcode").set(row === undefined ? 100 : 0);
  };
  const main = program({
    data: `EXEC SQL BEGIN DECLARE SECTION END-EXEC.
EXEC SQL
  INCLUDE STAFF
END-EXEC.
EXEC SQL INCLUDE SQLCA END-EXEC.
EXEC SQL DECLARE C CURSOR FOR SELECT NAME FROM T
WHERE D = :STAFF.DEPT AND X = 'a:b' END-EXEC.`,
    procedure: `A. EXEC SQL WHENEVER NOT FOUND GO TO Z END-EXEC.
EXEC SQL OPEN C END-EXEC.
B. EXEC SQL FETCH C INTO :WHO END-EXEC DISPLAY WHO. GO TO B.
Z. DISPLAY "END".`,
  });
  const book = "       01 STAFF. 05 WHO PIC X(4). 05 DEPT PIC 9.\n";
  const { stdout } = await runCobol(
    { "main.cob": main, "STAFF.cpy": book },
    { dialect, ports: { sql } },
  );
  assert.is(stdout, "ANNA\nBO  \nEND\n");
  assert.equal(requests.slice(0, 3), [
    ["DECLARE C CURSOR FOR SELECT NAME FROM T\nWHERE D = :STAFF.DEPT AND X = 'a:b'", 2],
    ["OPEN C", 1],
    ["FETCH C INTO :WHO", 2],
  ]);
});

test("F71 without its port, a statement stops the run", async () => {
  const { stderr } = await runCobol(program({ procedure: "EXEC SQL COMMIT END-EXEC." }), {
    dialect,
  });
  assert.is(stderr, 'main.cob:4: error: COMMIT needs the port "sql" of the host\n');
});

test("F71 a host variable must be declared", async () => {
  const source = program({ procedure: "EXEC SQL SET :NONE = 1 END-EXEC." });
  assert.is((await messagesOf(source, { dialect }))[0], "main.cob:4:8: error: NONE is not defined");
});

test("F72 CICS goes to its port with the items of its options, and RETURN does not come back", async () => {
  const requests = [];
  const cics = ({ operation, args }) => {
    requests.push([operation, args.length]);
    if (operation === "READ") fieldOf(args[2]).set(13);
  };
  const source = program({
    data: "01 R. 05 T PIC X OCCURS 2.\n01 RC PIC S9(8) COMP.",
    procedure: `EXEC CICS READ FILE('F(1)') INTO(T OF R (2))
LENGTH(LENGTH OF R) KEYLENGTH(4) RESP(RC) END-EXEC
IF RC = DFHRESP(NOTFND) DISPLAY "NONE" EIBCALEN.
EXEC CICS RETURN END-EXEC. DISPLAY "NOT HERE".`,
  });
  const { stdout, stderr } = await runCobol(source, { dialect, ports: { cics } });
  assert.equal([stdout, stderr], ["NONE+0000\n", ""]);
  assert.equal(requests, [
    ["READ", 4],
    ["RETURN", 1],
  ]);
});

test.run();
