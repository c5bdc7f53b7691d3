import { resolverOf } from "@rolegrid/shared/access/resolver";
import { cellOf, findByKey, nameIn, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Matrix, Resource, Role } from "@rolegrid/shared/matrix/schema";
import { hasScopes } from "@rolegrid/shared/matrix/scopes";
import { count, listOf } from "@rolegrid/shared/text/words";
import type { ReactNode } from "react";
import { AccessMark } from "~/ui/access-mark";
import { type Column, DataTable } from "~/ui/data-table";

export const PREVIEW_PAGE_SIZE = 12;
const MAX_ROLES = 20;

function RoleList({ matrix }: { matrix: Matrix }): ReactNode {
  const columns: Column<Role>[] = [
    { header: "Role", isRowHeader: true, className: "font-normal", sortBy: nameOf, cell: nameOf },
    {
      header: "Inherits from",
      cell: ({ inherits = [] }) =>
        listOf(
          inherits.map((key) => nameIn(matrix.roles, key)),
          "and",
          5,
        ),
    },
  ];
  return <DataTable label="Preview" columns={columns} rows={matrix.roles} pageSize={PREVIEW_PAGE_SIZE} />;
}

/** Shows the imported matrix. `part` limits it to the roles and resources with these keys. */
export function MatrixPreview({
  matrix,
  part,
}: {
  matrix: Matrix;
  part?: Record<"roles" | "resources", string[]>;
}): ReactNode {
  if (matrix.resources.length === 0) return <RoleList matrix={matrix} />;
  const resolver = resolverOf(matrix);
  const all = part?.roles.flatMap((key) => findByKey(matrix.roles, key) ?? []) ?? matrix.roles;
  const resources = part?.resources.flatMap((key) => findByKey(matrix.resources, key) ?? []) ?? matrix.resources;
  const roles = all.slice(0, MAX_ROLES);
  const scopeColumn: Column<Resource> = {
    header: "Scope",
    className: "max-w-36 truncate text-muted",
    cell: ({ scope }) => (scope === undefined ? "Global" : nameIn(matrix.scopes ?? [], scope)),
  };
  // Not sortable, so that the rows line up with those of the source table beside them.
  const columns: Column<Resource>[] = [
    {
      header: "Resource",
      isRowHeader: true,
      className: "max-w-56 truncate font-normal",
      cell: (resource) => <span title={resource.key}>{nameOf(resource)}</span>,
    },
    ...(hasScopes(matrix) ? [scopeColumn] : []),
    ...roles.map(
      (role): Column<Resource> => ({
        header: nameOf(role),
        className: "max-w-36 px-1.5!",
        cell: (resource) => (
          <AccessMark
            matrix={matrix}
            access={resolver.accessOf([role.key], resource)}
            bare={!cellOf(resource, role.key)}
          />
        ),
      }),
    ),
  ];
  return (
    <>
      <div className="contents [&_thead_tr]:h-16.5">
        <DataTable
          label="Preview"
          columns={columns}
          rows={resources}
          rowClassName={() => "*:py-1!"}
          pageSize={PREVIEW_PAGE_SIZE}
        />
      </div>
      {all.length > MAX_ROLES && (
        <p className="text-muted text-sm">
          The first {MAX_ROLES} of {count(all.length, "role")}.
        </p>
      )}
    </>
  );
}
