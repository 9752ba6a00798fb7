// The README's examples, and the links of the whole manual.
import { cpSync, existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { codeBlocksOf } from "../corpus/doc-examples.js";
import { filesUnder } from "../corpus/disk/folders.js";
import { program, typescriptOf } from "../corpus/testing.js";
import { Workspace } from "./testing.js";

const blocks = codeBlocksOf("README.md");
const textOf = (wanted) =>
  blocks.filter(({ language }) => language === wanted).map(({ text }) => text);

const space = new Workspace();
cpSync("corpus/examples", space.path("corpus/examples"), { recursive: true });
for (const [command] of textOf("sh")
  .join("")
  .matchAll(/^cobol[^#\n]*[^#\s]/gm)) {
  test(`${command} succeeds`, () => {
    const { status, stdout, stderr } = space.run(command);
    assert.is(status, 0, stdout + stderr);
  });
}

test("the README's COBOL becomes its TypeScript", async () => {
  const source = program({
    environment: "INPUT-OUTPUT SECTION.\nFILE-CONTROL. SELECT LEDGER ASSIGN TO DISK.",
    files: `FD LEDGER.\n01 ACCOUNT. 03 STANDING SZ 1. 88 DORMANT VA "D".
      03 BALANCE PIC S9(6)V99 COMP-2. 03 RATE PIC 9V99 COMP-2.`,
    data: "77 EARNED PIC S9(6)V99 COMP.\n77 TOTAL PIC S9(9)V99 COMP.",
    procedure: textOf("cobol")[0],
  });
  const code = await typescriptOf(source, { dialect: "b6700" });
  assert.match(code.replace(/^ {2}/gm, ""), textOf("ts")[0]);
});

test("every link of the manual leads to a file, and to a heading of it", () => {
  const headingsOf = (page) =>
    [...readFileSync(page, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = ["README.md", ...filesUnder("docs")].flatMap((page) => {
    const prose = readFileSync(page, "utf8").replace(/```[^]*?```|`[^`\n]*`/g, "");
    return [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(
      ([link, path, heading]) => {
        const target = path ? join(dirname(page), path) : page;
        const leads = existsSync(target) && (!heading || headingsOf(target).includes(heading));
        return leads ? [] : `${page}: ${link}`;
      },
    );
  });
  assert.equal(broken, []);
});

test.run();
