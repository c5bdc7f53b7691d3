import { groupBy, unique } from "../collections";
import { fold } from "../text/fold";
import { findByKey, nameOf } from "./lookup";

/** Returns a lookup by exact key. It falls back to a key or name in any case, if only one item matches. */
export function finderOf<Item extends { key: string; name?: string }>(
  items: readonly Item[],
): (text: string) => Item | undefined {
  const labels = items.flatMap((item) => unique([item.key, nameOf(item)].map(fold)).map((label) => ({ label, item })));
  const byLabel = groupBy(labels, ({ label }) => label);
  return (text) => {
    const fitting = byLabel.get(fold(text)) ?? [];
    return (
      findByKey(items, text.trim()) ??
      (unique(fitting.map(({ item }) => item.key)).length === 1 ? fitting[0]?.item : undefined)
    );
  };
}
