/** How a machine's files behave where COBOL leaves it open, or where its compiler went its own way. */
export interface FileTraits {
  /**
   * The form of an outside name.
   * - `path`: a path of the host.
   * - `title`: `A/B.`, ended by a period. Folders are made as needed.
   * - `dollar-path`: a path with either slash, whose parts may be `$VARIABLE`s.
   * - `angle-path`: `>` parts the folders, and a leading `<` goes up one.
   * - `name-type`: `(USER)NAME:TYPE`.
   * - `device-directory`: `DEVICE:[A.B]NAME.TYPE;1`.
   */
  names: "path" | "title" | "dollar-path" | "angle-path" | "name-type" | "device-directory";
  /** Names that stand for the console's streams. */
  consoleNames: Record<string, "/dev/stdin" | "/dev/stdout" | "/dev/stderr">;
  /** Whether record descriptions of several sizes, or RECORD CONTAINS a TO b, make records vary. */
  unequalRecords: "variable" | "fixed";
  /**
   * What precedes a variable record: a two-byte count and two zeros, the count alone, or a typed
   * count in a file that starts with a header.
   */
  variableRecords: "count-and-zeros" | "count" | "headed";
  /**
   * A relative file is slots that start with a count, slots that end with a marker, or a keyed
   * store, which suits record numbers that lie far apart.
   */
  relativeFiles: "counted" | "marked" | "keyed";
  /** What READ INTO moves from a short record. */
  readInto: "record" | "area";
  /** WRITE without ADVANCING on a printer: AFTER 1, BEFORE 1, or always a line of its own. */
  printerWrite: PlainWrite;
  /** The same for a text file. With `after`, READ skips the empty line that the file starts with. */
  textWrite: PlainWrite;
  lineEnd: "\n" | "\r\n";
  /** A line is ended before a form feed, where otherwise the form feed follows its text. */
  endsLineBeforePage: boolean;
  /** OPEN OUTPUT adds to the text that this run has put in the file; a printer starts a new page. */
  listingsAddUp: boolean;
  /** The kinds of file whose lines keep their trailing spaces. */
  keepsSpaces: ("printer" | "text")[];
  /** A line longer than the record is cut (status 04), goes on in the next record, or is an error. */
  longLines: "cut" | "split" | "error";
  /** In text, a zero byte goes before each control character, and READ expands bare tabs. */
  escapesControls: boolean;
  /** Which absent files OPEN I-O and EXTEND create, besides OPTIONAL ones. */
  createsMissing: "none" | "indexed" | "all";
  /** Whether a FILE STATUS item lets the run go on after an error that nothing else handles. */
  statusHandlesErrors: boolean;
  /** Whether USE procedures also run for an AT END or INVALID KEY that has no phrase. */
  useTakesExceptions: boolean;
  /** A READ after the end meets the end again, instead of being an error. */
  endRepeats: boolean;
  /** In I-O mode WRITE replaces the record just read, or else the next one. */
  updatesByWrite: boolean;
  /** OUTPUT to an indexed file must be in key order in every access mode. */
  outputInKeyOrder: boolean;
  /** Indexed files order numeric keys by value, not by their bytes. */
  keysByValue: boolean;
  /** A locked record may be read without locking it. */
  readsLockedRecords: boolean;
  /** Updating a shared record that another user has changed since it was read gives status 55. */
  detectsChanges: boolean;
  /** A locked or changed record takes the INVALID KEY phrase. */
  clashIsInvalidKey: boolean;
  /** The statuses that differ from those of COBOL-85. */
  statuses: ByOutcome<string>;
  /** The system's own number for each outcome, for programs that ask for it. */
  statusCodes: ByOutcome<number>;
}

export type PlainWrite = "after" | "before" | "line";

/**
 * Keyed by the standard status, alone or after a verb, or after a kind of file and a verb:
 * `"10"`, `"read 10"`, `"text read 10"`. The longest key that fits wins, and last of all `"other"`.
 */
export type ByOutcome<Value> = Record<string, Value>;

export const standardFileTraits: FileTraits = {
  names: "path",
  consoleNames: {},
  unequalRecords: "variable",
  variableRecords: "count-and-zeros",
  relativeFiles: "counted",
  readInto: "record",
  printerWrite: "after",
  textWrite: "line",
  lineEnd: "\n",
  endsLineBeforePage: false,
  listingsAddUp: false,
  keepsSpaces: ["printer"],
  longLines: "cut",
  escapesControls: false,
  createsMissing: "none",
  statusHandlesErrors: true,
  useTakesExceptions: true,
  endRepeats: false,
  updatesByWrite: false,
  outputInKeyOrder: false,
  keysByValue: false,
  readsLockedRecords: false,
  detectsChanges: false,
  clashIsInvalidKey: false,
  statuses: {},
  statusCodes: {},
};

/** A machine states only how its files differ. */
export function fileTraitsOf(machine: { files?: Partial<FileTraits> }): FileTraits {
  return { ...standardFileTraits, ...machine.files };
}
