import { symlinkSync } from "node:fs";
import { relative } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Workspace } from "../../cli/testing.js";
import { CopybookFinder } from "./copybooks.js";

const names = [
  "secret.cpy",
  "books/shared.cpy",
  "books/near.cpy",
  "src/pay.cob",
  "src/pay.cpy",
  "src/near.cpy",
  "src/Mixed.CPY",
  "src/screen.ws",
  "src/pupil.incl.cobol",
  "src/POST.SYMB",
  "src/LIB1/alt.cpy",
  "src/LIB2/alt.cpy",
  "src/deep/down/far.cpy",
  "src/STOCK_REC.cpy",
  "src/twice.fd",
  "src/twice.sl",
];
const space = new Workspace(Object.fromEntries(names.map((name) => [name, name])));
space.write("src/HOURS", "ANN     12\n");
space.write("src/HOURS.dat", "BOB     30\n");
space.write("src/hours.rec", "       01  HOURS PIC X(10).\n");
symlinkSync(space.path("secret.cpy"), space.path("src/link.cpy"));
const folders = ["books", "src"].map((name) => ({ path: space.path(name), deep: true }));
const resolve = new CopybookFinder().resolver(folders);

function found(name, library) {
  const from = { file: space.path("src/pay.cob"), line: 1, column: 1 };
  try {
    const file = resolve({ name, library, from, extensions: ["", ".cpy", ".cob"] });
    return file && relative(space.folder, file.name);
  } catch (refusal) {
    return refusal.diagnostic.code;
  }
}

for (const [name, expected, library] of [
  ["PAY", "src/pay.cpy"],
  ["HOURS", "src/hours.rec"],
  ["NEAR", "src/near.cpy"],
  ["SHARED", "books/shared.cpy"],
  ["MIXED", "src/Mixed.CPY"],
  ["SCREEN.WS", "src/screen.ws"],
  ["SCREEN", "src/screen.ws"],
  ["pupil", "src/pupil.incl.cobol"],
  ["POST:SYMB", "src/POST.SYMB"],
  ["ALT", "src/LIB2/alt.cpy", "lib2"],
  ["SHARED", "books/shared.cpy", "SYSLIB"],
  ["FAR", "src/deep/down/far.cpy"],
  ["C:\\OLD\\DOWN\\FAR.CPY", "src/deep/down/far.cpy"],
  ["DISK$1:[COPY]SHARED.CPY;3", "books/shared.cpy"],
  ["STOCK/REC.", "src/STOCK_REC.cpy"],
  ["../books/shared", "books/shared.cpy"],
  ["ABSENT", undefined],
  ["SECRET", undefined],
  ["ALT", "ambiguous-copybook"],
  ["TWICE", "ambiguous-copybook"],
  ["../secret.cpy", "copy-outside-folders"],
  ["secret", "copy-outside-folders", ".."],
  [space.path("secret.cpy"), "copy-outside-folders"],
  ["LINK", "copy-outside-folders"],
]) {
  test(`COPY ${name}${library ? ` OF ${library}` : ""} gives ${expected}`, () => {
    assert.is(found(name, library), expected);
  });
}

test.run();
