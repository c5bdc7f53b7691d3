import { count } from "@rolegrid/shared/text/words";

export function formatTime(time: number, timeZone?: string): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short", timeZone });
}

/** Formats a timestamp as its local date. A date such as "2027-03-31" is formatted without a time zone shift. */
export function formatDay(day: number | string): string {
  return new Date(typeof day === "string" ? `${day}T12:00` : day).toLocaleDateString(undefined, {
    dateStyle: "medium",
  });
}

export function formatZonedTime(time: number, timeZone: string): string {
  return `${formatTime(time, timeZone)} (${timeZone})`;
}

export function people(amount: number): string {
  return count(amount, "person", "people");
}

/** "1 person loses", "81 people lose". */
export function peopleDo(amount: number, verb: string): string {
  return `${people(amount)} ${verb}${amount === 1 ? "s" : ""}`;
}
