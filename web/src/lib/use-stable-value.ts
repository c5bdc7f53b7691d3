import { useMemo } from "react";

/** Returns the same array for as long as the contents are equal. For short lists of JSON values only. */
export function useStableValue<Item>(items: readonly Item[]): Item[] {
  const encoded = JSON.stringify(items);
  return useMemo(() => JSON.parse(encoded), [encoded]);
}
