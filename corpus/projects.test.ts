import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { convert } from "../index.js";
import { findCases, readCase } from "./harness/case.js";
import { otherSharedCases, ownCases, testWith } from "./prerequisites.js";
import { parseOptionsOf, readSourceFile } from "./disk/sources.js";

const ownRules = JSON.parse(readFileSync(".oxlintrc.json", "utf8"));
const outputRules = {
  ...ownRules,
  rules: {
    ...ownRules.rules,
    "typescript/consistent-type-assertions": ["error", { assertionStyle: "never" }],
    "typescript/no-non-null-assertion": "error",
  },
};

/** What a tool printed, if it failed. */
function complaints(root, ...command) {
  const { status, stdout, stderr } = spawnSync("npx", command, {
    cwd: root,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  return status === 0 ? "" : `${command[0]} failed:\n${stdout.slice(0, 6000)}${stderr}`;
}

/**
 * One run of tsc and one of oxlint check all the projects. Those with the same copy of the runtime
 * share it, and each has its `src` beside that copy under the name of its case.
 */
async function faultsOf(folders, planted = "") {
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
        if (/^src\/.*\.ts$/.test(path)) write(`${group}/${name}/${path.slice(4)}`, text + planted);
        if (path.startsWith("src/"))
          assert.not.match(text, /\/[/*]\s*(@ts-|\w+lint-|prettier-)/, folder);
        if (path === "package.json") write(path, text);
        if (path === "tsconfig.json")
          write(path, JSON.stringify({ ...JSON.parse(text), include: ["."] }));
      }
    }
    symlinkSync(resolve("node_modules"), join(root, "node_modules"));
    write("lint.json", JSON.stringify(outputRules));
    const lint = [
      "--format=unix",
      "-c",
      "lint.json",
      "--deny-warnings",
      "--ignore-pattern",
      "*/runtime/",
      "--ignore-pattern",
      "dist/",
      "--ignore-pattern",
      "node_modules",
    ];
    return complaints(root, "tsc", "--emitDeclarationOnly") + complaints(root, "oxlint", ...lint);
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

test("the projects of our own cases pass strict tsc and the linter", async () => {
  const errors = await faultsOf(ownCases());
  assert.not(errors, errors);
});

test("a cast, an `any` or an unused name would be found", async () => {
  const errors = await faultsOf(["corpus/examples"], "const unused: any = 1 as number;\n");
  for (const rule of ["consistent-type-assertions", "no-explicit-any", "no-unused-vars"])
    assert.match(errors, rule);
});

/** These programs test redundant conditions on purpose, and the linter rightly finds them. */
const redundantInCobol = [
  "nist-nc211a oxc(const-comparisons)",
  "nist-nc211a oxc(const-comparisons)",
  "nist-nc225a oxc(const-comparisons)",
];

testWith("shared cases")(
  "the projects of NIST's suite and the shared cases pass strict tsc and the linter",
  async () => {
    const errors = await faultsOf(otherSharedCases());
    const findings = errors
      .split("\n")
      .filter((line) => !/^(oxlint failed:|\d+ problems?|)$/.test(line));
    const brief = findings.map((line) =>
      line.replace(/^\w+\/([\w-]+)\/.*\[Error\/(.*)\]$/, "$1 $2"),
    );
    assert.equal(brief.sort(), redundantInCobol, errors);
  },
);

test.run();
