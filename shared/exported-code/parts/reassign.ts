// #region not-exported
// This part of the ORM seeds decides who holds which role. It follows src/export/sql/assignments.ts step by step.
import { HASH, ROLES, SUCCESSORS, UNKNOWN_VERSION } from "./seed-data.js";
// #endregion

type VersionRow = { contentHash: string; matrixName: string; firstFromHash: string; firstRun: number; lastRun: number };

/** An assignment of a deleted role, which a seed run moved to the role's successor or dropped. */
type HistoryEntry<User> = {
  fromHash: string;
  toHash: string;
  userId: User;
  roleKey: string;
  successorKey: string | null;
  heldSuccessor: number;
};

/** The users of each role, by its key. */
type UsersByRole<User> = Map<string, Set<User>>;

function currentOf(versions: VersionRow[]): VersionRow | undefined {
  return [...versions].sort((a, b) => b.lastRun - a.lastRun)[0];
}

/** Moves, drops and restores the assignments in `holders` to suit this matrix, and returns the new history. */
function reassign<User>(
  holders: UsersByRole<User>,
  history: HistoryEntry<User>[],
  versions: VersionRow[],
): HistoryEntry<User>[] {
  const byHash = new Map(versions.map((version) => [version.contentHash, version]));
  const [present, target] = [currentOf(versions), byHash.get(HASH)];
  const presentHash = present?.contentHash ?? UNKNOWN_VERSION;
  const runOf = ({ fromHash }: HistoryEntry<User>) => byHash.get(fromHash)?.lastRun ?? 0;
  const usersOf = (role: string) => holders.get(role) ?? new Set<User>();

  const isUndone = ({ fromHash, toHash, roleKey, successorKey }: HistoryEntry<User>): boolean => {
    const origin = byHash.get(fromHash);
    if (fromHash === HASH) return true;
    // Returning to an earlier version undoes every run made since the database last held it. The exception is a run
    // that repeats the upgrade which first led to that version: it counts as going forward, and undoes no older run.
    if (origin && target && present && origin.lastRun >= target.lastRun)
      if (target.firstFromHash !== presentHash || origin.firstRun > present.firstRun) return true;
    return toHash === presentHash && (ROLES.has(roleKey) || (successorKey === null && SUCCESSORS.has(roleKey)));
  };

  const byUser = new Map<User, HistoryEntry<User>[]>();
  for (const entry of history) byUser.set(entry.userId, [...(byUser.get(entry.userId) ?? []), entry]);
  const kept: HistoryEntry<User>[] = [];
  const pending: HistoryEntry<User>[] = [];
  for (const [userId, entries] of byUser) {
    // If the application has since revoked a successor role, the roles that it replaced are never restored.
    const leadsTo = (earlier: HistoryEntry<User>, later: HistoryEntry<User>) =>
      earlier.successorKey === later.roleKey && runOf(earlier) <= runOf(later);
    const isLost = (entry: HistoryEntry<User>) =>
      entry.successorKey !== null && !usersOf(entry.successorKey).has(userId);
    const revoked = new Set(
      entries.filter((entry) => isLost(entry) && !entries.some((later) => leadsTo(entry, later))),
    );
    for (const later of revoked) for (const earlier of entries) if (leadsTo(earlier, later)) revoked.add(earlier);
    const undone = entries.filter((entry) => !revoked.has(entry) && isUndone(entry));
    const remaining = entries.filter((entry) => !revoked.has(entry) && !isUndone(entry));

    // Remove a successor role that the user has only because of moves that are being undone.
    const gains = undone.filter(({ successorKey, heldSuccessor }) => successorKey !== null && !heldSuccessor);
    for (const { successorKey } of gains)
      if (successorKey !== null && !remaining.some((entry) => entry.successorKey === successorKey))
        usersOf(successorKey).delete(userId);
    for (const entry of remaining)
      kept.push(
        gains.some((gain) => gain.successorKey === entry.successorKey) ? { ...entry, heldSuccessor: 0 } : entry,
      );

    for (const entry of undone) {
      if (gains.some((gain) => leadsTo(gain, entry))) continue;
      if (holders.has(entry.roleKey)) usersOf(entry.roleKey).add(userId);
      else pending.push(entry);
    }
  }

  const thisRun = { fromHash: presentHash, toHash: HASH };
  for (const [roleKey, users] of holders)
    if (!ROLES.has(roleKey))
      for (const userId of users) pending.push({ ...thisRun, userId, roleKey, successorKey: null, heldSuccessor: 0 });
  const recorded = pending.map((entry): HistoryEntry<User> => {
    const successorKey = SUCCESSORS.get(entry.roleKey) ?? null;
    // An assignment that stays dropped keeps its original history entry.
    if (successorKey === null && entry.successorKey === null) return entry;
    const heldSuccessor = successorKey !== null && usersOf(successorKey).has(entry.userId) ? 1 : 0;
    return { ...entry, ...thisRun, successorKey, heldSuccessor };
  });
  for (const { userId, successorKey } of recorded) if (successorKey !== null) usersOf(successorKey).add(userId);
  return [...kept, ...recorded];
}

/** The primary key of a history entry, as one string. */
function keyOf<User>({ fromHash, toHash, userId, roleKey }: HistoryEntry<User>): string {
  return [fromHash, toHash, roleKey, typeof userId, userId].join("\n");
}

// #region not-exported
export { currentOf, type HistoryEntry, type UsersByRole, keyOf, reassign, type VersionRow };
// #endregion
