import { useMemo } from "react";

/** A small list of plain values, with the same identity for as long as it is the same. */
export function useStableValue<Item>(items: readonly Item[]): Item[] {
  const encoded = JSON.stringify(items);
  return useMemo(() => JSON.parse(encoded), [encoded]);
}
