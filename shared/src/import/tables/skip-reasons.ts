import { fold } from "../../text/fold";
import { isKnown, isPlainMark, type Mark } from "../marks";
import { textAt } from "../table";
import * as words from "../vocabulary/headings";
import { isPrice, isPriceHeading, looksLikeEmail, looksLikeProduct, looksLikeRole } from "../vocabulary/names";
import { fractionOf } from "./columns";
import { columnsOfKind, isGrantList, type TableStructure } from "./structure";

const NO_MATRIX = "is not a permission matrix";

/** Returns the names that would become roles. For a long list, it returns a sample. */
function roleNames(structure: TableStructure): string[] {
  const across = columnsOfKind(structure, "role").flatMap(({ text, above }) => (above ? [text, above] : text));
  return [
    ...across,
    ...columnsOfKind(structure, "role-names").flatMap(({ texts }) => texts),
    structure.headingRole ?? [],
  ].flat();
}

const hasMarkColumns = (structure: TableStructure): boolean =>
  columnsOfKind(structure, "role", "permission", "allowed").length > 0;
const hasKeys = ({ columns }: TableStructure): boolean => columns.some(({ key }) => key !== undefined);

/** Returns why the table cannot be read at all. A correction with `use: true` does not override this. */
function unreadableReason(structure: TableStructure): string | undefined {
  const has = (...kinds: Parameters<typeof columnsOfKind>[1][]): boolean =>
    columnsOfKind(structure, ...kinds).length > 0;
  if (structure.body.length === 0) return "has no rows";
  const headings = structure.columns.slice(1).filter(({ key, text }) => key === undefined && text);
  if (
    fractionOf(headings, ({ text }) => isPlainMark(text) && !/^(\w|\d+|allow.*|den.*|.*ed|active)$/i.test(text)) >= 0.5
  )
    return "has no header";
  if (!has("role", "role-names") && structure.headingRole === undefined)
    return has("permission") ? "names no role" : NO_MATRIX;
  return has("resource", "key", "action", "permission") ? undefined : NO_MATRIX;
}

function comparesProducts(structure: TableStructure): boolean {
  const names = roleNames(structure);
  if (names.some(looksLikeRole)) return false;
  const hasPrices =
    structure.columns.some(
      ({ text, texts }) => isPrice(text.replace(/^[\p{L} ]+\(?|\)$/gu, "")) || texts.some(isPrice),
    ) ||
    structure.body
      .slice(0, 200)
      .some((row) => isPriceHeading(textAt(row, 0)) && /\d/.test(textAt(row, row.cells.length - 1)));
  const isAboutAccess = words.mentionsAccess(textAt(structure.header, 0));
  return hasPrices || (!isAboutAccess && names.length > 1 && fractionOf(names, looksLikeProduct) > 0.5);
}

/** Returns why the table does not look like a permission matrix. A correction with `use: true` overrides this. */
function notMatrixReason(structure: TableStructure): string | undefined {
  if (hasKeys(structure) && columnsOfKind(structure, "role").some(({ marks }) => marks.some(isKnown))) return undefined;
  const listsPeople = structure.columns.some(
    ({ text, at, texts, isMarkColumn }) =>
      !isMarkColumn &&
      structure.layout[at] !== "role-names" &&
      ((at === 0 && words.isMemberHeading(text)) || fractionOf(texts, looksLikeEmail) > 0.5),
  );
  if (listsPeople) return "lists people rather than permissions";
  const marks = columnsOfKind(structure, "role", "permission").flatMap((column) => column.marks);
  if (isGrantList(structure)) {
    const labels = columnsOfKind(structure, "resource").flatMap(({ texts }) => texts);
    const isSentence = (text: string): boolean =>
      text.split(/[,;\n]/).some((part) => part.trim().split(" ").length > 7);
    return !hasMarkColumns(structure) && fractionOf(labels, isSentence) > 0.3 ? "describes roles in words" : undefined;
  }
  if (hasMarkColumns(structure) && comparesProducts(structure)) return "compares plans or products rather than roles";
  if (fractionOf(marks, isKnown) < (roleNames(structure).some(looksLikeRole) ? 0.2 : 0.5)) return NO_MATRIX;
  // A table of comments in which some cells are dashes is not a matrix, although a dash parses as no.
  const isFreeText = (mark: Mark): boolean => mark.type === "conditional" && mark.keys.length === 0;
  if (
    !marks.every(isKnown) &&
    marks.every((mark) => mark.type === "no" || isFreeText(mark)) &&
    !columnsOfKind(structure, "role").some(({ text }) => looksLikeRole(text))
  )
    return NO_MATRIX;
  const above = [structure.table.headings?.at(-1) ?? "", textAt(structure.header, 0)];
  const isInverted = above.some(
    (text) => words.mentionsDenial(text) && !/allow(?!ed)|\band\b|\/|(?<!not |dis)allowed/i.test(text),
  );
  return isInverted && !marks.some(({ type }) => type === "no")
    ? "may mark what is denied rather than what is allowed"
    : undefined;
}

/** Whether the table only weakly resembles a matrix. It is skipped if the document has another that clearly is one. */
function isWeakCandidate(structure: TableStructure, roles: ReadonlySet<string>): boolean {
  if (hasKeys(structure) || structure.headingRole) return false;
  if (!hasMarkColumns(structure)) {
    const [roleColumn, label] = [columnsOfKind(structure, "role-names")[0], columnsOfKind(structure, "resource")[0]];
    const isProse = fractionOf(label?.texts ?? [], (text) => /\p{L} \p{L}/u.test(text)) > 0.3;
    return (
      isProse &&
      (roleColumn?.at ?? 0) < (label?.at ?? 0) &&
      !words.mentionsDenial(structure.table.headings?.at(-1) ?? "")
    );
  }
  const names = roleNames(structure);
  if (names.some((name) => looksLikeRole(name) || roles.has(fold(name)))) return false;
  const [first, heading] = [textAt(structure.header, 0), structure.table.headings?.at(-1) ?? ""];
  return (
    ![words.isActionHeading, words.isPermissionHeading, words.mentionsAccess].some((test) => test(first)) &&
    !words.mentionsAccess(heading)
  );
}

/**
 * Returns why each table is skipped, or undefined for one that is read. A reason completes the sentence "This table …".
 */
export function skipReasons(structures: readonly TableStructure[]): (string | undefined)[] {
  const reasons = structures.map((structure) =>
    structure.use === false
      ? "was left out by a correction"
      : (unreadableReason(structure) ?? (structure.use ? undefined : notMatrixReason(structure))),
  );
  const plain = structures.filter(
    (structure, at) => !reasons[at] && hasMarkColumns(structure) && roleNames(structure).some(looksLikeRole),
  );
  const roles = new Set(plain.flatMap(roleNames).map(fold));
  return structures.map(
    (structure, at) =>
      reasons[at] ?? (plain.length > 0 && !structure.use && isWeakCandidate(structure, roles) ? NO_MATRIX : undefined),
  );
}
