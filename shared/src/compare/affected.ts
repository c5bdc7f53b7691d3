/** Who loses, or who gains, when a check answers differently. */
export interface Affected {
  /** Role keys, replaced ones included, sorted. */
  roles: string[];
  visitor: boolean;
  newUser: boolean;
  /** No single role is affected, but someone who holds several may be. */
  combinations: boolean;
}

export interface AnswerChange {
  lost: Affected;
  gained: Affected;
}

export const nobody = (): Affected => ({ roles: [], visitor: false, newUser: false, combinations: false });

export function isAnybody({ roles, visitor, newUser, combinations }: Affected): boolean {
  return roles.length > 0 || visitor || newUser || combinations;
}

export const affectsAnybody = ({ lost, gained }: AnswerChange): boolean => isAnybody(lost) || isAnybody(gained);
