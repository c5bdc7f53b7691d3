import { InputError, type Warning } from "../input-error";
import { listOf, quote } from "../text/words";
import { fold, type TableRow, textAt } from "./table";

const HEADINGS = {
  id: /^((user|member|account|employee|person|external) ?)?id$|^uid$/,
  login: /^(user ?name|users?|members?|login|account|subject|principal|user ?principal ?name|upn|benutzer)$/,
  email: /^((user|primary|work) )?(e ?)?mail( ?address)?$/,
  name: /^((full|display) ?)?name$/,
  roles: /^((user|member|assigned|app) ?)?(roles?|rollen?|rôles?|rol)( ?(key|name|id)s?| ?\d+)?$/,
};

/** What each column is, by position; -1 where there is none. */
export interface MemberColumns {
  id: number;
  name: number;
  email: number;
  roles: number[];
  width: number;
  header?: TableRow;
}

const headingsOf = ({ cells }: TableRow): string[] =>
  cells.map(({ text }) => fold(text.replace(/\(s\)/i, "s").replace(/[-.]/g, " ")));

function fromHeader(header: TableRow, warnings: Warning[]): MemberColumns | undefined {
  const headings = headingsOf(header);
  const columnOf = (pattern: RegExp): number => headings.findIndex((text) => pattern.test(text));
  const [email, name] = [columnOf(HEADINGS.email), columnOf(HEADINGS.name)];
  const id = [columnOf(HEADINGS.id), columnOf(HEADINGS.login), email, name].find((column) => column >= 0);
  const roles = [...headings.keys()].filter((column) => HEADINGS.roles.test(headings[column] ?? ""));
  if (id === undefined || roles.length === 0) return undefined;
  // Beside the roles' names, their ids are the same roles again.
  const named = roles.filter((column) => !/ids?$/.test(headings[column] ?? ""));
  const columns = { id, name, email, roles: named.length > 0 ? named : roles };
  const used = Object.values(columns).flat();
  const unread = header.cells.flatMap(({ text }, column) => (text && !used.includes(column) ? quote(text) : []));
  if (unread.length > 0)
    warnings.push({
      place: `line ${header.line}`,
      message: `These columns were not read: ${listOf(unread, "and", 10)}.`,
    });
  return { ...columns, width: headings.length, header };
}

/** Without a header, only an id, then roles, with perhaps a name and an e-mail address between, is beyond doubt. */
function fromValues(first: TableRow): MemberColumns | undefined {
  const width = first.cells.length;
  const headings = headingsOf(first);
  const isUnknownHeader =
    [HEADINGS.id, HEADINGS.login, HEADINGS.email, HEADINGS.name].some((pattern) => pattern.test(headings[0] ?? "")) ||
    headings.some((text) => /^(roles?|permissions?)$/.test(text));
  if (isUnknownHeader) return undefined;
  if (width === 2) return { id: 0, name: -1, email: -1, roles: [1], width };
  const between = width === 3 ? [1] : width === 4 ? [1, 2] : [];
  const email = between.find((column) => /^\S+@\S+$/.test(textAt(first, column)));
  if (email === undefined) return undefined;
  return { id: 0, name: between.find((column) => column !== email) ?? -1, email, roles: [width - 1], width };
}

/** From the first rows of a file, which may begin with a title. */
export function memberColumns(top: readonly TableRow[], warnings: Warning[]): MemberColumns {
  for (const row of top) {
    const columns = fromHeader(row, warnings);
    if (columns) return columns;
  }
  const [first] = top;
  const place = `line ${first?.line ?? 1}`;
  const guessed = first && fromValues(first);
  if (!guessed)
    throw new InputError({
      place,
      message: "This is not a list of members.",
      remedy: "Start it with the header id,roles (name and email may be added).",
    });
  warnings.push({ place, message: "There is no header, so the first column was read as id and the last as roles." });
  return guessed;
}
