// What the pages have in common.
import { grouped } from "../output/reporter.js";
import type { Program, State } from "./estate.js";
import { markup } from "./html.js";
import type { Content, Markup } from "./html.js";

export const stateLabels: Record<State, string> = {
  ready: "Ready",
  waiting: "Waiting",
  failed: "Not converted",
};

/** The pages need nothing but their own two files, so they may load nothing else. */
const policy =
  "default-src 'none'; script-src 'self' file:; style-src 'self' file: 'unsafe-inline'";

/** `root` is the way from the page to the folder of the report. */
export function page(title: string, root: "" | "../", main: Markup): string {
  return markup`
    <!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="${policy}">
        <title>${title} · cobol2ts</title>
        <link rel="stylesheet" href="${root}report.css">
        <script defer src="${root}report.js"></script>
      </head>
      <body>
        <nav>
          <strong>cobol2ts</strong>
          <a href="${root}index.html">Overview</a>
          <a href="${root}index.html#blockers">Blockers</a>
          <a href="${root}index.html#programs">Programs</a>
          <a href="${root}map.html">Calls and files</a>
        </nav>
        ${main}
      </body>
    </html>`.text;
}

export function section(id: string, title: string, note: Content, body: Content): Markup {
  return markup`<section id="${id}"><h2>${title}</h2><p class="aside">${note}</p>${body}</section>`;
}

/** A heading that starts with `#` is that of a column of numbers. */
export function table(headings: readonly string[], rows: readonly Markup[]): Markup {
  const cells = headings.map((text) =>
    text.startsWith("#")
      ? markup`<th class="number">${text.slice(1)}</th>`
      : markup`<th>${text}</th>`,
  );
  return markup`<div class="table"><table><thead><tr>${cells}</tr></thead><tbody>${rows}</tbody></table></div>`;
}

export function numberCell(count: number): Markup {
  return markup`<td class="number${count === 0 && " zero"}">${grouped(count)}</td>`;
}

export function badge(state: State, label = stateLabels[state]): Markup {
  return markup`<span class="badge ${state}">${label}</span>`;
}

export function programLink({ name, page: href }: Program): Markup {
  return markup`<a href="${href}">${name}</a>`;
}

export function programList(programs: Iterable<Program>): Markup {
  return nameList([...programs].map(programLink));
}

const namesShown = 5;

/** The first few, and the rest behind a click. */
export function nameList(names: readonly Content[]): Markup {
  const spaced = names.map((name) => markup`<span>${name}</span> `);
  const rest = spaced.splice(namesShown);
  const more = markup`<details><summary>${grouped(rest.length)} more</summary>${rest}</details>`;
  return markup`<div class="names">${spaced}${rest.length > 0 && more}</div>`;
}

export function searchBox(label: string): Markup {
  return markup`<input type="search" placeholder="${label}" aria-label="${label}">`;
}
