import type { Location } from "@rolegrid/shared/access/locations";
import type { Scope } from "@rolegrid/shared/matrix/schema";
import { useWorkspace } from "~/entities/workspace/workspace";
import { useMirroredParams } from "~/lib/use-mirrored-params";
import { innermostLocation } from "./location-ids";

const paramOf = (scopeKey: string): string => `in.${scopeKey}`;

/** A location as query parameters, such as `in.org=acme`. */
export function locationParams(location: Location): Record<string, string> {
  return Object.fromEntries(Object.entries(location).map(([key, id]) => [paramOf(key), id]));
}

/** The location in the address. With `scopes`, the ids of other scopes are ignored. */
export function useLocationParams(scopes?: readonly Scope[]): [Location, (location: Location) => void] {
  const { matrix } = useWorkspace();
  const all = matrix.scopes ?? [];
  const [ids, setIds] = useMirroredParams(...all.map(({ key }) => paramOf(key)));
  return [
    innermostLocation(matrix, scopes ?? all, (key) => ids[paramOf(key)] ?? ""),
    (location) => setIds(locationParams(location)),
  ];
}
