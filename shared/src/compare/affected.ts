import type { Affected } from "../result-types";

export type { Affected };

export interface AnswerChange {
  lost: Affected;
  gained: Affected;
}

export const nobody = (): Affected => ({ roles: [], visitor: false, newUser: false, combinations: false });

export function isAnybody({ roles, visitor, newUser, combinations, scoped = false }: Affected): boolean {
  return roles.length > 0 || visitor || newUser || combinations || scoped;
}

export const affectsAnybody = ({ lost, gained }: AnswerChange): boolean => isAnybody(lost) || isAnybody(gained);
