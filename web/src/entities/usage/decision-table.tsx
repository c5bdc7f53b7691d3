import { nameIn } from "@rolegrid/shared/matrix/lookup";
import { formatNumber, listOf } from "@rolegrid/shared/text/words";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { describeLocations } from "~/entities/members/location-words";
import { useWorkspace } from "~/entities/workspace/workspace";
import { Badge } from "~/ui/badge";
import { type Column, DataTable } from "~/ui/data-table";
import type { DecisionGroup } from "./queries";

/** Logged decisions, a line for each permission, outcome and version. */
export function DecisionTable({ label, groups }: { label: string; groups: DecisionGroup[] }): ReactNode {
  const { matrix, href } = useWorkspace();
  const permissionName = ({ permission }: DecisionGroup): string => nameIn(matrix.resources, permission);
  const columns: Column<DecisionGroup>[] = [
    {
      header: "Permission",
      sortBy: permissionName,
      cell: (group) => (
        <Link className="link" to={href("", { version: group.version, resource: group.permission })}>
          {permissionName(group)}
        </Link>
      ),
    },
    {
      header: "The application",
      className: "whitespace-nowrap",
      cell: ({ allowed, version }) => (
        <>
          <Badge tone={allowed ? "allow" : "deny"}>{allowed ? "allowed" : "denied"}</Badge> under v{version}
        </>
      ),
    },
    { header: "Times", sortBy: ({ total }) => total, cell: ({ total }) => formatNumber(total) },
    {
      header: "Who",
      cell: ({ names, people }) =>
        listOf([
          ...names.map((name) => name || "a visitor"),
          ...(people > names.length ? [`${formatNumber(people - names.length)} more`] : []),
        ]),
    },
  ];
  if (groups.some(({ locations }) => locations))
    columns.push({ header: "Where", cell: ({ locations = [] }) => describeLocations(locations) });
  return <DataTable label={label} columns={columns} rows={groups} pageSize={10} />;
}
