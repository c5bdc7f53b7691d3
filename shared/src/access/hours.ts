import { ensure } from "../collections";
import type { Hours } from "../matrix/when";

const ISO_TIME = /^(\d{4}-\d\d-\d\d)T([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?(Z|[+-]([01]\d|2[0-3]):?[0-5]\d)$/;

export function parseTime(time: unknown): Date | undefined {
  const day = typeof time === "string" ? ISO_TIME.exec(time)?.[1] : undefined;
  if (typeof time !== "string" || !day) return undefined;
  // Date rolls 30 February over into March.
  return new Date(day).toJSON()?.startsWith(day) ? new Date(time) : undefined;
}

const clocks = new Map<string, Intl.DateTimeFormat>();

/** `time` is `request.time` as given: absent means now, and anything but ISO text with an offset is false. */
export function withinHours({ days, from, to, timeZone }: Hours, time: unknown): boolean {
  const instant = time === undefined ? new Date() : parseTime(time);
  if (!instant || Number.isNaN(instant.getTime())) return false;
  const clock = ensure(
    clocks,
    timeZone,
    () =>
      new Intl.DateTimeFormat("en-US", {
        timeZone,
        weekday: "short",
        hour: "2-digit",
        minute: "2-digit",
        hourCycle: "h23",
      }),
  );
  const local = Object.fromEntries(clock.formatToParts(instant).map(({ type, value }) => [type, value]));
  if (!days.some((day) => day === local.weekday?.toLowerCase())) return false;
  const now = `${local.hour}:${local.minute}`;
  return from > to ? now >= from || now < to : now >= from && now < to;
}
