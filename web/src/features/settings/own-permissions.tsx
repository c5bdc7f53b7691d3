import { accessOf } from "@rolegrid/shared/access/resolver";
import { cellOf, nameOf } from "@rolegrid/shared/matrix/lookup";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { api, call } from "~/entities/api/client";
import { FIXED } from "~/entities/api/query-client";
import { AccessMark } from "~/ui/access-mark";
import { Section } from "~/ui/page";
import { Pending } from "~/ui/states";
import { TableFrame } from "~/ui/table-frame";

export function OwnPermissions(): ReactNode {
  const query = useQuery({ ...FIXED, queryKey: ["own-permissions"], queryFn: () => call(api.permissions.$get()) });
  const matrix = query.data;
  if (!matrix) return <Pending query={query} />;
  return (
    <Section title="Who may do what in Rolegrid">
      <p className="text-muted">{matrix.description} The server enforces this matrix with its own TypeScript export.</p>
      <TableFrame label="Rolegrid's permissions" headings={["Permission", ...matrix.roles.map(nameOf)]}>
        {matrix.resources.map((resource) => (
          <tr key={resource.key}>
            <th scope="row" className="min-w-56 font-normal">
              {nameOf(resource)}
            </th>
            {matrix.roles.map(({ key }) => (
              <td key={key}>
                <AccessMark
                  matrix={matrix}
                  access={accessOf(matrix, [key], resource.key)}
                  bare={cellOf(resource, key) === undefined}
                  className="min-w-9!"
                />
              </td>
            ))}
          </tr>
        ))}
      </TableFrame>
    </Section>
  );
}
