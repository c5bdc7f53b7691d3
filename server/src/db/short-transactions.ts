import { setTimeout as sleep } from "node:timers/promises";
import type { Store } from "./store";

const WORK_MS = 15;
/** A connection that waits for the lock tries again at least every 25 ms at first, so it gets its turn. */
const PAUSE_MS = 26;

/** Stores items without holding the write lock for long. `check` runs first in each transaction, and may throw. */
export async function inShortTransactions<Item>(
  store: Store,
  items: readonly Item[],
  save: (item: Item) => void,
  check: () => void,
): Promise<void> {
  const left = items.values();
  const saveSome = store.$client.transaction((): boolean => {
    check();
    const end = performance.now() + WORK_MS;
    for (let next = left.next(); !next.done; next = left.next()) {
      save(next.value);
      if (performance.now() > end) return true;
    }
    return false;
  });
  while (saveSome.immediate()) await sleep(PAUSE_MS);
}
