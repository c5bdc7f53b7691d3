import type { Location } from "@rolegrid/shared/access/locations";
import { useMemo } from "react";
import { useDebounced } from "~/lib/use-debounced";

/** The location once typing has paused. It stays the same object while its ids stay the same. */
export function useSettledLocation(location: Location): Location {
  const json = useDebounced(JSON.stringify(location));
  return useMemo((): Location => JSON.parse(json), [json]);
}
