/** Bytes that can be copied in part without making a view for each copy. */
export class Block {
  readonly view: DataView;

  constructor(readonly bytes: Buffer) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  static ofSize(size: number): Block {
    return new Block(Buffer.alloc(size));
  }

  copy(start: number, length: number, target: Block, targetStart: number): void {
    if (length > 256) {
      // Not `Buffer.copy`, which trusts a `length` that LMDB changes on the buffers that it lends.
      const { buffer, byteOffset } = this.view;
      target.bytes.set(new Uint8Array(buffer, byteOffset + start, length), targetStart);
      return;
    }
    const from = this.view;
    const to = target.view;
    let done = 0;
    for (; done + 4 <= length; done += 4) {
      to.setInt32(targetStart + done, from.getInt32(start + done, true), true);
    }
    for (; done < length; done++) to.setUint8(targetStart + done, from.getUint8(start + done));
  }
}
