import { InputError } from "@rolegrid/shared/input-error";
import { quote } from "@rolegrid/shared/text/words";
import { Temporal } from "temporal-polyfill";
import { DAY, HOUR, MINUTE, SECOND } from "../../platform/durations";

export const DATE_ORDERS = ["day-first", "month-first"] as const;

export interface TimeOptions {
  dateOrder?: (typeof DATE_ORDERS)[number];
  /** For times without an offset. UTC unless given. */
  timeZone?: string;
}

const MONTHS = "january february march april may june july august september october november december".split(" ");
const CLOCK =
  /[\sT,:]+(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*([ap]\.?m\.?)?\s*(?:(Z|UTC|GMT)?\s*(?:([+-])(\d{1,2}):?(\d\d)?)?)(?:\s*(?:UTC|\(.*\)))?$/i;
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);

function monthOf(word: string): number {
  return word.length < 3 ? 0 : MONTHS.findIndex((month) => month.startsWith(word.toLowerCase())) + 1;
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
  read(given: string): number | undefined {
    const text = given
      .replace(/^\[(.*)\]$/, "$1")
      .replace(/\s+(?:at\s+)?/g, " ")
      .replace(/^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)/, "$1-$2-$3 $4:$5:");
    if (/^\d+(?:[.,]\d+)?$/.test(text)) return this.fromNumber(text);
    const clock = CLOCK.exec(text);
    const day = this.dayOf(clock ? text.slice(0, clock.index) : text);
    if (day === undefined) return undefined;
    const [
      ,
      hours = "0",
      minutes = "0",
      seconds = "0",
      fraction = "0",
      meridiem,
      zone,
      sign,
      offsetHours,
      offsetMinutes = "0",
    ] = clock ?? [];
    if (Number(hours) > (meridiem ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 60) return undefined;
    const hour = meridiem ? (Number(hours) % 12) + (/p/i.test(meridiem) ? 12 : 0) : Number(hours);
    const local =
      day + hour * HOUR + Number(minutes) * MINUTE + Math.round(Number(`${seconds}.${fraction.slice(0, 3)}`) * SECOND);
    if (sign) return local - Number(`${sign}1`) * (Number(offsetHours) * HOUR + Number(offsetMinutes) * MINUTE);
    return zone ? local : this.inZone(local);
  }

  /** A number's size says what it is: a spreadsheet's day number, a date such as 20261218, or Unix time in seconds to nanoseconds. */
  private fromNumber(text: string): number | undefined {
    const value = Number(text.replace(",", "."));
    if (value > 30_000 && value < 80_000)
      return this.inZone(SPREADSHEET_EPOCH + Math.round((value * DAY) / SECOND) * SECOND);
    if (/^20\d{6}(?:\d{6})?$/.test(text))
      return this.read(text.replace(/(....)(..)(..)/, "$1-$2-$3").replace(/(\d\d)(\d\d)(\d\d)$/, " $1:$2:$3"));
    const scale = [1e-3, 1, 1e3, 1e6].find((divisor) => value / divisor > 6e11 && value / divisor < 4e12);
    return scale && Math.round(value / scale);
  }

  private dayOf(text: string): number | undefined {
    const parts = text
      .replace(/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\W+|(?<=\d)(?:st|nd|rd|th)\b/gi, "")
      .split(/[\s,./年月日-]+/)
      .filter(Boolean);
    const [first = "", second = "", third = ""] = parts;
    if (parts.length !== 3) return undefined;
    const named = parts.findIndex(monthOf);
    const [year, month, day] =
      first.length === 4 && named !== 0
        ? [first, second, third]
        : named === 0 || (named < 0 && this.isMonthFirst(text, first, second))
          ? [third, first, second]
          : [third, second, first];
    if (!/^(?:\d\d){1,2}$/.test(year)) return undefined;
    const date = new Date(Date.UTC(Number(year.padStart(4, "20")), (monthOf(month) || Number(month)) - 1, Number(day)));
    return date.getUTCDate() === Number(day) && date.getUTCMonth() + 1 === (monthOf(month) || Number(month))
      ? date.getTime()
      : undefined;
  }

  private isMonthFirst(text: string, first: string, second: string): boolean {
    const [a, b] = [Number(first), Number(second)];
    if (!(a >= 1 && b >= 1 && a <= 31 && b <= 31 && Math.min(a, b) <= 12)) return false;
    if (!this.order && (a > 12 || b > 12)) this.order = a > 12 ? "day-first" : "month-first";
    // Dates with dots, such as 03.04.2026, have the day first by convention.
    if (this.order || a === b || text.includes(".")) return this.order === "month-first";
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
