import { resolverOf } from "@rolegrid/shared/access/resolver";
import { cellOf, findByKey, nameIn, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { count, listOf } from "@rolegrid/shared/text/words";
import type { ReactNode } from "react";
import { AccessMark } from "~/ui/access-mark";
import { ShowMore } from "~/ui/show-more";
import { TableFrame } from "~/ui/table-frame";

export const ROWS_AT_FIRST = 12;
const MOST_ROLES = 20;

function RoleList({ matrix }: { matrix: Matrix }): ReactNode {
  return (
    <ShowMore items={matrix.roles} step={ROWS_AT_FIRST}>
      {(shown) => (
        <TableFrame label="Preview" headings={["Role", "Inherits from"]}>
          {shown.map((role) => (
            <tr key={role.key}>
              <th scope="row" className="font-normal">
                {nameOf(role)}
              </th>
              <td>{listOf(role.inherits?.map((key) => nameIn(matrix.roles, key)) ?? [], "and", 5)}</td>
            </tr>
          ))}
        </TableFrame>
      )}
    </ShowMore>
  );
}

/** `part` has the keys of the roles and resources to show, where that is not all. */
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
  const roles = all.slice(0, MOST_ROLES);
  return (
    <>
      <ShowMore items={resources} step={ROWS_AT_FIRST}>
        {(shown) => (
          <div className="contents [&_thead_tr]:h-16.5">
            <TableFrame label="Preview" headings={["Resource", ...roles.map(nameOf)]}>
              {shown.map((resource) => (
                <tr key={resource.key} className="*:py-1! [&>td]:px-1.5!">
                  <th scope="row" title={resource.key} className="max-w-56 truncate font-normal">
                    {nameOf(resource)}
                  </th>
                  {roles.map(({ key }) => (
                    <td key={key} className="max-w-36">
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
          </div>
        )}
      </ShowMore>
      {all.length > MOST_ROLES && (
        <p className="text-muted text-sm">
          The first {MOST_ROLES} of {count(all.length, "role")}.
        </p>
      )}
    </>
  );
}
