import type { Placement } from "../description.js";
import type { Machine } from "../machine.js";
import type { Clauses } from "../records/declarations.js";
import type { Slot } from "../records/slot.js";
import type { Charset } from "../text/charsets.js";
import { BinaryCodec, MagnitudeCodec } from "./binary.js";
import { Capacity } from "./capacity.js";
import type { Codec } from "./codec.js";
import { EditedCodec } from "./edited.js";
import { FloatNumber } from "./float.js";
import { HeldNumber, type NumberAccess, StoredNumber } from "./number-access.js";
import { packedCodec } from "./packed.js";
import { SixBitCodec } from "./six-bit.js";
import { WrittenFloat } from "./written-float.js";
import { ZonedCodec, Zones } from "./zoned.js";

/** A machine's numeric formats. Items that are described alike share a codec and a capacity. */
export class NumberFormats {
  private readonly known = new Map<string, [Codec, Capacity]>();

  constructor(private readonly machine: Machine) {}

  /** With a `slot` the item is held as a value. */
  access(
    placement: Placement,
    charset: Charset,
    { kind, usage, blankWhenZero = false }: Clauses,
    slot: Slot | undefined,
  ): NumberAccess {
    const { format, picture, sign, size } = placement;
    if (format.kind === "float") {
      return format.notation ? new WrittenFloat(format.notation, charset) : new FloatNumber(format);
    }
    const key = `${usage} ${picture?.symbols} ${size} ${sign?.place} ${blankWhenZero}`;
    let shared = this.known.get(key);
    if (!shared) {
      shared = [this.codec(placement, charset, blankWhenZero), new Capacity(placement)];
      this.known.set(key, shared);
    }
    const [codec, capacity] = shared;
    if (!slot) return new StoredNumber(codec, capacity, size);
    // A table of objects would give the garbage collector much to move.
    const prefersUnits = slot.rows !== undefined || (kind === "integer" && capacity.scale === 0);
    return new HeldNumber(codec, capacity, size, slot, prefersUnits && capacity.isNarrow);
  }

  private codec(placement: Placement, charset: Charset, blankWhenZero: boolean): Codec {
    const { format, picture, sign, size, byteBits } = placement;
    const { traits, zones } = this.machine;
    const digits = picture?.digits ?? 0;
    if (format.kind === "packed") return packedCodec(digits, format, placement);
    if (format.kind === "binary" && format.coding === "magnitude-words") {
      return new MagnitudeCodec(size > 48);
    }
    if (format.kind !== "characters") {
      const signed = picture?.signed ?? format.kind === "index";
      return new BinaryCodec(size / 8, format.byteOrder, signed, byteBits);
    }
    const codec = picture?.positions
      ? new EditedCodec(picture.positions, blankWhenZero, charset, traits)
      : new ZonedCodec(
          digits,
          sign,
          charset === zones.charset ? zones : new Zones(charset, traits.overpunch),
        );
    return charset.bits === 6 ? new SixBitCodec(codec, size / 6) : codec;
  }
}
