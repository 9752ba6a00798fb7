// map.html: who calls whom, and who uses which file.
import { counted } from "../output/reporter.js";
import { arrowHeads, drawing } from "./drawing.js";
import type { SharedFile } from "./estate.js";
import { markup } from "./html.js";
import type { Content, Markup } from "./html.js";
import { badge, page, programList, searchBox, section, table } from "./parts.js";
import type { Picture } from "./pictures.js";

const title = "Calls and files";

const legend = markup`
  <p class="legend">
    ${badge("ready")} ${badge("waiting")} ${badge("failed")} <span class="badge missing">Missing</span> <span class="badge file">File</span>
    <span>A grey arrow is a call. A blue one shows which way the records go.</span>
  </p>`;

export function mapPage(pictures: readonly Picture[], files: readonly SharedFile[]): string {
  const note =
    "Calls through a data item are not drawn, nor the files of a source that could not be parsed.";
  const main = markup`
    <main>
      ${section("pictures", title, note, [
        arrowHeads,
        legend,
        markup`<div class="filter">${searchBox("Find a program or a file")}<output></output></div>`,
        pictures.map(figure),
      ])}
      ${fileSection(files)}
    </main>`;
  return page(title, "", main);
}

/** The largest picture, for the overview. */
export function mapPreview(pictures: readonly Picture[]): Content {
  if (pictures.length === 0) return false;
  const link = markup`<a href="map.html">${counted(pictures.length, "picture")}, and who uses each file</a>`;
  return section("picture", title, link, [arrowHeads, legend, figure(pictures[0])]);
}

function figure(picture: Picture): Markup {
  const names = picture.boxes.filter(({ kind }) => kind !== "more").map(({ label }) => label);
  return markup`
    <figure data-names="${names.join(" ")}">
      <figcaption>${picture.title}</figcaption>
      ${drawing(picture)}
    </figure>`;
}

function fileSection(files: readonly SharedFile[]): Content {
  if (files.length === 0) return false;
  const rows = files.map(
    ({ name, readers, writers }) => markup`
      <tr data-names="${name}">
        <td><b>${name}</b></td>
        <td>${writers.size > 0 ? programList(writers) : markup`<small>No program here: bring it along</small>`}</td>
        <td>${programList(readers)}</td>
      </tr>`,
  );
  return section("files", "Files", "By the names that the programs assign.", [
    markup`<div class="filter">${searchBox("Find a file")}<output></output></div>`,
    table(["File", "Written by", "Read by"], rows),
  ]);
}
