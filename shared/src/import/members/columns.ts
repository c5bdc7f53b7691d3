import { InputError, type Warning } from "../../input-error";
import { listOf, quote } from "../../text/words";
import { fold, placeOf, type TableRow, textAt } from "../table";
import { ROLE_WORD } from "../words/headings";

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

/** What each column is, by position; -1 where there is none. */
export interface MemberColumns {
  id: number;
  names: number[];
  email: number;
  roles: number[];
  /** Those in which anything but a yes takes a member's roles away. */
  active: number[];
  /** Those in which anything but a no does. */
  inactive: number[];
  width: number;
  header?: TableRow;
}

/** Without remarks such as "[Required]". */
const headingsOf = ({ cells }: TableRow): string[] =>
  cells.map(({ text }) => fold(text.replace(/\(s\)/i, "s").replace(/\[[^[\]]*\]|[-.?*]/g, " ")));

function fromHeader(header: TableRow, warnings: Warning[]): MemberColumns | undefined {
  const headings = headingsOf(header);
  const columnsOf = (pattern: RegExp): number[] =>
    [...headings.keys()].filter((column) => pattern.test(headings[column] ?? ""));
  const [[email = -1], [name], own] = [columnsOf(HEADINGS.email), columnsOf(HEADINGS.name), columnsOf(HEADINGS.roles)];
  const id = [...columnsOf(HEADINGS.id), ...columnsOf(HEADINGS.login), email, name ?? -1].find((column) => column >= 0);
  const roles = own.length > 0 ? own : columnsOf(HEADINGS.groups);
  if (id === undefined || roles.length === 0) return undefined;
  const place = placeOf(header);
  if (own.length === 0)
    warnings.push({ place, message: "No column is headed roles, so the groups were taken for roles." });
  // Beside the roles' names, their ids are the same roles again.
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

/** Without a header, only an id, then roles, with perhaps a name and an email address between, is beyond doubt. */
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
