import { InputError } from "@rolegrid/shared/input-error";
import { quote } from "@rolegrid/shared/text/words";
import { type DateOrder, readWrittenTime } from "@rolegrid/shared/text/written-time";
import { Temporal } from "temporal-polyfill";
import { MINUTE } from "../../platform/durations";

export const DATE_ORDERS = ["day-first", "month-first"] as const;

export interface TimeOptions {
  dateOrder?: DateOrder;
  /** For times without an offset. UTC unless given. */
  timeZone?: string;
}

/** Reads the times of one log. It learns from a date such as 25/12/2026 whether the day or the month comes first. */
export class TimeReader {
  /** Whether a time without an offset was taken for UTC. */
  hasAssumedUtc = false;
  private order: TimeOptions["dateOrder"];
  private readonly offsets = new Map<number, number>();

  constructor(private readonly options: TimeOptions) {
    this.order = options.dateOrder;
    try {
      new Intl.DateTimeFormat("en", { timeZone: options.timeZone });
    } catch {
      throw new InputError({
        message: `${quote(options.timeZone ?? "")} is not a time zone.`,
        remedy: "Write it like Europe/Berlin, or UTC.",
      });
    }
  }

  /** Returns undefined if the text is not a time. Throws if its day and month are ambiguous. */
  read(text: string): number | undefined {
    const written = readWrittenTime(text, (date, evident) => this.orderOf(date, evident));
    return written && (written.hasOffset ? written.time : this.inZone(written.time));
  }

  private orderOf(text: string, evident: DateOrder | undefined): DateOrder {
    this.order ??= evident;
    // Dates with dots, such as 03.04.2026, have the day first by convention.
    if (this.order || text.includes(".")) return this.order ?? "day-first";
    throw new InputError({
      message: `${quote(text)} could have the day or the month first.`,
      remedy: "Say which: --date-order day-first or month-first; through the API, dateOrder.",
      asks: "dateOrder",
    });
  }

  private inZone(local: number): number {
    const { timeZone } = this.options;
    this.hasAssumedUtc ||= timeZone === undefined;
    if (timeZone === undefined) return local;
    // Looking up an offset is slow, so it is cached. Offsets change only on a quarter of an hour.
    const quarter = local - (local % (15 * MINUTE));
    const offset =
      this.offsets.get(quarter) ??
      quarter -
        Temporal.Instant.fromEpochMilliseconds(quarter)
          .toZonedDateTimeISO("UTC")
          .toPlainDateTime()
          .toZonedDateTime(timeZone).epochMilliseconds;
    this.offsets.set(quarter, offset);
    return local - offset;
  }
}
