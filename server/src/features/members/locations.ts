import { type Location, locationKey, locationName, locationsOf } from "@rolegrid/shared/access/locations";
import { ensure } from "@rolegrid/shared/collections";
import { memoize } from "@rolegrid/shared/memoize";
import { LRUCache } from "lru-cache";
import type { Db } from "../../platform/db/connection";
import type { StoredMatrix } from "../matrices/store";
import { endsOf, lastExpiry } from "./expiry";
import { revisionKey } from "./revision-store";
import { roleSetsOf } from "./role-set-store";
import { findMembers } from "./store";

interface LocationCount {
  scope: Location;
  /** How many members have an assignment in it or inside it. */
  members: number;
}

/** The location and those around it, without the global one. */
function withEnclosing(location: Location): Location[] {
  const ids = Object.entries(location);
  return ids.map((_, at) => Object.fromEntries(ids.slice(0, at + 1)));
}

function countLocations(db: Db, stored: StoredMatrix, at: number | undefined, now: number): LocationCount[] {
  const roleSets = roleSetsOf(db, stored, at).flatMap(({ id, scopedRoles }) => (scopedRoles ? id : []));
  const counts = new Map<string, LocationCount>();
  for (const member of findMembers(db, stored, { roleSets, at })) {
    const own = new Map(
      locationsOf(member, now)
        .flatMap(withEnclosing)
        .map((scope) => [locationKey(scope), scope]),
    );
    for (const [key, scope] of own) ensure(counts, key, () => ({ scope, members: 0 })).members++;
  }
  const { compare } = new Intl.Collator("en", { numeric: true });
  return [...counts.values()]
    .map((entry) => ({ entry, name: locationName(entry.scope) }))
    .sort((a, b) => compare(a.name, b.name))
    .map(({ entry }) => entry);
}

const locationCache = memoize((_db: Db) => new LRUCache<string, LocationCount[]>({ max: 2 }));

/** The locations of the assignments that are in force, in order of name. `text` is part of the name, in any case. */
export function findLocations(
  db: Db,
  stored: StoredMatrix,
  { text = "", at }: { text?: string; at?: number },
): LocationCount[] {
  // One transaction, so that the cache key and the counts come from the same state of the database.
  const all = db.$client.transaction(() => {
    const now = lastExpiry(endsOf(roleSetsOf(db, stored, at)), at ?? Date.now());
    const key = `${revisionKey(db, stored, at)} ${now}`;
    const counts = locationCache(db).get(key) ?? countLocations(db, stored, at, now);
    locationCache(db).set(key, counts);
    return counts;
  })();
  const wanted = text.toLowerCase();
  return all.filter(({ scope }) => locationName(scope).toLowerCase().includes(wanted));
}
