import { contentHash } from "../../matrix/hash";
import type { Matrix } from "../../matrix/schema";
import { oneLine } from "../../text/words";
import { type InputTable, inputTable, orUpdate, type Step, where } from "./step";
import { type Database, type Table, VERSIONS } from "./tables";

export const VERSIONS_INPUT = inputTable("versions");

/** The `from_hash` of what a run records on a database that has no row in the table of versions. */
export const UNKNOWN_VERSION = "unknown";

export const versionsTable = ({ prefix }: Database, table = VERSIONS): string => prefix + table.name;

/** A subquery for one column of the database's current version. It gives NULL if none is recorded. */
export const currentVersion = (column: string, database: Database, table = VERSIONS): string =>
  `(SELECT ${column} FROM ${versionsTable(database, table)} ORDER BY last_run DESC LIMIT 1)`;

export const currentHash = (database: Database, table = VERSIONS): string =>
  `COALESCE(${currentVersion("content_hash", database, table)}, '${UNKNOWN_VERSION}')`;

export function versionsInput(matrices: Matrix[]): InputTable {
  const names = new Map(matrices.map((matrix) => [contentHash(matrix), oneLine(matrix.name)]));
  return {
    table: VERSIONS_INPUT,
    columns: ["content_hash", "name"],
    types: { name: "text" },
    isKeyed: true,
    rows: [...names],
  };
}

export function assumeVersion(from: Matrix, database: Database): Step {
  const versions = versionsTable(database);
  const statement = `INSERT INTO ${versions} (content_hash, matrix_name, first_from_hash, first_run, last_run)
  SELECT content_hash, name, '${UNKNOWN_VERSION}', 1, 1 FROM ${VERSIONS_INPUT}
  ${where(database, `content_hash = '${contentHash(from)}' AND NOT EXISTS (SELECT 1 FROM ${versions})`)};`;
  return {
    comment: "If no version is recorded, assume the one that this migration starts from.",
    statements: [statement],
  };
}

export function recordVersion(matrix: Matrix, database: Database, table: Table): Step {
  const [versions, hash] = [versionsTable(database, table), contentHash(matrix)];
  const statement = `INSERT INTO ${versions} (content_hash, matrix_name, first_from_hash, first_run, last_run)
  SELECT content_hash, name, from_hash, last_run, last_run FROM (
    SELECT content_hash, name, ${currentHash(database, table)} AS from_hash,
      COALESCE(${currentVersion("last_run", database, table)}, 0) + 1 AS last_run
    FROM ${VERSIONS_INPUT} WHERE content_hash = '${hash}'
  ) AS wanted
  ${where(database, `wanted.content_hash <> wanted.from_hash`)}
  ${orUpdate(versions, "content_hash", "last_run", database)};`;
  return { comment: "Record this version as the current one.", statements: [statement] };
}
