// index.html: where the conversion stands, and what to do next.
import type { Diagnostic, Severity } from "../../core/diagnostics/diagnostic.js";
import type { Plan } from "../planning/plan.js";
import { counted, grouped } from "../output/reporter.js";
import { heldUp } from "./estate.js";
import type { Blocker, Estate, Finding, Program, State } from "./estate.js";
import { markup } from "./html.js";
import type { Content, Markup } from "./html.js";
import { badge, nameList, numberCell, page, programLink, programList } from "./parts.js";
import { searchBox, section, stateLabels, table } from "./parts.js";

const states: State[] = ["ready", "waiting", "failed"];
const meanings: Record<State, string> = {
  ready: "converted, with all that they call",
  waiting: "converted, but need a port or a program",
  failed: "stopped by errors",
};

const blockersOpen = 10;
const blockersListed = 300;

export function overviewPage(estate: Estate, plan: Plan, picture: Content): string {
  const main = markup`
    <main>
      ${summary(estate.programs, plan)}
      ${blockerSection(estate.blockers())}
      ${missingSection("copybooks", "Add their folder with --copy-dir.", estate.subjectsOf("copybook-not-found"))}
      ${missingSection("programs", "Convert them too, or give them to the host by name.", estate.subjectsOf("unknown-program"))}
      ${portSection(estate.subjectsOf("needs-port"))}
      ${picture}
      ${programSection(estate.programs)}
      ${skippedSection(plan)}
    </main>`;
  return page("Conversion report", "", main);
}

function summary(programs: readonly Program[], plan: Plan): Markup {
  const countOf = (wanted: State): number =>
    programs.filter(({ state }) => state === wanted).length;
  const linesBySource = new Map(programs.map(({ source, lines }) => [source, lines]));
  const lines = [...linesBySource.values()].reduce((sum, count) => sum + count, 0);
  const dialects = [...new Set(programs.map(({ dialect }) => dialect))].join(", ");
  const size = `${grouped(lines)} lines in ${counted(linesBySource.size, "source")}`;
  const tiles = states.map(
    (state) => markup`
      <a class="tile ${state}" href="#programs" data-state="${state}">
        <b>${grouped(countOf(state))}</b><span>${stateLabels[state]}</span><small>${meanings[state]}</small>
      </a>`,
  );
  return markup`
    <header>
      <h1>${grouped(programs.length - countOf("failed"))} of ${counted(programs.length, "program")} converted</h1>
      <p class="aside">${size}, read as ${dialects}.</p>
      <div class="meter">${states.map((state) => markup`<i class="${state}" style="flex:${countOf(state)}"></i>`)}</div>
      <div class="tiles">${tiles}</div>
      ${plan.notes.map(detectionNote)}
    </header>`;
}

function detectionNote({ message, hint }: Diagnostic): Markup {
  return markup`<p class="callout">${message}<small>${hint}</small></p>`;
}

function blockerSection(blockers: readonly Blocker[]): Markup {
  if (blockers.length === 0) return section("blockers", "Blockers", "None.", "");
  const headings = ["Error", "#Holds up", "Programs"];
  const rows = blockers
    .slice(0, blockersListed)
    .map((each) => blockerRow(each, heldUp(blockers[0])));
  const rest = rows.splice(blockersOpen);
  const unlisted = blockers.length - blockersListed;
  const more = markup`
    <details class="more">
      <summary>${counted(blockers.length - blockersOpen, "more error")}</summary>
      ${table(headings, rest)}
      ${unlisted > 0 && markup`<p class="aside">The last ${grouped(unlisted)} are shown on the pages of their programs.</p>`}
    </details>`;
  const note =
    "Each error holds up the programs that have it, and the converted ones that call those.";
  return section("blockers", "Blockers", note, [table(headings, rows), rest.length > 0 && more]);
}

function blockerRow(blocker: Blocker, most: number): Markup {
  const [{ code, hint }] = blocker.diagnostics;
  const { name, programs, callers } = blocker;
  const share = Math.ceil((100 * heldUp(blocker)) / most);
  return markup`
    <tr>
      <td><b>${name}</b> <code>${code}</code><small>${hint}</small></td>
      <td class="number">${grouped(heldUp(blocker))}<i class="bar" style="width:${share}%"></i></td>
      <td>
        ${programList(programs)}
        ${callers.length > 0 && markup`<small>and ${counted(callers.length, "caller")}</small>`}
      </td>
    </tr>`;
}

function missingSection(what: string, advice: string, findings: readonly Finding[]): Markup {
  const rows = findings.map(
    ({ name, programs }) =>
      markup`<tr><td><b>${name}</b></td>${numberCell(programs.size)}<td>${programList(programs)}</td></tr>`,
  );
  const body = rows.length > 0 && table(["Name", "#Needed by", "Programs"], rows);
  return section(`missing-${what}`, `Missing ${what}`, body ? advice : "None.", body);
}

function portSection(ports: readonly Finding[]): Markup {
  const rows = ports.map(({ name, programs, diagnostics }) => {
    const uses = [...new Set(diagnostics.map(({ message }) => message))];
    return markup`
      <tr>
        <td><b>${name}</b>${uses.map((use) => markup`<small>${use}</small>`)}</td>
        ${numberCell(programs.size)}
        <td>${programList(programs)}</td>
      </tr>`;
  });
  const body = rows.length > 0 && table(["Port", "#Needed by", "Programs"], rows);
  const advice = "Give each as a function in the host's ports. A program stops where it lacks one.";
  return section("ports", "Ports to supply", body ? advice : "None.", body);
}

function programSection(programs: readonly Program[]): Markup {
  const headings = [
    "Program",
    "Status",
    "Source",
    "Dialect",
    "Flow",
    "#Lines",
    "#Errors",
    "#Warnings",
  ];
  const options = states.map(
    (state) => markup`<option value="${state}">${stateLabels[state]}</option>`,
  );
  const body = markup`
    <div class="filter">
      ${searchBox("Find a program or a source")}
      <select aria-label="Status"><option value="">Any status</option>${options}</select>
      <output></output>
    </div>
    ${table(headings, programs.map(programRow))}`;
  return section("programs", "Programs", "A name opens the COBOL beside its TypeScript.", body);
}

function programRow(program: Program): Markup {
  const { name, source, state, dialect, flow, reason, lines, diagnostics } = program;
  const countOf = (wanted: Severity): number =>
    diagnostics.filter(({ severity }) => severity === wanted).length;
  return markup`
    <tr data-names="${name} ${source}" data-state="${state}">
      <td>${programLink(program)}</td>
      <td>${badge(state)}</td>
      <td class="path">${source}</td>
      <td>${dialect}</td>
      <td title="${reason}">${flow}</td>
      ${[lines, countOf("error"), countOf("warning")].map(numberCell)}
    </tr>`;
}

function skippedSection({ others, excluded }: Plan): Content {
  const groups = Object.entries({ "Not COBOL": others, "Excluded by the configuration": excluded });
  const rows = groups
    .filter(([, paths]) => paths.length > 0)
    .map(
      ([why, paths]) =>
        markup`<tr><td>${why}</td>${numberCell(paths.length)}<td>${nameList(paths)}</td></tr>`,
    );
  const note = "To have a file read as a program, name it on the command line.";
  return (
    rows.length > 0 &&
    section("skipped", "Skipped files", note, table(["Why", "#Count", "Files"], rows))
  );
}
