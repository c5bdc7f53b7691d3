import { nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Role } from "@rolegrid/shared/matrix/schema";
import type { ReactNode } from "react";
import { type Column, DataTable } from "~/ui/data-table";
import { Section } from "~/ui/page";
import { type MappingProps, withCorrection } from "./corrections";

const FLAGS = [
  ["anonymous", "Anonymous"],
  ["grantsAll", "All-granting"],
] as const;

/**
 * Lets the user mark the anonymous and all-granting roles, which cannot safely be guessed from names such as Guest or
 * Admin.
 */
export function RoleCorrections({ roles, mapping, onChange }: MappingProps & { roles: readonly Role[] }): ReactNode {
  function set(role: string, flag: (typeof FLAGS)[number][0], isOn: boolean): void {
    // Only one role can be anonymous.
    const others = flag === "anonymous" ? mapping.roles?.map(({ anonymous, ...rest }) => rest) : mapping.roles;
    onChange(withCorrection({ ...mapping, roles: others }, "roles", { role }, { [flag]: isOn }));
  }
  const columns: Column<Role>[] = [
    { header: "Role", isRowHeader: true, className: "max-w-56 font-normal", sortBy: nameOf, cell: nameOf },
    ...FLAGS.map(
      ([flag, words]): Column<Role> => ({
        header: words,
        cell: (role) => (
          <input
            type="checkbox"
            className="size-4 align-middle"
            aria-label={`${nameOf(role)}: ${words}`}
            checked={
              mapping.roles?.find((other) => other.role === role.key)?.[flag] ??
              (flag === "grantsAll" && role.grantsAll === true)
            }
            onChange={({ target }) => set(role.key, flag, target.checked)}
          />
        ),
      }),
    ),
  ];
  return (
    <Section title="Special roles">
      <DataTable label="Special roles" columns={columns} rows={roles} rowKey={({ key }) => key} pageSize={8} />
      <p className="text-muted text-sm">
        The anonymous role is that of a visitor who is not signed in. An all-granting role has whatever its cells do not
        limit, also resources added later.
      </p>
    </Section>
  );
}
