import { type TableRow, textAt } from "../table";
import * as words from "../vocabulary/headings";
import { verbOf } from "../vocabulary/verbs";
import { type Column, fractionOf, type Layout } from "./columns";

/**
 * Whether the text is a verb or a single word, such as "view". Unlike "View all orders" or `orders.view`, it needs an
 * object.
 */
const isBareAction = (text: string): boolean =>
  verbOf(text) !== undefined || /^[\p{Script=Latin}\p{Script=Cyrillic}]+$/u.test(text);

/** Decides which of the label columns is the group, the resource and the action, and writes that into `layout`. */
export function assignLabelColumns(layout: Layout, found: readonly Column[], body: readonly TableRow[]): void {
  const worded = found.filter(({ texts }) => texts.some((text) => !/^[\d.]+$/.test(text)));
  const named = worded.length > 0 ? worded : found;
  // Order the object's column before the action's, even if the table has them the other way round.
  const object = named.findLast(({ text }) => words.isObjectHeading(text));
  const verbs = named.filter(({ text, at }) => at < (object?.at ?? 0) && words.isActionHeading(text));
  const labels = [...named.filter((column) => !verbs.includes(column)), ...verbs];
  const last = labels.findLast(({ text }) => words.isActionHeading(text) || words.isPermissionHeading(text));
  const [first, second] = labels;
  if (!first) return;
  const isRepeated = new Set(first.texts).size < Math.min(body.length, first.texts.length + 1) && second !== undefined;
  const isFinerNext =
    isRepeated && !second.hasMarks && body.every((row) => !textAt(row, first.at) || textAt(row, second.at));
  const inner = last && last !== first ? last : !words.isLabelHeading(first.text) && isFinerNext ? second : undefined;
  const outer = inner ? labels[labels.indexOf(inner) - 1] : undefined;
  if (!inner || !outer) {
    layout[first.at] = "resource";
    return;
  }
  const isPair =
    (words.isActionHeading(inner.text) && words.isObjectHeading(outer.text) && !/^m.dul/i.test(outer.text)) ||
    fractionOf(inner.texts, isBareAction) >= 0.5 ||
    layout.includes("group") ||
    layout.includes("role-names");
  layout[outer.at] = isPair ? "resource" : "group";
  layout[inner.at] = isPair ? "action" : "resource";
  if (isPair && first !== outer && !layout.includes("group")) layout[first.at] = "group";
}
