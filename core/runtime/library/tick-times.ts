// Routines on times of eight bytes, which count ticks of 100 ns from 17 November 1858, in local
// time. A negative one is an interval.
import type { Program } from "../program.js";
import { conditions } from "./conditions.js";
import { give } from "./padded-text.js";
import { bytesArgument, fieldArgument, integerArgument, textArgument } from "./routine.js";
import type { Routine, RoutineArgument } from "./routine.js";

const ticksPerMillisecond = 10_000n;
const millisecondsPerDay = 86_400_000;
const base = Date.UTC(1858, 10, 17);
const months = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC".split(" ");

/** In an interval the year and the month are 0, and `day` counts days. */
type Parts = [year: number, month: number, day: number, ...clock: number[]];

function now(caller: Program): bigint {
  const moment = caller.unit.host.clock();
  const local = moment.getTime() - moment.getTimezoneOffset() * 60_000;
  return BigInt(local - base) * ticksPerMillisecond;
}

/** No argument means now. */
function ticksOf(caller: Program, time: RoutineArgument): bigint {
  if (time === undefined) return now(caller);
  return Buffer.from([...bytesArgument(caller, time, 8)]).readBigInt64LE();
}

function store(caller: Program, ticks: bigint, time: RoutineArgument): void {
  const bytes = Buffer.alloc(8);
  bytes.writeBigInt64LE(BigInt.asIntN(64, ticks));
  bytesArgument(caller, time, 8).set(bytes);
}

function partsOf(ticks: bigint): Parts {
  const milliseconds = Math.abs(Number(ticks / ticksPerMillisecond));
  const date = new Date(base + milliseconds);
  const hundredths = Math.floor(date.getUTCMilliseconds() / 10);
  const clock = [date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds(), hundredths];
  if (ticks < 0) return [0, 0, Math.floor(milliseconds / millisecondsPerDay), ...clock];
  return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate(), ...clock];
}

/** `undefined` if a part is out of its range. */
function ticksFrom(parts: Parts): bigint | undefined {
  const [year, month, day, hours, minutes, seconds, hundredths] = parts;
  const start = year === 0 ? day * millisecondsPerDay : Date.UTC(year, month - 1, day) - base;
  const milliseconds = start + ((hours * 60 + minutes) * 60 + seconds) * 1000 + hundredths * 10;
  const ticks = BigInt(year === 0 ? -milliseconds : milliseconds) * ticksPerMillisecond;
  const isZero = year === 0 && milliseconds === 0;
  return isZero || partsOf(ticks).every((part, place) => part === parts[place]) ? ticks : undefined;
}

function written(ticks: bigint, clockOnly: boolean): string {
  const [year, month, day, ...clock] = partsOf(ticks);
  const [hours, minutes, seconds, hundredths] = clock.map((part) => String(part).padStart(2, "0"));
  const time = `${hours}:${minutes}:${seconds}.${hundredths}`;
  if (clockOnly) return time;
  if (ticks < 0) return `${String(day).padStart(4)} ${time}`;
  return `${String(day).padStart(2)}-${months[month - 1]}-${year} ${time}`;
}

const timeText =
  /^(?:(\d*)-([A-Z]*)-(\d*)|(\d{1,4})(?= |$))(?:[ :] *(\d*)(?::(\d*)(?::(\d*)(?:\.(\d*))?)?)?)?$/;

/** A part that is left out is that of the present in a date, and zero in an interval. */
function read(text: string, present: Parts): bigint | undefined {
  const found = timeText.exec(text.trim());
  if (!found) return undefined;
  const [, day, monthName, year, days, hours, minutes, seconds, fraction] = found;
  const clock = [hours, minutes, seconds, fraction && fraction.padEnd(2, "0").slice(0, 2)];
  if (days) return ticksFrom([0, 0, Number(days), ...clock.map((part) => Number(part ?? 0))]);
  const month = monthName && String(months.indexOf(monthName) + 1);
  const [y, m, d, ...rest] = [year, month, day, ...clock].map((part, place) =>
    part ? Number(part) : present[place],
  );
  return y > 0 ? ticksFrom([y, m, d, ...rest]) : undefined;
}

export const readTicks: Routine = (caller, time) => {
  store(caller, now(caller), time);
  return conditions.normal;
};

export const textToTicks: Routine = (caller, text, time) => {
  const ticks = read(textArgument(caller, text), partsOf(now(caller)));
  if (ticks === undefined) return conditions.badTime;
  store(caller, ticks, time);
  return conditions.normal;
};

export const ticksToText: Routine = (caller, length, result, time, clockOnly = 0) => {
  const text = written(ticksOf(caller, time), integerArgument(caller, clockOnly) % 2 === 1);
  give(caller, text, result, length);
  return conditions.normal;
};

export const presentTimeText: Routine = (caller, result) => ticksToText(caller, undefined, result);

/** Seven numbers of two bytes, from the year to the hundredths. */
export const ticksToParts: Routine = (caller, result, time) => {
  const bytes = partsOf(ticksOf(caller, time)).flatMap((part) => [part & 255, part >> 8]);
  bytesArgument(caller, result, bytes.length).set(bytes);
  return conditions.normal;
};

/** At least one of the two must be an interval. */
export const addTicks: Routine = (caller, first, second, result) => {
  const [left, right] = [ticksOf(caller, first), ticksOf(caller, second)];
  if (left > 0 && right > 0) return conditions.needsInterval;
  const sum = left > 0 ? left - right : right > 0 ? right - left : left + right;
  store(caller, sum, result);
  return conditions.timeNormal;
};

/** The first must be the later time, or the longer interval. */
export const subtractTicks: Routine = (caller, first, second, result) => {
  const [left, right] = [ticksOf(caller, first), ticksOf(caller, second)];
  const size = (ticks: bigint): bigint => (ticks < 0 ? -ticks : ticks);
  const difference = size(left) - size(right);
  if (difference < 0 || (left < 0 && right > 0)) return conditions.negativeTime;
  // An interval of nothing would read as a date, so it is one tick long.
  store(caller, left > 0 && right < 0 ? difference : -(difference || 1n), result);
  return conditions.timeNormal;
};

function millisecondsOf(caller: Program, time: RoutineArgument): number {
  return Number(ticksOf(caller, time) / ticksPerMillisecond);
}

/** The days since the base, and the hundredths of a second since midnight. */
export const ticksToDays: Routine = (caller, days, time, hundredths) => {
  const milliseconds = millisecondsOf(caller, time);
  fieldArgument(caller, days).set(Math.trunc(milliseconds / millisecondsPerDay));
  const sinceMidnight = Math.trunc((milliseconds % millisecondsPerDay) / 10);
  if (hundredths) fieldArgument(caller, hundredths).set(sinceMidnight);
  return conditions.normal;
};

/** Monday is 1. */
export const ticksToWeekday: Routine = (caller, time, weekday) => {
  const date = new Date(base + millisecondsOf(caller, time));
  fieldArgument(caller, weekday).set(date.getUTCDay() || 7);
  return conditions.normal;
};
