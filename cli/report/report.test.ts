// The report as a user meets it: written by the command, and opened from disk in Chromium.
//   SCREENSHOTS=DIR keeps a picture of each kind of page.
import { statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { chromiumPath, testWith } from "../../corpus/prerequisites.js";
import { program } from "../../corpus/testing.js";
import { Workspace } from "../testing.js";
import { estate, member, totals } from "./testing.js";

const inBrowser = testWith("Chromium");
const once = (make) => {
  let made;
  return () => (made ??= make());
};

function converted(files, options) {
  const space = new Workspace(files);
  return Object.assign(space, { result: space.run(`cobol2ts src --report ${options}`) });
}

const large = once(() =>
  converted({ ...estate(100), "src/notes.txt": "Call Ann." }, "--no-prettier"),
);

const markup = `<img src=x onerror=alert(1)>`;
const long = Array.from({ length: 3000 }, (_, line) => `DISPLAY "LINE ${line}"`).join("\n    ");
const small = once(() =>
  converted(
    {
      "src/totals.cpy": totals,
      "src/long.cbl": member("LONG", { statement: long }),
      "src/ping.cbl": member("PING", { calls: ["PONG", "PING"] }),
      "src/other/PING.CBL": member("PONG", { calls: ["PING"] }),
      "src/broken.cpy": "           MOVE 1 TO NOWHERE.\n",
      "src/copier.cbl": program({ name: "COPIER", procedure: "COPY BROKEN." }),
      "src/empty.cbl": "",
      [`src/"'${markup}&amp;#?.cbl`]: member("ODD", {
        calls: [markup],
        statement: `DISPLAY "</p><script>alert(1)</script>"`,
      }),
    },
    "--dialect microfocus",
  ),
);

let browser;
test.after(() => browser?.close());

/** Hands over the open page, and fails on anything that it reports or loads from elsewhere. */
async function visit(space, path, use) {
  const args = ["--disable-background-networking", "--disable-gpu"];
  browser ??= await chromium.launch({ executablePath: chromiumPath, args });
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  const root = pathToFileURL(space.path("out/report/")).href;
  const [faults, loaded] = [[], []];
  page.on("console", (message) => faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => loaded.push(request.url().replace(root, "")));
  await page.goto(root + path);
  await use(page, loaded);
  const { SCREENSHOTS: folder } = process.env;
  if (folder) await page.screenshot({ path: join(folder, `${path.replace(/\W/g, "-")}.png`) });
  await page.close();
  assert.equal([...faults, ...loaded.filter((url) => url.includes(":"))], []);
}

const texts = async (locator) =>
  (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
const marked = (page, pane) => texts(page.locator(`#${pane} .marked`));

inBrowser("the overview of 1,000 programs needs only itself, and counts them", async () => {
  assert.match(
    large().result.stderr,
    /Converted 970 of 1,000 programs.*\nThe report is out.report.index.html/,
  );
  assert.ok(statSync(large().path("out/report/index.html")).size < 500_000);
  await visit(large(), "index.html", async (page, loaded) => {
    assert.equal(loaded.toSorted(), ["index.html", "report.css", "report.js"]);
    assert.equal(await texts(page.locator("h1")), ["970 of 1,000 programs converted"]);
    assert.equal(await texts(page.locator(".tile b")), ["840", "130", "30"]);
    assert.match(
      (await texts(page.locator(".callout")))[1],
      "reading 10 sources as nd, going by SOURCE-COMPUTER. ND-100",
    );
    assert.equal(await texts(page.locator("#skipped td")), ["Not COBOL", "1", "src/notes.txt"]);
  });
});

inBrowser("blockers are ranked, and what is missing is listed", async () => {
  await visit(large(), "index.html#blockers", async (page) => {
    const listed = (id) => texts(page.locator(`#${id} td :is(b), #${id} td.number`));
    assert.equal(await listed("blockers"), [
      "copybook CUSTOMER was not found",
      "60",
      "MONTH is not defined",
      "40",
    ]);
    assert.equal(await listed("missing-copybooks"), ["CUSTOMER", "20"]);
    assert.equal(await listed("missing-programs"), ["FXRATE", "10"]);
    assert.equal(await listed("ports"), ["sintran", "10"]);
  });
});

inBrowser("programs are found by status and by name, and open at their errors", async () => {
  await visit(large(), "index.html#programs", async (page) => {
    await page.locator(".tile.failed").click();
    assert.equal(await texts(page.locator("output")), ["30 of 1,000"]);
    await page.getByRole("searchbox").fill("job13/");
    await page.locator("#programs td a:visible").click();
    await page.getByRole("link", { name: "dates13.cbl:14" }).click();
    await page.locator(".marked").waitFor();
    assert.equal(await marked(page, "cobol"), ["14 ADD 1 TO MONTH."]);
    assert.equal(await texts(page.locator(".marked + aside")), [
      "MONTH is not defined did you mean MONTHS?",
    ]);
  });
});

inBrowser("each program is in a picture, with its calls and its files", async () => {
  await visit(large(), "map.html", async (page) => {
    const pages = await page
      .locator("svg a")
      .evaluateAll((links) => links.map((a) => a.getAttribute("href")));
    assert.is(new Set(pages).size, 1000);
    await page.getByRole("searchbox").first().fill("job91");
    const figure = page.locator("figure:visible");
    // CHECK91 does not parse, and its call of DATES91 is known all the same.
    await figure.locator(".failed").hover();
    assert.is(await figure.locator(".traced").count(), 2);
    await page.getByRole("searchbox").first().fill("job94");
    assert.equal(await figure.locator(".waiting text").allTextContents(), [
      "JOB94",
      "POST94",
      "RATES94",
    ]);
    assert.equal(await figure.locator(".missing text").allTextContents(), ["FXRATE"]);
    await figure.getByText("CLEAN94.DAT").hover();
    const traced = await figure
      .locator(".traced")
      .evaluateAll((paths) => paths.map((path) => path.classList[0]));
    assert.equal(traced, ["writes", "reads"]);
    assert.equal(await texts(page.locator('tr[data-names="CLEAN94.DAT"] td')), [
      "CLEAN94.DAT",
      "EDIT94",
      "POST94",
    ]);
  });
});

inBrowser("a line leads to its counterpart in both directions, however far down", async () => {
  await visit(small(), "programs/long.html", async (page) => {
    const line = (pane, text) => page.locator(`#${pane} p`, { hasText: text });
    await line("cobol", '"LINE 2500"').click();
    assert.match((await marked(page, "typescript")).join(), /^\d+ this.display\("LINE 2500"\);$/);
    const [left, right] = [
      await line("cobol", '"LINE 2500"').boundingBox(),
      await line("typescript", '"LINE 2500"').boundingBox(),
    ];
    assert.ok(Math.abs(left.y - right.y) < 2, `${left.y} and ${right.y}`);
    await line("typescript", "months += 1").click();
    assert.match((await marked(page, "cobol")).join(), /^\d+ ADD 1 TO MONTHS.$/);
    await line("cobol", "BALANCE * RATE").click();
    assert.match((await marked(page, "typescript")).join(), /^\d+ totals.balance = /);
  });
});

inBrowser("a copybook has its own page, and an error in one shows who copied it", async () => {
  await visit(small(), "programs/ping.html", async (page) => {
    await page.getByRole("link", { name: "totals" }).click();
    await page.locator("#typescript p", { hasText: "months" }).click();
    assert.equal(await marked(page, "cobol"), ["3 05 MONTHS PIC 99 VALUE 0."]);
  });
  await visit(small(), "programs/copier.html", async (page) => {
    assert.equal(await texts(page.locator(".messages li")), [
      "error broken.cpy:1 copied at copier.cbl:4 NOWHERE is not defined undefined-name",
    ]);
  });
});

inBrowser("source text and file names stay text", async () => {
  for (const path of ["index.html", "map.html", "programs/-img-src-x-onerror-alert-1-amp-.html"]) {
    await visit(small(), path, async (page) => {
      assert.is(await page.locator("body :is(img, script)").count(), 0);
      assert.ok((await page.locator("main").textContent()).includes(markup));
    });
  }
});

test("every link leads to a page, also where two files have one name", () => {
  const pages = small()
    .list("out/report")
    .filter((path) => path.endsWith(".html"));
  assert.is(pages.filter((path) => path.startsWith("programs/")).length, 6);
  for (const path of pages) {
    for (const [, target] of small()
      .read(`out/report/${path}`)
      .matchAll(/<a href="([^"#]+)/g)) {
      assert.ok(statSync(small().path(join("out/report", path, "..", target))).isFile());
    }
  }
});

test("a conversion without --report removes the report, which is out of date", () => {
  const space = converted({ "src/a.cob": program({ procedure: "STOP RUN." }) }, "--dialect ansi");
  assert.ok(space.list("out/report").includes("index.html"));
  space.run("cobol2ts src --dialect ansi");
  assert.equal(space.list("out/report"), []);
});

test.run();
