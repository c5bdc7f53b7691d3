import { scopedQueries } from "./scoped-queries";
import type { Database } from "./tables";

/** Queries for the application, each under a comment that names its parameters. */
export function exampleQueries(database: Database): string {
  const { dialect, prefix, hasScopes } = database;
  // MySQL compares a number with text numerically, so without the cast the id 0 would match any name.
  const [first, second] = {
    postgres: ["$1", "$2"],
    sqlite: ["?", "?"],
    mysql: ["CAST(? AS CHAR)", "CAST(? AS CHAR)"],
  }[dialect];
  const list = {
    postgres: "COALESCE(json_agg(user_id), '[]')",
    sqlite: "json_group_array(user_id)",
    mysql: "COALESCE(JSON_ARRAYAGG(user_id), JSON_ARRAY())",
  }[dialect];
  const [text, mark] = [dialect === "postgres" ? "::text" : "", dialect === "mysql" ? "`" : '"'];
  const ofRecord = "WHERE resource_type = wanted.type AND resource_id = wanted.id";
  const queries = `-- May this user do this${hasScopes ? " through user_roles alone" : ""}? Takes a user id and a permission key. True for a plain allow only.
SELECT EXISTS (
  SELECT 1 FROM ${prefix}user_roles
  JOIN ${prefix}role_permissions USING (role_id)
  JOIN ${prefix}permissions AS p ON p.id = permission_id
  WHERE user_id = ${first} AND permission_key = ${second}
) AS allowed;

-- The record for can(), with invitedIds as a JSON list. Takes a resource type and a record id.
SELECT
  (SELECT user_id FROM ${prefix}resource_ownership ${ofRecord}) AS ${mark}ownerId${mark},
  (SELECT ${list} FROM ${prefix}collaborators
    ${ofRecord}) AS ${mark}invitedIds${mark}
FROM (SELECT ${first}${text} AS type, ${second}${text} AS id) AS wanted;`;
  return [queries, ...(hasScopes ? scopedQueries(database) : [])].join("\n\n");
}
