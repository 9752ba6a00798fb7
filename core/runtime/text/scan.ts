/** The part of a text that a search looks at. Each mark counts where it first occurs. */
export interface Bounds {
  /** If the mark is absent, the part is empty. */
  after?: string;
  /** If the mark is absent, the part runs to the end. */
  before?: string;
}

/** What to look for: one of `all`, `leading`, `first` and `characters`. */
export interface Search extends Bounds {
  all?: string;
  /** Only the unbroken run of these at the start. */
  leading?: string;
  first?: string;
  characters?: true;
}

export function startOf(text: string, { after }: Bounds): number {
  if (after === undefined) return 0;
  const found = text.indexOf(after);
  return found < 0 ? text.length : found + after.length;
}

export function endOf(text: string, { before }: Bounds): number {
  const found = before === undefined ? -1 : text.indexOf(before);
  return found < 0 ? text.length : found;
}

/** A search in progress. */
interface Cursor {
  search: Search;
  /** Left out where any character matches. */
  pattern: string | undefined;
  end: number;
  /** Where it matches next, or `never`. */
  next: number;
  /** Whether a leading search has begun its run, which nothing may then break. */
  running: boolean;
}

const never = 0x3fffffff;

function open(text: string, search: Search): Cursor {
  const pattern = search.all ?? search.leading ?? search.first;
  const cursor = { search, pattern, end: endOf(text, search), next: never, running: false };
  const start = startOf(text, search);
  if (pattern === "") return cursor;
  if (search.leading === undefined) seek(text, cursor, start);
  else cursor.next = start;
  return cursor;
}

function seek(text: string, cursor: Cursor, from: number): void {
  const { pattern, end } = cursor;
  const found = pattern === undefined ? from : text.indexOf(pattern, from);
  cursor.next = found >= 0 && found + (pattern?.length ?? 1) <= end ? found : never;
}

/** Moves a cursor to its first match at or after `position`. */
function catchUp(text: string, cursor: Cursor, position: number): void {
  if (cursor.next >= position) return;
  if (cursor.search.leading === undefined) seek(text, cursor, position);
  else cursor.next = cursor.running ? never : position;
}

/**
 * Goes through the text once, from the left. At each place the first search that matches takes the
 * characters, and no other search sees them.
 */
export function scan(
  text: string,
  searches: readonly Search[],
  found: (search: number, start: number, length: number) => void,
): void {
  const cursors = searches.map((search) => open(text, search));
  for (let position = 0; ;) {
    let start = never;
    for (const cursor of cursors) {
      catchUp(text, cursor, position);
      start = Math.min(start, cursor.next);
    }
    if (start === never) return;
    position = start;
    for (let index = 0; index < cursors.length; index++) {
      const cursor = cursors[index];
      if (cursor.next !== start) continue;
      const { leading, first } = cursor.search;
      const length = cursor.pattern?.length ?? 1;
      const taken = position > start;
      if (leading !== undefined) {
        const matches = !taken && start + length <= cursor.end && text.startsWith(leading, start);
        cursor.running = true;
        cursor.next = matches ? start + length : never;
        if (!matches) continue;
      } else if (taken) continue;
      if (first !== undefined) cursor.next = never;
      position = start + length;
      found(index, start, length);
    }
  }
}
