import { cellOf } from "../matrix/lookup";
import type { Definitions, Resource } from "../matrix/schema";
import { type Access, levelOf } from "./access";
import { resolverOf } from "./resolver";

/** A role whose own cell, or whose `grantsAll`, decides an access. */
interface AccessSource {
  role: string;
  by: "cell" | "grantsAll";
  access: Access;
  /** The inheritance path from the role that was asked about up to `role`, both included. */
  chain: string[];
}

export interface Explanation {
  role: string;
  access: Access;
  /** Nearest first. Empty when neither the role nor any role above it sets anything. */
  sources: AccessSource[];
}

export function explainAccess(matrix: Definitions, heldKey: string, resource: Resource): Explanation {
  const resolver = resolverOf(matrix);
  const row = resolver.rowOf(resource);
  const start = resolver.positionOf(heldKey);
  const access = resolver.accessAt(row, start);
  const keyAt = (position: number): string => matrix.roles[position]?.key ?? heldKey;

  const reachedFrom = new Map<number, number | undefined>([[start, undefined]]);
  const chainTo = (position: number): string[] => {
    const chain: string[] = [];
    for (let step: number | undefined = position; step !== undefined; step = reachedFrom.get(step))
      chain.push(keyAt(step));
    return chain.reverse();
  };

  const sources: AccessSource[] = [];
  for (const position of reachedFrom.keys()) {
    const role = matrix.roles[position];
    if (!role) continue;
    const by = cellOf(resource, role.key) ? "cell" : role.grantsAll ? "grantsAll" : undefined;
    const found = resolver.accessAt(row, position);
    if (!by) {
      for (const parent of resolver.hierarchy.parents[position] ?? []) {
        if (!reachedFrom.has(parent)) reachedFrom.set(parent, position);
      }
    } else if (levelOf(found) === levelOf(access)) {
      sources.push({ role: role.key, by, access: found, chain: chainTo(position) });
    }
  }
  return { role: keyAt(start), access, sources };
}
