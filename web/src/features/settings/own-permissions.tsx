import { accessOf } from "@rolegrid/shared/access/resolver";
import { cellOf, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { AccessMark } from "~/ui/access-mark";
import { type Column, DataTable } from "~/ui/data-table";
import { Section } from "~/ui/page";
import { Pending } from "~/ui/states";
import { ownPermissionsQuery } from "./queries";

export function OwnPermissions(): ReactNode {
  const query = useQuery(ownPermissionsQuery);
  const matrix = query.data;
  if (!matrix) return <Pending query={query} />;
  const columns: Column<Resource>[] = [
    { header: "Permission", cell: nameOf, isRowHeader: true, className: "min-w-56 font-normal" },
    ...matrix.roles.map((role) => ({
      header: nameOf(role),
      cell: (resource: Resource) => (
        <AccessMark
          matrix={matrix}
          access={accessOf(matrix, [role.key], resource.key)}
          bare={cellOf(resource, role.key) === undefined}
          className="min-w-9!"
        />
      ),
    })),
  ];
  return (
    <Section title="Who may do what in Rolegrid">
      <p className="text-muted">{matrix.description} The server enforces this matrix with its own TypeScript export.</p>
      <DataTable label="Rolegrid's permissions" columns={columns} rows={matrix.resources} />
    </Section>
  );
}
