import { InputError, type Warning } from "../../input-error";
import type { Scope } from "../../matrix/schema";
import { fold } from "../../text/fold";
import { listOf, quote } from "../../text/words";
import { placeOf, type TableRow, textAt } from "../table";
import { ROLE_WORD } from "../vocabulary/headings";
import {
  refuseRivalColumns,
  type ScopeColumn,
  scopeColumnsIn,
  type UnknownScopeColumn,
  unknownScopeColumns,
} from "./scope-columns";

const HEADINGS = {
  id: /^((user|member|account|employee|person|external|object) ?)?id$|^uid$/,
  userId: /^user ?id$/,
  /** In a table of memberships, these name the person, and `id` is the row. */
  memberReference: /^(user|member|person)( ?id)?$|^(account|employee) ?id$/,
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
  until:
    /^((role|assignment|access|membership|grant) ?)?(((valid|active|effective) ?)?(until|till)|(valid|effective) ?(to|thru|through)|not ?after|expir(e[sd]?|y|ation)|ends?)( ?(at|on|date|time|date ?time|timestamp))?( ?\(?utc\)?)?$|^(gültig bis|ablaufdatum|enddatum|válido hasta|date de fin|有効期限)$/,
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
  scopes: ScopeColumn[];
  unknownScopes: UnknownScopeColumn[];
  /** Columns such as "Expires". */
  until: number[];
  width: number;
  header?: TableRow;
}

/** Returns the normalised headings, without annotations such as "[Required]". */
const headingsOf = ({ cells }: TableRow): string[] =>
  cells.map(({ text }) => fold(text.replace(/\(s\)/i, "s").replace(/\[[^[\]]*\]|[-.?*]/g, " ")));

/** Of the columns that could identify the person, chooses the one that does. */
function idColumn(header: TableRow, headings: readonly string[], isScoped: boolean): number | undefined {
  const columnOf = (pattern: RegExp): number => headings.findIndex((heading) => pattern.test(heading));
  const first = [HEADINGS.id, HEADINGS.login, HEADINGS.email, HEADINGS.name].map(columnOf).find((at) => at >= 0);
  if (first === undefined || !/^(account ?)?id$/.test(headings[first] ?? "")) return first;
  const isOfMemberships =
    isScoped || unknownScopeColumns(header, [...headings.keys()], []).some(({ isLikely }) => isLikely);
  const references = [HEADINGS.userId, ...(isOfMemberships ? [HEADINGS.memberReference] : [])];
  return references.map(columnOf).find((at) => at >= 0) ?? first;
}

function fromHeader(header: TableRow, declared: readonly Scope[], warnings: Warning[]): MemberColumns | undefined {
  const scopes = scopeColumnsIn(header, declared);
  // A scope may be called "account" or "group", and its column is then no other field's.
  const headings = headingsOf(header).map((heading, column) => (scopes.some(({ at }) => at === column) ? "" : heading));
  const columnsOf = (pattern: RegExp): number[] =>
    [...headings.keys()].filter((column) => pattern.test(headings[column] ?? ""));
  const [[email = -1], [name], roleColumns] = [
    columnsOf(HEADINGS.email),
    columnsOf(HEADINGS.name),
    columnsOf(HEADINGS.roles),
  ];
  const id = idColumn(header, headings, scopes.length > 0);
  const roles = roleColumns.length > 0 ? roleColumns : columnsOf(HEADINGS.groups);
  if (id === undefined || roles.length === 0) return undefined;
  refuseRivalColumns(header, scopes, declared);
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
    until: columnsOf(HEADINGS.until),
  };
  const used = new Set([...Object.values(columns).flat(), ...scopes.map(({ at }) => at)]);
  const unread = header.cells.flatMap(({ text }, column) => (text && !used.has(column) ? column : []));
  if (unread.length > 0) {
    const names = unread.map((column) => quote(textAt(header, column)));
    warnings.push({ place, message: `These columns were not read: ${listOf(names, "and", 10)}.` });
  }
  const isExplained = (column: number): boolean =>
    scopes.some(({ companions }) => companions.includes(column)) ||
    (roleColumns.length === 0 && /^group/.test(headings[column] ?? ""));
  const unknownScopes = unknownScopeColumns(
    header,
    unread.filter((column) => !isExplained(column)),
    declared.filter(({ key }) => !scopes.some((column) => column.key === key)),
  );
  return { ...columns, scopes, unknownScopes, width: headings.length, header };
}

/** The columns that the first header among these rows names, if there is one. */
export function headerIn(
  top: readonly TableRow[],
  scopes: readonly Scope[],
  warnings: Warning[] = [],
): MemberColumns | undefined {
  for (const row of top) {
    const columns = fromHeader(row, scopes, warnings);
    if (columns) return columns;
  }
  return undefined;
}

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
  const absent = { names: [], email: -1, active: [], inactive: [], scopes: [], unknownScopes: [], until: [] };
  const plain = { ...absent, id: 0, roles: [width - 1], width };
  if (width === 2) return plain;
  const between = width === 3 ? [1] : width === 4 ? [1, 2] : [];
  const email = between.find((column) => /^\S+@\S+$/.test(textAt(first, column)));
  if (email === undefined) return undefined;
  return { ...plain, names: between.filter((column) => column !== email), email };
}

/** Finds the columns from the file's first rows. There may be a title above the header. */
export function memberColumns(top: readonly TableRow[], scopes: readonly Scope[], warnings: Warning[]): MemberColumns {
  const columns = headerIn(top, scopes, warnings);
  if (columns) return columns;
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
