import { activity } from "../db/schema";
import type { Store } from "../db/store";
import type { Actor } from "./actor";

export interface Writing {
  now: number;
  authorship: { authorId: string | null; authorName: string; createdAt: number };
  record(action: string, matrixId: number | null, details: Record<string, unknown>): void;
}

let latest = 0;

/** Never the same twice, so that "the members when this was published" has one answer. */
function nextMoment(): number {
  latest = Math.max(Date.now(), latest + 1);
  return latest;
}

/**
 * The one way to change stored data: the work and its activity entries commit together or not at all.
 * It takes the write lock at once, so what the work reads cannot be outdated by another process.
 */
export function write<Result>(store: Store, actor: Actor, work: (writing: Writing) => Result): Result {
  return store.$client
    .transaction(() => {
      const now = nextMoment();
      return work({
        now,
        authorship: { authorId: actor.id, authorName: actor.name, createdAt: now },
        record(action, matrixId, details) {
          store
            .insert(activity)
            .values({ at: now, actorId: actor.id, actorName: actor.name, action, matrixId, details })
            .run();
        },
      });
    })
    .immediate();
}
