import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { filesUnder, withSlashes } from "./disk/folders.js";

const allowed = {
  cli: ["cli", "corpus", "index.ts", "dialects", "emit", "core"],
  corpus: ["corpus", "index.ts", "dialects", "emit", "core"],
  "index.ts": ["dialects", "emit", "core"],
  dialects: ["dialects", "core"],
  emit: ["emit", "core"],
  core: ["core"],
};

const files = [
  "index.ts",
  ...["cli", "corpus", "dialects", "emit", "core"].flatMap((folder) => filesUnder(folder)),
]
  .map(withSlashes)
  .filter((path) => /\.(ts|peggy)$/.test(path) && !/(\.test|testing|\.generated)\.ts$/.test(path));

const imports = files.flatMap((file) => {
  // What stands in a template literal is the code of a converted project, not ours.
  const text = readFileSync(file, "utf8").replace(/String\.raw`[^`]*`/g, "");
  const pattern =
    /^(?:(?:import|export) .*?|\}) ?from "([^"]+)"|^import "([^"]+)"|import\("([^"$]+)"\)/gm;
  return [...text.matchAll(pattern)].map((match) => {
    const name = match[1] ?? match[2] ?? match[3];
    const local = name.startsWith(".");
    const target = local ? posix.join(posix.dirname(file), name).replace(/\.js$/, ".ts") : name;
    return { file, target, local };
  });
});

const layer = (path) => path.split("/")[0];
const listed = (found) => found.map(({ file, target }) => `${file} -> ${target}`);

test("the imports of every layer are seen", () => {
  assert.equal(new Set(imports.map(({ file }) => layer(file))), new Set(Object.keys(allowed)));
});

test("imports run one way", () => {
  const wrong = imports.filter(
    ({ file, target, local }) => local && !allowed[layer(file)].includes(layer(target)),
  );
  assert.equal(listed(wrong), []);
});

test("the runtime imports nothing else of the project", () => {
  const wrong = imports.filter(
    ({ file, target, local }) =>
      local && file.startsWith("core/runtime/") && !target.startsWith("core/runtime/"),
  );
  assert.equal(listed(wrong), []);
});

test("the compiler does no I/O", () => {
  const wrong = imports.filter(
    ({ file, target }) =>
      !/^(cli|corpus|core\/runtime)\//.test(file) &&
      /^(node:)?(fs|child_process|net|https?|os|readline|worker_threads)\b/.test(target),
  );
  assert.equal(listed(wrong), []);
});

test.run();
