import { resolverOf } from "@rolegrid/shared/access/resolver";
import { cellOf, kindOf, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { count } from "@rolegrid/shared/text/words";
import type { ReactNode } from "react";
import { AccessMark } from "~/components/access-mark";
import { ShowMore } from "~/components/show-more";
import { TableFrame } from "~/components/table-frame";

const MOST_ROLES = 20;

export function MatrixPreview({ matrix }: { matrix: Matrix }): ReactNode {
  const resolver = resolverOf(matrix);
  const roles = matrix.roles.slice(0, MOST_ROLES);
  return (
    <>
      {matrix.roles.length > MOST_ROLES && (
        <p className="text-muted">
          Shown here: the first {MOST_ROLES} of {count(matrix.roles.length, "role")}.
        </p>
      )}
      <ShowMore items={matrix.resources} step={50}>
        {(shown) => (
          <TableFrame label="Preview" headings={["Resource", "Kind", ...roles.map(nameOf)]}>
            {shown.map((resource) => (
              <tr key={resource.key} className="*:py-1!">
                <th scope="row" className="min-w-48 max-w-96 font-normal">
                  {nameOf(resource)}
                </th>
                <td className="text-muted text-sm">{kindOf(resource)}</td>
                {roles.map(({ key }) => (
                  <td key={key} className="max-w-44">
                    <AccessMark
                      matrix={matrix}
                      access={resolver.accessOf([key], resource)}
                      bare={!cellOf(resource, key)}
                    />
                  </td>
                ))}
              </tr>
            ))}
          </TableFrame>
        )}
      </ShowMore>
    </>
  );
}
