import { test } from "uvu";
import * as assert from "uvu/assert";
import { program } from "../../../corpus/testing.js";
import { convert } from "../../../index.js";

const comment = (text) => `      * ${text}\n`;
const framed = (entries) => `${comment("THE HEAD")}       ${entries}\n${comment("THE FOOT")}`;
const books = {
  WHOLE: framed("01 PART. 05 NO-1 PIC X."),
  MEMBERS: framed("05 NO-1 PIC X. 05 NO-2 PIC X."),
};

async function modulesOf(sources) {
  const copybooks = ({ name }) => ({ name: `${name}.cpy`, content: books[name] });
  const { files } = await convert(sources, { dialect: "ansi", copybooks });
  const modules = files.filter(({ path }) => /^src\/.*\.ts$/.test(path));
  return Object.fromEntries(modules.map(({ path, text }) => [path.slice(4, -3), text]));
}

function copier(name, data) {
  const text = program({
    name,
    data: `${data}\n01 N PIC 9.`,
    procedure: "A. ADD 1 TO N. GO TO A.",
  });
  return {
    name: `${name}.cob`,
    content: text.replace(/ {7}(?=COPY)/, `${comment(`OWN TO ${name}`)}       `),
  };
}

const uses = [
  ["a whole record", "COPY WHOLE.", "whole"],
  ["all members of a record", "01 PART.\nCOPY MEMBERS.", "members"],
  ["some members of a record", "01 PART. 05 KIND PIC X.\nCOPY MEMBERS.", "members"],
];

for (const [about, data, book] of uses) {
  test(`a copybook of ${about} keeps its own comments, and is still shared`, async () => {
    const modules = await modulesOf([copier("ONE", data), copier("TWO", data)]);
    const comments = Object.entries(modules).map(([path, text]) => [
      path,
      text.match(/(?<=\/\/ )[A-Z ]+$/gm),
    ]);
    assert.equal(Object.fromEntries(comments), {
      [`copybooks/${book}`]: ["THE HEAD", "THE FOOT"],
      one: ["OWN TO ONE"],
      two: ["OWN TO TWO"],
      main: null,
    });
  });
}

test("a program converts alike, whatever was converted before it", async () => {
  const [one, two] = [copier("ONE", uses[0][1]), copier("TWO", uses[1][1])];
  const { main: _, ...first } = await modulesOf([one, two]);
  const { main: __, ...second } = await modulesOf([two, one]);
  assert.equal(second, first);
});

test.run();
