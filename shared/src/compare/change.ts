import { type AccessCodes, DENY } from "../access/access-codes";
import type { AccessChange } from "../result-types";

export type { AccessChange };
export type Change = AccessChange["change"];

export function loses(change: Change): boolean {
  return change !== "gained" && change !== "widened";
}

export function gains(change: Change): boolean {
  return change !== "lost" && change !== "narrowed";
}

/** The two codes must differ. */
function classify(codes: AccessCodes, before: number, after: number): Change {
  if (after === DENY) return "lost";
  if (before === DENY) return "gained";
  if (codes.covers(before, after)) return "narrowed";
  return codes.covers(after, before) ? "widened" : "altered";
}

export function accessChange(codes: AccessCodes, resource: string, before: number, after: number): AccessChange {
  return { resource, before: codes.access(before), after: codes.access(after), change: classify(codes, before, after) };
}
