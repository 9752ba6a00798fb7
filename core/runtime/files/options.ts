import type { Item, Source } from "../data/index.js";

export type OpenMode = "input" | "output" | "i-o" | "extend";

/** A USE procedure. */
export type Handler = () => void;
export type Handlers = Handler | Partial<Record<OpenMode, Handler>>;

export interface SharingOptions {
  /** Whom the program lets in. By default readers let in readers, and a writer nobody. */
  sharing?: "none" | "readers" | "all";
  /** Whether each READ for update locks its record, or only one that asks. */
  locks?: "automatic" | "manual";
  multipleLocks?: boolean;
}

export interface AreaOptions {
  /** The largest record, where that is not the largest of the descriptions. */
  size?: number;
  /** Records differ in length. */
  varying?: { min: number; dependingOn?: Item; countInRecord?: boolean };
  /** The storage that the files of a SAME RECORD AREA clause share. */
  area?: Item;
  /** The name by which all programs of the run share the file and its record area. */
  external?: string;
}

export interface FileOptions extends AreaOptions, SharingOptions {
  optional?: boolean;
  /** OPEN does not create it, even where the machine creates other missing files. */
  mustExist?: boolean;
  status?: Item;
  onError?: Handlers;
  statusCodes?: Item[];
  pathItems?: Item[];
  defaultName?: string;
  logicalName?: string;
  /** Like `external`, but each program keeps its own record area. */
  sharedAs?: string;
  /** A new file lasts only for the run, or only if it is closed with `save`. */
  lifetime?: "run" | "until-saved";
  /** How many records a new file holds. */
  capacity?: number;
}

export interface OpenOptions extends SharingOptions {
  reversed?: boolean;
  noRewind?: boolean;
  /** I-O on a file that starts empty. */
  new?: boolean;
  writeThrough?: boolean;
}

export type CloseOption = "lock" | "no-rewind" | "reel" | "save" | "release" | "purge" | "here";

export interface ReadOptions {
  /** A function, where a subscript must be taken after the record has come. */
  into?: Item | (() => Item);
  previous?: boolean;
  /** The key of reference, by its item or by the name of a split key. */
  key?: Item | string;
  lock?: "lock" | "kept" | "wait" | "none" | "ignore";
}

export interface Advancing {
  after?: number | "page";
  before?: number | "page";
}

export interface WriteOptions extends Advancing {
  /** Which description, where the file has several. */
  record?: Item;
  from?: Source;
  /** Keeps the record locked. */
  lock?: boolean;
}
