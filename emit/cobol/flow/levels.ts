import type { Flow } from "../../../core/analysis/flow/index.js";
import { reachableFrom } from "../../../core/analysis/flow/graphs.js";
import type { Step } from "../../../core/analysis/flow/outline.js";
import { endOf, spanKey, startOf } from "../../../core/analysis/flow/places.js";
import type { ParagraphSpan, ProgramModel } from "../../../core/analysis/model.js";

/** What runs while one PERFORM is the newest, or while none is active. */
export interface Level {
  /** Empty for the main line. */
  key: string;
  span?: ParagraphSpan;
  /** It is a SORT or USE procedure. */
  callback: boolean;
  paragraphs: Set<number>;
  /** The keys of the ranges that it performs. */
  starts: Set<string>;
}

export function levelsOf({ outline }: Flow, model: ProgramModel): Level[] {
  const spans = new Map(outline.callbacks.map((span) => [spanKey(span), span]));
  const callbacks = new Set(spans.keys());
  const next = (step: Step): Step[] =>
    step.kind === "fork" ? step.options : step.kind === "perform" ? [step.next] : [];
  const stepsAt = outline.steps.map((first) => [...reachableFrom([first], next)]);
  for (const step of stepsAt.flat())
    if (step.kind === "perform") spans.set(spanKey(step.span), step.span);
  const level = (key: string, span?: ParagraphSpan): Level => {
    const places = reachableFrom([span ? startOf(span.first) : outline.start], (place) =>
      place < 0 || (span && place === endOf(span.last))
        ? []
        : stepsAt[place].flatMap((step) => (step.kind === "jump" ? [step.target] : [])),
    );
    const paragraphs = model.paragraphs.flatMap(({ index }) =>
      places.has(startOf(index)) ? [index] : [],
    );
    const starts = paragraphs
      .flatMap((index) => stepsAt[startOf(index)])
      .flatMap((step) => (step.kind === "perform" && !step.callback ? [spanKey(step.span)] : []));
    return {
      key,
      span,
      callback: callbacks.has(key),
      paragraphs: new Set(paragraphs),
      starts: new Set(starts),
    };
  };
  return [level(""), ...[...spans].map(([key, span]) => level(key, span))];
}
