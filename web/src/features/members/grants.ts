import type { Access } from "@rolegrid/shared/access/access";
import { accessOf } from "@rolegrid/shared/access/resolver";
import type { Role } from "@rolegrid/shared/matrix/schema";
import { listOf } from "@rolegrid/shared/text/words";
import { queryOptions } from "@tanstack/react-query";
import { call, matrixApi, type Overview, type Version } from "~/entities/api/client";
import { FIXED } from "~/entities/api/query-client";
import type { Moment } from "./use-moment";

/** A role's access to a resource, and the version since which it has been just that. */
export interface Grant {
  role: Role;
  access: Access;
  since: Version;
}

export const grantsQuery = (slug: string, { matrix, version = 0 }: Moment, resource: string) =>
  queryOptions({
    ...FIXED,
    queryKey: ["grants", slug, version, resource],
    async queryFn(): Promise<Grant[]> {
      const { history } = await call(matrixApi["resource-history"].$get({ param: { slug }, query: { resource } }));
      const untilThen = history.filter((step) => step.version.number <= version).reverse();
      const lastChange = new Map(untilThen.flatMap((step) => step.cells.map(({ role }) => [role, step.version])));
      return matrix.roles.flatMap((role) => {
        const [access, since] = [accessOf(matrix, [role.key], resource), lastChange.get(role.key)];
        return access !== "deny" && since ? { role, access, since } : [];
      });
    },
  });

export function describeApproval(
  { number, provenance: { approvals, emergency } }: Version,
  { followUps }: Overview,
  timeOf: (time: number) => string,
): string {
  const signed = ({ authorName, createdAt }: { authorName: string; createdAt: number }): string =>
    `${authorName} on ${timeOf(createdAt)}`;
  const review = followUps.find(({ kind, toVersion }) => kind === "emergency" && toVersion === number)?.review;
  const sentences = [
    approvals.length > 0 && `Approved by ${listOf(approvals.map(signed))}.`,
    emergency &&
      `Published in an emergency, and ${review ? `reviewed afterwards by ${signed(review)}` : "not reviewed yet"}.`,
  ].filter(Boolean);
  return sentences.join(" ") || (number === 1 ? "None: it came with the first version." : "None was required.");
}
