import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { program } from "../corpus/testing.js";
import { Workspace } from "./testing.js";

const saying = (name, text) => program({ name, procedure: `A. DISPLAY "${text}". STOP RUN.` });
const hello = saying("HELLO", "HI");
const broken = program({ name: "BROKEN", procedure: "A. MOVE 1 TO NOTHING.\nMOVE 2 TO NOBODY." });
const convert = "cobol2ts --dialect ansi src";

test("--version is the package's, and --help lists the commands", () => {
  const space = new Workspace();
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  for (const command of ["cobol2ts", "cobol-verify", "cobol-normalize"]) {
    assert.is(space.run(`${command} --version`).stdout, `${version}\n`);
  }
  const help = space.run("cobol2ts --help");
  assert.is(help.status, 0);
  assert.match(help.stdout, /--dialect[^]*\n {2}run /);
});

for (const [commandLine, status, message] of [
  ["cobol2ts", 2, "missing required argument"],
  ["cobol2ts --dialect ibm src", 2, "It must be one of ansi, "],
  ["cobol2ts --dialct ansi src", 2, "Did you mean --dialect?"],
  ["cobol2ts --dialect ansi nowhere", 2, "nowhere does not exist"],
  [`${convert} --copy-dir nowhere`, 2, "--copy-dir nowhere is not a folder"],
  [`${convert} --out notes/read.me`, 2, "--out notes/read.me is not a folder"],
  [`${convert} --encoding klingon`, 2, "klingon"],
  ["cobol2ts --dialect ansi notes", 1, "there is no COBOL program in notes"],
  ["cobol2ts run --dialect ansi src", 2, "could be any of HELLO, OTHER; name one with --main"],
  ["cobol2ts run --dialect ansi src --main X", 2, "there is no program X; the programs are"],
]) {
  test(`${commandLine} exits with ${status}`, () => {
    const files = {
      "src/a.cob": hello,
      "src/b.cob": saying("OTHER", "HO"),
      "notes/read.me": "Notes.",
    };
    const result = new Workspace(files).run(commandLine);
    assert.match(result.stderr, message);
    assert.equal([result.status, result.stdout], [status, ""]);
  });
}

test("a faulty program gets its errors, the others convert, and the status is 1", () => {
  const space = new Workspace({
    "src/a.cob": broken,
    "src/hello.cob": hello,
    "src/README": "Notes.",
  });
  const { status, stdout, stderr } = space.run(convert);
  assert.equal([status, stdout], [1, ""]);
  assert.match(stderr, /^src\/a\.cob:4:21: error: .*NOTHING.*\n.*MOVE 1 TO NOTHING/);
  assert.match(stderr, "Converted 1 of 2 programs to out: 2 errors, 1 file skipped as not COBOL.");
  assert.equal(space.list("out/src"), ["hello.ts", "hello.ts.map", "main.ts"]);

  const json = space.run(`${convert} --json`);
  const { version, diagnostics, skipped } = JSON.parse(json.stdout);
  assert.equal([json.status, json.stderr, version, skipped], [1, "", 1, ["src/README"]]);
  assert.equal(
    diagnostics.map(({ at }) => at.line),
    [4, 5],
  );
});

test("run prints only what the program does, and works in the current folder", () => {
  const space = new Workspace({
    "src/echo.cob": program({
      environment: 'INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT F ASSIGN "LOG".',
      files: "FD F. 01 R PIC X(3).",
      procedure: "A. OPEN OUTPUT F. ACCEPT R. DISPLAY R. WRITE R. STOP RUN.",
    }),
  });
  const { status, stdout, stderr } = space.run("cobol2ts run -d ansi src -- --help", {
    input: "ABC\n",
  });
  assert.equal([status, stdout, stderr, space.read("LOG")], [0, "ABC\n", "", "ABC"]);
  assert.equal(space.list("."), ["LOG", "src/echo.cob"]);
});

test("run goes ahead only if no program that it may call has errors", () => {
  const caller = program({ name: "CALLER", procedure: 'A. DISPLAY "X". CALL "BROKEN".' });
  const space = new Workspace({ "src/a.cob": broken, "src/b.cob": caller, "src/c.cob": hello });
  const outcome = (flags) => {
    const { status, stdout } = space.run(`cobol2ts run -d ansi src${flags}`);
    return [status, stdout];
  };
  assert.equal(["", " --main caller", " --main hello"].map(outcome), [
    [1, ""],
    [1, ""],
    [0, "HI\n"],
  ]);
});

