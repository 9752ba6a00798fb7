import { test } from "uvu";
import * as assert from "uvu/assert";
import { memoryFileSystem } from "./system/memory-file-system.js";
import { pathOf } from "./naming.js";
import { standardFileTraits } from "./traits.js";

// the form of names, the name as written, the environment, the path
const rows = [
  ["path", "in/a.dat  ", {}, "in/a.dat"],
  ["path", "LEDGER", { LEDGER: "x" }, "x"],
  ["path", "LEDGER", { LEDGER: "x", dd_LEDGER: "y" }, "y"],
  ["path", "LEDGER", { dd_LEDGER: "y", DD_LEDGER: "z", COB_FILE_PATH: "data" }, "z"],
  ["path", "PAY-1.DAT", { DD_PAY_1_DAT: "z" }, "z"],
  ["path", "a.dat", { COB_FILE_PATH: "data" }, "data/a.dat"],
  ["path", "/a.dat", { COB_FILE_PATH: "data" }, "/a.dat"],
  ["path", "constructor", {}, "constructor"],
  ["title", "PAY/MASTER.  ", {}, "PAY/MASTER"],
  ["dollar-path", "$ROOT\\in\\a.dat", { ROOT: "/srv" }, "/srv/in/a.dat"],
  ["dollar-path", "OLD\\STOCK.DAT", {}, "old/Stock.dat"],
  ["angle-path", "<<pay>master", {}, "../../pay/master"],
  ["name-type", "(USER)STOCK:DATA", {}, "STOCK.DATA"],
  ["device-directory", "DISK1:[PAY.IN]MASTER.IDX;3", {}, "PAY/IN/MASTER.IDX"],
  ["device-directory", "MASTER", {}, "MASTER.DAT"],
  ["device-directory", "PAY:MASTER", { PAY: "/srv/pay" }, "/srv/pay/MASTER.DAT"],
];

for (const [names, written, env, expected] of rows) {
  test(`${names}: ${written} with ${JSON.stringify(env)}`, () => {
    const host = { env, files: memoryFileSystem({ "old/Stock.dat": "" }) };
    assert.is(pathOf(written, {}, { ...standardFileTraits, names }, host), expected);
  });
}

test.run();
