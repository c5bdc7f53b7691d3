import { count } from "@rolegrid/shared/text/words";

const dateTime = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export function formatTime(time: number): string {
  return dateTime.format(time);
}

export function formatZonedTime(time: number, timeZone: string): string {
  return `${new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short", timeZone }).format(time)} (${timeZone})`;
}

export function people(amount: number): string {
  return count(amount, "person", "people");
}

/** "1 person loses", "81 people lose". */
export function peopleDo(amount: number, verb: string): string {
  return `${people(amount)} ${verb}${amount === 1 ? "s" : ""}`;
}
