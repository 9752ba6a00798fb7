import { Decimal } from "../data/index.js";
import type { Program } from "../program.js";
import { dayNumberOfDate } from "./calendar.js";
import { formatDateTime } from "./date-formats.js";

function now(program: Program): Date {
  return program.unit.host.clock();
}

function secondsOf(time: Date): Decimal {
  const seconds = time.getHours() * 3600 + time.getMinutes() * 60 + time.getSeconds();
  return Decimal.of(seconds * 1000 + time.getMilliseconds(), 3);
}

function formatted(format: string, time: Date): string {
  const date = time.getFullYear() * 10000 + (time.getMonth() + 1) * 100 + time.getDate();
  return formatDateTime(format, dayNumberOfDate(date), secondsOf(time), -time.getTimezoneOffset());
}

function stamp(time: Date): string {
  return formatted("YYYYMMDDThhmmss.ss+hhmm", time).replace(/[T.]/g, "");
}

/** The local date and time to the hundredth, and its offset from UTC: `2024022923595999+0100`. */
export function currentDate(program: Program): string {
  return stamp(now(program));
}

/** Like `currentDate`, but the same throughout a run. */
export function dateOfRun(program: Program): string {
  return program.unit.shared("date-of-run", () => ({ date: currentDate(program) })).date;
}

export function currentYear(program: Program): number {
  return now(program).getFullYear();
}

export function formatCurrentDate(program: Program, format: string): string {
  return formatted(format, now(program));
}

export function secondsPastMidnight(program: Program): Decimal {
  return secondsOf(now(program)).truncate(0);
}
