import { coversRoles } from "@rolegrid/shared/access/holdings";
import { ensure } from "@rolegrid/shared/collections";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { MemberChange } from "./save-members";

const MOST_NAMED = 100;

interface Affected {
  total: number;
  names: string[];
}

/** Who loses and gains access when members' roles change and the matrix does not. */
export function impactOfMemberChanges(
  matrix: Matrix,
  changes: readonly MemberChange[],
): Record<"losing" | "gaining", Affected> {
  const impact: Record<"losing" | "gaining", Affected> = {
    losing: { total: 0, names: [] },
    gaining: { total: 0, names: [] },
  };
  const verdicts = new Map<string, Record<"losing" | "gaining", boolean>>();
  for (const { before, after } of changes) {
    const [old, next] = [before?.roles ?? [], after?.roles ?? []];
    const verdict = ensure(verdicts, JSON.stringify([old, next]), () => ({
      losing: !coversRoles(matrix, next, old),
      gaining: !coversRoles(matrix, old, next),
    }));
    const member = after ?? before;
    for (const side of ["losing", "gaining"] as const) {
      if (member && verdict[side] && impact[side].total++ < MOST_NAMED)
        impact[side].names.push(member.name ?? member.id);
    }
  }
  return impact;
}
