import { formatNumber, quote } from "../../text/words";
import { entriesOf, isRecord, textOf } from "../parsed-data";

// Field names are compared by their lower-case letters only, so `next_page_token` equals `nextPageToken`.

/** The objects in which APIs nest their paging fields. */
const CONTAINER = /^((list|page|response)?meta(data)?|paging|pagination|page(info)?|resultinfo|links)$/;
const TOTAL = /^(total(results|count|size|records|items|elements|entries)?|(odata)?count)$/;
const LINK =
  /^((odata)?(next|prev|previous)(page|records)?(token|cursor|link|ur[il]|marker)?|(pagination|continuation)token|after|before)$/;

const isTrue = (value: unknown): boolean => value === true || value === "true";
const isFalse = (value: unknown): boolean => value === false || value === "false";
const above = (restriction: number) => (value: unknown) => Number(textOf(value)) > restriction;
// HAL and JSON:API may write a link as an object.
const isLink = (value: unknown): boolean =>
  isRecord(value) ? Object.values(value).some(isLink) : Boolean(value) && textOf(value) !== undefined;

/** The fields that can reveal other pages, each with a test of its value. */
const PAGING_INDICATORS: [field: RegExp, showsMore: (value: unknown) => boolean][] = [
  [LINK, isLink],
  [/^(has(more|next|prev|previous)(page)?|more|(is)?truncated)$/, isTrue],
  [/^(islast(page)?|last|done)$/, isFalse],
  [/^(startindex|(current)?page(number)?|totalpages|pagecount|lastpage)$/, above(1)],
  [/^(start(at)?|offset)$/, above(0)],
];

const lettersOf = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, "");

function pagingFields(value: unknown, depth = 0): { name: string; letters: string; value: unknown }[] {
  return entriesOf(value).flatMap(([name, inner]) => {
    const letters = lettersOf(name);
    const isContainer = depth < 2 && isRecord(inner) && CONTAINER.test(letters);
    return isContainer ? pagingFields(inner, depth + 1) : { name, letters, value: inner };
  });
}

/** Returns a warning if an API response with `size` items says that it is one page of a longer list. */
export function describePartialList(response: unknown, size: number): string | undefined {
  const fields = pagingFields(response);
  const total = fields.find(({ letters, value }) => TOTAL.test(letters) && above(size)(value));
  if (total)
    return `This is only one page of a longer list: it has ${formatNumber(size)} of ${formatNumber(Number(total.value))} entries (${quote(total.name)}).`;
  const indicator = fields.find(({ letters, value }) =>
    PAGING_INDICATORS.some(([field, showsMore]) => field.test(letters) && showsMore(value)),
  );
  return (
    indicator && `This is only one page of a longer list: its ${quote(indicator.name)} shows that there are others.`
  );
}
