import type { Access } from "@rolegrid/shared/access/access";
import { accessOf } from "@rolegrid/shared/access/resolver";
import type { Matrix, Role } from "@rolegrid/shared/matrix/schema";
import { queryOptions } from "@tanstack/react-query";
import type { Overview, Version } from "~/entities/api/client";
import { call, matrixApi } from "~/entities/api/client";
import { FIXED, queryClient } from "~/entities/api/query-client";
import { fetchDeployedVersionAt } from "~/entities/deployments/queries";
import { memberSnapshotQuery, type StoredMemberSnapshot } from "~/entities/member-snapshots/queries";
import { fetchPublishedVersionAt, versionQuery } from "~/entities/versions/queries";

/** The matrix and its members as they were at one time. */
export interface PointInTime {
  matrix: Matrix;
  memberSnapshot: StoredMemberSnapshot;
  /** Undefined for a draft. */
  version?: number;
  /** Undefined for now. */
  at?: number;
  /** Set if the version is the one that was deployed there. */
  environment?: string;
}

/** Null when no version had been published, or deployed, by then. */
async function loadPointInTime(
  { slug, membersSince, membersChangedAt }: Overview,
  requestedAt: number | undefined,
  environment: string | undefined,
): Promise<PointInTime | null> {
  const at = requestedAt ?? Number.MAX_SAFE_INTEGER;
  const version = await (environment
    ? fetchDeployedVersionAt(slug, environment, at)
    : fetchPublishedVersionAt(slug, at));
  if (version === null) return null;
  const membersAt = at >= (membersSince ?? Infinity) ? Math.min(at, membersChangedAt ?? at) : null;
  const [{ matrix }, memberSnapshot] = await Promise.all([
    queryClient.fetchQuery(versionQuery(slug, version)),
    queryClient.fetchQuery(memberSnapshotQuery(slug, membersAt)),
  ]);
  return { matrix, memberSnapshot, version, environment, at: at < Date.now() ? at : undefined };
}

export const pointInTimeQuery = (overview: Overview, at: number | undefined, environment: string | undefined) =>
  queryOptions({
    queryKey: [
      "point-in-time",
      overview.slug,
      at,
      environment,
      overview.newest.number,
      overview.environments,
      overview.membersChangedAt,
    ],
    queryFn: () => loadPointInTime(overview, at, environment),
    structuralSharing: false,
  });

/** A role's access to a resource, and the version that last changed it. */
export interface Grant {
  role: Role;
  access: Access;
  since: Version;
}

export const grantsQuery = (slug: string, { matrix, version = 0 }: PointInTime, resource: string) =>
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
