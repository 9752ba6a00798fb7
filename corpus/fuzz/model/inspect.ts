export interface Phrase {
  kind: "CHARACTERS" | "ALL" | "LEADING" | "FIRST";
  /** Empty for CHARACTERS. */
  sought: string;
  before?: string;
  after?: string;
}

/** The comparison cycle of INSPECT: for each phrase, the places where it matches. */
export function matchesOf(text: string, phrases: readonly Phrase[]): number[][] {
  const states = phrases.map((phrase) => ({
    ...phrase,
    ...regionOf(text, phrase),
    places: [] as number[],
    open: true,
  }));
  for (let at = 0; at < text.length;) {
    const eligible = states.filter(({ open, start }) => open && at >= start);
    const winner = eligible.find(
      ({ sought, end }) => at + (sought.length || 1) <= end && text.startsWith(sought, at),
    );
    for (const state of eligible) {
      if (state.kind === (state === winner ? "FIRST" : "LEADING")) state.open = false;
    }
    winner?.places.push(at);
    at += winner?.sought.length || 1;
  }
  return states.map(({ places }) => places);
}

function regionOf(text: string, { before, after }: Phrase): { start: number; end: number } {
  const placeOf = (delimiter: string): number =>
    text.includes(delimiter) ? text.indexOf(delimiter) : text.length;
  return {
    start: after === undefined ? 0 : placeOf(after) + after.length,
    end: before === undefined ? text.length : placeOf(before),
  };
}
