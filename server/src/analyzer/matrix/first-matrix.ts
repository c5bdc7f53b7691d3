import { unique } from "@rolegrid/shared/collections";
import { keyFault } from "@rolegrid/shared/matrix/key";
import { emptyMatrix, type Matrix, type Resource } from "@rolegrid/shared/matrix/schema";
import type { Report, Route } from "../report";
import { missingResources } from "./resources";

const VISITOR = "visitor";
const SIGNED_IN = "signed-in";

/** Only what the code plainly grants. An open or unclear route is denied until somebody decides. */
function admitted({ status, level, keys, basis }: Route): string[] {
  if (status === "public" || (status === "protected" && basis === "secret")) return [VISITOR];
  if (status !== "protected" || level === "permission") return [];
  return level === "role" ? keys.filter((key) => !keyFault(key) && key !== VISITOR && key !== SIGNED_IN) : [SIGNED_IN];
}

export function firstMatrix({ routes, permissions }: Report, name: string): Matrix {
  const named = permissions.filter(({ key }) => !keyFault(key)).map(({ key }): Resource => ({ key, cells: {} }));
  const rows = missingResources(routes, { ...emptyMatrix(name), resources: named }, () => true);
  const grants = new Map<Resource, string[]>();
  for (const [route, row] of rows)
    grants.set(
      row,
      admitted(route).filter((role) => grants.get(row)?.includes(role) ?? true),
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
      ...[...grants].map(([row, keys]) => ({
        ...row,
        cells: Object.fromEntries(keys.map((key) => [key, "allow" as const])),
      })),
      ...named,
    ],
  };
}

/** The rows that the matrix lacks, each once. */
export const rowsToAdd = ({ routes }: Pick<Report, "routes">, matrix: Matrix): Resource[] =>
  unique(missingResources(routes, matrix).values());
