import { unique } from "@rolegrid/shared/collections";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Db } from "../../platform/db/connection";
import type { StoredMatrix } from "../matrices/store";
import { loadVersion } from "../matrices/versions";
import { findOtherMembersContaining, listNamesAndEmails } from "./search-store";

/** Everything by which one person is known in a matrix. */
export interface Person {
  id: string;
  pseudonym: string;
  /** Every name and email address that they have had. */
  names: string[];
  emails: string[];
  /** Their addresses, in lower case, that no other member has had. */
  ownEmails: string[];
  /** The ids, names and addresses that can only mean this person, wherever they are written. */
  distinctive: string[];
  /** Those that could also mean someone or something else, such as "7" or "Will". */
  ambiguous: string[];
  /** Other members' ids, names and addresses that contain a distinctive one: "Mary Ann Lee" for "Ann Lee". */
  lookalikes: string[];
}

/**
 * Names that are also everyday words. Names of fewer than five letters always count as ambiguous, so none is listed.
 */
const EVERYDAY_WORDS = new Set(
  `admin april august brown chance chase faith frank grace grant green guest major march owner price sales service
   staff support system tester white young`.split(/\s+/),
);

export const foldCase = (text: string): string => text.normalize().toLowerCase();

function isAmbiguous(term: string): boolean {
  if (/^[\d\s.,:-]+$/.test(term)) return term.replace(/\D/g, "").length < 5;
  if (/^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]+$/u.test(term)) return term.length < 5 || EVERYDAY_WORDS.has(term);
  return Buffer.byteLength(term) < 4;
}

/**
 * The words in a matrix's keys and names. Erasing a member called "billing" must not remove that word from every
 * comment.
 */
function wordsOf({ name, roles, resources, conditions }: Matrix): Set<string> {
  const labels = [...roles, ...resources, ...conditions].flatMap((item) => [item.key, item.name ?? ""]);
  return new Set([name, ...labels].map(foldCase).flatMap((label) => label.match(/\p{L}+/gu) ?? []));
}

/** The ids, names and addresses of other members, past ones too, that contain one of the terms. */
function othersWith(db: Db, stored: StoredMatrix, id: string, terms: readonly string[]): string[] {
  const sought = unique(terms.flatMap((term) => [term.normalize("NFC"), term.normalize("NFD")]));
  const rows = findOtherMembersContaining(db, stored, id, sought);
  return unique(rows.flatMap((row) => Object.values(row).flatMap((text) => (text ? foldCase(text) : []))));
}

/** `also` lists other spellings of the person. They are always treated as distinctive. */
export function identifyPerson(
  db: Db,
  stored: StoredMatrix,
  { id, pseudonym, also }: { id: string; pseudonym: string; also: readonly string[] },
): Person {
  const rows = listNamesAndEmails(db, stored, id);
  const names = unique(rows.flatMap(({ name }) => name || []));
  const emails = unique([...rows.flatMap(({ email }) => email || []), ...(id.includes("@") ? [id] : [])]);
  const terms = unique([...(id === pseudonym ? [] : [id]), ...names, ...emails]);
  const words = wordsOf(loadVersion(db, stored).matrix);
  const candidates = terms.map(foldCase).filter((term) => !isAmbiguous(term) && !words.has(term));
  const others = new Set(othersWith(db, stored, id, [...candidates, ...also.map(foldCase)]));
  const distinctive = unique([...candidates.filter((term) => !others.has(term)), ...also.map(foldCase)]);
  return {
    id,
    pseudonym,
    names,
    emails,
    ownEmails: distinctive.filter((term) => term.includes("@") || emails.map(foldCase).includes(term)),
    distinctive,
    ambiguous: terms.filter((term) => !distinctive.includes(foldCase(term))),
    lookalikes: [...others].filter((other) => !distinctive.includes(other)),
  };
}
