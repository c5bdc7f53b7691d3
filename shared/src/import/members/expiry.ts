import { ensure } from "../../collections";
import { InputError } from "../../input-error";
import { quote } from "../../text/words";
import { type DateOrder, readWrittenTime } from "../../text/written-time";
import { oneOf } from "../vocabulary/matchers";

/** No time zone is further ahead of UTC, so no reading of a time without an offset is earlier. */
const EARLIEST_OFFSET = 14 * 60 * 60 * 1000;
const LAST_TIME = Date.UTC(9999, 11, 31, 23, 59, 59);
const REMEDY = "Write it like 2027-03-01T00:00:00Z, or leave the cell empty for a role that does not end.";

const isNoEnd = oneOf("|[-–—]|null|\\\\n|none|never|n/a|infinity|permanent|indefinite(?:ly)?|no expir(?:y|ation)");

/** The order of day and month, if the dates that allow only one order all agree. */
function commonOrder(texts: Iterable<string>): DateOrder | undefined {
  const orders = new Set<DateOrder>();
  for (const text of new Set(texts))
    readWrittenTime(text, (_, evident) => {
      if (evident) orders.add(evident);
      return evident ?? "day-first";
    });
  return orders.size === 1 ? [...orders][0] : undefined;
}

/** Reads the cells of a column that says when an assignment ends. */
export class ExpiryReader {
  /** The first cell that had no offset from UTC, and how it was read. */
  withoutOffset?: { text: string; until: string };
  private readonly cache = new Map<string, string | null>();
  private column?: { order?: DateOrder };

  /** `allCells` is called only if a date such as 03/04/2027 needs the others to show the order. */
  constructor(private readonly allCells: () => Iterable<string>) {}

  /** Returns ISO text in UTC, or undefined for no end. Throws an `InputError` without a place for any other text. */
  read(text: string): string | undefined {
    return ensure(this.cache, text, () => (isNoEnd(text) ? null : this.parse(text))) ?? undefined;
  }

  private parse(text: string): string {
    const written = readWrittenTime(text, (date, evident) => evident ?? this.orderOf(date));
    if (!written) throw new InputError({ message: `${quote(text)} is not a date.`, remedy: REMEDY });
    // 25/03/27 may have the year first or last, and either century.
    if (!/\d{4}/.test(text))
      throw new InputError({ message: `${quote(text)} does not give the year in full.`, remedy: REMEDY });
    const time = Math.min(written.time - (written.hasOffset ? 0 : EARLIEST_OFFSET), LAST_TIME);
    const until = new Date(time).toISOString().replace(".000Z", "Z");
    if (!written.hasOffset) this.withoutOffset ??= { text, until };
    return until;
  }

  private orderOf(date: string): DateOrder {
    this.column ??= { order: commonOrder(this.allCells()) };
    // Dates with dots, such as 03.04.2027, have the day first by convention.
    const order = this.column.order ?? (date.includes(".") ? "day-first" : undefined);
    if (order) return order;
    throw new InputError({ message: `${quote(date)} could have the day or the month first.`, remedy: REMEDY });
  }
}
