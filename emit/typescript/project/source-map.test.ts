import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { program } from "../../../corpus/testing.js";
import { convert } from "../../../index.js";
import { formatModules } from "./format.js";

// Each statement names the file and line that it stands on.
const source = program({
  data: "01 N PIC 9V9 VALUE 1.50.\n01 LONG-NAME-OF-AN-AMOUNT PIC 9V9.",
  procedure: `A. DISPLAY "main.cob:8 'QUOTED' ""TOO""".
IF N > 1 DISPLAY "main.cob:9" ELSE
DISPLAY "main.cob:10".
COMPUTE N = LONG-NAME-OF-AN-AMOUNT * LONG-NAME-OF-AN-AMOUNT
/ (LONG-NAME-OF-AN-AMOUNT + 1) + LONG-NAME-OF-AN-AMOUNT.
COPY OUTER.
PERFORM 2 TIMES
DISPLAY "main.cob:15" END-PERFORM.`,
});
const books = {
  OUTER: '       COPY INNER.\n       DISPLAY "OUTER.cpy:2".\n',
  INNER: '      * A COMMENT.\n\n       DISPLAY "INNER.cpy:3".\n',
};
const options = {
  dialect: "ansi",
  copybooks: ({ name }) => ({ name: `${name}.cpy`, content: books[name] }),
};

const styles = {
  "the default style": undefined,
  "no formatting": false,
  "narrow lines": { printWidth: 20, useTabs: true, trailingComma: "none" },
  "other punctuation": {
    singleQuote: true,
    semi: false,
    quoteProps: "consistent",
    endOfLine: "crlf",
  },
};

for (const [about, prettier] of Object.entries(styles)) {
  test(`statements map to their lines, through COPY, with ${about}`, async () => {
    const { files } = await convert([{ name: "main.cob", content: source }], {
      ...options,
      prettier,
    });
    const textOf = (path) => files.find((file) => file.path === path).text;
    const map = new TraceMap(textOf("src/main-program.ts.map"));
    const found = textOf("src/main-program.ts")
      .split("\n")
      .flatMap((text, index) =>
        [...text.matchAll(/\w+\.c\w+:\d+/g)].map((match) => {
          const { source, line } = originalPositionFor(map, {
            line: index + 1,
            column: match.index,
          });
          return [match[0], `${source.replace("../", "")}:${line}`];
        }),
      );
    assert.is(found.length, 6);
    for (const [written, mapped] of found) assert.is(mapped, written);
  });
}

test("code that Prettier rejects is a message of its file, and is kept as it is", async () => {
  const modules = [{ path: "src/bad", code: "class 1 {}\n", mappings: [], runtimeImports: [] }];
  const { files, diagnostics } = await formatModules({ file: "bad.cob", modules }, {});
  assert.equal(files, [{ path: "src/bad.ts", text: "class 1 {}\n" }]);
  assert.equal(
    diagnostics.map(({ at, code }) => [at.file, code]),
    [["bad.cob", "internal-error"]],
  );
});

test.run();
