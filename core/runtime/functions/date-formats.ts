import type { Decimal } from "../data/index.js";
import { type Amount, decimalOf, undefinedAt } from "./argument.js";
import { dateOfDayNumber, ordinalDateOfDayNumber } from "./calendar.js";

const dateFormat = /^YYYY(-?)(MM\1DD|DDD|Www\1D)$/;
const timeFormat = /^hh(:?)mm\1ss(?:([.,])(s+))?(Z|\+hh\1mm)?$/;
const secondsInDay = 86_400;

function digits(value: number, count: number): string {
  return String(Math.trunc(value)).padStart(count, "0");
}

/** A day number in an ISO 8601 format, such as `YYYY-MM-DD`, `YYYYDDD` or `YYYY-Www-D`. */
export function formatDate(format: string, day: number): string {
  const [, dash, rest] = dateFormat.exec(format.trimEnd()) ?? [];
  if (rest === undefined) throw undefinedAt("FORMATTED-DATE", format, "an ISO 8601 date format");
  const date = dateOfDayNumber(day);
  if (date === 0) throw undefinedAt("FORMATTED-DATE", day, "a day of the years 1601 to 9999");
  if (rest.startsWith("MM")) {
    return [digits(date / 10000, 4), digits((date / 100) % 100, 2), digits(date % 100, 2)].join(
      dash,
    );
  }
  // Day 1 was a Monday, and a week belongs to the year of its Thursday.
  const weekday = ((day - 1) % 7) + 1;
  const ordinal = ordinalDateOfDayNumber(rest === "DDD" ? day : day - weekday + 4);
  const year = digits(ordinal / 1000, 4);
  if (rest === "DDD") return year + dash + digits(ordinal % 1000, 3);
  return [year, `W${digits(((ordinal % 1000) + 6) / 7, 2)}`, weekday].join(dash);
}

/** A time of day in an ISO 8601 format. `offset` is in minutes ahead of UTC. */
export function formatTime(format: string, seconds: Amount, offset: number = 0): string {
  const [match, colon, point = "", places = "", zone] = timeFormat.exec(format.trimEnd()) ?? [];
  if (!match) throw undefinedAt("FORMATTED-TIME", format, "an ISO 8601 time format");
  const exact = decimalOf(seconds);
  if (exact.lt(0) || exact.gte(secondsInDay)) {
    throw undefinedAt("FORMATTED-TIME", seconds, "the seconds of one day");
  }
  const time = (exact.toInteger() - (zone === "Z" ? offset * 60 : 0) + secondsInDay) % secondsInDay;
  const clock = [time / 3600, (time / 60) % 60, time % 60].map((part) => digits(part, 2));
  const [, fraction = ""] = exact.toString().split(".");
  const local =
    clock.join(colon) + point + fraction.padEnd(places.length, "0").slice(0, places.length);
  if (zone === undefined || zone === "Z") return local + (zone ?? "");
  const minutes = Math.abs(offset);
  return (
    local + (offset < 0 ? "-" : "+") + digits(minutes / 60, 2) + colon + digits(minutes % 60, 2)
  );
}

/** The format is one for a date, `T`, and one for a time. */
export function formatDateTime(
  format: string,
  day: number,
  seconds: Amount,
  offset: number = 0,
): string {
  const [date, time = ""] = format.trimEnd().split("T");
  const utcSeconds = decimalOf(seconds).toInteger() - offset * 60;
  const shift = time.endsWith("Z") ? Math.floor(utcSeconds / secondsInDay) : 0;
  return `${formatDate(date, day + shift)}T${formatTime(time, seconds, offset)}`;
}

export function combinedDateTime(day: number, seconds: Amount): Decimal {
  return decimalOf(seconds).div(100_000).plus(day);
}
