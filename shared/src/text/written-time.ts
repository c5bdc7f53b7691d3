// Reads dates and times as people, databases and spreadsheets write them.

export type DateOrder = "day-first" | "month-first";

export interface WrittenTime {
  /** Milliseconds since 1970. Without an offset, the date and the clock are read as UTC. */
  time: number;
  hasOffset: boolean;
}

/**
 * Says how to read a date such as 03/04/2027. It is given the order that the date itself allows, or undefined if it
 * allows both, and may throw.
 */
export type OrderChooser = (date: string, evident: DateOrder | undefined) => DateOrder;

const MINUTE = 60_000;
const MONTHS = "january february march april may june july august september october november december".split(" ");
const CLOCK =
  /[\sT,:]+(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*([ap]\.?m\.?)?\s*(?:(Z|UTC|GMT)?\s*(?:([+-])(\d{1,2}):?(\d\d)?)?)(?:\s*(?:UTC|\(.*\)))?$/i;
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);
/** 31 December 9999, which many systems write for "no end". */
const LAST_SPREADSHEET_DAY = 2_958_465;
const MAX_LENGTH = 200;

function monthOf(word: string): number {
  return word.length < 3 ? 0 : MONTHS.findIndex((month) => month.startsWith(word.toLowerCase())) + 1;
}

function isMonthFirst(text: string, a: number, b: number, chooseOrder: OrderChooser): boolean {
  if (a === b || !(a >= 1 && b >= 1 && a <= 31 && b <= 31 && Math.min(a, b) <= 12)) return false;
  return chooseOrder(text, a > 12 ? "day-first" : b > 12 ? "month-first" : undefined) === "month-first";
}

function dayOf(text: string, chooseOrder: OrderChooser): number | undefined {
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
      : named === 0 || (named < 0 && isMonthFirst(text, Number(first), Number(second), chooseOrder))
        ? [third, first, second]
        : [third, second, first];
  if (!/^(?:\d\d){1,2}$/.test(year)) return undefined;
  const monthNumber = monthOf(month) || Number(month);
  const date = new Date(Date.UTC(Number(year.padStart(4, "20")), monthNumber - 1, Number(day)));
  return date.getUTCDate() === Number(day) && date.getUTCMonth() + 1 === monthNumber ? date.getTime() : undefined;
}

/** A number's size says what it is: a spreadsheet's day number, a date such as 20261218, or Unix time in seconds to nanoseconds. */
function fromNumber(text: string, chooseOrder: OrderChooser): WrittenTime | undefined {
  const value = Number(text.replace(",", "."));
  if ((value > 30_000 && value < 80_000) || Math.floor(value) === LAST_SPREADSHEET_DAY)
    return { time: SPREADSHEET_EPOCH + Math.round(value * 86_400) * 1000, hasOffset: false };
  if (/^20\d{6}(?:\d{6})?$/.test(text)) {
    const spelt = text.replace(/(....)(..)(..)/, "$1-$2-$3").replace(/(\d\d)(\d\d)(\d\d)$/, " $1:$2:$3");
    return readWrittenTime(spelt, chooseOrder);
  }
  const scale = [1e-3, 1, 1e3, 1e6].find((divisor) => value / divisor > 6e11 && value / divisor < 4e12);
  return scale === undefined ? undefined : { time: Math.round(value / scale), hasOffset: true };
}

/** Returns undefined if the text is not a time. A date alone is read as the start of that day. */
export function readWrittenTime(given: string, chooseOrder: OrderChooser): WrittenTime | undefined {
  if (given.length > MAX_LENGTH) return undefined;
  const text = given
    .replace(/^\[(.*)\]$/, "$1")
    .replace(/\s+(?:at\s+)?/g, " ")
    .replace(/^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)/, "$1-$2-$3 $4:$5:");
  if (/^\d+(?:[.,]\d+)?$/.test(text)) return fromNumber(text, chooseOrder);
  const clock = CLOCK.exec(text);
  const day = dayOf(clock ? text.slice(0, clock.index) : text, chooseOrder);
  if (day === undefined) return undefined;
  const [, hours = "0", minutes = "0", seconds = "0", fraction = "0", meridiem, ...zoneParts] = clock ?? [];
  const [zone, sign, offsetHours = "0", offsetMinutes = "0"] = zoneParts;
  if (Number(hours) > (meridiem ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 60) return undefined;
  if (Number(offsetHours) > 23 || Number(offsetMinutes) > 59) return undefined;
  const hour = meridiem ? (Number(hours) % 12) + (/p/i.test(meridiem) ? 12 : 0) : Number(hours);
  const offset = (sign === "-" ? -1 : 1) * (Number(offsetHours) * 60 + Number(offsetMinutes));
  const milliseconds = Math.round(Number(`${seconds}.${fraction.slice(0, 3)}`) * 1000);
  return {
    time: day + (hour * 60 + Number(minutes) - offset) * MINUTE + milliseconds,
    hasOffset: Boolean(sign || zone),
  };
}
