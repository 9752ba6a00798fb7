import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { dialectNames } from "../dialects/index.js";
import { convert } from "../index.js";
import { findCases, readCase } from "./case.js";
import { sharedCases, testWith } from "./prerequisites.js";
import { parseOptionsOf, readSourceFile } from "./sources.js";

/**
 * One run of tsc checks all the projects. Those with the same copy of the runtime share it, and
 * each has its `src` beside that copy under the name of its case.
 */
async function typeErrors(folders) {
  const root = mkdtempSync(join(tmpdir(), "projects-"));
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  try {
    const cases = findCases(folders.filter(existsSync)).map(readCase);
    for (const { folder, sources } of cases.filter(({ error }) => !error)) {
      const options = { ...parseOptionsOf(sources[0]), prettier: false };
      const { files, programs } = await convert(
        sources.map(({ path }) => readSourceFile(path)),
        options,
      );
      assert.ok(programs.length > 0 && programs.every(({ converted }) => converted), folder);
      const runtime = files.filter(({ path }) => path.startsWith("runtime/"));
      const group = createHash("sha256").update(JSON.stringify(runtime)).digest("hex").slice(0, 8);
      if (!existsSync(join(root, group)))
        for (const { path, text } of runtime) write(`${group}/${path}`, text);
      const name = folder.split("/").slice(-2).join("-");
      for (const { path, text } of files) {
        if (/^src\/.*\.ts$/.test(path)) write(`${group}/${name}/${path.slice(4)}`, text);
        if (path === "package.json") write(path, text);
        if (path === "tsconfig.json")
          write(path, JSON.stringify({ ...JSON.parse(text), include: ["."] }));
      }
    }
    symlinkSync(resolve("node_modules"), join(root, "node_modules"));
    const tsc = spawnSync("npx", ["tsc", "--emitDeclarationOnly"], {
      cwd: root,
      encoding: "utf8",
      maxBuffer: 1 << 28,
    });
    return tsc.status === 0 ? "" : `tsc failed:\n${tsc.stdout.slice(0, 6000)}${tsc.stderr}`;
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

test("the projects of our own cases pass strict tsc", async () => {
  const errors = await typeErrors(["corpus/cases", "corpus/examples"]);
  assert.not(errors, errors);
});

testWith("shared cases")(
  "the projects of NIST's suite and the shared cases pass strict tsc",
  async () => {
    const errors = await typeErrors(
      ["nist", "bench", ...dialectNames].map((name) => `${sharedCases}/${name}`),
    );
    assert.not(errors, errors);
  },
);

test.run();
