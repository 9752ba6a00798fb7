import type { Hazard } from "../../../core/analysis/flow/index.js";
import { error } from "../../../core/diagnostics/diagnostic.js";

export const notAlterable = error("not-alterable", (name: string) => ({
  message: `${name} cannot be altered`,
  hint: "ALTER needs a paragraph that ends in its only GO TO, and that has no DEPENDING.",
}));

export const severalTargets = error(
  "several-targets",
  () => "a GO TO with several destinations needs DEPENDING ON",
);

export const nothingToLeave = error(
  "nothing-to-leave",
  () => "this statement leaves a loop, but stands in none",
);

export const leaveUnderSlots = error(
  "leave-under-slots",
  () => "there is no newest PERFORM to leave where each range keeps its own return point",
);

export const whenCount = error(
  "when-count",
  (subjects: number, objects: number) =>
    `this WHEN has ${objects} objects, but its EVALUATE has ${subjects} subjects`,
);

export const whenMismatch = error("when-mismatch", () => ({
  message: "this object cannot be compared with its subject",
  hint: "Conditions, TRUE and FALSE go with each other; values and ranges go with a value.",
}));

export const notSearchable = error("not-searchable", (name: string) => ({
  message: `${name} cannot be searched`,
  hint: "SEARCH needs an item with OCCURS and INDEXED BY.",
}));

export const notKeyTest = error("not-key-test", (table: string) => ({
  message: `SEARCH ALL can only test the keys of ${table} for equality`,
  hint: "Join tests of the form KEY = value with AND, or use a serial SEARCH.",
}));

export const skippedKey = error(
  "skipped-key",
  (key: string) => `SEARCH ALL must also test ${key}, by which the table is ordered first`,
);

/** Why a program needs the dispatcher, to follow the name of a performed range. */
export const tangleReasons: Record<Hazard["kind"], string> = {
  recursion: "can be performed while it is in force, which overwrites its return point",
  "jumping-recursion": "can be performed again and again without returning",
  "crossed-end": "can still be in force when control falls through its end",
  "shared-end": "can be in force together with another range that has the same end",
  "wild-jump": "is left by a GO TO that no return can express",
  "uncertain-exit": "leaves the newest PERFORM, and can also run with none in force",
};
