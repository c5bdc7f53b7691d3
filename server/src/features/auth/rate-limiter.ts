import { memoize } from "@rolegrid/shared/memoize";
import { count } from "@rolegrid/shared/text/words";
import { LRUCache } from "lru-cache";
import type { Db } from "../../platform/db/connection";
import { MINUTE } from "../../platform/durations";
import { Refusal } from "../../platform/refusal";

const WINDOW = 15 * MINUTE;
const MAX_FAILURES = { email: 10, address: 50 };

interface FailureCounter {
  failures: number;
  expiresAt: number;
}

/** Limits failed sign-ins for each email address and each network address. The counts are kept in memory only. */
class SignInRateLimiter {
  // Two caches, so that a flood of made-up emails cannot evict the counters of network addresses, or the reverse.
  private readonly counters = {
    email: new LRUCache<string, FailureCounter>({ max: 100_000 }),
    address: new LRUCache<string, FailureCounter>({ max: 100_000 }),
  };

  /**
   * Counts the attempt as a failure at once, so that parallel attempts cannot exceed the limit. Call the returned
   * function if it succeeds.
   */
  beginAttempt({ email, address }: { email?: string; address: string }): () => void {
    const now = Date.now();
    const keys = [["address", address] as const, ...(email ? [["email", email.toLowerCase()] as const] : [])];
    const counters = keys.map(([kind, key]) => {
      const known = this.counters[kind].get(key);
      const counter = known && known.expiresAt > now ? known : { failures: 0, expiresAt: now + WINDOW };
      if (counter.failures >= MAX_FAILURES[kind]) {
        throw new Refusal("too-many", {
          message: "There have been too many failed attempts.",
          remedy: `Try again in ${count(Math.ceil((counter.expiresAt - now) / MINUTE), "minute")}.`,
        });
      }
      this.counters[kind].set(key, counter);
      return counter;
    });
    for (const counter of counters) counter.failures++;
    return () => {
      for (const counter of counters) counter.failures--;
    };
  }

  reset(email: string): void {
    this.counters.email.delete(email.toLowerCase());
  }
}

export const rateLimiterOf = memoize((_db: Db) => new SignInRateLimiter());
