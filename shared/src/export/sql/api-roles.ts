import { tablesOf } from "./scope-tables";
import { ACCESS_VIEW, type Database } from "./tables";

/**
 * A PL/pgSQL block. Supabase serves every new table over HTTP to the database roles `anon` and `authenticated`.
 * Their privileges are revoked, because turning on row-level security would also hide rows from other database users.
 */
export function restrictApiRoles(database: Database): string {
  const [{ prefix }, all] = [database, tablesOf(database)];
  const names = (tables: readonly { name: string }[]): string =>
    tables.map(({ name }) => `to_regclass('${prefix}${name}')`).join(", ");
  const personal = all.filter(({ columns }) => columns.some(({ type }) => type === "user"));
  const sequences = all
    .filter(({ columns }) => columns.some(({ type }) => type === "id"))
    .map(({ name }) => `to_regclass('${prefix}${name}_id_seq')`);
  const isOpen = `has_table_privilege(api.rolname, api.relation, api.denied)
      OR has_any_column_privilege(api.rolname, api.relation, api.denied_on_columns)`;
  return `-- The roles anon and authenticated write nothing, and read users' rows only under your own row-level security.
DECLARE api record;
BEGIN
  FOR api IN
    SELECT rolname, c.oid::regclass AS relation,
      CASE relkind WHEN 'S' THEN 'UPDATE' ELSE 'INSERT, UPDATE, DELETE, TRUNCATE, REFERENCES, TRIGGER' END || reading AS denied,
      CASE relkind WHEN 'S' THEN 'UPDATE' ELSE 'INSERT, UPDATE' END || reading AS denied_on_columns
    FROM pg_roles, pg_class AS c, LATERAL (
      SELECT CASE WHEN NOT relrowsecurity AND c.oid IN (${names(personal)})
        THEN ', SELECT' ELSE '' END AS reading
    ) AS personal
    WHERE rolname IN ('anon', 'authenticated')
      AND c.oid IN (${names([...all, ACCESS_VIEW])}, ${sequences.join(", ")})
  LOOP
    IF ${isOpen} THEN
      EXECUTE format('REVOKE %s ON %s FROM %I', api.denied, api.relation, api.rolname);
    END IF;
    IF ${isOpen} THEN
      RAISE EXCEPTION 'Rolegrid stopped because % can still use %. Run this as the owner, and revoke what PUBLIC or another role passes on to it.',
        api.rolname, api.relation;
    END IF;
  END LOOP;
END;`;
}
