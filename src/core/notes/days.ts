/** Days are strings such as `2026-12-24`, which know no time zone and sort as text. */
const DAY_MS = 86_400_000;

export const isDay = (day: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(day) &&
  !Number.isNaN(Date.parse(day)) &&
  new Date(day).toISOString().startsWith(day);

/** The day on this device's calendar. */
export function dayOf(time: number): string {
  return new Date(time - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export const addDays = (day: string, count: number): string =>
  isDay(day) ? new Date(Date.parse(day) + count * DAY_MS).toISOString().slice(0, 10) : day;

/** Both ends count. */
export const daysFrom = (start: string, end: string): number | undefined =>
  isDay(start) && isDay(end) ? (Date.parse(end) - Date.parse(start)) / DAY_MS + 1 : undefined;
