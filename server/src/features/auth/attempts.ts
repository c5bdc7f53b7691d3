import { memoize } from "@rolegrid/shared/memoize";
import { count } from "@rolegrid/shared/text/words";
import { LRUCache } from "lru-cache";
import type { Db } from "../../platform/db/connection";
import { MINUTE } from "../../platform/durations";
import { Refusal } from "../../platform/refusal";

const WINDOW = 15 * MINUTE;
const MOST_FAILURES = { email: 10, address: 50 };

interface Tally {
  failures: number;
  until: number;
}

/** Limits failed sign-ins for each email address and each network address. A restart forgets them. */
class Attempts {
  // Apart, so that a flood of one kind cannot push out the other.
  private readonly tallies = {
    email: new LRUCache<string, Tally>({ max: 100_000 }),
    address: new LRUCache<string, Tally>({ max: 100_000 }),
  };

  /** An attempt counts from its start, so that many at once cannot slip through. Call the result if it succeeds. */
  begin({ email, address }: { email?: string; address: string }): () => void {
    const now = Date.now();
    const keys = [["address", address] as const, ...(email ? [["email", email.toLowerCase()] as const] : [])];
    const tallies = keys.map(([kind, key]) => {
      const known = this.tallies[kind].get(key);
      const tally = known && known.until > now ? known : { failures: 0, until: now + WINDOW };
      if (tally.failures >= MOST_FAILURES[kind]) {
        throw new Refusal("too-many", {
          message: "There have been too many failed attempts.",
          remedy: `Try again in ${count(Math.ceil((tally.until - now) / MINUTE), "minute")}.`,
        });
      }
      this.tallies[kind].set(key, tally);
      return tally;
    });
    for (const tally of tallies) tally.failures++;
    return () => {
      for (const tally of tallies) tally.failures--;
    };
  }

  forgive(email: string): void {
    this.tallies.email.delete(email.toLowerCase());
  }
}

export const attemptsOf = memoize((_db: Db) => new Attempts());
