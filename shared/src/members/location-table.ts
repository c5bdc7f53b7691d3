import { parseTime } from "../access/hours";
import type { Location } from "../access/locations";
import { ensure, sumOf } from "../collections";
import type { RoleSet } from "./member";
import { joined, ListBuilder, type PackedLists } from "./packed-lists";
import { type Place, Places } from "./places";

/** The levels at which roles are held in or around a location, as lists of scope keys. Only these decide which roles count. */
export interface Layout {
  own: readonly string[];
  held: { level: number; keys: readonly string[] }[];
}

/**
 * Every location of every role set, packed for fast scanning. It does not depend on any matrix. Location `n` is the
 * global location of role set `n`, and the other locations follow those.
 */
export interface LocationTable {
  /** Every role key that somebody holds. */
  keys: string[];
  /** The number of members in each role set. */
  sizes: Uint32Array;
  /** For each location: its role set, its scope, and its position in `layouts`. */
  sets: Uint32Array;
  scopes: Location[];
  layoutAt: Uint32Array;
  layouts: Layout[];
  /** For each location, the roles held in or around it: a position in `keys`, then the level at which it is held. */
  held: PackedLists;
}

/** The times between which the same assignments are in force. */
interface Period {
  from: number;
  until: number;
}

class TableBuilder {
  readonly period: Period = { from: -Infinity, until: Infinity };
  private readonly places = new Places();
  private readonly keyNumbers = new Map<string, number>();
  private readonly ends = new Map<string, number>();
  private readonly layouts: Layout[] = [];
  /** By level, then by a bit for each place around the location at which a role is held. */
  private readonly layoutNumbers: number[][] = [];
  private readonly sets: Uint32Array;
  private readonly scopes: Location[];
  private readonly layoutAt: Uint32Array;
  /** The current role set's roles, as a linked list for each place. The arrays are reused, to avoid allocation. */
  private readonly lastAt: number[] = [];
  private readonly previous: number[] = [];
  private readonly roles: number[] = [];
  private count = 0;
  private readonly occupied: Place[] = [];
  private placeCount = 0;

  constructor(
    private readonly roleSets: readonly RoleSet[],
    private readonly now: number,
  ) {
    const most = sumOf(roleSets, ({ scopedRoles }) => 1 + (scopedRoles?.length ?? 0));
    this.sets = new Uint32Array(most);
    this.scopes = new Array<Location>(most);
    this.layoutAt = new Uint32Array(most);
  }

  build(): LocationTable {
    const {
      roleSets,
      places: { global },
    } = this;
    const sizes = new Uint32Array(roleSets.length);
    const [heldGlobally, heldElsewhere] = [new ListBuilder(), new ListBuilder()];
    let length = roleSets.length;
    roleSets.forEach((roleSet, set) => {
      sizes[set] = roleSet.size;
      this.load(roleSet);
      this.addLocation(set, set, global, heldGlobally);
      for (let at = 0; at < this.placeCount; at++) {
        const place = this.occupied[at] ?? global;
        if (place !== global) this.addLocation(length++, set, place, heldElsewhere);
      }
    });
    this.scopes.length = length;
    return {
      keys: [...this.keyNumbers.keys()],
      sizes,
      sets: this.sets.subarray(0, length),
      scopes: this.scopes,
      layoutAt: this.layoutAt.subarray(0, length),
      layouts: this.layouts,
      held: joined(heldGlobally.build(), heldElsewhere.build()),
    };
  }

  private load({ roles, scopedRoles }: RoleSet): void {
    for (let at = 0; at < this.placeCount; at++) this.lastAt[this.occupied[at]?.number ?? 0] = 0;
    this.placeCount = 0;
    this.count = 0;
    for (const role of roles) this.hold(role, this.places.global);
    if (!scopedRoles) return;
    for (const { role, scope, until } of scopedRoles) {
      if (until === undefined || this.endsLater(until)) this.hold(role, this.places.of(scope));
    }
  }

  private endsLater(until: string): boolean {
    const end = ensure(this.ends, until, () => Number(parseTime(until)));
    if (this.now < end) this.period.until = Math.min(this.period.until, end);
    else if (end > this.period.from) this.period.from = end;
    return this.now < end;
  }

  private hold(role: string, place: Place): void {
    const { keyNumbers, lastAt } = this;
    let key = keyNumbers.get(role);
    if (key === undefined) {
      key = keyNumbers.size;
      keyNumbers.set(role, key);
    }
    while (lastAt.length < this.places.all.length) lastAt.push(0);
    const last = lastAt[place.number] ?? 0;
    if (last === 0) this.occupied[this.placeCount++] = place;
    this.roles[this.count] = key;
    this.previous[this.count] = last;
    lastAt[place.number] = ++this.count;
  }

  private addLocation(location: number, set: number, place: Place, held: ListBuilder): void {
    const { around } = place;
    let occupied = 0;
    for (let at = 0; at < around.length; at++) {
      const { number, level } = around[at] ?? place;
      for (let link = this.lastAt[number] ?? 0; link > 0; link = this.previous[link - 1] ?? 0) {
        occupied |= 1 << at;
        held.push(this.roles[link - 1] ?? 0);
        held.push(level);
      }
    }
    held.end();
    this.layoutAt[location] = this.layoutNumbers[place.level]?.[occupied] ?? this.addLayout(place, occupied);
    this.sets[location] = set;
    this.scopes[location] = place.scope;
  }

  private addLayout({ level: own, around }: Place, occupied: number): number {
    const { levels } = this.places;
    const held = around
      .filter((_, at) => occupied & (1 << at))
      .map(({ level }) => ({ level, keys: levels[level] ?? [] }));
    const known = this.layoutNumbers[own] ?? [];
    this.layoutNumbers[own] = known;
    known[occupied] = this.layouts.length;
    return this.layouts.push({ own: levels[own] ?? [], held }) - 1;
  }
}

const latest = new WeakMap<readonly RoleSet[], Period & { table: LocationTable }>();

/** Cached until one of the assignments ends. */
export function locationTableOf(roleSets: readonly RoleSet[], now: number): LocationTable {
  const known = latest.get(roleSets);
  if (known && known.from <= now && now < known.until) return known.table;
  const builder = new TableBuilder(roleSets, now);
  const table = builder.build();
  latest.set(roleSets, { ...builder.period, table });
  return table;
}
