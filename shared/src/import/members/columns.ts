import { InputError, type Warning } from "../../input-error";
import { fold } from "../../text/fold";
import { listOf, quote } from "../../text/words";
import { placeOf, type TableRow, textAt } from "../table";
import { ROLE_WORD } from "../vocabulary/headings";

const HEADINGS = {
  id: /^((user|member|account|employee|person|external|object) ?)?id$|^uid$/,
  login:
    /^(user ?name|users?|members?|login|(sam ?)?account( ?name)?|subject|principal|user ?principal ?name|upn|benutzer(name)?|usu[aá]rio|utilisateur|пользователь|логин|用户名?|ユーザー名?|사용자)$/,
  email: /^((user|primary|work) ?)?(e ?)?mail( ?add?resse?)?$|^(correo|邮箱|メール(アドレス)?)$/,
  name: /^((full|display) ?)?name$|^(nombre|nome?|имя|姓名|氏名|이름)$/,
  namePart: /^(first|given|last|family|sur) ?name$/,
  roles: new RegExp(
    `^((user|member|assigned|app|realm|directory) ?)?(${ROLE_WORD})( ?(key|(display ?)?name|id)s?| ?\\d+)?$`,
    "u",
  ),
  groups: /^(groups?( ?names?)?|member ?of|gruppen|grupos|groupes)$/,
  active:
    /^((is|account|user|member) ?)?(active|enabled|status)$|^(account|user|member) ?state$|^(aktiv|activo|ativo|actif|статус|状态|有効)$/,
  inactive:
    /^((is|account|user) ?)?(inactive|disabled|deactivated|suspended|blocked|locked( ?out)?|deleted|archived|banned|terminated)( ?(at|on))?$|^block ?(sign ?in|credential)$/,
};

/** The position of each field's column, or -1 if there is none. */
export interface MemberColumns {
  id: number;
  names: number[];
  email: number;
  roles: number[];
  /** Columns such as "Enabled". Any value but a yes marks the member as inactive. */
  active: number[];
  /** Columns such as "Suspended". Any value but a no or a blank marks the member as inactive. */
  inactive: number[];
  width: number;
  header?: TableRow;
}

/** Returns the normalised headings, without annotations such as "[Required]". */
const headingsOf = ({ cells }: TableRow): string[] =>
  cells.map(({ text }) => fold(text.replace(/\(s\)/i, "s").replace(/\[[^[\]]*\]|[-.?*]/g, " ")));

function fromHeader(header: TableRow, warnings: Warning[]): MemberColumns | undefined {
  const headings = headingsOf(header);
  const columnsOf = (pattern: RegExp): number[] =>
    [...headings.keys()].filter((column) => pattern.test(headings[column] ?? ""));
  const [[email = -1], [name], roleColumns] = [
    columnsOf(HEADINGS.email),
    columnsOf(HEADINGS.name),
    columnsOf(HEADINGS.roles),
  ];
  const id = [...columnsOf(HEADINGS.id), ...columnsOf(HEADINGS.login), email, name ?? -1].find((column) => column >= 0);
  const roles = roleColumns.length > 0 ? roleColumns : columnsOf(HEADINGS.groups);
  if (id === undefined || roles.length === 0) return undefined;
  const place = placeOf(header);
  if (roleColumns.length === 0)
    warnings.push({ place, message: "No column is headed roles, so the groups were taken for roles." });
  // If there are columns for both role names and role ids, they list the same roles, so only the names are read.
  const named = roles.filter((column) => !/ids?$/.test(headings[column] ?? ""));
  const columns = {
    id,
    names: name === undefined ? columnsOf(HEADINGS.namePart) : [name],
    email,
    roles: named.length > 0 ? named : roles,
    active: columnsOf(HEADINGS.active),
    inactive: columnsOf(HEADINGS.inactive),
  };
  const used = Object.values(columns).flat();
  const unread = header.cells.flatMap(({ text }, column) => (text && !used.includes(column) ? quote(text) : []));
  if (unread.length > 0)
    warnings.push({ place, message: `These columns were not read: ${listOf(unread, "and", 10)}.` });
  return { ...columns, width: headings.length, header };
}

export const hasMemberHeader = (top: readonly TableRow[]): boolean => top.some((row) => fromHeader(row, []));

/**
 * Guesses the columns of a file without a header. Only `id,roles` is accepted, optionally with an email address and a
 * name between.
 */
function fromValues(first: TableRow): MemberColumns | undefined {
  const width = first.cells.length;
  const headings = headingsOf(first);
  const isUnknownHeader =
    [HEADINGS.id, HEADINGS.login, HEADINGS.email, HEADINGS.name].some((pattern) => pattern.test(headings[0] ?? "")) ||
    headings.some((text) => /^(roles?|permissions?)$/.test(text));
  if (isUnknownHeader) return undefined;
  const plain = { id: 0, names: [], email: -1, roles: [width - 1], active: [], inactive: [], width };
  if (width === 2) return plain;
  const between = width === 3 ? [1] : width === 4 ? [1, 2] : [];
  const email = between.find((column) => /^\S+@\S+$/.test(textAt(first, column)));
  if (email === undefined) return undefined;
  return { ...plain, names: between.filter((column) => column !== email), email };
}

/** Finds the columns from the file's first rows. There may be a title above the header. */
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
