import type { Access } from "@rolegrid/shared/access/access";
import { resolverOf } from "@rolegrid/shared/access/resolver";
import type { Matrix, Resource } from "@rolegrid/shared/matrix/schema";

/** The resources to which these roles give full or conditional access. */
export function abilitiesOf(
  matrix: Matrix,
  heldKeys: readonly string[],
  resources: readonly Resource[] = matrix.resources,
): { resource: Resource; access: Access }[] {
  const resolver = resolverOf(matrix);
  const positions = heldKeys.map((key) => resolver.positionOf(key));
  const row = resolver.newRow();
  return resources.flatMap((resource) => {
    const access = resolver.codes.access(resolver.unionAt(resolver.fill(row, resource), positions));
    return access === "deny" ? [] : { resource, access };
  });
}
