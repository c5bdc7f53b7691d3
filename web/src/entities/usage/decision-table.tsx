import { nameIn } from "@rolegrid/shared/matrix/lookup";
import { formatNumber, listOf } from "@rolegrid/shared/text/words";
import type { InferResponseType } from "hono/client";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { useWorkspace } from "~/entities/workspace/workspace";
import { Badge } from "~/ui/badge";
import { ShowMore } from "~/ui/show-more";
import { TableFrame } from "~/ui/table-frame";
import type { usageApi } from "./queries";

type Groups = InferResponseType<typeof usageApi.drift.$get>["drift"];

/** Logged decisions, a line for each permission, outcome and version. */
export function DecisionTable({ label, groups }: { label: string; groups: Groups }): ReactNode {
  const { matrix, href } = useWorkspace();
  return (
    <ShowMore items={[...groups.entries()]} step={10}>
      {(shown) => (
        <TableFrame label={label} headings={["Permission", "The application", "Times", "Who"]}>
          {shown.map(([position, { permission, allowed, version, total, people, names }]) => (
            <tr key={position}>
              <td>
                <Link className="link" to={href("", { version, resource: permission })}>
                  {nameIn(matrix.resources, permission)}
                </Link>
              </td>
              <td className="whitespace-nowrap">
                <Badge tone={allowed ? "allow" : "deny"}>{allowed ? "allowed" : "denied"}</Badge> under v{version}
              </td>
              <td>{formatNumber(total)}</td>
              <td>
                {listOf([
                  ...names.map((name) => name || "a visitor"),
                  ...(people > names.length ? [`${formatNumber(people - names.length)} more`] : []),
                ])}
              </td>
            </tr>
          ))}
        </TableFrame>
      )}
    </ShowMore>
  );
}
