import { existsSync, readdirSync } from "node:fs";
import { dirname } from "node:path";
import { count, listOf, quote } from "@rolegrid/shared/text/words";
import type { Db } from "../../platform/db/connection";
import { backupPathIn } from "../../platform/db/copy";
import { listMatrices, type StoredMatrix } from "../matrices/store";
import { foldCase, type Person } from "./person";
import type { Redactor } from "./redactor";
import { findMemberId, isLocationId, listAccountNamesAndEmails } from "./search-store";

function inOtherMatrices(db: Db, stored: StoredMatrix, { id, emails }: Person): string[] {
  return listMatrices(db)
    .filter((other) => other.id !== stored.id)
    .flatMap((other) => {
      const found = findMemberId(db, other, id, emails.map(foldCase));
      return found !== undefined
        ? `The matrix ${other.slug} has a member with the same id or email, ${quote(found)}. Erase them there too.`
        : [];
    });
}

function inAccounts(db: Db, { names, emails }: Person): string[] {
  const known = new Set([...names, ...emails].map(foldCase));
  return listAccountNamesAndEmails(db).some((text) => known.has(foldCase(text)))
    ? ["A dashboard account or invitation has the same name or email. It stays, with the record of what it did."]
    : [];
}

function inBackups(db: Db): string[] {
  const folder = dirname(backupPathIn(dirname(db.$client.name), "backup"));
  const files = existsSync(folder) ? readdirSync(folder).length : 0;
  return files > 0 ? [`The data folder has ${count(files, "file")} in backups/, which may still hold their data.`] : [];
}

/** Sentences that say where the person may still be found. */
export function describeRemaining(
  db: Db,
  stored: StoredMatrix,
  { person, leftInText, isLeftInMatrix }: Redactor,
  seesWholeInstall: boolean,
): string[] {
  const left = [...leftInText];
  const written = [person.id, ...person.names, ...person.emails];
  const spellings = [...person.distinctive, ...written.filter((text) => person.distinctive.includes(foldCase(text)))];
  const sentences = [
    left.length > 0 &&
      `Some titles, reasons or comments say ${listOf(left.map(quote))}, which may mean someone or something else. ` +
        `To replace that too, erase ${person.pseudonym} with it as another spelling (--also).`,
    isLeftInMatrix && "A key, path or condition of the matrix names them. It stays, because it decides who has access.",
    isLocationId(db, stored, spellings) &&
      "An organisation or another location has their id, name or email as its id. It stays, because it decides who has access.",
    ...(seesWholeInstall
      ? [...inOtherMatrices(db, stored, person), ...inAccounts(db, person), ...inBackups(db)]
      : [
          "Other matrices, dashboard accounts and backups were not checked. An admin of the whole install can do that.",
        ]),
    "Earlier backups, downloaded files and messages that were sent are unchanged.",
    "Remove them from your identity provider and decision logs too, or the next load brings them back.",
  ];
  return sentences.filter((sentence) => sentence !== false);
}
