/** A click on a line marks it and its counterparts, and brings those level with it. */
export function linkLines(): void {
  document.querySelector(".panes")?.addEventListener("click", (event) => {
    const line = event.target instanceof Element && event.target.closest("p");
    // The end of a drag that selects text is a click too.
    if (!line || getSelection()?.type === "Range") return;
    event.preventDefault();
    const origin = line.id ? statementOf(line) : originsOf(line)[0];
    if (origin) history.replaceState(null, "", `#${origin.id}`);
    const counterparts = line.id ? translationsOf(origin) : originsOf(line);
    mark([line, ...counterparts, ...(line.id ? [origin] : translationsOf(origin))]);
    level(counterparts[0], line);
  });
  addEventListener("hashchange", showAddressedLine);
  showAddressedLine();
}

function showAddressedLine(): void {
  const line = document.getElementById(location.hash.slice(1));
  if (!line?.matches(".pane p")) return;
  const translations = translationsOf(statementOf(line));
  mark([line, ...translations]);
  line.scrollIntoView();
  level(translations[0], line);
}

function originsOf(typescript: HTMLElement): HTMLElement[] {
  const ids = typescript.dataset.from?.split(" ") ?? [];
  return ids.flatMap((id) => document.getElementById(id) ?? []);
}

function translationsOf(cobol: HTMLElement | undefined): HTMLElement[] {
  return cobol ? [...document.querySelectorAll<HTMLElement>(`[data-from~="${cobol.id}"]`)] : [];
}

const longestStatement = 12;

/** The line on which the statement starts, since only that one is linked. */
function statementOf(cobol: HTMLElement): HTMLElement | undefined {
  const [file, number] = cobol.id.split("-");
  for (let back = 0; back < longestStatement; back++) {
    const line = document.getElementById(`${file}-${Number(number) - back}`);
    if (!line || (back > 0 && /\.(\s|$)/.test(line.textContent))) return undefined;
    if (translationsOf(line).length > 0) return line;
  }
  return undefined;
}

function mark(lines: readonly (Element | undefined)[]): void {
  for (const line of document.querySelectorAll(".marked")) line.classList.remove("marked");
  for (const line of lines) line?.classList.add("marked");
}

/** Scrolls the pane of `line` until it stands as far down as `other` does in its own. */
function level(line: Element | undefined, other: Element): void {
  line?.closest(".pane")?.scrollBy(0, depthOf(line) - depthOf(other));
}

function depthOf(line: Element): number {
  return (
    line.getBoundingClientRect().top - (line.closest(".pane")?.getBoundingClientRect().top ?? 0)
  );
}
