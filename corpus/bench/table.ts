/** Prints a Markdown table a row at a time, as its figures arrive. */
export function startTable(title: string, headings: string[]): (...cells: string[]) => void {
  const widths = headings.map((heading, at) => Math.max(heading.length, at === 0 ? 16 : 0));
  const row = (...cells: string[]): void => {
    const padded = widths.map((width, at) =>
      at === 0 ? cells[at].padEnd(width) : (cells[at] ?? "").padStart(width),
    );
    console.log(`| ${padded.join(" | ")} |`);
  };
  console.log(`\n${title}\n`);
  row(...headings);
  row(...widths.map((width) => "-".repeat(width)));
  return row;
}

export function figure(value: number, places = 2): string {
  return Number.isNaN(value) ? "-" : value.toFixed(places);
}

export function megabytes(bytes: number): string {
  return figure(bytes / 2 ** 20, 0);
}
