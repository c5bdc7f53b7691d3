import { unique } from "@rolegrid/shared/collections";
import { keyFault } from "@rolegrid/shared/matrix/key";
import { emptyMatrix, type Matrix, type Resource } from "@rolegrid/shared/matrix/schema";
import type { Report, Route } from "../report";
import { missingResources } from "./resources";

const VISITOR = "visitor";
const SIGNED_IN = "signed-in";

/**
 * The roles that the code clearly admits. An unprotected or unclear route admits none, so that a person must decide.
 */
function admittedRoles({ status, level, keys, basis }: Route): string[] {
  if (status === "public" || (status === "protected" && basis === "secret")) return [VISITOR];
  if (status !== "protected" || level === "permission") return [];
  return level === "role" ? keys.filter((key) => !keyFault(key) && key !== VISITOR && key !== SIGNED_IN) : [SIGNED_IN];
}

export function firstMatrix({ routes, permissions }: Report, name: string): Matrix {
  const named = permissions.filter(({ key }) => !keyFault(key)).map(({ key }): Resource => ({ key, cells: {} }));
  const missing = missingResources(routes, { ...emptyMatrix(name), resources: named }, () => true);
  const grants = new Map<Resource, string[]>();
  for (const [route, resource] of missing)
    grants.set(
      resource,
      admittedRoles(route).filter((role) => grants.get(resource)?.includes(role) ?? true),
    );
  const roles = unique([...grants.values()].flat()).filter((key) => key !== VISITOR && key !== SIGNED_IN);
  return {
    ...emptyMatrix(name),
    roles: [
      { key: VISITOR, name: "Visitor", anonymous: true },
      { key: SIGNED_IN, name: "Signed in", inherits: [VISITOR], default: true },
      ...roles.sort().map((key) => ({ key, inherits: [SIGNED_IN] })),
    ],
    resources: [
      ...[...grants].map(([resource, keys]) => ({
        ...resource,
        cells: Object.fromEntries(keys.map((key) => [key, "allow" as const])),
      })),
      ...named,
    ],
  };
}

/** The resources that the matrix lacks, without duplicates. */
export const resourcesToAdd = ({ routes }: Pick<Report, "routes">, matrix: Matrix): Resource[] =>
  unique(missingResources(routes, matrix).values());