test("workers give the same project as one thread, and a second run changes nothing", () => {
  const copying = (name, picture) =>
    program({
      name,
      data: `COPY REC REPLACING ==SIZ== BY ==${picture}==.`,
      procedure: "A. DISPLAY REC.",
    });
  const sources = [1, 2, 1, 3, 2, 1].map((size, index) => [
    `src/p${index}.cob`,
    copying(`P${index}`, size),
  ]);
  const book = "       01 REC.\n           05 F PIC X OCCURS SIZ.\n";
  const space = new Workspace({ ...Object.fromEntries(sources), "src/rec.cpy": book });
  const contents = (out) => space.list(out).map((name) => [name, space.read(`${out}/${name}`)]);
  assert.is(space.run(`${convert} --out one --jobs 1`).status, 0);
  assert.is(space.run(`${convert} --out two --jobs 2`).status, 0);
  assert.is(space.run(`${convert} --out two --jobs 2`).status, 0);
  assert.equal(contents("two"), contents("one"));

  // With this much source, one thread translates while another formats.
  space.write("src/p0.cob", sources[0][1] + `${" ".repeat(72)}\n`.repeat(25_000));
  assert.is(space.run(`${convert} --out shared`).status, 0);
  assert.equal(contents("shared"), contents("one"));
});

test("an edited file is kept without --force, and outdated files go", () => {
  const space = new Workspace({ "src/a.cob": hello, "src/b.cob": saying("OTHER", "HO") });
  space.run(convert);
  space.write("out/src/hello.ts", "// mine\n");
  space.write("out/src/extra.ts", "// mine too\n");
  space.write("src/b.cob", saying("THIRD", "HA"));
  for (const _ of [1, 2]) {
    const { status, stderr } = space.run(convert);
    assert.is(status, 1);
    assert.match(stderr, /out\/src\/hello\.ts:1:1: error: this file was edited[^]*--force/);
    assert.is(space.read("out/src/hello.ts"), "// mine\n");
  }
  assert.is(space.run(`${convert} --force`).status, 0);
  assert.match(space.read("out/src/hello.ts"), '"HI"');
  assert.equal(
    space.list("out/src").filter((name) => name.endsWith(".ts")),
    ["extra.ts", "hello.ts", "main.ts", "third.ts"],
  );
});

test("a file of the user's is not overwritten, and a source not even with --force", () => {
  const space = new Workspace({ "out/package.json": "{}", "out/src/hello.ts": hello });
  const result = space.run("cobol2ts -d ansi out/src/hello.ts");
  assert.match(result.stderr, "out/package.json:1:1: error: a file that was not generated");
  assert.is(space.read("out/package.json"), "{}");
  const forced = space.run("cobol2ts -d ansi out/src/hello.ts --force");
  assert.match(forced.stderr, "would overwrite this source");
  assert.equal([forced.status, space.read("out/src/hello.ts")], [1, hello]);
});

test("nothing is written outside --out, by a name or through a link", () => {
  const space = new Workspace({
    "src/a.cob": saying('"../../UP"', "HI"),
    "away/keep": "",
    "linked/keep": "",
  });
  assert.is(space.run(convert).status, 0);
  assert.equal(
    space.list(".").filter((name) => !name.startsWith("out/")),
    ["away/keep", "linked/keep", "src/a.cob"],
  );
  symlinkSync(space.path("away"), space.path("linked/src"));
  const { status, stderr } = space.run(`${convert} --out linked --force`);
  assert.match(stderr, "leads out of linked");
  assert.equal([status, space.list("away")], [1, ["keep"]]);
});

test("earlier output in the source folder is not taken for source", () => {
  const space = new Workspace({ "a.cob": hello });
  space.run("cobol2ts -d ansi . --out first");
  assert.is(space.run("cobol2ts -d ansi .").stderr, "Converted 1 program to out.\n");
});

test("the user's Prettier configuration is followed, also when it comes later", () => {
  const space = new Workspace({ "src/a.cob": hello });
  space.run(convert);
  assert.match(space.read("out/src/hello.ts"), 'this.display("HI");');
  space.write(".prettierrc", { singleQuote: true, semi: false });
  assert.is(space.run(convert).status, 0);
  assert.match(space.read("out/src/hello.ts"), "this.display('HI')\n");
  assert.not(existsSync(space.path("out/.prettierrc.json")));
});

test.run();
