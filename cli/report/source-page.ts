// programs/NAME.html and copybooks/NAME.html
import { basename } from "node:path";
import { hasErrors } from "../../core/diagnostics/diagnostic.js";
import type { Diagnostic } from "../../core/diagnostics/diagnostic.js";
import type { Translation } from "../../emit/typescript/project/translate.js";
import { markup } from "./html.js";
import type { Content, Markup } from "./html.js";
import type { Listing } from "./listing.js";
import { badge, nameList, page } from "./parts.js";

/** A name, and the path in the report of its page if it has one. */
export interface Link {
  name: string;
  page?: string;
}

/** Lists of names by their headings. An empty one is left out. */
export type Facts = Record<string, Link[]>;

const advice = markup`<small>Click a line to see its counterpart.</small>`;

export function programPage(translation: Translation, facts: Facts, listing: Listing): string {
  const { file, programs, diagnostics } = translation;
  const title =
    programs
      .map(({ name }) => name)
      .slice(0, 5)
      .join(", ") || basename(file);
  const status = hasErrors(diagnostics) ? badge("failed") : [badge("ready", "Converted"), advice];
  const heading = markup`<h1>${title}</h1>${status}`;
  const messages =
    diagnostics.length > 0 &&
    markup`<ul class="messages">${diagnostics.map((each) => messageItem(each, listing))}</ul>`;
  return listingPage(title, heading, [factList(facts), messages], listing);
}

export function copybookPage(name: string, listing: Listing): string {
  return listingPage(name, markup`<h1>${name}</h1>${advice}`, [], listing);
}

function listingPage(title: string, heading: Markup, details: Content, listing: Listing): string {
  const main = markup`
    <main class="listing">
      <header><div class="title">${heading}</div>${details}</header>
      ${listing.panes()}
    </main>`;
  return page(title, "../", main);
}

function factList(facts: Facts): Markup {
  const link = ({ name, page: path }: Link): Content =>
    path === undefined ? name : markup`<a href="../${path}">${name}</a>`;
  const items = Object.entries(facts)
    .filter(([, links]) => links.length > 0)
    .map(
      ([heading, links]) =>
        markup`<div><dt>${heading}</dt><dd>${nameList(links.map(link))}</dd></div>`,
    );
  return markup`<dl>${items}</dl>`;
}

function messageItem({ severity, message, code, at }: Diagnostic, listing: Listing): Markup {
  const places: Content[] = [];
  for (let place: typeof at | undefined = at; place; place = place.copiedAt) {
    const link = markup`<a href="#${listing.anchorOf(place)}">${basename(place.file)}:${place.line}</a> `;
    places.push(place !== at && "copied at ", link);
  }
  return markup`<li><b class="${severity}">${severity}</b> ${places}${message} <code>${code}</code></li>`;
}
