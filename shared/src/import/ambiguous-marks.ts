import type { Warning } from "../input-error";
import { type Mark, readMark } from "./marks";
import { fold } from "./table";

const HOLLOW = /^[○◯〇]/u;

/** Reads a table's cells, settling the marks that mean yes in some tables and no in others by the company they keep. */
export function markReader(texts: readonly string[], place: string, warnings: Warning[]): (text: string) => Mark {
  const marks = new Map([...new Set(texts)].map((text) => [text, readMark(text)]));
  const has = (type: Mark["type"]): boolean => [...marks.values()].some((mark) => mark.type === type);
  const shows = (pattern: RegExp): boolean => [...marks.keys()].some((text) => pattern.test(fold(text)));

  // Beside any other way of granting, such as the O of "O / X" or a qualified tick, an x is a cross.
  const hasTicks = [...marks].some(
    ([text, { type }]) => type === "yes" || (type === "conditional" && /^(o$|\[|\(?\p{So})/u.test(fold(text))),
  );
  const isXYes = !hasTicks && (has("blank") || has("no"));
  if (has("x")) warnings.push({ place, message: `In this table, x was read as ${isXYes ? "allowed" : "denied"}.` });
  const isHollowNo = shows(/^●/u) && shows(HOLLOW);
  if (isHollowNo) warnings.push({ place, message: "In this table, ○ stands beside ●, and was read as denied." });

  return (text) => {
    const mark = marks.get(text) ?? readMark(text);
    if (isHollowNo && HOLLOW.test(fold(text))) return { type: "no" };
    if (mark.type !== "x") return mark;
    return isXYes ? readMark(`✓${fold(text).slice(1)}`) : { type: "no" };
  };
}
