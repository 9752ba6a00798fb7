import { test } from "uvu";
import * as assert from "uvu/assert";
import { program } from "../../../corpus/testing.js";
import { normalized } from "../testing.js";

const print = "OPEN OUTPUT F. WRITE R. CLOSE F.";

for (const [about, procedure, warned] of [
  ["two OPENs of a printer are warned of", `P. ${print}\n${print} STOP RUN.`, true],
  ["so is one that may be repeated", `M. PERFORM P 2 TIMES. STOP RUN.\nP. ${print}`, true],
  ["a listing that is closed as the run ends is not", `P. ${print} STOP RUN.`, false],
]) {
  test(about, async () => {
    const environment = "I-O SECTION.\nFILE-CONTROL.\nSELECT F ASSIGN TO PRINTER.";
    const source = program({ environment, files: "FD F.\n01 R SZ 1.", procedure });
    const { diagnostics } = await normalized(source, { dialect: "b6700" });
    assert.is(
      diagnostics.some(({ code }) => code === "second-listing"),
      warned,
    );
  });
}

test.run();
