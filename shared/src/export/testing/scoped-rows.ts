// Reads and writes scoped_user_roles as an application would.
import { SCOPE_COLUMNS } from "../sql/scope-tables";
import { exportSql } from "../sql/sql";

const timeFor = (dialect, until) => (dialect === "mysql" ? until.replace("T", " ").replace("Z", "") : until);

export function assignScoped({ rows }, dialect, user, { role, scope, until }, prefix = "") {
  const pairs = Object.entries(scope).length > 0 ? Object.entries(scope) : [["", ""]];
  const columns = SCOPE_COLUMNS.slice(0, pairs.length).flatMap(({ key, id }) => [key, id]);
  const values = [user, role, until ? timeFor(dialect, until) : null, ...pairs.flat()];
  const sql = `INSERT INTO ${prefix}scoped_user_roles (user_id, role_key, valid_until, ${columns})
    VALUES (${values.map(() => "?")})`;
  return rows(sql, ...values);
}

/** The two ready queries for scopes, taken from the export's usage text. */
export function readyQueries({ rows }, matrix, options) {
  const [check, load] = exportSql(matrix, options)
    .usage.split("\n\n")
    .slice(-2)
    .map((query) => query.replace(/^--.*/gm, ""));
  return {
    may: async (user, key, scope) => Boolean((await rows(check, user, key, JSON.stringify(scope)))[0][0]),
    async scopedRolesOf(user) {
      const [[list]] = await rows(load, user);
      return Array.isArray(list) ? list : JSON.parse(list);
    },
  };
}

/** One user, whose assignments differ only in their place or their end. Each stands for a user of the unscoped tests. */
const PLACES = {
  aud: { scope: { org: "acme" } },
  both: { scope: { org: "acme", project: "web" } },
  boss: { scope: { org: "acme" }, until: "2999-01-01T00:00:00Z" },
  tmp: { scope: {}, until: "2999-01-01T00:00:00Z" },
  sue: { scope: { org: "Acme" } },
  ann: { scope: { org: "globex" } },
  bob: { scope: { org: "globex" }, until: "2998-01-01T00:00:00Z" },
  cy: { scope: { world: "globex" } },
};

const isPlace = ({ scope, until }, dialect) => {
  const pairs = Object.entries(scope);
  return [
    ...SCOPE_COLUMNS.map(
      ({ key, id }, at) => `${key} = '${pairs[at]?.[0] ?? ""}' AND ${id} = '${pairs[at]?.[1] ?? ""}'`,
    ),
    until ? `valid_until = '${timeFor(dialect, until)}'` : "valid_until IS NULL",
  ].join(" AND ");
};

export const scopedRows = (dialect) => ({
  assign: (database, name, role) => assignScoped(database, dialect, "u", { role, ...PLACES[name] }),
  revoke: ({ run }, name, role) =>
    run(`DELETE FROM scoped_user_roles WHERE role_key = '${role}' AND ${isPlace(PLACES[name], dialect)}`),
  list({ rows }) {
    const names = Object.entries(PLACES).map(([name, place]) => `WHEN ${isPlace(place, dialect)} THEN '${name}'`);
    return rows(`SELECT CASE ${names.join(" ")} END, role_key FROM scoped_user_roles`);
  },
});
