import type { Connection } from "../connector.js";

/** Values in the order of their keys. A key has one character for each byte. */
export interface Store extends Connection {
  /** Changes whenever the set of keys may have. */
  readonly version: number;
  /** The bytes are good only until the next call. */
  get(key: string): Buffer | undefined;
  put(key: string, value: Buffer, mayBeNew: boolean): void;
  remove(key: string): void;
  /** Up to `count` keys, from this one or the first beyond it. */
  keysFrom(key: string, backwards: boolean, count: number): string[];
  /** A number higher than any that this file has given out before. */
  nextSerial(): number;
  /** Says that the records are whole under every key, so that now is a time to save. */
  checkpoint(): void;
}

/** The store's own entries come before all records. */
export const formatKey = "\0format";
export const descriptionKey = "\0description";
export const serialKey = "\0serial";

export const serialLength = 6;

export function storedSerial(store: Store): number {
  return store.get(serialKey)?.readUIntBE(0, serialLength) ?? 0;
}

export function serialBytes(serial: number): Buffer {
  const bytes = Buffer.alloc(serialLength);
  bytes.writeUIntBE(serial, 0, serialLength);
  return bytes;
}

export const formatVersion = "cobol2ts 1";
