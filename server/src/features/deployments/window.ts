import { InputError } from "@rolegrid/shared/input-error";
import { quote } from "@rolegrid/shared/text/words";
import { Temporal } from "temporal-polyfill";
import { MINUTE } from "../../platform/durations";

export interface Schedule {
  /** Without an offset, such as 2027-01-31T02:00. */
  localTime: string;
  timeZone: string;
  windowMinutes: number;
}

function orInputError<Result>(work: () => Result, problem: ConstructorParameters<typeof InputError>[0]): Result {
  try {
    return work();
  } catch {
    throw new InputError(problem);
  }
}

/** Converts a schedule in local time to the period in which the deployment may run. */
export function windowOf(
  { localTime, timeZone, windowMinutes }: Schedule,
  now: number,
): { startsAt: number; endsAt: number; timeZone: string } {
  orInputError(() => new Intl.DateTimeFormat("en", { timeZone }), {
    place: "timeZone",
    message: `${quote(timeZone)} is not a time zone.`,
    remedy: "Write it like Europe/Berlin, or UTC.",
  });
  const startsAt = orInputError(
    () =>
      Temporal.PlainDateTime.from(localTime).toZonedDateTime(timeZone, { disambiguation: "reject" }).epochMilliseconds,
    {
      place: "localTime",
      message: `In ${timeZone}, the clocks skip or repeat ${localTime}.`,
      remedy: "Choose another time, or give it in UTC.",
    },
  );
  if (startsAt < now)
    throw new InputError({
      place: "localTime",
      message: `${localTime} in ${timeZone} has passed.`,
      remedy: "Choose a later time, or deploy now.",
    });
  return { startsAt, endsAt: startsAt + windowMinutes * MINUTE, timeZone };
}
