/** The forms in which ACCEPT gives the date and time. Monday is weekday 1. */
export type ClockFormat = "yymmdd" | "yyyymmdd" | "yyddd" | "yyyyddd" | "hhmmsscc" | "weekday";

/** The processor time that the process has used, in milliseconds. */
export function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return Math.floor((user + system) / 1000);
}

/** The digits of a moment, in local time. */
export function clockDigits(now: Date, format: ClockFormat): string {
  const [year, month, day] = [now.getFullYear(), now.getMonth(), now.getDate()];
  if (format === "weekday") return String(now.getDay() || 7);
  if (format === "hhmmsscc") {
    const hundredths = Math.floor(now.getMilliseconds() / 10);
    const parts = [now.getHours(), now.getMinutes(), now.getSeconds(), hundredths];
    return parts.map((part) => String(part).padStart(2, "0")).join("");
  }
  const dayOfYear = (Date.UTC(year, month, day) - Date.UTC(year, 0, 0)) / 86_400_000;
  const date = format.endsWith("ddd")
    ? year * 1000 + dayOfYear
    : year * 10_000 + (month + 1) * 100 + day;
  return String(date).padStart(8, "0").slice(-format.length);
}
