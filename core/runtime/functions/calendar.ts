// A day number counts from 1 January 1601, which is day 1. Dates are numbers: YYYYMMDD, or
// YYYYDDD for an ordinal date. Programs test for the 0 that an impossible argument gives.

const dayLength = 86_400_000;
const dayZero = Date.UTC(1600, 11, 31);
const lastDayNumber = 3_067_671;

function dayNumber(year: number, month: number, day: number): number {
  return (Date.UTC(year, month - 1, day) - dayZero) / dayLength;
}

function isYear(year: number): boolean {
  return year >= 1601 && year <= 9999;
}

function dateParts(date: number): [year: number, month: number, day: number] {
  return [Math.trunc(date / 10000), Math.trunc(date / 100) % 100, date % 100];
}

/** 0 for a good date; otherwise 1, 2 or 3 for a bad year, month or day. */
export function checkDate(date: number): number {
  const [year, month, day] = dateParts(date);
  if (!isYear(year)) return 1;
  if (month < 1 || month > 12) return 2;
  return day < 1 || dayNumber(year, month, day) >= dayNumber(year, month + 1, 1) ? 3 : 0;
}

/** 0 for a good ordinal date; otherwise 1 or 2 for a bad year or day. */
export function checkOrdinalDate(date: number): number {
  const year = Math.trunc(date / 1000);
  const day = date % 1000;
  if (!isYear(year)) return 1;
  return day < 1 || dayNumber(year, 1, day) > dayNumber(year, 12, 31) ? 2 : 0;
}

export function dayNumberOfDate(date: number): number {
  return checkDate(date) === 0 ? dayNumber(...dateParts(date)) : 0;
}

export function dayNumberOfOrdinalDate(date: number): number {
  return checkOrdinalDate(date) === 0 ? dayNumber(Math.trunc(date / 1000), 1, date % 1000) : 0;
}

export function dateOfDayNumber(day: number): number {
  if (day < 1 || day > lastDayNumber) return 0;
  const date = new Date(dayZero + day * dayLength);
  return date.getUTCFullYear() * 10000 + (date.getUTCMonth() + 1) * 100 + date.getUTCDate();
}

export function ordinalDateOfDayNumber(day: number): number {
  const [year] = dateParts(dateOfDayNumber(day));
  return year === 0 ? 0 : year * 1000 + day - dayNumber(year, 1, 0);
}

/** The year with these last two digits, among the hundred that end `ahead` after `baseYear`. */
export function fullYear(year: number, baseYear: number, ahead: number = 50): number {
  const last = baseYear + ahead;
  if (year < 0 || year > 99 || !isYear(baseYear) || last < 1700 || last > 9999) return 0;
  return last - ((last - year) % 100);
}

function widened(date: number, unit: number, baseYear: number, ahead?: number): number {
  const year = date < 0 ? 0 : fullYear(Math.trunc(date / unit), baseYear, ahead);
  return year === 0 ? 0 : year * unit + (date % unit);
}

/** YYMMDD as YYYYMMDD, by the rule of `fullYear`. */
export function fullDate(date: number, baseYear: number, ahead?: number): number {
  return widened(date, 10000, baseYear, ahead);
}

/** YYDDD as YYYYDDD, by the rule of `fullYear`. */
export function fullOrdinalDate(date: number, baseYear: number, ahead?: number): number {
  return widened(date, 1000, baseYear, ahead);
}
