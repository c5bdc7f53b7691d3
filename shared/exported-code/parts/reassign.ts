// #region not-exported
// This part of the ORM seeds decides who holds which role. It follows src/export/sql/assignments.ts step by step.
import { HASH, ROLES, SUCCESSORS, UNKNOWN_VERSION, type UserId } from "./seed-data.js";
// #endregion

type Version = { contentHash: string; matrixName: string; firstFromHash: string; firstRun: number; lastRun: number };

/** An assignment that a run moved to a successor, or dropped. */
type Entry = {
  fromHash: string;
  toHash: string;
  userId: UserId;
  roleKey: string;
  successorKey: string | null;
  heldSuccessor: number;
};

/** The users of each role, by its key. */
type Holders = Map<string, Set<UserId>>;

function currentOf(versions: Version[]): Version | undefined {
  return [...versions].sort((a, b) => b.lastRun - a.lastRun)[0];
}

/** Changes `holders` to what they are under this matrix, and returns the new history. */
function reassign(holders: Holders, history: Entry[], versions: Version[]): Entry[] {
  const byHash = new Map(versions.map((version) => [version.contentHash, version]));
  const [present, target] = [currentOf(versions), byHash.get(HASH)];
  const presentHash = present?.contentHash ?? UNKNOWN_VERSION;
  const runOf = ({ fromHash }: Entry) => byHash.get(fromHash)?.lastRun ?? 0;
  const usersOf = (role: string) => holders.get(role) ?? new Set<UserId>();

  const isUndone = ({ fromHash, toHash, roleKey, successorKey }: Entry): boolean => {
    const origin = byHash.get(fromHash);
    if (fromHash === HASH) return true;
    // A run undoes every run since the database last held its target. But one that repeats the step which first led to
    // the target goes forward, and keeps what the steps before it did.
    if (origin && target && present && origin.lastRun >= target.lastRun)
      if (target.firstFromHash !== presentHash || origin.firstRun > present.firstRun) return true;
    return toHash === presentHash && (ROLES.has(roleKey) || (successorKey === null && SUCCESSORS.has(roleKey)));
  };

  const byUser = new Map<UserId, Entry[]>();
  for (const entry of history) byUser.set(entry.userId, [...(byUser.get(entry.userId) ?? []), entry]);
  const kept: Entry[] = [];
  const pending: Entry[] = [];
  for (const [userId, entries] of byUser) {
    // Where the application has revoked a successor, nothing that led to it may come back.
    const leadsTo = (earlier: Entry, later: Entry) =>
      earlier.successorKey === later.roleKey && runOf(earlier) <= runOf(later);
    const isLost = (entry: Entry) => entry.successorKey !== null && !usersOf(entry.successorKey).has(userId);
    const revoked = new Set(
      entries.filter((entry) => isLost(entry) && !entries.some((later) => leadsTo(entry, later))),
    );
    for (const later of revoked) for (const earlier of entries) if (leadsTo(earlier, later)) revoked.add(earlier);
    const undone = entries.filter((entry) => !revoked.has(entry) && isUndone(entry));
    const standing = entries.filter((entry) => !revoked.has(entry) && !isUndone(entry));

    // The user gives up a successor that only the undone moves gave, unless another move still leads to it.
    const gains = undone.filter(({ successorKey, heldSuccessor }) => successorKey !== null && !heldSuccessor);
    for (const { successorKey } of gains)
      if (successorKey !== null && !standing.some((entry) => entry.successorKey === successorKey))
        usersOf(successorKey).delete(userId);
    for (const entry of standing)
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
  const recorded = pending.map((entry): Entry => {
    const successorKey = SUCCESSORS.get(entry.roleKey) ?? null;
    // An assignment that was dropped and stays dropped keeps the run that dropped it.
    if (successorKey === null && entry.successorKey === null) return entry;
    const heldSuccessor = successorKey !== null && usersOf(successorKey).has(entry.userId) ? 1 : 0;
    return { ...entry, ...thisRun, successorKey, heldSuccessor };
  });
  for (const { userId, successorKey } of recorded) if (successorKey !== null) usersOf(successorKey).add(userId);
  return [...kept, ...recorded];
}

/** One text for each primary key of the history. */
function keyOf({ fromHash, toHash, userId, roleKey }: Entry): string {
  return [fromHash, toHash, roleKey, typeof userId, userId].join("\n");
}

// #region not-exported
export { currentOf, type Entry, type Holders, keyOf, reassign, type Version };
// #endregion
