import { RuntimeFault } from "../../fault.js";
import type { RunUnit } from "../../run-unit.js";
import { largestInHeader, writeHeader } from "../recognition/file-header.js";
import { asPlainText, isSevenBitText } from "../recognition/parity.js";
import { FileWindow } from "../system/file-window.js";
import { setting } from "../naming.js";
import { isConsole, type Place } from "../place.js";
import {
  formOf,
  mismatch,
  refuseKeyedStore,
  refuseOtherCode,
  refuseUtf16,
  sampleOf,
  type Form,
} from "../recognition/recognize.js";
import type { CodeSet } from "./code-set.js";
import type { RecordArea } from "../record-area.js";
import { FixedRecords, prefixFor, VariableRecords, type RecordStream } from "./record-stream.js";
import { RunFiles } from "../run-files.js";
import { plainText, textFormOf } from "../recognition/text-form.js";
import { TextLines } from "./text-lines.js";
import type { FileTraits } from "../traits.js";

/** What the program says that a sequential file holds. */
export type Content = "records" | "text" | "printer";

/** Picks the way to read or write a sequential file, from its description and from what is in it. */
export class StreamMaker {
  constructor(
    private readonly unit: RunUnit,
    private readonly area: RecordArea,
    private readonly traits: FileTraits,
    private readonly codeSet?: CodeSet,
  ) {}

  open(window: FileWindow, place: Place, holds: Content): RecordStream {
    const { area, traits } = this;
    if (isConsole(place.path)) return this.lines(window, holds === "records" ? "text" : holds);
    const empty = place.access === "create" || (place.access === "update" && window.size() === 0);
    if (holds !== "records") {
      if (empty || !window.file.seekable) return this.lines(window, holds);
      const sample = sampleOf(window);
      refuseKeyedStore(sample);
      refuseUtf16(sample);
      if (isSevenBitText(sample.bytes)) {
        if (place.mode !== "input")
          throw mismatch("its text has parity bits or an end mark, so it can only be read");
        return this.lines(new FileWindow(asPlainText(window.file)), holds);
      }
      return this.lines(window, holds, textFormOf(sample.bytes));
    }

    const form = this.formAt(window, place, empty);
    if (form === "fixed") return new FixedRecords(window);
    if (form === "lines") {
      return this.lines(window, "records", empty ? plainText : textFormOf(sampleOf(window).bytes));
    }
    if (traits.variableRecords !== "headed") {
      return new VariableRecords(window, prefixFor(traits.variableRecords, area.size));
    }
    if (empty) writeHeader(window, "sequential", area);
    const largest = empty ? undefined : largestInHeader(sampleOf(window).bytes, "sequential");
    return new VariableRecords(window, prefixFor("headed", largest ?? area.size));
  }

  private formAt(window: FileWindow, place: Place, empty: boolean): Form {
    const { area, unit } = this;
    const { fixedSizes } = RunFiles.of(unit);
    const described = area.varying ? "variable" : "fixed";
    const chosen = setting(unit.host.env, "COB_FORM_", place.name);
    if (chosen === "lines") return chosen;
    if (chosen !== undefined && chosen !== "records") {
      const message = `COB_FORM_${place.name} is "${chosen}", not lines or records`;
      throw new RuntimeFault("bad-setting", message);
    }
    if (empty) fixedSizes.set(place.name, area.varying ? 0 : area.size);
    if (empty || chosen === "records") return described;
    if (!area.varying && fixedSizes.get(place.name) === area.size) return described;

    const sample = sampleOf(window);
    const form = formOf(sample, area, this.traits, place.name);
    if (form === "fixed" && !fixedSizes.has(place.name)) {
      refuseOtherCode(sample, area, place.name, this.codeSet);
    }
    if (form === "lines" && place.mode !== "input") {
      throw mismatch("it is lines of text, which this description can read but not change");
    }
    if (
      form === "fixed" &&
      place.mode === "extend" &&
      window.size() % (area.size * area.width) !== 0
    ) {
      throw mismatch(`its last record has fewer than ${area.size} characters`);
    }
    return form;
  }

  lines(window: FileWindow, holds: Content, form = plainText): TextLines {
    const { traits } = this;
    const { longLines, keepsSpaces, textWrite } = traits;
    return new TextLines(window, {
      ...traits,
      ...form,
      longLines: holds === "records" ? "error" : longLines,
      // A program may change this while the file is open.
      get escapesControls(): boolean {
        return traits.escapesControls && holds === "text";
      },
      keepsSpaces: holds !== "records" && keepsSpaces.includes(holds),
      skipsFirstLine: holds !== "records" && textWrite === "after",
    });
  }
}
